// Paths on which typed text could be lost, for Playwright's and Puppeteer's pages alike.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { dropFile, textIn, textsOf } from "./playground.js";
import { seededRandom } from "./random.ts";

/** Waits, through any navigation, until `test` holds in the page. */
async function until(page, test, argument) {
  for (let tries = 0; !(await page.evaluate(test, argument).catch(() => false)); tries++) {
    assert.ok(tries < 300, `${test} never held for ${argument}`);
    await setTimeout(50);
  }
}

const untilSource = (page, text) =>
  until(page, (text) => document.querySelector("#source .cm-line")?.textContent === text, text);

async function start(page, url, text) {
  await page.goto("about:blank");
  await page.goto(`${url}#css=`);
  await untilSource(page, "");
  await type(page, text);
}

async function type(page, text) {
  await page.focus("#source");
  await page.keyboard.type(text);
}

async function open(page, text) {
  await dropFile(page, "a.css", text);
  await untilSource(page, text.split("\n")[0]);
}

const LISTED = "#documents button:first-child";

/** Opens the document at this place in the list, and gives its first line. */
async function pick(page, index) {
  await page.click(`#documents li:nth-child(${index + 1}) button`);
  await until(page, (index) => document.querySelector("#documents").children[index].ariaCurrent, index);
  return (await textIn(page)).split("\n")[0];
}

/** The first line of each document, newest first. */
async function allTexts(page) {
  const texts = [];
  for (const index of (await textsOf(page, LISTED)).keys()) texts.push(await pick(page, index));
  return texts;
}

async function reload(page, text) {
  await page.reload();
  await untilSource(page, text);
}

async function withControl(page, ...keys) {
  for (const key of ["Control", ...keys]) await page.keyboard.down(key);
  for (const key of ["Control", ...keys].reverse()) await page.keyboard.up(key);
}

const untilManual = (page) =>
  until(page, () => document.querySelector("nav a")?.textContent === "Playground");

async function throughManual(page, text) {
  await page.click("#docs a");
  await untilManual(page);
  await page.click("nav a");
  await untilSource(page, text);
}

/** The drivers' own Back waits for events that a page from the browser's cache does not send. */
const go = (page, steps) => page.evaluate((steps) => void setTimeout(() => history.go(steps)), steps);

async function backTwice(page) {
  await go(page, -1);
  await untilManual(page);
  await go(page, -1);
}

const follow = (page, link) => page.evaluate((link) => void setTimeout(() => location.assign(link)), link);

/** Random steps, with a model of the documents, newest first, and of the tab's history. */
async function wander(page, url, seed) {
  const random = seededRandom(seed);
  const anyOf = (items) => items[Math.floor(random() * items.length)];
  await start(page, url, "t");
  let docs = [{ text: "t", versions: ["", "t"] }];
  const entries = [docs[0]];
  const change = (doc, text) => {
    doc.versions.push((doc.text = text));
    docs = [doc, ...docs.filter((other) => other !== doc)];
    return doc;
  };
  const withText = (text) => change(docs.find((doc) => doc.text === text) ?? { versions: [] }, text);
  const STEPS = {
    async type(doc, n) {
      await page.focus("#source");
      await page.keyboard.press("End");
      await type(page, `k${n}`);
      for (const key of `k${n}`) change(doc, doc.text + key);
    },
    async undo(doc) {
      await page.focus("#source");
      await withControl(page, "z");
      const text = await textIn(page);
      assert.ok(doc.versions.includes(text), `undo gave ${text}, which ${doc.text} never was`);
      if (text !== doc.text) change(doc, text);
    },
    async file(_, n) {
      const text = anyOf([`file${n}`, `file${n}`, anyOf(docs).text]);
      await dropFile(page, `${n}.css`, text);
      await until(
        page,
        (name) => document.querySelector("[aria-current] button").textContent === name,
        `${n}.css`,
      );
      entries.splice(-1, 1, withText(text));
    },
    async link(_, n) {
      await follow(page, `${url}${anyOf(["", "index.html"])}#css=link${n}`);
      entries.push(withText(`link${n}`));
    },
    async back() {
      if (entries.length === 1) return;
      entries.pop();
      // The entry before may show the same text, so this waits for the entry itself.
      await page.evaluate(() => history.replaceState({ ...history.state, isLeft: true }, ""));
      await go(page, -1);
      await until(page, () => !history.state?.isLeft);
    },
    reload: () => page.reload(),
    async pick() {
      const doc = anyOf(docs);
      await pick(page, docs.indexOf(doc));
      entries.splice(-1, 1, doc);
    },
  };
  for (let n = 0; n < 40; n++) {
    await STEPS[anyOf(["type", "type", "undo", ...Object.keys(STEPS)])](entries.at(-1), n);
    await untilSource(page, entries.at(-1).text);
  }
  await reload(page, entries.at(-1).text);
  assert.deepEqual(
    await allTexts(page),
    docs.map(({ text }) => text),
  );
}

