// The kernel reads a window at a time, which is a piece of the source that fits in its memory.
import type { Idents } from "../core/input.ts";
import { END_SHIFT } from "../core/packed.ts";
import { closeRun, openRun, type RunFinder, type RunInput } from "../core/run.ts";
import { findByMachine } from "../core/states.ts";
import { copyIn } from "./copy-in.ts";
import { WINDOW } from "./layout.ts";
import { type Kernel, loadKernel } from "./load.ts";

/** A token is sure once this many offsets follow it: the grammar looks three ahead, and UTF-8 may be cut. */
export const MARGIN = 8;
const FIRST_WINDOW = 512;
/** From this length on, an input repays calling the kernel. */
export const WORTH_CALLING = 128;

/** Puts the tokens of the window at `start` in `kernel.tokens`, and counts those that later text cannot change. */
export function scanWindow(
  kernel: Kernel,
  source: string | Uint8Array,
  start: number,
  size: number,
  idents: Idents,
): number {
  const end = Math.min(start + size, source.length);
  copyIn(kernel, source, start, end, idents === "browser");
  let count = kernel.scan(end - start);
  if (end < source.length) while (count > 0 && kernel.tokens[count - 1] >> END_SHIFT > size - MARGIN) count--;
  return count;
}

/**
 * The `RunFinder` for where the kernel runs. A token that fills the window is left to the tokenizer. Each window is
 * longer than the last run, so that a scanner which stops early has wasted little.
 */
export function findByKernel(
  input: RunInput,
  wanted: number = FIRST_WINDOW + 4 * (input.end - input.origin),
): void {
  const kernel = loadKernel() as Kernel;
  const count = scanWindow(kernel, input.css, input.end, Math.min(WINDOW, wanted), input.idents);
  openRun(input, count);
  input.tokens.set(kernel.tokens.subarray(0, count), input.first);
  closeRun(input, input.first + count);
}

/** What finds the runs of an input of this length, for a caller that wants the kernel. */
export function kernelFinder(length: number): RunFinder {
  return length >= WORTH_CALLING && loadKernel() ? findByKernel : findByMachine;
}
