// The `skip` option.
import { COMMENT, RIGHT_CURLY } from "../core/token-types.ts";

export function checkSkip(skip: readonly number[], isType: (type: number) => boolean): void {
  if (!Array.isArray(skip) || !skip.every(isType))
    throw new TypeError("skip must be an array of numbers from types");
}

function isCoreType(type: number): boolean {
  return Number.isInteger(type) && type >= COMMENT && type <= RIGHT_CURLY;
}

/** Checks the option against the core's types, and gives a bit for each that it names. */
export function skipMask(skip: readonly number[] = []): number {
  checkSkip(skip, isCoreType);
  return skip.reduce((mask, type) => mask | (1 << type), 0);
}

export function isSkipped(mask: number, type: number): boolean {
  return (mask & (1 << type)) !== 0;
}
