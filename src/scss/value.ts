import { decodeName, decodeText } from "../core/decode-text.ts";
import { checkString } from "../core/options.ts";
import { CssScanner } from "../core/scanner.ts";
import * as Type from "../core/token-types.ts";
import { decodeToken, type TokenValue } from "../core/value.ts";
import { openText, skipInterpolation } from "./nesting.ts";
import type { Token } from "./token.ts";
import { INTERPOLATION_START, LINE_COMMENT, VARIABLE } from "./token-types.ts";
import { consumeFlat, skipText } from "./tokenizer.ts";

/** The core's `value`, extended. A line comment has no `//`, a variable no `$`, and interpolation stays as written. */
export function value<T extends Readonly<Token>>(scss: string, token: T): TokenValue<T[0]>;
export function value(scss: string, token: Readonly<Token>): TokenValue {
  checkString(scss);
  return decodeScssToken(scss, token[0], token[1], token[2]);
}

export function decodeScssToken(scss: string, type: number, start: number, end: number): TokenValue {
  if (type === LINE_COMMENT) return scss.slice(start + 2, end);
  if (type === VARIABLE) return decodeName(scss, start + 1, end);
  const raw = type === Type.STRING || type === Type.URL ? scss.slice(start, end) : "";
  return raw.includes("#{") ? decodeInterpolated(raw) : decodeToken(scss, type, start, end, false);
}

/** Decodes the text of a string or a URL around its interpolations. */
function decodeInterpolated(raw: string): string {
  const scanner = new CssScanner(raw, 0, "browser");
  consumeFlat(scanner);
  const { closer } = openText(scanner);
  let text = "";
  let start = scanner.end;
  while (skipText(scanner, closer) === INTERPOLATION_START) {
    const opening = scanner.end - "#{".length;
    skipInterpolation(scanner);
    text += decodeText(raw.slice(start, opening), closer) + raw.slice(opening, scanner.end);
    start = scanner.end;
  }
  return text + decodeText(raw.slice(start), closer);
}
