// The build for the `node` condition has simd/default-finder.ts in place of this file. They differ in nothing else.
import type { RunFinder } from "./run.ts";
import { findByMachine } from "./states.ts";

/** What finds the runs of a text of this length, where the caller has no say. */
export function defaultFinder(_length: number): RunFinder {
  return findByMachine;
}
