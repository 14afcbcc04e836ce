// CodeMirror extensions that show what lexcade finds: colours by role, underlined problems, and the marked token.
import {
  type EditorState,
  type Extension,
  Prec,
  RangeSetBuilder,
  StateEffect,
  StateField,
} from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { strayInvisibles } from "./invisible.ts";
import { type Language, Stylesheet, type TextRange } from "./stylesheet.ts";

export const setLanguage = StateEffect.define<Language>();

/** Goes with a change, to give the new text with its own line ends. */
export const setText = StateEffect.define<string>();

/** The tokens of the editor's text. */
export const stylesheetField = StateField.define<Stylesheet>({
  create: (state) => new Stylesheet(String(state.doc), { isScss: false, idents: "spec" }),
  update(stylesheet, { effects, docChanged, changes, newDoc }) {
    const newLanguage = effects.findLast((effect) => effect.is(setLanguage))?.value;
    const newText = effects.findLast((effect) => effect.is(setText))?.value;
    if (!newLanguage && newText === undefined && !docChanged) return stylesheet;
    const language = newLanguage ?? stylesheet.language;
    const edited = new Stylesheet(newText ?? stylesheet.lineEnds.edited(changes), language);
    // An edit can put a lone CR before an LF, and so make one line end of two.
    const isInStep = edited.lineEnds.positionOf(edited.text.length) === newDoc.length;
    return isInStep ? edited : new Stylesheet(String(newDoc), language);
  },
});

type AddMark = (from: number, to: number, className: string) => void;

/** Marks only the text that is in view, which keeps a key as quick in a large stylesheet as in a small one. */
function markVisibleText(
  findMarks: (state: EditorState, from: number, to: number, add: AddMark) => void,
): Extension {
  function marksOf(view: EditorView): DecorationSet {
    const builder = new RangeSetBuilder<Decoration>();
    const add: AddMark = (from, to, className) =>
      builder.add(from, to, Decoration.mark({ class: className }));
    for (const { from, to } of view.visibleRanges) findMarks(view.state, from, to, add);
    return builder.finish();
  }
  const definePlugin = (view: EditorView) => ({
    marks: marksOf(view),
    update({ viewportChanged, startState, state }: ViewUpdate): void {
      if (viewportChanged || startState.field(stylesheetField) !== state.field(stylesheetField))
        this.marks = marksOf(view);
    },
  });
  return ViewPlugin.define(definePlugin, { decorations: (plugin) => plugin.marks });
}

const colours = markVisibleText((state, from, to, add) => {
  const stylesheet = state.field(stylesheetField);
  for (let index = stylesheet.indexAt(from); index < stylesheet.length; index++) {
    const { start } = stylesheet.range(index);
    if (start >= to) break;
    if (stylesheet.isWhitespace(index)) continue;
    // Neighbours that look the same share one element.
    const classes = stylesheet.classes(index);
    while (
      index + 1 < stylesheet.length &&
      stylesheet.range(index).end < to &&
      stylesheet.classes(index + 1) === classes
    )
      index++;
    add(Math.max(start, from), Math.min(stylesheet.range(index).end, to), classes);
  }
});

const invisibles = markVisibleText((state, from, to, add) => {
  for (const [start, end] of strayInvisibles(state.sliceDoc(from, to)))
    add(from + start, from + end, "invisible");
});

/** Colours the text. A mark of higher precedence is drawn inside the others. */
export const colouring: Extension = [stylesheetField, Prec.highest(invisibles), Prec.high(colours)];

/** Ranges that have a class, and that move with the text around them until they are set again. */
function rangesWithClass(className: string) {
  const mark = Decoration.mark({ class: className });
  const set = StateEffect.define<TextRange[]>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, { effects, changes }) {
      const ranges = effects.findLast((effect) => effect.is(set))?.value as TextRange[] | undefined;
      if (!ranges) return marks.map(changes);
      return Decoration.set(
        ranges.flatMap(({ start, end }) => (start < end ? mark.range(start, end) : [])),
        true,
      );
    },
    provide: (self) => EditorView.decorations.from(self),
  });
  return { set, field };
}

export const underlines = rangesWithClass("problem");
export const markedToken = rangesWithClass("marked");

/** A line break has no box to mark. So where the marked token starts with one, its line gets a class that draws one. */
export const markedLineBreak: Extension = EditorView.decorations.compute([markedToken.field], (state) => {
  const { value, from } = state.field(markedToken.field).iter();
  const line = state.doc.lineAt(value ? from : 0);
  const isAtBreak = value && from === line.to;
  return Decoration.set(isAtBreak ? Decoration.line({ class: "marked-break" }).range(line.from) : []);
});
