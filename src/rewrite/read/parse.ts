// Parses short text at once, such as what a visitor adds.
import { defaultFinder } from "../../lexer/finder.ts";
import { InputSlice } from "../records/input-slice.ts";
import type { Statement } from "../records/statement.ts";
import { StatementReader } from "./statement-reader.ts";

function parse(source: InputSlice, isBlockContents: boolean): Statement[] {
  const statements: Statement[] = [];
  const reader = new StatementReader(isBlockContents, source, { write: (each) => statements.push(each) });
  reader.input.parseAll(source.text, 0, defaultFinder(source.text.length), undefined, source.start);
  return statements;
}

/** The statements of `css`, when it follows the text `opening`. The last is the end of the input. */
export function parseAfter(opening: string, css: string, isBlockContents = false): Statement[] {
  const statements = parse(new InputSlice(opening + css, 0), isBlockContents);
  // An opening is one statement.
  if (opening !== "") statements.shift();
  return statements;
}

/** The statements that a record of "declarations" stands for. */
export function splitDeclarations({ source, spaceStart, end, space }: Statement): Statement[] {
  const [first, ...others] = parse(source.copy(spaceStart, end), true).slice(0, -1);
  return [first.withSpace(space), ...others];
}
