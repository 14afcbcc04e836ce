// The contests that are bundled to run in a fresh process of any engine.
import { lex } from "lexcade";
import * as contestants from "./contestants.ts";
import { type Contestant, measure, type Speeds, toInput } from "./measure.ts";
import { visitWithStream } from "./stream.ts";

const { visitWithCore, visitWithKernel, visitWithOthers } = contestants;

const CONTESTS = {
  visit: { ...visitWithCore, ...visitWithOthers },
  onServer: { ...visitWithCore, ...visitWithStream, ...visitWithOthers },
  inBrowser: { ...visitWithCore, ...visitWithStream, ...visitWithKernel, ...visitWithOthers },
  tiny: { ...contestants.visitWithTiny, csslex: visitWithOthers.csslex },
  tinyValues: { ...contestants.decodeWithTiny, csslex: contestants.decode.csslex },
  byHand: { ...contestants.visitByHand, ...visitWithOthers },
  mixed: { ...visitWithCore, ...visitWithOthers },
  values: contestants.decode,
};

export type ContestName = keyof typeof CONTESTS;

/** Does what a long-running program will have done, all of which can make V8 give up its fastest code. */
function unsettle(contest: Record<string, Contestant>): void {
  const narrow = 'a{margin:-1.5em 0;color:#fff}/* b */@media (c:50%){.d>e{f:url(g) "h" var(--i)}} ';
  const wide = `${narrow}.日本{}`;
  const forms = [narrow, wide].flatMap((text) => [text, text.slice(1), text + text, [text, text].join("")]);
  function* delegate(css: string): Generator<unknown, void> {
    yield* lex(css);
  }
  for (let round = 0; round < 200; round++) {
    for (const css of ["", ...forms]) {
      Array.from(delegate(css));
      for (const contestant of Object.values(contest)) contestant({ ...toInput("", css, false), css });
    }
  }
}

type Text = Parameters<typeof toInput>;

export function runContest(name: ContestName, texts: Text[], otherTexts: Text[]): Promise<Speeds> {
  if (name === "mixed") unsettle(CONTESTS.mixed);
  const [inputs, others] = [texts, otherTexts].map((list) => list.map((text) => toInput(...text)));
  return measure(CONTESTS[name], inputs, others);
}
