// The playground: typing, links, opened files, the output pane and small screens.
import assert from "node:assert/strict";
import { test } from "uvu";
import { dropFile, MARKED_ROW, selectedText, textIn, textsOf } from "../support/playground.js";
import { cells, onPage, PHONE, reload, untilSeen, untilText, url } from "../support/playground-page.js";
import { copyingNothing, LOSING_PATHS } from "../support/playground-paths.js";
import { realStylesheets } from "../support/stylesheets.ts";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const focusedId = (page) => page.evaluate(() => document.activeElement.id);
const untilLinked = (page, css) =>
  page.waitForURL(({ hash }) => new URLSearchParams(hash.slice(1)).get("css") === css);
const rules = (count) => Array.from({ length: count }, (_, i) => `.a${i} { top: 8px }\n`).join("");

async function copied(page) {
  await page.click("#copy");
  await untilText(page, "Copied", "#copy");
  return page.evaluate(() => navigator.clipboard.readText());
}

onPage("Tab indents, and Escape and then Tab leaves, also with a selection", async (page) => {
  await page.fill("#source", "");
  await page.keyboard.type(".card {\n");
  await page.keyboard.press("Tab");
  await page.keyboard.type("color: red;");
  assert.equal(await textIn(page), ".card {\n  color: red;");
  for (const key of ["Shift+Home", "Escape", "Tab"]) await page.keyboard.press(key);
  assert.equal(await focusedId(page), "tokens");
  assert.ok(await page.getByText("Escape and then Tab leaves").isVisible());
});

