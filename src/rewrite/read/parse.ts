// Parses short text at once, such as what a visitor adds.
import { defaultFinder } from "../../lexer/finder.ts";
import { InputSlice } from "../records/input-slice.ts";
import type { Statement } from "../records/statement.ts";
import { StatementReader } from "./statement-reader.ts";

/** The statements of `css`, when it follows the text `opening`. The last is the end of the input. */
export function parseAfter(opening: string, css: string, isBlockContents = false): Statement[] {
  const text = opening + css;
  const statements: Statement[] = [];
  const reader = new StatementReader(isBlockContents, new InputSlice(text, 0), {
    write: (each) => statements.push(each),
  });
  reader.input.parseAll(text, 0, defaultFinder(text.length));
  // An opening is one statement.
  if (opening !== "") statements.shift();
  return statements;
}
