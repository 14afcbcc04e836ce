// Joins the controls, the two views and the summary.

import { byId, element } from "./dom.js";
import { onDropFiles, readStylesheet } from "./files.js";
import { readLink, writeLink } from "./link.js";
import { SAMPLE } from "./sample.js";
import { Sheet } from "./sheet.js";
import { SourceView } from "./source-view.js";
import { TokenList } from "./token-list.js";

const MAX_LISTED_PROBLEMS = 50;
/** The speed is the best of some short rounds. The pauses let the user type, and the compiler warm up. */
const ROUNDS = 8;
const PAUSE_MS = 50;
/** On a shorter input, the speed would be that of starting the lexer. */
const MIN_MEASURED_LENGTH = 20_000;

const input = byId("source", HTMLTextAreaElement);
const scssSwitch = byId("scss", HTMLInputElement);
const identsSwitch = byId("idents", HTMLSelectElement);
const whitespaceSwitch = byId("hide-whitespace", HTMLInputElement);
const filePicker = byId("file", HTMLInputElement);
const notice = byId("notice", HTMLElement);

followLink();
let sheet = readSheet();

const source = new SourceView(
  input,
  byId("painted", HTMLElement),
  byId("gutter", HTMLElement),
  sheet,
  (index) => mark(index, list),
);
const list = new TokenList(byId("tokens", HTMLElement), sheet, (index) => mark(index, source), choose);

function followLink() {
  const { css = SAMPLE, isScss = false, idents = "spec" } = readLink() ?? {};
  input.value = css;
  input.setSelectionRange(0, 0);
  scssSwitch.checked = isScss;
  identsSwitch.value = idents;
}

function readSheet() {
  const idents = identsSwitch.value === "browser" ? "browser" : "spec";
  return new Sheet(input.value, { isScss: scssSwitch.checked, idents });
}

/**
 * Marks a token in both views, and scrolls the one that the user is not in.
 * @param {number} index
 * @param {SourceView | TokenList} other
 */
function mark(index, other) {
  if (index >= sheet.tokens.length) return;
  source.mark(index);
  list.mark(index);
  other.reveal(index);
}

/** @param {number} index */
function choose(index) {
  mark(index, list);
  source.select(index);
}

function update() {
  sheet = readSheet();
  source.show(sheet);
  list.show(sheet, whitespaceSwitch.checked);
  summarize(writeLink({ css: sheet.text, ...sheet.settings }));
}

function summarize(fitsInLink = true) {
  // SCSS always allows what browsers do.
  identsSwitch.disabled = scssSwitch.checked;
  notice.textContent = sheet.refusal;
  const items = sheet.problems.slice(0, MAX_LISTED_PROBLEMS).map(({ start, message }) => {
    const { line, column } = sheet.locate(start);
    const button = element("button", "", `${line}:${column} ${message}`);
    button.addEventListener("click", () => choose(sheet.indexAt(start)));
    return element("li", "", button);
  });
  byId("problems", HTMLElement).replaceChildren(...items);

  const status = byId("status", HTMLElement);
  status.textContent = `${counted(sheet.tokens.length, "token")} · ${counted(sheet.problems.length, "problem")}`;
  if (!fitsInLink) status.append(" · too large to keep in the link");
  if (sheet.text.length >= MIN_MEASURED_LENGTH) appendSpeed(sheet, status);
}

/**
 * @param {Sheet} measured
 * @param {HTMLElement} status
 */
async function appendSpeed(measured, status) {
  let best = 0;
  for (let round = 0; round < ROUNDS; round++) {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    if (measured !== sheet) return;
    best = Math.max(best, measured.speed());
  }
  status.append(` · lexed at ${best.toFixed(best < 10 ? 1 : 0)} MB/s here`);
}

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {FileList | null} files */
async function open(files) {
  const [file, ...others] = files ?? [];
  if (!file) return;
  try {
    const { css, warning } = await readStylesheet(file);
    input.value = css;
    input.setSelectionRange(0, 0);
    input.scrollTo(0, 0);
    scssSwitch.checked = /\.scss$/i.test(file.name);
    update();
    list.reveal(0);
    const remark =
      warning ?? (others.length > 0 && "Only this file was opened: the page shows one at a time.");
    if (remark) notice.textContent = `${file.name}: ${remark}`;
  } catch (error) {
    notice.textContent = `${file.name}: ${error instanceof Error ? error.message : error}`;
  }
  // Otherwise, choosing the same file again would be no change.
  filePicker.value = "";
}

for (const control of [input, scssSwitch, identsSwitch]) control.addEventListener("input", update);
whitespaceSwitch.addEventListener("input", () => list.show(sheet, whitespaceSwitch.checked));
addEventListener("hashchange", () => {
  followLink();
  update();
});
byId("open", HTMLElement).addEventListener("click", () => filePicker.click());
filePicker.addEventListener("change", () => open(filePicker.files));
onDropFiles(open);
summarize();
