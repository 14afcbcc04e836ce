import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "uvu";
import { lex } from "../../mod.ts";
import { launchChromium } from "../support/browser.js";
import { ROOT } from "../support/project.js";
import { realStylesheets } from "../support/stylesheets.ts";

const server = spawn(process.execPath, ["--import", "tsx", "scripts/playground.ts", "0"], { cwd: ROOT });
process.on("exit", () => server.kill());
const [url] = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:\d+\//);
const browser = await launchChromium();
test.after(async () => {
  await browser.close();
  server.kill();
});

const TRICKY = String.raw`/* Escapes, and one problem. */
.sm\:w-1\/2, #caf\e9 {
  margin: -1.5e1px +.5em 50%;
  cursor: url(no spaces.cur), auto;
  background: \75rl(img/a\ b.png), url("c.png");
}
`;

/** A test on a fresh page with that source, which must throw nothing and fetch nothing but its own files. */
function onPage(title, use, options) {
  test(title, async () => {
    const page = await browser.newPage({ viewport: { width: 1100, height: 600 }, ...options });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    page.on("response", (response) => response.ok() || faults.push(response.url()));
    page.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
    await page.goto(`${url}#${new URLSearchParams({ css: TRICKY })}`);
    await use(page);
    await page.close();
    assert.deepEqual(faults, []);
  });
}

const SELECTED = '[role="option"][aria-selected="true"]';
const cells = (page, row) => page.locator(`${row} > span`).allTextContents();
const types = (page) => page.locator("#tokens .type").allTextContents();
const selection = (page) =>
  page.evaluate(() => {
    const { value, selectionStart, selectionEnd } = document.activeElement;
    return value.slice(selectionStart, selectionEnd);
  });

/** The text area lies over the coloured text, so the pointer goes to a place, not to an element. */
async function pointAt(page, selector) {
  const { x, y, height } = await page.locator(selector).first().boundingBox();
  await page.mouse.move(x + 3, y + height / 2);
}

/** Waits until the element's start is inside the pane, where the user can see it. */
function untilSeen(page, selector, pane) {
  const isSeen = (selectors) => {
    const [inner, outer] = selectors.map((one) => document.querySelector(one)?.getBoundingClientRect());
    return (
      inner?.top >= outer.top && inner.bottom <= outer.bottom && inner.x >= outer.x && inner.x < outer.right
    );
  };
  return page.waitForFunction(isSeen, [selector, pane]);
}

async function drop(page, name, content) {
  const build = ([name, bytes]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  };
  await page.dispatchEvent("#source", "drop", {
    dataTransfer: await page.evaluateHandle(build, [name, [...content]]),
  });
}

onPage("it opens on an ordinary stylesheet, and measures the speed only of a large one", async (page) => {
  await page.goto(url);
  const css = await page.inputValue("#source");
  assert.doesNotMatch(css, /\\/);
  await page.waitForTimeout(1000);
  assert.equal(await page.textContent("#status"), `${[...lex(css)].length} tokens · 0 problems`);
  await page.fill("#source", realStylesheets["open-props.min.css"]);
  await page.locator("#status", { hasText: /lexed at [\d.]+ MB\/s/ }).waitFor();
});

onPage("it colours by role, and numbers the lines in view", async (page) => {
  await page.fill("#source", `#fade{top:#fade}${"\n".repeat(500)}`);
  await page.locator("#source").evaluate((input) => input.scrollTo(0, 0));
  await untilSeen(page, "#painted .hash", "#source");
  const colours = await page
    .locator("#painted :is(.hash, .ident)")
    .evaluateAll((all) => all.map((span) => getComputedStyle(span).color));
  assert.equal(new Set(colours).size, 3);
  assert.match(await page.textContent("#gutter"), /^1\n2\n3\n/);
  await page.locator("#source").evaluate((input) => input.scrollTo(0, 1e6));
  await page.locator("#gutter", { hasText: /501$/ }).waitFor();
});

onPage("whitespace tokens can be hidden", async (page) => {
  await page.fill("#source", " a b");
  await page.getByLabel("Hide whitespace").check();
  assert.deepEqual(await types(page), ["IDENT", "IDENT"]);
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.press("#tokens", key);
  assert.equal(await selection(page), "b");
});

onPage("the link keeps the source and its settings, unless it is too large", async (page) => {
  const css = "$a: 50% & b+é #c\n";
  await page.fill("#source", css);
  await page.getByLabel("SCSS").check();
  await page.waitForURL(/scss/);
  await page.reload();
  assert.deepEqual([await page.inputValue("#source"), (await types(page))[0]], [css, "VARIABLE"]);
  await page.goto(`${url}#css=a%`);
  await page.waitForFunction(() => document.querySelector("#source").value === "a%");
  await drop(page, "a.css", Buffer.from(`/*${"{".repeat(200_000)}*/`));
  await page.locator("#status", { hasText: "too large to keep in the link" }).waitFor();
  await page.waitForURL(url);
});

onPage("a problem is underlined, and leads to its source", async (page) => {
  const problem = page.locator("#painted .problem");
  assert.equal(await problem.textContent(), "url(no spaces.cur)");
  assert.match(await problem.evaluate((span) => getComputedStyle(span).textDecoration), /underline wavy/);
  await page.locator("#problems button").press("Enter");
  assert.equal(await selection(page), "url(no spaces.cur)");
});

