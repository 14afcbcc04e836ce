import { decodeName } from "../core/decode-text.ts";
import { skipNumber } from "../core/lookahead.ts";
import { checkString } from "../core/options.ts";
import type { AnyToken } from "../core/token.ts";
import * as Type from "../core/token-types.ts";
import { types } from "../scss/token.ts";
import { asciiLowerCase } from "../shared/syntax.ts";

const NAMED: number[] = [Type.IDENT, Type.FUNCTION, Type.AT_KEYWORD, Type.HASH, Type.DIMENSION];

/** Whether a token's decoded name, or a DIMENSION's unit, is `name` in any ASCII case. It is false for a token with neither. */
export function isNamed(css: string, token: AnyToken, name: string): boolean {
  checkString(css);
  if (!Array.isArray(token)) throw new TypeError("token must be a [type, start, end] tuple");
  checkName(name);
  const { 0: type, 1: start, 2: end } = token;
  if (!NAMED.includes(type)) return false;
  const nameStart =
    type === Type.DIMENSION
      ? skipNumber(css, start)
      : type === Type.AT_KEYWORD || type === Type.HASH
        ? start + 1
        : start;
  const own = decodeName(css, nameStart, type === Type.FUNCTION ? end - 1 : end);
  return own === name || (own.length === name.length && asciiLowerCase(own) === asciiLowerCase(name));
}

/** @internal */
export function checkName(name: string): void {
  if (typeof name !== "string") throw new TypeError("name must be a string");
}

let names: string[] | undefined;

/** The name that a token type has in `types`, such as "IDENT". It knows those of SCSS too. */
export function typeName(type: number): string {
  if (typeof type !== "number") throw new TypeError("type must be a number");
  names ??= Object.keys(types);
  const name = names[type - 1];
  if (name === undefined) throw new RangeError(`type must be one of the numbers in types, not ${type}`);
  return name;
}
