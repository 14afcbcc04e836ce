import type { Problem as TokenProblem } from "../../tools/diagnose.ts";

/** Part of the text, such as a token. */
export interface Range {
  start: number;
  end: number;
}

/** A mistake, with the range at which to mend it. */
export interface Problem extends Range {
  code:
    | TokenProblem["code"]
    | "unclosed-bracket"
    | "stray-closer"
    | "stray-semicolon"
    | "missing-semicolon"
    | "invalid-declaration"
    | "missing-block"
    | "misplaced-import";
  /** What is wrong, and what it costs. */
  message: string;
}

const MISTAKES = {
  "unclosed (": ["unclosed-bracket", "this ( is missing its ), so browsers lose the rest of the stylesheet"],
  "unclosed [": ["unclosed-bracket", "this [ is missing its ], so browsers lose the rest of the stylesheet"],
  "unclosed {": [
    "unclosed-bracket",
    "this { is missing its }, so browsers take all that follows as part of its block",
  ],
  "stray )": ["stray-closer", "this ) closes nothing, so browsers drop the declaration or rule"],
  "stray ]": ["stray-closer", "this ] closes nothing, so browsers drop the declaration or rule"],
  "stray }": ["stray-closer", "this } closes nothing, so browsers drop the declaration or rule"],
  "extra }": ["stray-closer", "this } is one too many, so browsers drop the next rule"],
  "; before a rule": ["stray-semicolon", "a ; cannot stand between rules, so browsers drop the next rule"],
  "; after the last rule": [
    "stray-semicolon",
    "a ; cannot follow a rule, so browsers would drop a rule added after it",
  ],
  "; in a rule": ["stray-semicolon", "a ; cannot come before a rule's {, so browsers drop the rule"],
  "no ; between declarations": [
    "missing-semicolon",
    "a ; is missing before this name, so browsers drop this declaration and the one before",
  ],
  "no ; before a rule": [
    "missing-semicolon",
    "a ; is missing before this rule, so browsers drop it, and may drop what it is joined to",
  ],
  "no colon": [
    "invalid-declaration",
    "a declaration needs a name, one colon and a value, so browsers drop this one",
  ],
  "no block": ["missing-block", "no { follows this, so browsers drop the rule, and may drop the next one"],
  "no rule": [
    "missing-block",
    "this declaration is not inside a rule's { }, so browsers drop it, and the next rule",
  ],
  "late import": ["misplaced-import", "@import must come before other rules, so browsers ignore this one"],
  "nested import": ["misplaced-import", "@import cannot stand inside a block, so browsers ignore this one"],
} as const;

/** @internal */
export type Mistake = keyof typeof MISTAKES;

/** @internal */
export function problem(mistake: Mistake, { start, end }: Range): Problem {
  const [code, message] = MISTAKES[mistake];
  return { code, message, start, end };
}