onPage("it finds mistakes in the structure, and says when it cannot look", async (page) => {
  await page.fill("#source", "p{color red}\nb{top:0");
  assert.equal((await page.locator("#painted .problem").allTextContents()).join(""), "color red{");
  assert.match(
    await page.locator("#problems button").last().textContent(),
    /^2:2 this "\{" is missing its "\}"/,
  );
  await page.fill("#source", "{".repeat(100_001));
  assert.match(await page.textContent("#notice"), /^Not checked: .*100000/);
});

onPage("pointing at either side marks the other", async (page) => {
  await pointAt(page, "#painted .url");
  await untilSeen(page, SELECTED, "#tokens");
  assert.deepEqual(await cells(page, SELECTED), ["5:15", "URL", "VALUE", '"img/a b.png"']);
  await pointAt(page, "#tokens .percentage");
  assert.deepEqual(await page.locator("#painted .marked").allTextContents(), ["50%"]);
});

onPage("the switches change the tokens", async (page) => {
  await page.fill("#source", "$a↗");
  assert.deepEqual(await types(page), ["DELIM", "IDENT", "DELIM"]);
  await page.getByLabel("idents").selectOption("browser");
  assert.deepEqual(await types(page), ["DELIM", "IDENT"]);
  await page.getByLabel("SCSS").check();
  assert.deepEqual(await types(page), ["VARIABLE"]);
  await page.fill("#source", '// it\'s\n"#{"a"}\n"#{"b"}" /* c');
  assert.deepEqual(await page.locator("#painted .problem").allTextContents(), ['"#{"a"}', "/* c"]);
  await page.fill("#source", "");
  await page.press("#tokens", "Enter");
  assert.equal(await page.textContent("#status"), "0 tokens · 0 problems");
});

onPage("it works by keyboard", async (page) => {
  const stops = [];
  for (let i = 0; i < 6; i++) {
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(() => document.activeElement.id));
  }
  assert.deepEqual(stops, ["scss", "hide-whitespace", "idents", "open", "source", "tokens"]);
  for (const key of ["End", "ArrowUp", "Home", "ArrowDown", "ArrowDown", "ArrowDown"])
    await page.keyboard.press(key);
  assert.deepEqual(await cells(page, SELECTED), ["2:2", "IDENT", "SELECTOR", '"sm:w-1/2"']);
  assert.equal(
    await page.getAttribute("#tokens", "aria-activedescendant"),
    await page.getAttribute(SELECTED, "id"),
  );
  await page.keyboard.press("Enter");
  assert.equal(await selection(page), "sm\\:w-1\\/2");
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await cells(page, SELECTED), ["2:12", "COMMA", "SELECTOR", '","']);
});

onPage("markup stays text", async (page) => {
  const markup = "</style><img src=x onerror=alert(1)>";
  const css = `${markup}\n"${markup}"\n/*${markup}`;
  await drop(page, `${markup}.css`, Buffer.from(`${css}\xff`, "latin1"));
  await page.locator("#notice", { hasText: markup }).waitFor();
  assert.equal((await page.locator("#painted .lines > div").allTextContents()).join("\n"), `${css}\ufffd`);
  await page.press("#tokens", "End");
  await untilSeen(page, SELECTED, "#tokens");
  assert.deepEqual(await cells(page, SELECTED), ["3:1", "COMMENT", "NONE", `"${markup}\ufffd"`]);
  assert.equal(await page.locator("img").count(), 0);
});

onPage("a dropped file is decoded, with a warning where that may have gone wrong", async (page) => {
  await drop(page, "a.scss", Buffer.from("\ufeff$é\r\n", "utf16le"));
  await page.locator("#tokens .variable").waitFor();
  assert.equal(await page.inputValue("#source"), "$é\n");
  await drop(page, "b.css", Buffer.from('@charset "iso-2022-kr";'));
  await page.locator("#notice", { hasText: /^b\.css: .*not valid/ }).waitFor();
  await drop(page, "c.css", Buffer.from("a{}", "utf16le"));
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
    await untilSeen(page, SELECTED, "#tokens");
    await untilSeen(page, "#painted .marked", "#source");
    assert.equal(await page.textContent("#painted .marked"), "last");
    assert.ok((await page.locator("*").count()) < 6000);
  });
}

onPage(
  "it fits a phone, where a tap marks",
  async (page) => {
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    const [source, tokens] = await Promise.all(
      ["#source", "#tokens"].map((id) => page.locator(id).boundingBox()),
    );
    assert.ok(tokens.y > source.y + source.height && Math.min(source.height, tokens.height) > 120);
    await page.tap("#token-3");
    assert.equal(await page.textContent("#painted .marked"), "sm\\:w-1\\/2");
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
    assert.deepEqual(await page.locator("#painted .problem .invisible").allTextContents(), [
      "\u200b",
      "\xa0",
    ]);
    assert.ok((await page.locator("#tokens .value").allTextContents()).includes('"\\u200b"'));
    const isWhole = (list) => list.scrollHeight <= list.clientHeight && list.scrollWidth <= list.clientWidth;
    assert.ok(await page.locator("#problems").evaluate(isWhole));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  },
  { viewport: { width: 375, height: 667 }, isMobile: true },
);

onPage("its links open the docs as pages, whose own links lead somewhere", async (page) => {
  const linksOf = (selector) => page.locator(selector).evaluateAll((all) => all.map(({ href }) => href));
  const links = new Set(await linksOf("nav a"));
  for (const link of links) {
    await page.goto(link);
    assert.equal(await page.locator(new URL(link).hash || "h1").count(), 1, link);
    for (const next of await linksOf("a")) if (next.startsWith(url)) links.add(next);
  }
  assert.ok(links.size > 10);
});

test.run();
