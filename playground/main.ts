// Joins the controls, the editor and the panes.
import { editDocument, followDocuments, openDocument } from "./documents.ts";
import { byId, messageOf, showNotice } from "./dom.ts";
import { Editor } from "./editor.ts";
import { onDropFiles, readStylesheet } from "./files.ts";
import { fragmentOf, type Saved } from "./link.ts";
import { markEvents, pin } from "./mark.ts";
import { OutputPane } from "./output-pane.ts";
import type { Language } from "./stylesheet.ts";
import { showSummary } from "./summary.ts";
import { showDetails } from "./token-details.ts";
import { TokenList } from "./token-list.ts";

/** In a longer source, checking and rewriting wait for a pause in the typing. The colours never wait. */
const MAX_INSTANT_LENGTH = 20_000;
const TYPING_PAUSE_MS = 250;

const scssSwitch = byId("scss", HTMLInputElement);
const identsSwitch = byId("idents", HTMLSelectElement);
const whitespaceSwitch = byId("hide-whitespace", HTMLInputElement);
const filePicker = byId("file", HTMLInputElement);

const editor: Editor = new Editor(byId("source-editor", HTMLElement), {
  onChange() {
    showNotice("");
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
  onPosition: (line, column) => editor.placeCaretAt(line, column),
});

let pauseTimer: ReturnType<typeof setTimeout> | undefined;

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
  const problems = showSummary(editor, fragmentOf(shown()) ? [] : ["too large to keep in the link"]);
  output.update(editor.stylesheet, problems);
}

/** Does now what is waiting for a pause in the typing. */
function endPause(): void {
  if (pauseTimer !== undefined) settle();
}

/** The text and the settings. */
function shown(): Saved {
  const { text, language } = editor.stylesheet;
  return { css: text, ...language, hidesWhitespace: whitespaceSwitch.checked, ...output.settings };
}

function onEdit(): void {
  editDocument(shown());
  clearTimeout(pauseTimer);
  output.expectUpdate();
  if (editor.stylesheet.text.length <= MAX_INSTANT_LENGTH) settle();
  else pauseTimer = setTimeout(settle, TYPING_PAUSE_MS);
}

function chosenLanguage(): Language {
  return { isScss: scssSwitch.checked, idents: identsSwitch.value === "browser" ? "browser" : "spec" };
}

async function openFiles(files: FileList | null): Promise<void> {
  const [file, ...others] = files ?? [];
  if (!file) return;
  const { name } = file;
  try {
    const { css, warning } = await readStylesheet(file);
    await openDocument({ ...shown(), css, name, isScss: /\.scss$/i.test(name) });
    editor.focus();
    output.reveal();
    const remark =
      warning ?? (others.length > 0 && "Only this file was opened: the page opens one at a time.");
    if (remark) showNotice(`${name}: ${remark}`);
  } catch (error) {
    showNotice(`${name}: ${messageOf(error)}`);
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
byId("new", HTMLElement).addEventListener("click", async () => {
  await openDocument({ ...shown(), css: "" });
  editor.focus();
});
followDocuments((doc) => {
  editor.open(doc);
  whitespaceSwitch.checked = doc.hidesWhitespace;
  output.open(doc);
  showNotice("");
  showTokens();
  pin(undefined);
  mark(undefined, list);
  list.reveal(0);
  settle();
});
