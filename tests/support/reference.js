import { tokenize } from "@csstools/css-tokenizer";
import { describeToken } from "./conformance.js";

/** What @csstools/css-tokenizer makes of `css`. It misreads NUL in an unquoted URL, so it gets none. */
export function reference(css) {
  const errors = [];
  const tokens = tokenize(
    { css: css.replaceAll("\0", "\ufffd") },
    { onParseError: (error) => errors.push(error) },
  )
    .filter(([name]) => name !== "EOF-token")
    .map(([name, , start, last, structured]) => describeToken(name, start, last + 1, structured));
  return { tokens, errors };
}
