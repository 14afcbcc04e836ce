import { delimitedMatcher, literals, type Matcher, ruleMatcher, type TokenRule } from "./matchers.ts";

const BUILT_IN: readonly BuiltInType[] = [
  "space",
  "string",
  "unclosed-string",
  "line-comment",
  "block-comment",
  "unclosed-comment",
  "eof",
];

/** The token types that need no rule. */
export type BuiltInType =
  "space" | "string" | "unclosed-string" | "line-comment" | "block-comment" | "unclosed-comment" | "eof";

/** At each position, comments and strings are tried first, then the rules, and then whitespace. */
export interface Definition<Name extends string = string, Fallback extends string = string> {
  /** The longest match wins, and of equals the earlier rule. A match of no characters is no match. */
  rules?: Record<Name, TokenRule>;
  /** Quote characters. Inside a string, a backslash escapes. */
  strings?: readonly string[];
  /** The openings of comments that end with their line, such as "//". */
  lineComments?: readonly string[];
  /** The opening and the closing of each other kind of comment. */
  blockComments?: readonly (readonly [open: string, close: string])[];
  /** The type for a run of what nothing matches: "text" by default. */
  fallback?: Fallback;
  /** The types to leave out. */
  skip?: readonly string[];
  /** Whether to end with an empty `eof` token. */
  eof?: boolean;
}

type Token<Type> = [type: Type, start: number, end: number];

/** Compiles a definition into a function that lexes a string lazily. */
export function defineLexer<Name extends string = never, Fallback extends string = "text">(
  definition: Definition<Name, Fallback>,
): (source: string) => Generator<[type: Name | Fallback | BuiltInType, start: number, end: number], void>;
export function defineLexer(definition: Definition): (source: string) => Generator<Token<string>, void> {
  if (!isRecord(definition)) throw new TypeError("definition must be an object");
  const { rules = {}, strings = [], lineComments = [], blockComments = [], ...rest }: Definition = definition;
  const { fallback = "text", skip = [], eof = false, ...unknown } = rest;
  for (const key of Object.keys(unknown)) throw new TypeError(`a definition has no setting named "${key}"`);
  if (!isRecord(rules)) throw new TypeError("rules must be an object with a rule for each name");
  if (typeof fallback !== "string") throw new TypeError("fallback must be the name of a type");
  if (typeof eof !== "boolean") throw new TypeError("eof must be true or false");
  if (!Array.isArray(blockComments) || blockComments.some((pair) => pair?.length !== 2)) {
    throw new TypeError("blockComments must be an array of [open, close] pairs");
  }
  const skipped = new Set(literals(skip, "skip"));
  const known: string[] = [...BUILT_IN, ...Object.keys(rules), fallback];
  for (const type of skipped)
    if (!known.includes(type)) throw new RangeError(`skip names "${type}", which is no type here`);

  const pairs = blockComments.map((pair) => literals(pair, "a pair in blockComments"));
  const matchDelimited = delimitedMatcher(
    literals(strings, "strings"),
    literals(lineComments, "lineComments"),
    pairs,
  );
  const matchRule = ruleMatcher(rules);
  const match: Matcher = (source, start) => matchDelimited(source, start) ?? matchRule(source, start);

  function* keptTokens(source: string): Generator<Token<string>, void> {
    for (const token of allTokens(source, match, fallback)) if (!skipped.has(token[0])) yield token;
    if (eof && !skipped.has("eof")) yield ["eof", source.length, source.length];
  }
  return (source) => {
    if (typeof source !== "string") throw new TypeError("source must be a string");
    return keptTokens(source);
  };
}

function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Yields the matches, and between them the runs of whitespace and of other characters. */
function* allTokens(source: string, match: Matcher, fallback: string): Generator<Token<string>, void> {
  let run: Token<string> | undefined;
  for (let offset = 0; offset < source.length; ) {
    const found = match(source, offset);
    const runType = /\s/.test(source[offset]) ? "space" : fallback;
    if (run && (found || run[0] !== runType)) {
      yield run;
      run = undefined;
    }
    if (found) {
      yield [found[0], offset, found[1]];
      offset = found[1];
    } else {
      run ??= [runType, offset, offset];
      run[2] = offset += (source.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
  }
  if (run) yield run;
}
