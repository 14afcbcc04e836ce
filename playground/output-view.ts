// The read-only editor that shows an example's output. It keeps its scroll position as that changes.
import { selectAll } from "@codemirror/commands";
import { ChangeSet, type ChangeSpec, EditorState, type Text } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { colouring } from "./highlighting.ts";
import { LineEnds } from "./line-ends.ts";

export class OutputView {
  readonly #view: EditorView;
  /** With its own line ends. */
  #output = "";

  constructor(parent: HTMLElement) {
    this.#view = new EditorView({ parent });
  }

  /** Empties it, for another example or another document. */
  reset(isCss: boolean): void {
    const extensions = [
      EditorState.readOnly.of(true),
      // Editable text would raise a phone's keyboard, even if it is read-only.
      EditorView.editable.of(false),
      EditorView.contentAttributes.of({ id: "output", "aria-label": "Output", tabindex: "0" }),
      keymap.of([{ key: "Mod-a", run: selectAll }]),
      EditorView.lineWrapping,
      EditorView.clipboardOutputFilter.of((text) => new LineEnds(this.#output).restoredIn(text)),
      isCss ? colouring : [],
    ];
    this.#view.setState(EditorState.create({ extensions }));
    this.#view.scrollDOM.scrollTo(0, 0);
  }

  /** With no output, as after an error, the last one is only hidden, so that its scroll position stays. */
  show(output: string | undefined): void {
    const view = this.#view;
    view.scrollDOM.style.visibility = output === undefined ? "hidden" : "";
    if (output === undefined) return;
    this.#output = output;
    const changes = changedLines(view.state.doc, view.state.toText(output));
    const scroll = view.scrollSnapshot().map(changes);
    view.dispatch({ changes, effects: scroll });
  }
}

/** A position inside a change moves to the start of that. So each line is a change of its own. */
function changedLines(before: Text, after: Text): ChangeSet {
  const shared = Math.min(before.lines, after.lines);
  let sameAtEnd = 0;
  while (
    sameAtEnd < shared - 1 &&
    before.line(before.lines - sameAtEnd).text === after.line(after.lines - sameAtEnd).text
  )
    sameAtEnd++;

  const changes: ChangeSpec[] = [];
  const paired = shared - sameAtEnd;
  for (let number = 1; number <= paired; number++) {
    const { from, to, text } = before.line(number);
    const insert = after.line(number).text;
    if (insert !== text) changes.push({ from, to, insert });
  }
  // The lines that only one of the two has.
  const unpaired = (doc: Text): [number, number] => [doc.line(paired).to, doc.line(doc.lines - sameAtEnd).to];
  const [from, to] = unpaired(before);
  changes.push({ from, to, insert: after.slice(...unpaired(after)) });
  return ChangeSet.of(changes, before.length);
}
