// Parses short text at once, such as what a visitor adds.
import { defaultFinder } from "../../lexer/finder.ts";
import { InputSlice } from "../records/input-slice.ts";
import type { Sink, Statement } from "../records/statement.ts";
import { StatementReader } from "./statement-reader.ts";

class ListWriter implements Sink {
  readonly #list: Statement[];

  constructor(list: Statement[]) {
    this.#list = list;
  }

  write(statement: Statement): void {
    this.#list.push(statement);
  }
}

/** All the statements in a range of `source`. The last is the end of the input. */
function parseRange(source: InputSlice, start: number, end: number, isBlockContents: boolean): Statement[] {
  const statements: Statement[] = [];
  const reader = new StatementReader(isBlockContents, source, start, new ListWriter(statements));
  reader.input.parseAll(source.slice(start, end), 0, defaultFinder(end - start), undefined, start);
  return statements;
}

/** The statements of `css`, when it follows the text `opening`. The last is the end of the input. */
export function parseAfter(opening: string, css: string, isBlockContents = false): Statement[] {
  const source = new InputSlice(opening + css, 0);
  const statements = parseRange(source, 0, source.end, isBlockContents);
  // An opening is one statement.
  if (opening !== "") statements.shift();
  return statements;
}

/** The declarations that one record stands for. */
export function splitDeclarations({ source, spaceStart, end, space }: Statement): Statement[] {
  const declarations = parseRange(source, spaceStart, end, true).slice(0, -1);
  declarations[0] = declarations[0].withSpace(space);
  return declarations;
}
