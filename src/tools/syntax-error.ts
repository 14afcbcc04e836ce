import { excerpt } from "./excerpt.ts";
import { locator } from "./locator.ts";

/** An error at a place in a stylesheet. Its message ends with the source line and a caret. */
export class CssSyntaxError extends SyntaxError {
  override name = "CssSyntaxError";
  offset: number;
  line: number;
  column: number;
  /** The last two lines of the message: the source around the place, and the caret. */
  excerpt: string;

  constructor(reason: string, css: string, offset: number) {
    const { line, column } = locator(css)(offset);
    const lines = excerpt(css, offset);
    super(`${reason} at ${line}:${column}\n${lines}`);
    this.offset = offset;
    this.line = line;
    this.column = column;
    this.excerpt = lines;
  }
}
