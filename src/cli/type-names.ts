import { types } from "../scss/mod.ts";

export type TypeName = keyof typeof types;

/** In the order of their numbers, from 1. */
export const NAMES = Object.keys(types) as TypeName[];

/** The name of a CSS or SCSS token type. */
export function nameOf(type: number): TypeName {
  return NAMES[type - 1];
}
