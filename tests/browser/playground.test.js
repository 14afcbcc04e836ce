import assert from "node:assert/strict";
import { test } from "uvu";
import { lex } from "../../mod.ts";
import { dropFile, MARKED_ROW, selectedText, textIn, textsOf } from "../support/playground.js";
import {
  cells,
  onPage,
  PHONE,
  reload,
  types,
  untilSeen,
  untilText,
  url,
} from "../support/playground-page.js";
import { realStylesheets } from "../support/stylesheets.ts";

onPage("it opens on an ordinary stylesheet, and measures the speed only of a large one", async (page) => {
  page.once("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Delete" }).click();
  await untilText(page, "Point at a token");
  const css = await textIn(page);
  assert.doesNotMatch(css, /\\/);
  await page.waitForTimeout(1000);
  assert.equal(await page.textContent("#status"), `${[...lex(css)].length} tokens · 0 problems`);
  await dropFile(page, "a.css", realStylesheets["open-props.min.css"]);
  await page.locator("#status", { hasText: /lexed at [\d.]+ MB\/s/ }).waitFor();
});

onPage("it colours by role, and numbers the lines", async (page) => {
  await page.fill("#source", "#fade{top:#fade}\n\n");
  const colours = await page.$$eval("#source :is(.hash, .ident)", (all) =>
    all.map((span) => getComputedStyle(span).color),
  );
  assert.equal(new Set(colours).size, 3);
  assert.match(await page.textContent(".cm-lineNumbers"), /123$/);
});

onPage("all that is in view is coloured, far along a line of Chinese text", async (page) => {
  await dropFile(page, "a.css", `${'.中文类名{content:"你好世界你好世界"}'.repeat(2000)}`);
  await untilText(page, "中文");
  const isColouredAt = (share) => {
    const scroller = document.querySelector("#source-editor .cm-scroller");
    scroller.scrollLeft = share * scroller.scrollWidth;
    const { left, right } = scroller.getBoundingClientRect();
    const { top } = document.querySelector("#source .cm-line").getBoundingClientRect();
    return [left + 80, (left + right) / 2, right - 20].every((x) =>
      document.elementFromPoint(x, top + 10).matches('[class*="role-"]'),
    );
  };
  for (const share of [0.01, 0.3, 0.9]) await page.waitForFunction(isColouredAt, share);
});

onPage("a reload straight after typing loses nothing, at any size", async (page) => {
  for (const filler of ["", realStylesheets["bootstrap.css"], realStylesheets["bulma.css"]]) {
    await page.setInputFiles("#file", {
      name: "a.css",
      mimeType: "text/css",
      buffer: Buffer.from(`/*${filler.length}*/\n${filler}`),
    });
    await untilText(page, `/*${filler.length}*/`);
    await page.keyboard.type("last keys");
    await reload(page);
    assert.ok((await textIn(page)).startsWith(`last keys/*${filler.length}*/`));
  }
});

onPage("the text survives a visit to the manual, and another link", async (page) => {
  await page.fill("#source", "mine");
  await page.getByRole("link", { name: "contents" }).click();
  await page.getByRole("link", { name: "Playground", exact: true }).click();
  await untilText(page, /^mine$/);
  await page.goto(`${url}index.html#css=%24a&scss=1&idents=browser`);
  await untilText(page, /^\$a$/);
  assert.deepEqual([await types(page), await page.inputValue("#idents")], [["VARIABLE"], "browser"]);
  await page.getByRole("button", { name: "mine", exact: true }).click();
  await untilText(page, /^mine$/);
  await page.goto("about:blank");
  await page.goto(`${url}#css=theirs`);
  await untilText(page, /^theirs$/);
});

onPage("hiding whitespace keeps the mark or moves it to a neighbour, and survives a reload", async (page) => {
  await page.fill("#source", "a b c");
  const markedValue = async () => (await cells(page, MARKED_ROW))[3];
  for (const [row, expected] of [
    ["#token-2", '"b"'],
    ["#token-3", '"c"'],
  ]) {
    await page.uncheck("#hide-whitespace");
    await page.click(row);
    await page.check("#hide-whitespace");
    assert.equal(await markedValue(), expected);
  }
  for (const [key, expected] of [
    ["ArrowUp", '"b"'],
    ["ArrowDown", '"c"'],
  ]) {
    for (const move of ["End", "ArrowLeft", "ArrowLeft"]) await page.press("#source", move);
    await untilText(page, "Offsets 3–4", "#details");
    await page.press("#tokens", key);
    assert.equal(await markedValue(), expected);
  }
  await reload(page);
  assert.deepEqual(await types(page), ["IDENT", "IDENT", "IDENT"]);
});

