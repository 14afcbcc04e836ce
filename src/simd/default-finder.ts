// The one place that chooses between the kernel and the state machine. The build for the `node` condition has
// this file in place of core/default-finder.ts.
import type { RunFinder } from "../core/run.ts";
import { findByMachine } from "../core/states.ts";
import { loadedKernel, loadKernel } from "./load.ts";
import { findByKernel } from "./window.ts";

/** From this length on, a text repays calling the kernel. */
const WORTH_CALLING = 128;
/** From this length on, a text repays compiling it too. */
const WORTH_COMPILING = 16_384;

/** What finds the runs of a text of this length, for a caller that has asked for the kernel. */
export function kernelFinder(length: number): RunFinder {
  return length >= WORTH_CALLING && loadKernel() ? findByKernel : findByMachine;
}

/** The same, where the caller has no say. */
export function defaultFinder(length: number): RunFinder {
  return length >= WORTH_COMPILING || loadedKernel() ? kernelFinder(length) : findByMachine;
}
