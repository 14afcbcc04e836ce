// The editor for the source.
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { EditorSelection, EditorState, type Extension } from "@codemirror/state";
import { EditorView, type KeyBinding, keymap, lineNumbers } from "@codemirror/view";
import type { Problem } from "lexcade/outline";
import {
  colouring,
  markedLineBreak,
  markedToken,
  setLanguage,
  setText,
  stylesheetField,
  underlines,
} from "./highlighting.ts";
import type { MarkEvents } from "./mark.ts";
import type { Doc } from "./store.ts";
import type { Language, Stylesheet } from "./stylesheet.ts";

export interface EditorEvents extends MarkEvents {
  /** The text or its language has changed. */
  onChange(): void;
}

/** After Escape, Tab moves the focus on. CodeMirror does that itself, but not if the Escape also ends a selection. */
const releaseTab: KeyBinding = {
  key: "Escape",
  run(view) {
    view.setTabFocusMode(2000);
    return false;
  },
};

/** The list of problems takes its room from the editor. That must not hide the line that is being typed. */
function keepCaretInView(view: EditorView): void {
  const box = view.scrollDOM;
  let height = 0;
  new ResizeObserver(() => {
    const caretBottom =
      view.lineBlockAt(view.state.selection.main.head).bottom + view.documentPadding.top - box.scrollTop;
    if (caretBottom > box.clientHeight && caretBottom <= height + 1)
      box.scrollTop += caretBottom - box.clientHeight;
    height = box.clientHeight;
  }).observe(box);
}

export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  /** For each document that has been open, its state with its own undo history. */
  readonly #states = new Map<string, EditorState>();
  #id: string | undefined;

  constructor(parent: HTMLElement, events: EditorEvents) {
    this.#extensions = [
      history(),
      keymap.of([releaseTab, indentWithTab, ...defaultKeymap, ...historyKeymap]),
      lineNumbers(),
      EditorState.tabSize.of(2),
      EditorView.contentAttributes.of({ id: "source", "aria-label": "Source" }),
      EditorView.clipboardOutputFilter.of((text) => this.stylesheet.lineEnds.restoredIn(text)),
      colouring,
      underlines.field,
      markedToken.field,
      markedLineBreak,
      this.#listeners(events),
    ];
    this.#view = new EditorView({ parent, state: EditorState.create({ extensions: stylesheetField }) });
    keepCaretInView(this.#view);
  }

  /** Shows a document, from its top. Its undo history is the one that it had, unless its text has changed since. */
  open({ id, css, isScss, idents }: Doc): void {
    if (this.#id !== undefined) this.#states.set(this.#id, this.#view.state);
    const old = this.#states.get((this.#id = id));
    const isSame = old?.field(stylesheetField).text === css;
    const state = isSame ? old : EditorState.create({ doc: css, extensions: this.#extensions });
    const effects = [setLanguage.of({ isScss, idents }), setText.of(css)];
    this.#view.setState(state.update({ effects }).state);
    this.#view.scrollDOM.scrollTo(0, 0);
  }

  focus(): void {
    this.#view.focus();
  }

  #listeners({ onChange, onPoint, onClick, onMove }: EditorEvents): Extension {
    const atPointer = (event: MouseEvent, view: EditorView, report: (index: number) => void): void => {
      const found = view.posAndSideAtCoords({ x: event.clientX, y: event.clientY });
      // The position is the nearest gap between characters, and `assoc` says on which side of it the pointer is.
      if (found) report(this.stylesheet.indexAt(found.assoc < 0 ? found.pos - 1 : found.pos));
    };
    return [
      EditorView.domEventObservers({
        pointermove: (event, view) => event.buttons === 0 && atPointer(event, view, onPoint),
        click: (event, view) => atPointer(event, view, onClick),
      }),
      EditorView.updateListener.of(({ state, startState, selectionSet, transactions }) => {
        const hasChanged = state.field(stylesheetField) !== startState.field(stylesheetField);
        const isByPointer = transactions.some((transaction) => transaction.isUserEvent("select.pointer"));
        const caret = state.selection.main.from;
        if (hasChanged) onChange();
        if (hasChanged) onMove(this.#lastTyped(caret));
        else if (selectionSet && !isByPointer) onMove(this.stylesheet.indexAt(caret));
      }),
    ];
  }

  /** The last token before the caret that is not whitespace. */
  #lastTyped(caret: number): number {
    const index = this.stylesheet.indexAt(caret - 1);
    return index > 0 && this.stylesheet.isWhitespace(index) ? index - 1 : index;
  }

  get stylesheet(): Stylesheet {
    return this.#view.state.field(stylesheetField);
  }

  /** The position of an offset, as `line:column`. */
  placeOf(offset: number): string {
    const position = this.stylesheet.lineEnds.positionOf(offset);
    const line = this.#view.state.doc.lineAt(position);
    return `${line.number}:${position - line.from + 1}`;
  }

  setLanguage(language: Language): void {
    this.#view.dispatch({ effects: setLanguage.of(language) });
  }

  underline(problems: Problem[]): void {
    this.#view.dispatch({
      effects: underlines.set.of(problems.map((problem) => this.stylesheet.rangeOf(problem))),
    });
  }

  /** Marks a token, or none. */
  mark(index: number | undefined): void {
    const ranges = index === undefined ? [] : [this.stylesheet.range(index)];
    this.#view.dispatch({ effects: markedToken.set.of(ranges) });
  }

  reveal(index: number): void {
    const { start } = this.stylesheet.range(index);
    const { scrollX, scrollY } = window;
    this.#view.dispatch({ effects: EditorView.scrollIntoView(start, { xMargin: 60 }) });
    // The editor scrolls the page too, in the next frame. On a phone, that would move the token list out of view.
    requestAnimationFrame(() => scrollTo(scrollX, scrollY));
  }

  /** Moves the focus here, with the caret at an offset and the lines around it in view. */
  placeCaret(offset: number): void {
    // In a large source, the list of problems can be older than the text.
    const anchor = Math.min(this.stylesheet.lineEnds.positionOf(offset), this.#view.state.doc.length);
    const effects = EditorView.scrollIntoView(anchor, { y: "center", xMargin: 60 });
    this.#view.dispatch({ selection: { anchor }, effects });
    this.#view.focus();
  }

  /** The same, for a line and a column that count from 1. */
  placeCaretAt(line: number, column: number): void {
    const { doc } = this.#view.state;
    const { from } = doc.line(Math.min(line, doc.lines));
    this.placeCaret(this.stylesheet.lineEnds.offsetOf(from + column - 1));
  }

  /** Moves the focus here, with a token selected. */
  select(index: number): void {
    const { start, end } = this.stylesheet.range(index);
    this.#view.dispatch({ selection: EditorSelection.single(start, end), scrollIntoView: true });
    this.#view.focus();
  }
}
