// The pure JavaScript build has this file in place of finder.ts. The two builds differ in nothing else.
import type { RunFinder } from "../core/run.ts";
import { findByMachine } from "../core/states.ts";

/** What finds the runs of an input of this length. */
export function defaultFinder(_length: number): RunFinder {
  return findByMachine;
}
