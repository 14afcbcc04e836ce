// Finds the runs of a string, as they are needed.
import type { Idents } from "./input.ts";
import { firstOffset, identsOf, type LexOptions, optionsOf } from "./options.ts";
import { TYPE_SHIFT } from "./packed.ts";
import { endSource, type RunSource } from "./reader.ts";
import { closeRun, endAt, endInput, NO_TOKENS, openRun, type RunFinder, type RunInput } from "./run.ts";
import { consumeToken } from "./tokenizer.ts";

/** Its `end` is that of its run. Call `endInput` if you leave it before its EOF, to give its room in the pool back. */
export interface TextSource extends RunSource, RunInput {
  readonly findRun: RunFinder;
  /** `wanted` is for the finder. */
  readonly advance: (wanted?: number) => void;
}

function advance(this: TextSource, wanted?: number): void {
  if (this.end < this.css.length) {
    this.findRun(this, wanted);
    if (this.limit === this.first) findByTokenizer(this);
    this.end = endAt(this, this.limit - 1);
  } else {
    endInput(this);
    endSource(this, this.end);
  }
}

/**
 * Makes a run of one token that the finder was not sure of. That may be too long for a packed end. So the run is opened
 * after it: its origin is then the token's end, and the packed end is 0.
 */
function findByTokenizer(input: RunInput): void {
  const type = consumeToken(input);
  openRun(input, 1);
  input.tokens[input.first] = type << TYPE_SHIFT;
  closeRun(input, input.first + 1);
}

/** It trusts its arguments, and takes U+FEFF at `start` for text. */
export function textSource(css: string, start: number, idents: Idents, findRun: RunFinder): TextSource {
  return {
    css,
    idents,
    start,
    end: start,
    tokens: NO_TOKENS,
    first: 0,
    index: 0,
    limit: 0,
    origin: start,
    findRun,
    advance,
  };
}

/** Checks a user's arguments, and makes a source with what `finderFor` gives for the text's length. */
export function openSource(
  css: string,
  options: LexOptions | undefined,
  finderFor: (length: number) => RunFinder,
): TextSource {
  const { start, idents } = optionsOf(options);
  const first = firstOffset(css, start);
  return textSource(css, first, identsOf(idents), finderFor(css.length - first));
}