onPage(
  "on a phone, the marked token is shown in full",
  async (page) => {
    const text = "long value ".repeat(20);
    await page.fill("#source", `@keyframes a{"${text}"{}}`);
    await page.tap("#tokens .string");
    assert.equal(
      await page.textContent("#details"),
      `Type STRING Role KEYFRAME_SELECTOR Offsets 13–235 Value "${text}" `,
    );
    assert.ok(
      await page.$eval(
        "#details",
        (box) => box.scrollHeight <= box.clientHeight && box.scrollWidth <= box.clientWidth,
      ),
    );
  },
  PHONE,
);

onPage(
  "on a phone, marking a token in the list does not move the page",
  async (page) => {
    await page.selectOption("#example", "minify");
    await page.locator("#details").scrollIntoViewIfNeeded();
    const before = await page.evaluate(() => scrollY);
    await page.tap("#token-0");
    await page.waitForTimeout(200);
    assert.ok(before > 300);
    assert.equal(await page.evaluate(() => scrollY), before);
  },
  PHONE,
);

onPage("only stray invisible characters are marked, visibly in both themes", async (page) => {
  await page.fill(
    "#source",
    'a{b:"👩‍💻 ❤️‍🔥 👩🏽‍🚀 می\u200cشود 🏴\u{e0067}\u{e0062}\u{e007f}" c\u200dd 💻\u200d}',
  );
  assert.deepEqual(await textsOf(page, "#source .invisible"), ["\u200d", "\u200d"]);
  const outlines = new Set();
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    assert.ok((await page.locator(".invisible").first().boundingBox()).width >= 6);
    outlines.add(await page.$eval(".invisible", (span) => getComputedStyle(span).outlineColor));
  }
  assert.equal(outlines.size, 2);
});

onPage("a list that stops at 50 problems says so", async (page) => {
  await page.fill("#source", "a{b c}".repeat(51));
  assert.equal(await page.locator("#problems li").count(), 50);
  assert.match(await page.textContent("#status"), /51 problems · only the first 50 are listed/);
});

onPage(
  "each example shows its output as the user types, and that can be copied",
  async (page) => {
    await page.fill("#source", ".card { top: 8px } .b:hover { }");
    for (const [name, expected] of Object.entries({
      scope: ".card:where(#app, #app *) { top: 8px }",
      purge: /^\.card { top: 8px }$/,
      "rename-classes": ".app-card { top: 8px } .app-b:hover { }",
      "px-to-rem": ".card { top: 0.5rem } .b:hover { }",
      hover: ".card { top: 8px } @media (hover: hover) { .b:hover { } }",
      highlight: '<span class="selector">.card</span> {',
      minify: ".card{top:8px}.b:hover{}",
    })) {
      await page.selectOption("#example", name);
      await untilText(page, expected, "#output");
      assert.match(await page.textContent("#description"), /^[A-Z].{20,}\.$/);
    }
    await page.press("#source", "End");
    await page.keyboard.type(" c { }");
    await page.click("#copy");
    await untilText(page, "Copied", "#copy");
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), ".card{top:8px}.b:hover{}c{}");

    await page.selectOption("#example", "scope");
    await page.fill("#argument", "a{");
    await untilText(page, /^the container must be a selector/, "#output-message");
    await page.check("#scss");
    await untilText(page, "CSS only", "#output-message");
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

onPage("a link can name an example, but cannot run code", async (page) => {
  await page.goto(`${url}#css=.a{}&example=rename-classes&argument=${encodeURIComponent("<img src=x>")}`);
  await untilText(page, ".\\<img\\ src\\=x\\>a{}", "#output");
  await page.goto(`${url}#css=b&example=constructor&argument=alert(1)`);
  await untilText(page, /^b$/);
  assert.deepEqual([await page.isHidden("#output-pane"), await page.locator("img[src]").count()], [true, 0]);
});

onPage("lexcade loads unbundled, through the import map", async (page) => {
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  for (const name of ["mod", "roles", "rewrite"]) assert.ok(loaded.includes(`${url}dist/${name}.js`), name);
});

onPage("whitespace tokens can be hidden", async (page) => {
  await page.fill("#source", " a b");
  await page.getByLabel("Hide whitespace").check();
  assert.deepEqual(await types(page), ["IDENT", "IDENT"]);
  for (const key of ["Home", "ArrowDown", "Enter"]) await page.press("#tokens", key);
  assert.equal(await selectedText(page), "b");
});

