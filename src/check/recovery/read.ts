// Lexes the input for `check`, once. It shows any suspicious token to the recoveries, which may change the tokens.

import type { Idents } from "../../core/input.ts";
import { firstOffset } from "../../core/options.ts";
import { endAt, endInput, openRun, type RunInput, typeOf } from "../../core/run.ts";
import { textSource } from "../../core/text-source.ts";
import * as Type from "../../core/token-types.ts";
import { consumeToken } from "../../core/tokenizer.ts";
import { defaultFinder } from "../../lexer/finder.ts";
import { inputAt } from "../../shared/fragment.ts";
import { diagnoseToken } from "../../tools/diagnose.ts";
import { isIgnoreComment } from "../ignored.ts";
import { conflictMarker } from "./conflict-marker.ts";
import { confusableCharacter } from "./confusable-character.ts";
import { lineComment } from "./line-comment.ts";
import { markup } from "./markup.ts";
import { LexState, type Recovery, type Watcher } from "./recovery.ts";
import { strayCommentEnd } from "./stray-comment-end.ts";
import { template } from "./template.ts";

const RECOVERIES: Recovery[] = [
  template,
  conflictMarker,
  lineComment,
  strayCommentEnd,
  markup,
  confusableCharacter,
];

let signs: RegExp | undefined;

export function lexWithRecovery(css: string, idents: Idents, isBlockContents: boolean): LexState {
  let start = firstOffset(css);
  let input = textSource(css, start, idents, defaultFinder(css.length));
  const state = new LexState(css, idents, isBlockContents);
  const { tokens } = state;
  const watchers = RECOVERIES.map((recovery) => recovery.watch(state));
  let sign = nextSign(css, start);
  /** Where a bad URL ends, if a recovery has resumed lexing in the middle of it. */
  let badUrlEnd = 0;
  while (start < css.length) {
    let type: number = Type.BAD_URL;
    let end = badUrlEnd;
    const isSameBadUrl = start < badUrlEnd && startsBadUrl(css, start, idents);
    if (!isSameBadUrl) {
      if (input.index === input.limit) input.advance(css.length);
      // This takes tokens in bulk up to the next sign. It leaves the last token too, which may be unclosed.
      start = tokens.pushOrdinary(input, start, Math.min(sign, css.length - 1));
      if (input.index === input.limit) continue;
      type = typeOf(input.tokens[input.index]);
      end = endAt(input, input.index++);
    }
    const resume = sign < end ? firstAnswer(watchers, type, start, end) : undefined;
    if (resume === undefined) {
      diagnoseToken(css, type, start, end, state.broken);
      if (type !== Type.COMMENT) tokens.push(type, start, end);
      else if (isIgnoreComment(css, start)) state.ignores.push(start);
    } else {
      tokens.push(Type.WHITESPACE, start, resume);
      if (type === Type.BAD_URL) badUrlEnd = end;
    }
    start = resume ?? end;
    if (sign < end) sign = nextSign(css, start);
    if (resume !== undefined || isSameBadUrl) {
      // A recovery discards the run that was found ahead. Many recoveries would waste many runs, so find no more.
      endInput(input);
      input = textSource(css, start, idents, findNoRun);
    }
  }
  endInput(input);
  return state;
}

/**
 * Whether a bad URL starts here. One that starts inside another has the same end, which is known. So this reads only as
 * much as it must, since lexing each `url(` of `url(url(url(…` to its end would take quadratic time.
 */
function startsBadUrl(css: string, start: number, idents: Idents): boolean {
  for (let reach = 64; ; reach *= 2) {
    const input = inputAt(css.slice(start, start + reach), 0, idents);
    if (consumeToken(input) === Type.BAD_URL) return true;
    if (input.end < reach) return false;
  }
}

function findNoRun(input: RunInput): void {
  openRun(input, 0);
}

function nextSign(css: string, offset: number): number {
  signs ??= new RegExp(RECOVERIES.map(({ sign }) => sign.source).join("|"), "g");
  signs.lastIndex = offset;
  return signs.exec(css)?.index ?? css.length;
}

function firstAnswer(watchers: Watcher[], type: number, start: number, end: number): number | undefined {
  for (const watcher of watchers) {
    const resume = watcher(type, start, end);
    if (resume !== undefined) return resume;
  }
  return undefined;
}
