import { optionsOf } from "../core/options.ts";
import type { Token } from "../core/token.ts";
import * as Type from "../core/token-types.ts";
import { createScanner } from "../lexer/lex.ts";
import { closerOf } from "../shared/syntax.ts";
import { isSkipped, type Range, skipMask, textUpToEnd } from "./options.ts";

/** One token, or a function or a block with all that its brackets hold. */
export interface ComponentValue {
  /** For a function or a block, its opener. */
  token: Token;
  /** Past the closer, if there is one. */
  end: number;
  /** Null unless it is a function or a block. */
  children: ComponentValue[] | null;
  /** False only where the text ends inside its brackets. */
  closed: boolean;
}

/** The spec's "parse a list of component values", to any depth. It keeps whitespace and comments unless `skip` names them. */
export function componentValues(
  css: string,
  options: Range & { skip?: readonly number[] } = {},
): ComponentValue[] {
  const text = textUpToEnd(css, optionsOf(options));
  const skip = skipMask(options.skip);
  const scanner = createScanner(text, options);
  const outermost: ComponentValue[] = [];
  /** The functions and blocks around the next token. */
  const open: ComponentValue[] = [];
  let siblings = outermost;
  let closer: number = Type.EOF;

  for (let type = scanner.next(); type !== Type.EOF; type = scanner.next()) {
    const { start, end } = scanner;
    const isKept = !isSkipped(skip, type);
    if (type === closer) {
      const finished = open.pop() as ComponentValue;
      finished.end = end;
      finished.closed = true;
      const parent = open.at(-1);
      siblings = parent?.children ?? outermost;
      closer = parent ? closerOf(parent.token[0]) : Type.EOF;
    } else if (closerOf(type) !== Type.EOF) {
      const children: ComponentValue[] = [];
      const opened = { token: [type, start, end] as Token, end: text.length, children, closed: false };
      if (isKept) siblings.push(opened);
      open.push(opened);
      siblings = children;
      closer = closerOf(type);
    } else if (isKept)
      siblings.push({ token: [type, start, end] as Token, end, children: null, closed: true });
  }
  return outermost;
}

/** The parts between the commas of a list, empty ones too. No values give no parts. */
export function splitOnCommas(values: readonly ComponentValue[]): ComponentValue[][] {
  if (!Array.isArray(values) || !values.every((each) => Array.isArray(each?.token)))
    throw new TypeError("values must be an array of component values");
  const parts: ComponentValue[][] = values.length > 0 ? [[]] : [];
  for (const each of values) {
    if (each.token[0] === Type.COMMA) parts.push([]);
    else parts[parts.length - 1].push(each);
  }
  return parts;
}
