// The editor for the source.
import { defaultKeymap, history, historyKeymap, invertedEffects, isolateHistory } from "@codemirror/commands";
import { EditorSelection, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Problem } from "lexcade/outline";
import { colouring, markedToken, setLanguage, stylesheetField, underlines } from "./highlighting.ts";
import type { Language, Stylesheet } from "./stylesheet.ts";

export interface EditorEvents {
  /** The text or its language has changed. */
  onChange(): void;
  /** The pointer or the caret has come to a token. */
  onPoint(index: number): void;
}

/** Opening a `.scss` file turns SCSS on, so undoing that turns it off again. */
const undoLanguageWithText = invertedEffects.of(({ docChanged, effects, startState }) =>
  docChanged && effects.some((effect) => effect.is(setLanguage))
    ? [setLanguage.of(startState.field(stylesheetField).language)]
    : [],
);

export class Editor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, text: string, language: Language, events: EditorEvents) {
    const extensions = [
      history(),
      undoLanguageWithText,
      // Tab is left unbound, so that it moves the focus on.
      keymap.of([...defaultKeymap, ...historyKeymap]),
      lineNumbers(),
      EditorState.tabSize.of(2),
      EditorView.contentAttributes.of({ id: "source", "aria-label": "Source" }),
      colouring,
      underlines.field,
      markedToken.field,
      this.#listeners(events),
    ];
    const { state } = EditorState.create({ doc: text, extensions }).update({
      effects: setLanguage.of(language),
    });
    this.#view = new EditorView({ parent, state });
  }

  #listeners({ onChange, onPoint }: EditorEvents): Extension {
    const onPointer = (event: MouseEvent, view: EditorView): void => {
      const found =
        event.buttons === 0 ? view.posAndSideAtCoords({ x: event.clientX, y: event.clientY }) : null;
      // The position is the nearest gap between characters, and `assoc` says on which side of it the pointer is.
      if (found) onPoint(this.stylesheet.indexAt(found.assoc < 0 ? found.pos - 1 : found.pos));
    };
    return [
      EditorView.domEventObservers({ pointermove: onPointer }),
      EditorView.updateListener.of(({ state, startState, selectionSet }) => {
        const hasChanged = state.field(stylesheetField) !== startState.field(stylesheetField);
        if (hasChanged) onChange();
        if (hasChanged || selectionSet) onPoint(this.stylesheet.indexAt(state.selection.main.from));
      }),
    ];
  }

  get stylesheet(): Stylesheet {
    return this.#view.state.field(stylesheetField);
  }

  /** The position of an offset, as `line:column`. */
  placeOf(offset: number): string {
    const line = this.#view.state.doc.lineAt(offset);
    return `${line.number}:${offset - line.from + 1}`;
  }

  setLanguage(language: Language): void {
    this.#view.dispatch({ effects: setLanguage.of(language) });
  }

  /** Replaces all the text, as one step that can be undone. */
  replaceText(text: string, language: Language): void {
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      effects: setLanguage.of(language),
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
    this.#view.focus();
  }

  underline(problems: Problem[]): void {
    this.#view.dispatch({ effects: underlines.set.of(problems) });
  }

  /** Marks a token, or none. */
  mark(index: number | undefined): void {
    const tokens = index === undefined ? [] : [this.stylesheet.token(index)];
    this.#view.dispatch({ effects: markedToken.set.of(tokens.map(([, start, end]) => ({ start, end }))) });
  }

  reveal(index: number): void {
    const [, start] = this.stylesheet.token(index);
    const { scrollX, scrollY } = window;
    this.#view.dispatch({ effects: EditorView.scrollIntoView(start, { xMargin: 60 }) });
    // The editor scrolls the page too, in the next frame. On a phone, that would move the token list out of view.
    requestAnimationFrame(() => scrollTo(scrollX, scrollY));
  }

  /** Moves the focus here, with a token selected. */
  select(index: number): void {
    const [, start, end] = this.stylesheet.token(index);
    this.#view.dispatch({ selection: EditorSelection.single(start, end), scrollIntoView: true });
    this.#view.focus();
  }
}
