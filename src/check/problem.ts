/** Part of the text, such as a token. */
export interface Range {
  start: number;
  end: number;
}

/** Every code that `check` gives. */
export const CODES = [
  "unclosed-comment",
  "unclosed-string",
  "newline-in-string",
  "unclosed-url",
  "bad-url",
  "bad-escape",
  "line-comment",
  "stray-comment-end",
  "conflict-marker",
  "confusable-character",
  "template-syntax",
  "unclosed-bracket",
  "stray-closer",
  "stray-semicolon",
  "missing-semicolon",
  "missing-block",
  "missing-space",
  "invalid-declaration",
  "invalid-selector",
  "invalid-prelude",
  "invalid-important",
  "misplaced-import",
] as const;

/** A mistake, with the range at which to fix it. */
export interface Problem extends Range {
  code: (typeof CODES)[number];
  /** What is wrong, and what it costs. */
  message: string;
}

/** @internal */
export function problem(code: Problem["code"], message: string, { start, end }: Range): Problem {
  return { code, message, start, end };
}