onPage("a click on a problem puts the caret at its start, with the lines around it in view", async (page) => {
  await page.fill("#source", "a { top: 0 left: 0 }");
  await page.click("#problems button");
  await page.keyboard.type(";");
  assert.match(await textIn(page), /^a { top: 0 ?; ?left: 0 }$/);
  await dropFile(page, "a.css", `${rules(100)}/* open\n${rules(100)}`.replaceAll("\n", "\r\n"));
  await page.locator("#problems button", { hasText: /^101:1 / }).click();
  assert.equal(await selectedText(page), "");
  await page.keyboard.type("#here");
  await untilSeen(page, ".cm-line:has(+ .cm-line + .cm-line .hash)", "#source-editor");
  await untilSeen(page, ".cm-line:has(.hash) + .cm-line + .cm-line", "#source-editor");
  assert.match(await textIn(page), /#here\/\* open/);
});

onPage("the URL holds what the page shows, after the manual, another link and Back", async (page) => {
  await page.fill("#source", "draft");
  await page.goto("about:blank");
  await page.goto(`${url}#css=shared`);
  await page.getByRole("link", { name: "contents" }).click();
  await page.getByRole("link", { name: "Playground", exact: true }).click();
  await untilText(page, /^shared$/);
  await untilLinked(page, "shared");

  await page.goto(`${url}index.html#css=other`);
  await untilText(page, /^other$/);
  await page.goBack();
  await untilText(page, /^shared$/);
  await untilLinked(page, "shared");
  await page.goto(`${url}index.html#nothing`);
  await untilLinked(page, "shared");

  await page.press("#source", "End");
  await page.keyboard.type("123");
  await page.getByRole("link", { name: "contents" }).click();
  await page.getByRole("link", { name: "Playground", exact: true }).click();
  await untilText(page, /^shared123$/);
  await page.goBack();
  await page.goBack();
  await untilText(page, /^shared123$/);
  await untilLinked(page, "shared123");
});

for (const [title, steps] of Object.entries(LOSING_PATHS))
  onPage(title, (page) => steps(page, url, () => page.context().newPage()), {}, "");

onPage(
  "Copy is disabled for a blank output, and copies any other",
  (page) => copyingNothing(page, url),
  CLIPBOARD,
);

onPage("a document has its own settings, and leaves the list only when it is deleted", async (page) => {
  const listed = () => textsOf(page, "#documents button:first-child");
  await page.fill("#source", "\n  <b>first\n words");
  await dropFile(page, "y.scss", "$a: b");
  await untilText(page, "$a: b");
  await page.selectOption("#example", "minify");
  await page.getByRole("button", { name: "New" }).click();
  await untilText(page, /^$/);
  await page.getByRole("button", { name: "<b>first words", exact: true }).dblclick();
  await untilText(page, "first");
  assert.deepEqual([await page.isChecked("#scss"), await page.inputValue("#example")], [false, ""]);
  await dropFile(page, "z.scss", "$a: b");
  await untilText(page, "$a: b");
  assert.deepEqual(await listed(), ["z.scss", "Empty", "<b>first words"]);
  for (const answer of ["dismiss", "accept"]) {
    page.once("dialog", (dialog) => dialog[answer]());
    await page.getByRole("button", { name: "Delete z.scss" }).click();
  }
  await untilText(page, /^$/);
  await reload(page);
  assert.deepEqual(
    [await listed(), await page.inputValue("#example")],
    [["Empty", "<b>first words"], "minify"],
  );
  assert.ok(await page.getByText("Documents stay in this browser").isVisible());
});

onPage("a tab that gets the focus shows what another has typed", async (page) => {
  await page.fill("#source", "one");
  await untilLinked(page, "one");
  const other = await page.context().newPage();
  await other.goto(url);
  await other.fill("#source", "two");
  await untilLinked(other, "two");
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await untilText(page, /^two$/);
  assert.equal(await page.locator("#documents li").count(), 1);
});

onPage("a click on the list counts, also if it gives the window the focus", async (page) => {
  await page.fill("#source", "one");
  await page.getByRole("button", { name: "New" }).click();
  await untilText(page, /^$/);
  await page.getByRole("button", { name: "one", exact: true }).hover();
  await page.mouse.down();
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await page.waitForTimeout(200);
  await page.mouse.up();
  await untilText(page, /^one$/);
});

onPage("without IndexedDB, it says so, and still keeps a short document", async (page) => {
  await page.addInitScript(() => (IDBDatabase.prototype.transaction = undefined));
  await reload(page);
  await page.fill("#source", "kept");
  await untilText(page, "could not store", "#notice");
  await reload(page);
  assert.equal(await textIn(page), "kept");
});

onPage(
  "all warnings are listed, not as errors, lead to their lines, and leave room for the output",
  async (page) => {
    await page.selectOption("#example", "px-to-rem");
    await page.fill("#source", `a{b c}\n${"html{font-size:var(--a)}\n".repeat(5)}`);
    await untilText(page, "Sizes will now scale with the root", "#output-message");
    assert.equal(await page.locator("#output-message button").count(), 5);
    const colourOf = (selector) => page.$eval(selector, (one) => getComputedStyle(one).color);
    assert.notEqual(await colourOf("#output-message button"), await colourOf("#problems button"));
    for (const pane of ["#output-editor", "#tokens"])
      assert.ok((await page.locator(pane).boundingBox()).height >= (pane === "#tokens" ? 24 : 66), pane);
    await page.locator("#output-message button", { hasText: /^4:6 / }).click();
    await page.keyboard.type("x");
    assert.equal((await textIn(page)).split("\n")[3], "html{xfont-size:var(--a)}");
    await page.selectOption("#example", "rename-classes");
    await page.fill("#source", "a{}\n[class^=b]{}");
    await page.click("#output-message button");
    await page.keyboard.type("c");
    assert.equal(await textIn(page), "a{}\nc[class^=b]{}");
  },
  { viewport: { width: 1280, height: 585 } },
);

onPage(
  "no message quotes CSS that the user never wrote, and an output with no rule is explained",
  async (page) => {
    for (const [example, css, message] of [
      ["hover", "a{top:0}}\nb:hover{top:0}", /^$/],
      ["scope", "a{}\n--b{}", /^2:1 cannot be rewritten, because of a mistake/],
      ["purge", "/* a */ @media print{.old{top:0}}", /^Every rule was removed/],
      ["purge", "/* a */", /^$/],
    ]) {
      await page.fill("#source", css);
      await page.selectOption("#example", example);
      assert.match(await page.textContent("#output-message"), message);
    }
  },
);

onPage("a new file's output starts at its top, and never shows with the last file's", async (page) => {
  await page.selectOption("#example", "px-to-rem");
  await dropFile(page, "a.css", `html{font-size:1vw}${rules(2000)}`);
  await untilText(page, "1vw", "#output-message");
  await page.$eval("#output-editor .cm-scroller", (box) => box.scrollTo(0, 2000));
  await page.waitForTimeout(200);
  await dropFile(page, "b.css", `b{}\n${rules(2000)}`);
  await untilText(page, /^b{}/);
  assert.deepEqual(
    [await page.textContent("#output-message"), (await textIn(page, "#output")).slice(0, 3)],
    ["", "b{}"],
  );
  await page.waitForTimeout(200);
  assert.equal(await page.$eval("#output-editor .cm-scroller", (box) => box.scrollTop), 0);
});

onPage(
  "the last line of a large file stays in view when problems appear",
  async (page) => {
    await dropFile(page, "a.css", rules(2000));
    await untilText(page, ".a1 ");
    await page.keyboard.press("Control+End");
    await page.keyboard.type("#last{b c;d e;f g}");
    await page.locator("#problems li").nth(2).waitFor();
    await untilSeen(page, ".cm-line:has(.hash)", "#source-editor");
  },
  { viewport: { width: 1280, height: 800 } },
);

onPage(
  "on a phone, a file's output and its notice are both in view",
  async (page) => {
    await page.selectOption("#example", "minify");
    await page.evaluate(() => scrollTo(0, 0));
    await dropFile(page, "a.css", Buffer.from("a{}/*\xe9*/", "latin1"));
    await untilText(page, "not valid", "#notice");
    await page.waitForTimeout(200);
    const [notice, output] = await Promise.all(
      ["#notice", "#output-editor"].map((id) => page.locator(id).boundingBox()),
    );
    assert.ok(notice.y >= 0 && notice.y + notice.height <= output.y);
    assert.ok(output.y + output.height <= PHONE.viewport.height + 1);
    await page.goto(`${url}manual/check.html`);
    assert.notEqual(
      await page.$eval("td code", (code) => getComputedStyle(code).backgroundColor),
      "rgba(0, 0, 0, 0)",
    );
  },
  PHONE,
);

onPage("the output pane says when the source has problems, and leads to the first", async (page) => {
  await page.selectOption("#example", "purge");
  await page.fill("#source", ".old { color: red;\n.card { color: blue }");
  await untilText(page, "The source has 1 problem", "#output-problems");
  await page.getByRole("button", { name: "Go to the first" }).click();
  await page.keyboard.type("{}.b");
  assert.match(await textIn(page), /^\.old {}\.b{/);
  await page.fill("#source", ".card {}");
  assert.ok(await page.isHidden("#output-problems"));
});

onPage("a :hover rule is wrapped at every step of typing it", async (page) => {
  await page.selectOption("#example", "hover");
  await page.fill("#source", "a:hover ");
  for (const key of '{ b: f("c\\"", url(d)); /* e */ [g] { h') {
    await page.keyboard.type(key);
    assert.equal(await page.textContent("#output-message"), "");
    assert.match(await textIn(page, "#output"), /^@media \(hover: hover\) { a:hover {/);
  }
});

onPage("settings outlive a reload and the manual, even when they are empty", async (page) => {
  await page.selectOption("#example", "purge");
  await page.fill("#argument", "mine");
  await page.selectOption("#example", "px-to-rem");
  await page.fill("#argument", "");
  await reload(page);
  assert.equal(await page.inputValue("#argument"), "");
  await page.getByRole("link", { name: "contents" }).click();
  await page.getByRole("link", { name: "Playground", exact: true }).click();
  await page.locator("#source").waitFor();
  await page.selectOption("#example", "purge");
  assert.equal(await page.inputValue("#argument"), "mine");
});

onPage("a link that was cut short says so, and a switch can be off in a link", async (page) => {
  await page.fill("#source", "a { b: c }");
  await untilLinked(page, "a { b: c }");
  const link = page.url();
  for (const isSamePage of [true, false]) {
    if (!isSamePage) await page.goto("about:blank");
    await page.goto(link.slice(0, -9));
    await untilText(page, "cut short", "#notice");
  }
  for (const after of ["", ".", ")", "%22,"]) {
    await page.goto("about:blank");
    await page.goto(link + after);
    await untilText(page, /^a { b: c }$/);
    assert.equal(await page.textContent("#notice"), "");
  }
  await page.goto(`${url}#css=off&scss=0&hide-whitespace=0`);
  await untilText(page, /^off$/);
  assert.deepEqual([await page.isChecked("#scss"), await page.isChecked("#hide-whitespace")], [false, false]);
});

onPage("a line break gets a mark, and typing marks the word", async (page) => {
  await page.fill("#source", "a\nb");
  await page.hover("#token-1");
  assert.equal(
    await page.$eval(".marked-break", (line) => getComputedStyle(line, "::after").outlineStyle),
    "solid",
  );
  await page.check("#hide-whitespace");
  await page.press("#source", "Control+Home");
  await page.keyboard.press("End");
  for (const key of "c ") {
    await page.keyboard.type(key);
    assert.equal((await cells(page, MARKED_ROW))[3], '"ac"');
  }
});

onPage("a pinned row stays in view, however long its value", async (page) => {
  await page.fill("#source", `${"a ".repeat(5)}url(${"b".repeat(3000)})`);
  for (const example of ["", "minify"]) {
    await page.selectOption("#example", example);
    await page.press("#tokens", "End");
    await page.click("#tokens .url");
    await untilText(page, "Pinned", "#pin-hint");
    await untilSeen(page, MARKED_ROW, "#tokens");
  }
});

onPage("the marked row has enough contrast in both themes", async (page) => {
  await page.hover("#token-0");
  const luminance = (colour) =>
    colour
      .match(/\d+/g)
      .reduce(
        (sum, part, i) => sum + [0.2126, 0.7152, 0.0722][i] * ((part / 255 + 0.055) / 1.055) ** 2.4,
        0.05,
      );
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const colours = await page.$eval(MARKED_ROW, (row) => [
      getComputedStyle(row).backgroundColor,
      getComputedStyle(row.firstChild).color,
    ]);
    const [darker, lighter] = colours.map(luminance).sort((a, b) => a - b);
    assert.ok(lighter / darker >= 4.5, colorScheme);
  }
});

onPage(
  "on a phone, picking an example brings its output into view, with room for its setting",
  async (page) => {
    await page.selectOption("#example", "purge");
    const { y, height } = await page.locator("#output-editor").boundingBox();
    assert.ok(y >= 0 && y + height <= PHONE.viewport.height + 1);
    assert.ok((await page.locator("#argument").boundingBox()).width > 200);
    await page.goto(`${url}manual/performance.html`);
    const gaps = await page.$$eval(".scrolls + .scrolls", (all) =>
      all.map(
        (box) => box.getBoundingClientRect().top - box.previousElementSibling.getBoundingClientRect().bottom,
      ),
    );
    assert.ok(gaps.length > 0 && gaps.every((gap) => gap >= 8));
    await page.goto(`${url}manual/index.html`);
    assert.ok(await page.$eval("img", (chart) => chart.width / chart.naturalWidth > 0.85));
  },
  PHONE,
);

onPage("the output stays where it was scrolled to", async (page) => {
  await page.fill("#source", rules(300));
  await page.selectOption("#example", "scope");
  await untilText(page, "#app", "#output");
  const scroller = page.locator("#output-editor .cm-scroller");
  const topRule = (box) => {
    const { x, y } = box.getBoundingClientRect();
    return Number(
      document
        .elementFromPoint(x + 20, y + 2)
        .closest(".cm-line")
        .textContent.match(/\d+/),
    );
  };
  const topAfterPause = () => page.waitForTimeout(200).then(() => scroller.evaluate(topRule));
  await scroller.evaluate((box) => box.scrollTo(0, 2000));
  const top = await topAfterPause();
  assert.ok(top > 50);
  for (const change of [
    () => page.press("#source", "Control+End").then(() => page.keyboard.type("b{}\n")),
    () => page.press("#source", "Control+Home").then(() => page.keyboard.type("c")),
    () => page.fill("#argument", "#b"),
    () =>
      page
        .fill("#argument", "#")
        .then(() => page.waitForTimeout(100))
        .then(() => page.fill("#argument", "#c")),
  ]) {
    await change();
    assert.equal(await topAfterPause(), top, String(change));
  }
});

onPage("each example keeps its setting, and says what is wrong with it", async (page) => {
  await page.fill("#source", ".card{a:8px}.btn{a:b}.w-1\\.5{a:b}");
  await page.selectOption("#example", "purge");
  for (const classes of [".card", "card, btn", ".card,.btn", ".card.btn", "w-1.5"]) {
    await page.fill("#argument", classes);
    const expected = [
      classes.includes("card") && ".card{a:8px}",
      classes.includes("btn") && ".btn{a:b}",
      classes.includes("w") && ".w-1\\.5{a:b}",
    ];
    assert.equal(await textIn(page, "#output"), expected.filter(Boolean).join(""));
  }
  for (const [name, setting, message] of [
    ["px-to-rem", "big", "positive number"],
    ["rename-classes", "", "prefix is empty"],
    ["scope", "#app >", "must be a selector"],
  ]) {
    await page.selectOption("#example", name);
    await page.fill("#argument", setting);
    await untilText(page, message, "#output-message");
  }
  await page.selectOption("#example", "purge");
  assert.equal(await page.inputValue("#argument"), "w-1.5");
  // A link from before the root size was a setting.
  await page.goto(`${url}#css=a{b:8px}&example=px-to-rem&argument=`);
  await untilText(page, "0.5rem", "#output");
});

onPage(
  "Copy gives the current output, and never shows both success and refusal",
  async (page) => {
    await dropFile(page, "a.css", realStylesheets["bootstrap.css"]);
    await page.selectOption("#example", "scope");
    await page.fill("#argument", "");
    await untilText(page, "must be a selector", "#output-message");
    await page.fill("#argument", "#new");
    assert.match(await copied(page), /#new \*/);
    const state = () => textsOf(page, "#copy, #output-message");
    await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject()));
    await page.click("#copy");
    await untilText(page, "did not allow", "#output-message");
    assert.equal((await state())[0], "Copy");
    await page.evaluate(() => delete navigator.clipboard.writeText);
    await copied(page);
    assert.deepEqual(await state(), ["Copied", ""]);
  },
  CLIPBOARD,
);

onPage(
  "a file keeps its line ends, in offsets and in copies, through edits and a reload",
  async (page) => {
    await dropFile(page, "a.css", "a{\r\nb:8px;\nc:d\r\n}");
    await untilText(page, "c:d");
    await page.selectOption("#example", "px-to-rem");
    await page.press("#source", "Enter");
    await reload(page);
    assert.equal(await copied(page), "\r\na{\r\nb:0.5rem;\nc:d\r\n}");
    await page.press("#tokens", "End");
    await untilText(page, "Offsets 18–19", "#details");
    assert.deepEqual(
      [(await cells(page, MARKED_ROW))[0], await textsOf(page, "#source .marked")],
      ["5:1", ["}"]],
    );
    await page.hover("#source .dimension");
    await untilText(page, "Offsets 8–11", "#details");
    for (const key of ["Control+a", "Control+c"]) await page.press("#output", key);
    assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^\r\na{\r\n/);
  },
  CLIPBOARD,
);

onPage(
  "a click pins a token, and all of its value can be read",
  async (page) => {
    const address = "abcdefghi/".repeat(40);
    await page.fill("#source", `a { b: url(${address}); c: 1px }\nd {}`);
    for (const token of ["#tokens .url", "#source .url"]) {
      await page.click(token, { position: { x: 9, y: 9 } });
      await page.hover("#tokens .ident");
      await page.hover("#source .ident");
      assert.match(await page.textContent("#details"), new RegExp(`"${address}"`));
      assert.ok(await page.$eval("#details", (box) => box.scrollHeight <= box.clientHeight));
      await page.keyboard.press("Escape");
      await page.hover("#tokens .ident");
      await untilText(page, "IDENT", "#details");
    }
  },
  { viewport: { width: 1280, height: 800 } },
);

onPage("in SCSS, a token that an interpolation leaves open is reported", async (page) => {
  await page.check("#scss");
  for (const [scss, count] of [
    ['a { b: "x#{$a"; }\nc { d: e }', 1],
    ['a { b: "x#{$a"', 1],
    ["a { b: 'x#{'y'", 1],
    ['a { b: "x#{"y"}"', 0],
    ['@import "a#{.css"', 0],
    ["/* #{$a} */", 0],
    ["a { b: url(#{$c}", 1],
    ["// a", 0],
  ]) {
    await page.fill("#source", scss);
    assert.match(await page.textContent("#status"), new RegExp(` ${count} unclosed`), scss);
  }
});

onPage("at any width, values can be read and the page does not scroll sideways", async (page) => {
  await page.selectOption("#example", "purge");
  for (const width of [375, 720, 768, 1024, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    assert.ok((await page.locator("#headings > :last-child").boundingBox()).width >= 100, width);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
  }
});

onPage(
  "on a phone, controls are large enough to tap, the output takes no typing, and the contents are in view",
  async (page) => {
    await page.selectOption("#example", "scope");
    await untilText(page, "#app", "#output");
    assert.equal(await page.$eval("#output", (output) => output.isContentEditable), false);
    const heights = await page.$$eval("button, select, label, nav a", (all) =>
      all.map((one) => one.offsetHeight),
    );
    assert.ok(Math.min(...heights.filter(Boolean)) >= 44);
    await page.getByRole("link", { name: "contents" }).click();
    await page.locator("#docs + .scrolls").waitFor();
    assert.ok(await page.$eval("#docs + .scrolls", (box) => box.scrollWidth <= box.clientWidth));
  },
  PHONE,
);

test.run();
