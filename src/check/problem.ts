import type { TokenProblemCode } from "../tools/diagnose.ts";

/** A part of the input, such as a token. @internal */
export interface TextRange {
  start: number;
  end: number;
}

/** Every code that `check` gives. The type checker holds it to the codes of `Problem`. @internal */
export const CODES: readonly string[] = /* @__PURE__ */ Object.keys({
  "unclosed-comment": true,
  "unclosed-string": true,
  "newline-in-string": true,
  "unclosed-url": true,
  "bad-url": true,
  "bad-escape": true,
  "line-comment": true,
  "stray-comment-end": true,
  "conflict-marker": true,
  "confusable-character": true,
  "template-syntax": true,
  "unclosed-bracket": true,
  "stray-closer": true,
  "stray-semicolon": true,
  "missing-semicolon": true,
  "missing-block": true,
  "missing-space": true,
  "invalid-declaration": true,
  "invalid-selector": true,
  "invalid-prelude": true,
  "invalid-important": true,
  "misplaced-import": true,
} satisfies Record<Problem["code"], true>);

/** A mistake, with the range at which to fix it. */
export interface Problem {
  /** Which kind of mistake it is, such as "missing-semicolon". docs/check.md lists them. */
  code:
    | TokenProblemCode
    | "line-comment"
    | "stray-comment-end"
    | "conflict-marker"
    | "confusable-character"
    | "template-syntax"
    | "unclosed-bracket"
    | "stray-closer"
    | "stray-semicolon"
    | "missing-semicolon"
    | "missing-block"
    | "missing-space"
    | "invalid-declaration"
    | "invalid-selector"
    | "invalid-prelude"
    | "invalid-important"
    | "misplaced-import";
  /** What is wrong, and what it costs. */
  message: string;
  /** Where the range starts. */
  start: number;
  /** Where it ends. */
  end: number;
}

/** @internal */
export function problem(code: Problem["code"], message: string, { start, end }: TextRange): Problem {
  return { code, message, start, end };
}
