// Paths on which typed text could be lost, for Playwright's and Puppeteer's pages alike.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { dropFile } from "./playground.js";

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

async function restore(page, text) {
  const click = (text) => {
    const buttons = [...document.querySelectorAll("#earlier button")];
    const button = buttons.find(
      (each) => each.textContent.startsWith(`Restore ${text} `) && each.offsetHeight > 0,
    );
    button?.click();
    return Boolean(button);
  };
  await until(page, click, text);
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

export const LOSING_PATHS = {
  async "the button leaves a way back to a file's edits, which outlives a reload"(page, url) {
    await start(page, url, "typed");
    await open(page, "file");
    await type(page, "edited-");
    await restore(page, "typed");
    await page.reload();
    await restore(page, "edited-file");
    await restore(page, "typed");
  },
  async "undoing and redoing a file keeps the typed text"(page, url) {
    await start(page, url, "typed");
    await open(page, "file");
    await withControl(page, "z");
    await untilSource(page, "typed");
    await withControl(page, "Shift", "Z");
    await untilSource(page, "file");
    await page.reload();
    await untilSource(page, "file");
    await restore(page, "typed");
  },
  async "Back from the manual finds the file, and the way back to the typed text"(page, url) {
    await start(page, url, "typed");
    await open(page, "file");
    await throughManual(page, "file");
    await backTwice(page);
    await untilSource(page, "file");
    await restore(page, "typed");
  },
  async "an edit at a later entry of the history can be reached after Back and Forward"(page, url) {
    await start(page, url, "typed");
    await throughManual(page, "typed");
    await type(page, "later-");
    await backTwice(page);
    await untilSource(page, "typed");
    await go(page, 1);
    await untilManual(page);
    await page.click("nav a");
    await restore(page, "later-typed");
  },
  async "Back from another link finds an edited file that is too large for a link"(page, url) {
    for (const path of ["", "index.html"]) {
      await start(page, url, "typed");
      await open(page, `large\n/*${"{".repeat(200_000)}*/`);
      await until(page, () => location.hash === "");
      await type(page, "edited-");
      await page.evaluate((link) => void setTimeout(() => location.assign(link)), `${url}${path}#css=theirs`);
      await untilSource(page, "theirs");
      await go(page, -1);
      await untilSource(page, "edited-large");
      await restore(page, "theirs");
    }
  },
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
