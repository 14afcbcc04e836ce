// The one time that `check` lexes a text.
import type { Idents } from "../../core/input.ts";
import { firstOffset } from "../../core/options.ts";
import { CssScanner } from "../../core/scanner.ts";
import * as Type from "../../core/token-types.ts";
import { scannerAt } from "../../lexer/lex.ts";
import { diagnoseToken } from "../../tools/diagnose.ts";
import { isIgnoreComment } from "../ignored.ts";
import { conflictMarker } from "./conflict-marker.ts";
import { confusableCharacter } from "./confusable-character.ts";
import { Draft, type Slip, type Watcher } from "./draft.ts";
import { lineComment } from "./line-comment.ts";
import { markup } from "./markup.ts";
import { strayCommentEnd } from "./stray-comment-end.ts";

const SLIPS: Slip[] = [conflictMarker, lineComment, strayCommentEnd, markup, confusableCharacter];

let signs: RegExp | undefined;

export function readDraft(css: string, idents: Idents, isBare: boolean): Draft {
  let scanner = scannerAt(css, firstOffset(css), idents);
  const draft = new Draft(css, idents, isBare);
  const watchers = SLIPS.map((slip) => slip.watch(draft));
  let sign = nextSign(css, scanner.end);
  for (let type: number = scanner.next(); type !== Type.EOF; type = scanner.next()) {
    const { start, end } = scanner;
    if (sign < end) {
      const resume = firstAnswer(watchers, type, start, end);
      sign = nextSign(css, resume ?? end);
      if (resume !== undefined) {
        // Tokens that were found ahead are lost at each slip, so from here on none are.
        scanner = new CssScanner(css, resume, idents, findNoRun);
        continue;
      }
    }
    diagnoseToken(css, type, start, end, draft.broken);
    if (type === Type.COMMENT) {
      if (isIgnoreComment(css, start)) draft.ignores.push(start);
    } else if (type !== Type.WHITESPACE) draft.tokens.push(type, start, end);
  }
  return draft;
}

function findNoRun(): void {}

function nextSign(css: string, offset: number): number {
  signs ??= new RegExp(SLIPS.map(({ sign }) => sign.source).join("|"), "g");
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