/** Each takes a page with no documents yet, the playground's address, and a function that opens another tab. */
export const LOSING_PATHS = {
  async "undo stays within a document, and each keeps its own"(page, url) {
    await start(page, url, "typed");
    await open(page, "file");
    await type(page, "x");
    for (let i = 0; i < 3; i++) await withControl(page, "z");
    assert.deepEqual([await textIn(page), await pick(page, 1)], ["file", "typed"]);
    await page.focus("#source");
    await withControl(page, "z");
    await untilSource(page, "");
    await withControl(page, "Shift", "Z");
    await reload(page, "typed");
    assert.deepEqual(await textsOf(page, LISTED), ["typed", "a.css"]);
  },
  async "large files push nothing out, and a reload straight after a key loses nothing"(page, url) {
    await start(page, url, "tiny");
    for (const name of ["one", "two", "three"]) {
      await page.evaluate((name) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([`${name}\n/*${"a".repeat(3e6)}*/`], "a.css"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      }, name);
      await untilSource(page, name);
      await type(page, "key-");
      await reload(page, `key-${name}`);
    }
    assert.deepEqual(await allTexts(page), ["key-three", "key-two", "key-one", "tiny"]);
  },
  async "nor does a reload in the same moment as the key"(page, url) {
    await start(page, url, "typed");
    await page.evaluate(() => {
      // No write can finish from now on.
      IDBDatabase.prototype.transaction = () => ({ objectStore: () => ({ get: () => ({}) }) });
    });
    await type(page, "-last");
    await reload(page, "typed-last");
    assert.deepEqual(await allTexts(page), ["typed-last"]);
    await until(page, () => localStorage.length === 0);
  },
  async "two tabs on one document keep the changes of both"(page, url, newTab) {
    await start(page, url, "shared");
    const other = await newTab();
    await until(page, () => location.hash.includes("shared"));
    await other.goto(url);
    await untilSource(other, "shared");
    // As when the two stand side by side, and neither has heard of the other's change.
    for (const [tab, text] of [
      [page, "one"],
      [other, "two"],
      [page, "three"],
    ]) {
      await tab.evaluate(() => addEventListener("focus", (event) => event.stopImmediatePropagation(), true));
      await tab.bringToFront();
      await tab.focus("#source");
      await tab.keyboard.press("End");
      await type(tab, `-${text}`);
      await until(tab, (text) => location.hash.includes(text), text);
    }
    await reload(page, "shared-one-three");
    assert.deepEqual(await allTexts(page), ["shared-one-three", "shared-two"]);
    await other.bringToFront();
    await reload(other, "shared-two");
  },
  async "Back from the manual finds the edits of a later page"(page, url) {
    await start(page, url, "typed");
    await throughManual(page, "typed");
    await type(page, "later-");
    await backTwice(page);
    await untilSource(page, "later-typed");
    assert.deepEqual(await allTexts(page), ["later-typed"]);
  },
  async "Back from another link finds an edited file that is too large for a link"(page, url) {
    for (const path of ["", "index.html"]) {
      await start(page, url, `typed${path}`);
      await open(page, `large${path}\n/*${"{".repeat(200_000)}*/`);
      await until(page, () => location.hash === "");
      await type(page, "edited-");
      await follow(page, `${url}${path}#css=theirs`);
      await untilSource(page, "theirs");
      await go(page, -1);
      await untilSource(page, `edited-large${path}`);
    }
  },
  ...Object.fromEntries(
    [1, 2, 3].map((seed) => [
      `random steps lose nothing, with the seed ${seed}`,
      (page, url) => wander(page, url, seed),
    ]),
  ),
};

export async function copyingNothing(page, url) {
  await page.goto(`${url}#css=.old{a:b}%0A&example=purge&argument=card`);
  await untilSource(page, ".old{a:b}");
  await until(page, () => document.querySelector("#copy").disabled);
  await type(page, ".card{a:b}");
  await until(page, () => !document.querySelector("#copy").disabled);
  await page.click("#copy");
  await until(page, () => document.querySelector("#copy").textContent === "Copied");
  await page.focus("#source");
  await withControl(page, "a");
  await withControl(page, "v");
  await untilSource(page, ".card{a:b}");
}