onPage("the link keeps the source and its settings, unless it is too large", async (page) => {
  const css = "$a: 50% & b+é #c\n";
  await page.fill("#source", css);
  await page.getByLabel("SCSS").check();
  await page.waitForURL(/scss/);
  await reload(page);
  assert.deepEqual([await textIn(page), (await types(page))[0]], [css, "VARIABLE"]);
  await page.goto(`${url}#css=a%`);
  await untilText(page, /^a%$/);
  await dropFile(page, "a.css", Buffer.from(`/*${"{".repeat(200_000)}*/`));
  await page.locator("#status", { hasText: "too large to keep in the link" }).waitFor();
  await page.waitForURL(url);
});

onPage("a problem is underlined, and leads to its source", async (page) => {
  const problem = page.locator("#source .problem");
  assert.equal(await problem.textContent(), "url(no spaces.cur)");
  assert.match(await problem.evaluate((span) => getComputedStyle(span).textDecoration), /underline wavy/);
  await page.locator("#problems button").press("Enter");
  await page.keyboard.type("x ");
  assert.match(await textIn(page), /cursor: x url\(no spaces\.cur\)/);
});

onPage("it finds mistakes in the structure, and says when it cannot look", async (page) => {
  await page.fill("#source", "p{color red}\nb{top:0");
  assert.equal((await page.locator("#source .problem").allTextContents()).join(""), "color red{");
  assert.match(
    await page.locator("#problems button").last().textContent(),
    /^2:2 this "\{" is missing its "\}"/,
  );
  await dropFile(page, "a.css", "{".repeat(100_001));
  await untilText(page, /not checked: .*100000/, "#status");
});

onPage("pointing at either side marks the other", async (page) => {
  await page.hover("#source .url");
  await untilSeen(page, MARKED_ROW, "#tokens");
  assert.deepEqual(await cells(page, MARKED_ROW), ["5:15", "URL", "VALUE", '"img/a b.png"']);
  await page.locator("#tokens").evaluate((box) => box.scrollBy(0, -240));
  await page.hover("#tokens .percentage");
  assert.deepEqual(await page.locator("#source .marked").allTextContents(), ["50%"]);
});

onPage("the switches change the tokens", async (page) => {
  await page.fill("#source", "$a↗");
  assert.deepEqual(await types(page), ["DELIM", "IDENT", "DELIM"]);
  await page.getByLabel("idents").selectOption("browser");
  assert.deepEqual(await types(page), ["DELIM", "IDENT"]);
  await page.getByLabel("SCSS").check();
  assert.deepEqual(await types(page), ["VARIABLE"]);
  await page.fill("#source", '// it\'s\n"#{"a"}\n"#{"b"}" /* c');
  assert.deepEqual(await page.locator("#source .problem").allTextContents(), ['"#{"a"}', "/* c"]);
  await page.fill("#source", "");
  await page.press("#tokens", "Enter");
  assert.match(await page.textContent("#status"), /^0 tokens · .* are not checked in SCSS$/);
});

onPage("it works by keyboard", async (page) => {
  const stops = [];
  for (let i = 0; i < 10; i++) {
    if (stops.at(-1) === "source") await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(() => document.activeElement.id));
  }
  assert.deepEqual(stops, [
    "open",
    "example",
    "scss",
    "hide-whitespace",
    "idents",
    "new",
    "",
    "",
    "source",
    "tokens",
  ]);
  for (const key of ["End", "ArrowUp", "Home", "ArrowDown", "ArrowDown", "ArrowDown"])
    await page.keyboard.press(key);
  assert.deepEqual(await cells(page, MARKED_ROW), ["2:2", "IDENT", "SELECTOR", '"sm:w-1/2"']);
  assert.equal(
    await page.getAttribute("#tokens", "aria-activedescendant"),
    await page.getAttribute(MARKED_ROW, "id"),
  );
  await page.keyboard.press("Enter");
  assert.equal(await selectedText(page), "sm\\:w-1\\/2");
  await page.keyboard.press("ArrowRight");
  await untilText(page, "COMMA", "#details");
  assert.deepEqual(await cells(page, MARKED_ROW), ["2:12", "COMMA", "SELECTOR", '","']);
});

onPage("markup stays text", async (page) => {
  const markup = "</style><img src=x onerror=alert(1)>";
  const css = `${markup}\n"${markup}"\n/*${markup}`;
  await dropFile(page, `${markup}.css`, Buffer.from(`${css}\xff`, "latin1"));
  await page.locator("#notice", { hasText: markup }).waitFor();
  assert.equal(await textIn(page), `${css}\ufffd`);
  await page.press("#tokens", "End");
  await untilSeen(page, MARKED_ROW, "#tokens");
  assert.deepEqual(await cells(page, MARKED_ROW), ["3:1", "COMMENT", "NONE", `"${markup}\ufffd"`]);
  assert.equal(await page.locator("img[src]").count(), 0);
});

