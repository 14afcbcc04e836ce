// Checks a lexer against @rmenke/css-tokenizer-tests. It imports nothing, so any runtime can load it.

/** The corpus's name for each token type, in the order of their numbers. */
export const SPEC_NAMES = [
  "comment",
  ...`ident function at-keyword hash string bad-string url bad-url delim number percentage dimension
    whitespace CDO CDC colon semicolon comma [ ] ( ) { }`
    .split(/\s+/)
    .map((name) => `${name}-token`),
];

/** A token and its value as a line of text. It shows just what the corpus records. */
export function describeToken(name, start, end, structured) {
  const fields = Object.entries(structured ?? {})
    .filter(([key, field]) => field !== undefined && !(key === "type" && name === "percentage-token"))
    .map(
      ([key, field]) =>
        `${key}=${Object.is(field, -0) ? "-0" : typeof field === "string" ? JSON.stringify(field) : field}`,
    );
  return [name, start, end, ...fields.sort()].join(" ");
}

export function describeTokens({ lex, value }, css) {
  return Array.from(lex(css), (token) => {
    const name = SPEC_NAMES[token[0] - 1];
    const decoded = value(css, token);
    const hasText = /^(ident|function|at-keyword|string|url|delim)-/.test(name);
    const structured = typeof decoded === "object" ? decoded : hasText ? { value: decoded } : null;
    return describeToken(name, token[1], token[2], structured);
  });
}

export function describeExpected(tokens) {
  return tokens.map((token) => describeToken(token.type, token.startIndex, token.endIndex, token.structured));
}

/** The names of the cases that a lexer gets right. */
export function passingCases(lexer, corpus) {
  return Object.keys(corpus).filter(
    (name) =>
      describeTokens(lexer, corpus[name].css).join("\n") === describeExpected(corpus[name].tokens).join("\n"),
  );
}
