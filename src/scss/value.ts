import { checkString, scannerOf } from "../core/lex.ts";
import { decodeName, decodeText } from "../core/text.ts";
import * as Type from "../core/token-types.ts";
import type { Token as CoreToken } from "../core/types.ts";
import { value as coreValue, type TokenValue } from "../core/value.ts";
import { openText, skipInterpolation } from "./nesting.ts";
import { consumeFlat, skipText } from "./scanner.ts";
import { INTERPOLATION_START, LINE_COMMENT, VARIABLE } from "./token-types.ts";
import type { Token } from "./types.ts";

/** The core's `value`, extended. A line comment has no `//`, a variable no `$`, and interpolation stays as written. */
export function value<T extends Readonly<Token>>(scss: string, token: T): TokenValue<T[0]>;
export function value(scss: string, token: Readonly<Token>): TokenValue {
  checkString(scss);
  const type = token[0];
  if (type === LINE_COMMENT) return scss.slice(token[1] + 2, token[2]);
  if (type === VARIABLE) return decodeName(scss, token[1] + 1, token[2]);
  const raw = type === Type.STRING || type === Type.URL ? scss.slice(token[1], token[2]) : "";
  return raw.includes("#{") ? decodeInterpolated(raw) : coreValue(scss, token as CoreToken);
}

/** Decodes the text of a string or a URL around its interpolations. */
function decodeInterpolated(raw: string): string {
  const scanner = scannerOf(raw, { idents: "browser" });
  consumeFlat(scanner);
  const { closer } = openText(scanner);
  let text = "";
  let start = scanner.offset;
  while (skipText(scanner, closer) === INTERPOLATION_START) {
    const opening = scanner.offset - "#{".length;
    skipInterpolation(scanner);
    text += decodeText(raw.slice(start, opening), closer) + raw.slice(opening, scanner.offset);
    start = scanner.offset;
  }
  return text + decodeText(raw.slice(start), closer);
}
