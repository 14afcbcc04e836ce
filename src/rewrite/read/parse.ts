// Parses short text at once, such as what a visitor adds.
import { defaultFinder } from "../../lexer/finder.ts";
import { InputSlice } from "../records/input-slice.ts";
import type { Statement } from "../records/statement.ts";
import { StatementReader } from "./statement-reader.ts";

function parseRange(source: InputSlice, start: number, end: number, isBlockContents: boolean): Statement[] {
  const statements: Statement[] = [];
  const reader = new StatementReader(isBlockContents, source, { write: (each) => statements.push(each) });
  reader.output.end = start;
  reader.input.parseAll(source.slice(start, end), 0, defaultFinder(end - start), undefined, start);
  return statements;
}

/** The statements of `css`, when it follows the text `opening`. The last is the end of the input. */
export function parseAfter(opening: string, css: string, isBlockContents = false): Statement[] {
  const text = opening + css;
  const statements = parseRange(new InputSlice(text, 0), 0, text.length, isBlockContents);
  // An opening is one statement.
  if (opening !== "") statements.shift();
  return statements;
}

/** The statements that a record of "declarations" stands for. */
export function splitDeclarations({ source, spaceStart, end, space }: Statement): Statement[] {
  const [first, ...others] = parseRange(source, spaceStart, end, true).slice(0, -1);
  return [first.withSpace(space), ...others];
}