onPage("a dropped file is decoded, with a warning where that may have gone wrong", async (page) => {
  await dropFile(page, "a.scss", Buffer.from("\ufeff$é\r\n", "utf16le"));
  await page.locator("#tokens .variable").waitFor();
  assert.equal(await textIn(page), "$é\n");
  await dropFile(page, "b.css", Buffer.from('@charset "iso-2022-kr";'));
  await page.locator("#notice", { hasText: /^b\.css: .*not valid/ }).waitFor();
  await dropFile(page, "c.css", Buffer.from("a{}", "utf16le"));
  await page.locator("#notice", { hasText: "looks like UTF-16" }).waitFor();
});

for (const [name, css] of [
  ["bootstrap.css", realStylesheets["bootstrap.css"]],
  ["bootstrap.min.css", realStylesheets["bootstrap.min.css"]],
  ["a list too long to scroll pixel for pixel", `${";".repeat(999)}\n`.repeat(400)],
]) {
  onPage(`${name}: only what is in view is drawn, to the very end`, async (page) => {
    const text = `${css}/**/last`.replace(/\n(?=.*$)/, "");
    await page.setInputFiles("#file", { name: "big.css", mimeType: "text/css", buffer: Buffer.from(text) });
    await page
      .locator("#status", { hasText: `${[...lex(text)].length.toLocaleString("en")} tokens` })
      .waitFor();
    await page.press("#tokens", "End");
    await untilSeen(page, MARKED_ROW, "#tokens");
    await untilSeen(page, "#source .marked", "#source-editor");
    assert.equal(await page.textContent("#source .marked"), "last");
    assert.ok((await page.locator("*").count()) < 6000);
  });
}

onPage(
  "it fits a phone, where a tap marks",
  async (page) => {
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    const [source, tokens] = await Promise.all(
      ["#source-editor", "#tokens"].map((id) => page.locator(id).boundingBox()),
    );
    assert.ok(tokens.y > source.y + source.height && Math.min(source.height, tokens.height) > 120);
    await page.tap("#token-3");
    assert.equal(await page.textContent("#source .marked"), "sm\\:w-1\\/2");
  },
  { viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true },
);

onPage("it follows light and dark mode", async (page) => {
  const isDarkOnLight = () => {
    const { color, backgroundColor } = getComputedStyle(document.body);
    return color.match(/\d+/)[0] - backgroundColor.match(/\d+/)[0] < 0;
  };
  assert.equal(await page.evaluate(isDarkOnLight), true);
  await page.emulateMedia({ colorScheme: "dark" });
  assert.equal(await page.evaluate(isDarkOnLight), false);
});

onPage(
  "on a phone, it shows invisible characters, and all of each message",
  async (page) => {
    await page.fill("#source", "a{\u200btop:0;margin:0\xa0auto}\n// note\n/* /* */ */");
    assert.equal(await page.locator("#problems li").count(), 4);
    assert.deepEqual(await page.locator("#source .problem .invisible").allTextContents(), ["\u200b", "\xa0"]);
    await page.press("#tokens", "Home");
    await page.locator("#token-2").waitFor();
    assert.ok((await page.locator("#tokens .value").allTextContents()).includes('"\\u200b"'));
    const isWhole = (list) => list.scrollHeight <= list.clientHeight && list.scrollWidth <= list.clientWidth;
    assert.ok(await page.locator("#problems").evaluate(isWhole));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  },
  PHONE,
);

onPage(
  "its links open the docs as pages, whose own links lead somewhere",
  async (page) => {
    const linksOf = (selector) => page.locator(selector).evaluateAll((all) => all.map(({ href }) => href));
    const links = new Set(await linksOf("nav a"));
    for (const link of links) {
      await page.goto(link);
      assert.equal(await page.locator(new URL(link).hash || "h1").count(), 1, link);
      assert.deepEqual(await linksOf("nav a"), [`${url}index.html`, `${url}manual/index.html#docs`]);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375, link);
      for (const next of await linksOf("a")) if (next.startsWith(`${url}manual/`)) links.add(next);
    }
    assert.ok(links.size > 10);
    await page.goto(`${url}manual/rewrite.html`);
    assert.ok(await page.$eval(".scrolls", (box) => box.scrollWidth > box.clientWidth));
  },
  PHONE,
);

test.run();
