// Chooses between the kernel and the state machine. The pure JavaScript build has finder.browser.ts in its place.
import type { RunFinder } from "../core/run.ts";
import { findByMachine } from "../core/states.ts";
import { loadedKernel } from "../simd/load.ts";
import { kernelFinder } from "../simd/window.ts";

/** From this length on, an input repays compiling the kernel. */
const WORTH_COMPILING = 16_384;

/** What finds the runs of an input of this length. */
export function defaultFinder(length: number): RunFinder {
  return length >= WORTH_COMPILING || loadedKernel() ? kernelFinder(length) : findByMachine;
}
