import { types } from "../scss/token.ts";

let names: string[] | undefined;

/** The name that a token type has in `types`, such as "IDENT". It knows those of SCSS too. */
export function typeName(type: number): string {
  if (typeof type !== "number") throw new TypeError("type must be a number");
  names ??= Object.keys(types);
  const name = names[type - 1];
  if (name === undefined) throw new RangeError(`type must be one of the numbers in types, not ${type}`);
  return name;
}
