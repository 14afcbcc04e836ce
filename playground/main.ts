// Joins the controls, the editor and the panes.
import { byId, messageOf } from "./dom.ts";
import { areEarlierTextsStored, noteReplaced, onRestore } from "./earlier-texts.ts";
import { Editor } from "./editor.ts";
import { onDropFiles, readStylesheet } from "./files.ts";
import type { Saved } from "./link.ts";
import { markEvents } from "./mark.ts";
import { load, onNavigation, save, writeUrl } from "./navigation.ts";
import { OutputPane } from "./output-pane.ts";
import { SAMPLE } from "./sample.ts";
import type { Language, Stylesheet } from "./stylesheet.ts";
import { showSummary } from "./summary.ts";
import { showDetails } from "./token-details.ts";
import { TokenList } from "./token-list.ts";

/** In a longer source, checking, rewriting and saving wait for a pause in the typing. The colours never wait. */
const MAX_INSTANT_LENGTH = 20_000;
const TYPING_PAUSE_MS = 250;
const CUT_LINK = "This link was cut short, so the end of its source is missing. Ask for the whole link.";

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
};

const editor: Editor = new Editor(byId("source-editor", HTMLElement), initial.css, initial, {
  onReplace: (old) => noteReplaced({ saved: savedOf(old), entryId: leftEntryId }, editor.stylesheet.text),
  onChange() {
    notice.textContent = "";
    showTokens();
    onEdit();
  },
  ...markEvents((index) => mark(index, list)),
});
const listEvents = markEvents((index) => mark(index, editor));
const list: TokenList = new TokenList(byId("tokens", HTMLElement), editor.stylesheet, {
  ...listEvents,
  onClick(index) {
    listEvents.onClick(index);
    // The details of a pinned token take room from the list.
    list.reveal(index);
  },
  onChoose: (index) => editor.select(index),
  placeOf: (offset) => editor.placeOf(offset),
});
const output = new OutputPane({
  onChange: onEdit,
  onCopy: endPause,
  onProblem: (offset) => editor.placeCaret(offset),
});

/** While the text of another entry of the history is being opened: the entry that the user has left. */
let leftEntryId: string | undefined;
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
  const problems = showSummary(editor, saveResult.fitsInLink ? [] : ["too large to keep in the link"]);
  output.update(editor.stylesheet, problems);
}

/** Does now what is waiting for a pause in the typing. */
function endPause(): void {
  if (pauseTimer !== undefined) settle();
}

function saveEdit(): void {
  if (!hasUnsavedEdit) return;
  hasUnsavedEdit = false;
  saveResult = save(savedOf(editor.stylesheet));
}

function savedOf({ text, language: { isScss, idents } }: Stylesheet): Saved {
  return { css: text, isScss, idents, hidesWhitespace: whitespaceSwitch.checked, ...output.settings };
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
    editor.replaceText(css, { ...chosenLanguage(), isScss: /\.scss$/i.test(file.name) });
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
onRestore((saved) => editor.replaceText(saved.css, saved));
onNavigation(({ saved, isCut }, leftId) => {
  if (saved) {
    leftEntryId = leftId;
    editor.replaceText(saved.css, saved);
    leftEntryId = undefined;
    restoreControls(saved);
    showTokens();
  }
  onEdit();
  endPause();
  if (isCut) notice.textContent = CUT_LINK;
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
  const isKept = (saveResult.fitsInLink || saveResult.fitsInDraft) && areEarlierTextsStored();
  if (!isKept) event.preventDefault();
});

restoreControls(initial);
showTokens();
mark(undefined, list);
settle();
if (loaded.isCut) notice.textContent = CUT_LINK;
