import type { AnyNumber, TokenType } from "../core/token.ts";
import * as Numbers from "./role-numbers.ts";

/** The number of each role, by name. */
export const roles: typeof Numbers = {
  NONE: Numbers.NONE,
  SELECTOR: Numbers.SELECTOR,
  KEYFRAME_SELECTOR: Numbers.KEYFRAME_SELECTOR,
  AT_RULE: Numbers.AT_RULE,
  PRELUDE: Numbers.PRELUDE,
  PROPERTY: Numbers.PROPERTY,
  VALUE: Numbers.VALUE,
  IMPORTANT: Numbers.IMPORTANT,
  PUNCTUATION: Numbers.PUNCTUATION,
  INVALID: Numbers.INVALID,
};

/**
 * Exactly the numbers in `roles`.
 * @ignore
 */
export type KnownRole = (typeof roles)[keyof typeof roles];

/** One of the numbers in `roles`. A test does not narrow it, so you can test a scanner's role again after `next()`. */
export type Role = KnownRole | AnyNumber;

/** A token, and the part of the stylesheet that it belongs to. Testing `token[0]` narrows it. */
export type RoleToken<T = TokenType> = T extends unknown
  ? [type: T, start: number, end: number, role: KnownRole]
  : never;

/** Options for every function of `lexcade/roles`. */
export interface RoleOptions {
  /** What the input is: a whole stylesheet (the default), or the inside of a block, as in a `style` attribute. */
  context?: "stylesheet" | "declarations";
}
