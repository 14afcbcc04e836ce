import { checkString } from "../core/options.ts";
import type { AnyToken } from "../core/token.ts";
import * as Type from "../core/token-types.ts";
import { decodeToken } from "../core/value.ts";
import { asciiLowerCase } from "../shared/syntax.ts";

const NAMED: number[] = [Type.IDENT, Type.FUNCTION, Type.AT_KEYWORD, Type.HASH, Type.DIMENSION];

/** Whether a token's decoded name, or a DIMENSION's unit, is `name` in any ASCII case. It is false for a token with neither. */
export function isNamed(css: string, token: AnyToken, name: string): boolean {
  checkString(css);
  if (!Array.isArray(token)) throw new TypeError("token must be a [type, start, end] tuple");
  checkName(name);
  if (!NAMED.includes(token[0])) return false;
  const decoded = decodeToken(css, token[0], token[1], token[2], false) as
    | string
    | { value: string; unit?: string };
  const own = typeof decoded === "string" ? decoded : (decoded.unit ?? decoded.value);
  return own === name || (own.length === name.length && asciiLowerCase(own) === asciiLowerCase(name));
}

/** @internal */
export function checkName(name: string): void {
  if (typeof name !== "string") throw new TypeError("name must be a string");
}
