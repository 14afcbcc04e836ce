// What a linter does with each declaration's value.
import { TokenType, tokenizer } from "@csstools/css-tokenizer";
import { types } from "lexcade";
import { componentValues, cursor } from "lexcade/tools";
import valueParser from "postcss-value-parser";
import type { Contestant } from "./measure.ts";

/** Takes every token but whitespace and comments. */
export const takeTokens: Record<string, Contestant> = {
  cursor({ css }) {
    const tokens = cursor(css, { skip: [types.WHITESPACE, types.COMMENT] });
    let sum = 0;
    for (let token = tokens.next(); token; token = tokens.next()) sum += token[2];
    return sum;
  },
  "cursor, looking before each token"({ css }) {
    const tokens = cursor(css, { skip: [types.WHITESPACE, types.COMMENT] });
    let sum = 0;
    while (!tokens.eof()) sum += tokens.next()?.[2] ?? 0;
    return sum;
  },
  "@csstools/css-tokenizer"({ css }) {
    const { nextToken, endOfFile } = tokenizer({ css });
    let sum = 0;
    while (!endOfFile()) {
      const token = nextToken();
      if (token[0] !== TokenType.Whitespace && token[0] !== TokenType.Comment) sum += token[3];
    }
    return sum;
  },
};

/** Builds the tree of functions and blocks. */
export const nestValues: Record<string, Contestant> = {
  componentValues: ({ css }) => componentValues(css).length,
  "postcss-value-parser": ({ css }) => valueParser(css).nodes.length,
};
