import { excerpt } from "./excerpt.ts";
import { locator, type Position } from "./locator.ts";

/** Indexing a shorter string costs less than making an error does. */
const SHORT_TEXT = 1000;
const MOST_TEXTS = 8;

/** The latest texts that errors were made for. They are held weakly, so that no text outlives its use. */
let recent: WeakRef<Map<string, (offset: number) => Position>> | undefined;

/** A parser that backtracks makes many errors for one text, and must not index its lines for each. */
function sharedLocator(css: string): (offset: number) => Position {
  if (typeof css !== "string" || css.length < SHORT_TEXT || typeof WeakRef !== "function")
    return locator(css);
  let locators = recent?.deref();
  if (!locators) recent = new WeakRef((locators = new Map()));
  const locate = locators.get(css) ?? locator(css);
  locators.delete(css);
  if (locators.size === MOST_TEXTS) locators.delete([...locators.keys()][0]);
  locators.set(css, locate);
  return locate;
}

/** An error at a place in a stylesheet. Its message ends with the source line and a caret. */
export class CssSyntaxError extends SyntaxError {
  /** The name of this class. */
  override name = "CssSyntaxError";
  /** The message without its place and its excerpt. */
  reason: string;
  /** The place, as an offset in the input. */
  offset: number;
  /** Its line, counted from 1. */
  line: number;
  /** Its column, counted from 1. */
  column: number;
  /** The last two lines of the message: the source around the place, and the caret. */
  excerpt: string;

  /** Makes an error at an offset in `css`. */
  constructor(reason: string, css: string, offset: number) {
    const { line, column } = sharedLocator(css)(offset);
    const lines = excerpt(css, offset);
    super(`${reason} at ${line}:${column}\n${lines}`);
    this.reason = reason;
    this.offset = offset;
    this.line = line;
    this.column = column;
    this.excerpt = lines;
  }
}
