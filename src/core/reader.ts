// A reader takes tokens one by one from the runs that its source gives it. `lex` and the batches of a stream are readers.
//
// The two are separate objects for V8. Only the source goes to the finder, so a reader is passed to no function that is
// not inlined. V8 then never makes it, and keeps its fields in registers.
import { NO_TOKENS, type Run, type RunPlace } from "./run.ts";

export interface RunSource extends Run {
  /** Becomes the next run, which is not empty. After the last, it holds one EOF. */
  readonly advance: () => void;
}

export interface Reader<S extends RunSource = RunSource> extends RunPlace {
  source: S;
}

/** Puts a reader before the first token of `source`, which starts at `start`. */
export function openReader<S extends RunSource>(reader: Reader<S>, source: S, start: number): void {
  reader.source = source;
  reader.tokens = NO_TOKENS;
  reader.index = reader.limit = 0;
  reader.origin = reader.end = start;
}

/** For a reader that has taken all of its run. */
export function enterNextRun(reader: Reader): void {
  const { source } = reader;
  // A field and `call` hide it from V8's inliner. Otherwise V8 copies it, and the whole finder with it, into the user's
  // loop. In Chromium, that makes the loop a fifth slower.
  source.advance.call(source);
  reader.tokens = source.tokens;
  reader.index = source.first;
  reader.limit = source.limit;
  reader.origin = source.origin;
}

/** Makes a source the run that holds only EOF, so that the end of the input needs no branch of its own. */
export function endSource(source: RunSource, end: number): void {
  source.tokens = NO_TOKENS;
  source.first = 0;
  source.limit = 1;
  source.origin = end;
}
