// Strings and URLs hold interpolations, which hold strings and URLs. A stack follows them to any depth.
import * as Code from "../core/char-codes.ts";
import type { Input } from "../core/input.ts";
import { skipWhitespace } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";
import { INTERPOLATION_START } from "./token-types.ts";
import { closerAfter, consumeFlat, OPENING, skipText } from "./tokenizer.ts";

export interface NestingScanner extends Input {
  /**
   * The end of each interpolation that has been passed, by where its content starts. A `url(` that proves to
   * be an expression is read again, and without this each level of them would double the time.
   */
  knownEnds?: Map<number, number>;
}

/** Something open: the kind of character that closes it, and where its content starts. */
interface Frame {
  closer: number;
  start: number;
}

/** Enters the string or URL whose OPENING has just been passed. */
export function openText(scanner: Input): Frame {
  const start = scanner.end;
  const closer = closerAfter(scanner.css, start);
  if (closer === Code.RIGHT_PARENTHESIS) scanner.end = skipWhitespace(scanner.css, start);
  return { closer, start };
}

/** Finishes the token whose OPENING has just been passed, and returns its type. */
export function consumeText(scanner: NestingScanner): number {
  const { closer, start } = openText(scanner);
  let type: number;
  while ((type = skipText(scanner, closer)) === INTERPOLATION_START) skipInterpolation(scanner);
  if (type === Type.FUNCTION) scanner.end = start;
  return type;
}

/** Moves from just past a `#{` to just past its own `}`, or to the end. */
export function skipInterpolation(scanner: NestingScanner): void {
  const knownEnds = (scanner.knownEnds ??= new Map());
  const frames: Frame[] = [];
  for (let type: number = INTERPOLATION_START; ; ) {
    if (type === OPENING) frames.push(openText(scanner));
    else if (type === INTERPOLATION_START || type === Type.LEFT_CURLY) {
      const start = scanner.end;
      const end = knownEnds.get(start);
      if (end === undefined) frames.push({ closer: Code.RIGHT_CURLY_BRACKET, start });
      else scanner.end = end;
    }
    const frame = frames.at(-1);
    if (!frame) return;

    if (frame.closer === Code.RIGHT_CURLY_BRACKET) {
      type = consumeFlat(scanner);
      if (type !== Type.RIGHT_CURLY && type !== Type.EOF) continue;
      knownEnds.set(frame.start, scanner.end);
    } else {
      type = skipText(scanner, frame.closer);
      if (type === INTERPOLATION_START) continue;
      if (type === Type.FUNCTION) scanner.end = frame.start;
    }
    frames.pop();
  }
}
