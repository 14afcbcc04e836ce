// Joins the controls, the editor and the panes.
import { byId, messageOf } from "./dom.ts";
import { Editor } from "./editor.ts";
import { onDropFiles, readStylesheet } from "./files.ts";
import { load, onNavigation, type Saved, save, writeUrl } from "./link.ts";
import { markEvents } from "./mark.ts";
import { OpenedFiles } from "./opened-files.ts";
import { OutputPane } from "./output-pane.ts";
import { SAMPLE } from "./sample.ts";
import type { Language } from "./stylesheet.ts";
import { showSummary } from "./summary.ts";
import { showDetails } from "./token-details.ts";
import { TokenList } from "./token-list.ts";

/** In a longer source, checking, rewriting and saving wait for a pause in the typing. The colours never wait. */
const MAX_INSTANT_LENGTH = 20_000;
const TYPING_PAUSE_MS = 250;

const scssSwitch = byId("scss", HTMLInputElement);
const identsSwitch = byId("idents", HTMLSelectElement);
const whitespaceSwitch = byId("hide-whitespace", HTMLInputElement);
const filePicker = byId("file", HTMLInputElement);
const notice = byId("notice", HTMLElement);

const loaded = load();
const initial: Saved = loaded.saved ?? {
  css: SAMPLE,
  isScss: false,
  idents: "spec",
  hidesWhitespace: false,
  example: "",
  argument: "",
};

const editor: Editor = new Editor(byId("source-editor", HTMLElement), initial.css, initial, {
  onChange() {
    notice.textContent = "";
    openedFiles.onText(editor.stylesheet.text);
    showTokens();
    onEdit();
  },
  ...markEvents((index) => mark(index, list)),
});
const list: TokenList = new TokenList(byId("tokens", HTMLElement), editor.stylesheet, {
  ...markEvents((index) => mark(index, editor)),
  onChoose: (index) => editor.select(index),
  placeOf: (offset) => editor.placeOf(offset),
});
const output = new OutputPane({ onChange: onEdit, onCopy: endPause });
const openedFiles = new OpenedFiles(loaded.isDraft, (text, language) => editor.replaceText(text, language));

let pauseTimer: ReturnType<typeof setTimeout> | undefined;
let hasUnsavedEdit = true;
let saveResult = { fitsInLink: true, fitsInDraft: true };

/** Marks a token on both sides, and scrolls to it on the side that the user is not in. */
function mark(index: number | undefined, otherSide: Editor | TokenList): void {
  const { stylesheet } = editor;
  const marked = stylesheet.length > 0 ? index : undefined;
  editor.mark(marked);
  list.mark(marked);
  showDetails(byId("details", HTMLElement), stylesheet, marked);
  if (marked !== undefined) otherSide.reveal(marked);
}

function showTokens(): void {
  const { stylesheet } = editor;
  scssSwitch.checked = stylesheet.language.isScss;
  identsSwitch.value = stylesheet.language.idents;
  // SCSS always allows the names that browsers do.
  identsSwitch.disabled = scssSwitch.checked;
  list.show(stylesheet, whitespaceSwitch.checked);
}

function settle(): void {
  clearTimeout(pauseTimer);
  pauseTimer = undefined;
  saveEdit();
  showSummary(editor, saveResult.fitsInLink ? [] : ["too large to keep in the link"]);
  output.update(editor.stylesheet);
}

/** Does now what is waiting for a pause in the typing. */
function endPause(): void {
  if (pauseTimer !== undefined) settle();
}

function saveEdit(): void {
  if (!hasUnsavedEdit) return;
  hasUnsavedEdit = false;
  const { text, language } = editor.stylesheet;
  const { isScss, idents } = language;
  saveResult = save({
    css: text,
    isScss,
    idents,
    hidesWhitespace: whitespaceSwitch.checked,
    ...output.settings,
  });
}

function onEdit(): void {
  hasUnsavedEdit = true;
  clearTimeout(pauseTimer);
  output.expectUpdate();
  if (editor.stylesheet.text.length <= MAX_INSTANT_LENGTH) settle();
  else pauseTimer = setTimeout(settle, TYPING_PAUSE_MS);
}

function chosenLanguage(): Language {
  return { isScss: scssSwitch.checked, idents: identsSwitch.value === "browser" ? "browser" : "spec" };
}

function restoreControls(saved: Saved): void {
  whitespaceSwitch.checked = saved.hidesWhitespace;
  output.settings = saved;
}

async function openFiles(files: FileList | null): Promise<void> {
  const [file, ...others] = files ?? [];
  if (!file) return;
  try {
    const { css, warning } = await readStylesheet(file);
    const replaced = editor.stylesheet;
    editor.replaceText(css, { ...chosenLanguage(), isScss: /\.scss$/i.test(file.name) });
    openedFiles.add(file.name, replaced);
    const remark =
      warning ?? (others.length > 0 && "Only this file was opened: the page shows one at a time.");
    if (remark) notice.textContent = `${file.name}: ${remark}`;
  } catch (error) {
    notice.textContent = `${file.name}: ${messageOf(error)}`;
  }
  // Otherwise, choosing the same file again would be no change.
  filePicker.value = "";
}

for (const control of [scssSwitch, identsSwitch])
  control.addEventListener("input", () => editor.setLanguage(chosenLanguage()));
whitespaceSwitch.addEventListener("input", () => {
  showTokens();
  mark(list.nearestToMark, list);
  onEdit();
});
byId("open", HTMLElement).addEventListener("click", () => filePicker.click());
filePicker.addEventListener("change", () => openFiles(filePicker.files));
onDropFiles(openFiles);
onNavigation((link) => {
  if (link) {
    openedFiles.clear();
    restoreControls(link);
    editor.replaceText(link.css, link);
  } else onEdit();
  endPause();
});
// Going back from the manual must find the latest link.
byId("docs", HTMLElement).addEventListener("click", () => {
  saveEdit();
  writeUrl();
});
// A phone may close a hidden page with no further event.
document.addEventListener("visibilitychange", saveEdit);
addEventListener("beforeunload", (event) => {
  saveEdit();
  const isKept = (saveResult.fitsInLink || saveResult.fitsInDraft) && openedFiles.isStored;
  if (!isKept) event.preventDefault();
});

restoreControls(initial);
showTokens();
mark(undefined, list);
settle();
