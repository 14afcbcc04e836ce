import { createScanner, lex } from "lexcade/scss";
import { Input as PostcssInput } from "postcss";
import scssTokenize from "postcss-scss/lib/scss-tokenize";
import { readAllInstalled } from "../tests/support/stylesheets.ts";
import { type Contestant, type Input, toInput } from "./measure.ts";

/** The SCSS sources of each package, joined. */
export function scssInputs(): Input[] {
  return ["bootstrap", "bulma"].map((name) =>
    toInput(name, readAllInstalled(name, ".scss").join("\n"), true),
  );
}

/** Making PostCSS's input object searches for a source map, which is no part of its tokenizer. */
const postcssInputs = new WeakMap<Input, PostcssInput>();

export const visitScss: Record<string, Contestant> = {
  createScanner({ css }) {
    let sum = 0;
    for (const scanner = createScanner(css); scanner.next(); ) sum = (sum + scanner.type + scanner.end) | 0;
    return sum;
  },
  lex({ css }) {
    let sum = 0;
    for (const token of lex(css)) sum = (sum + token[0] + token[2]) | 0;
    return sum;
  },
  "postcss-scss"(input) {
    const source = postcssInputs.get(input) ?? new PostcssInput(input.css);
    postcssInputs.set(input, source);
    let sum = 0;
    for (const tokens = scssTokenize(source); !tokens.endOfFile(); ) {
      sum = (sum + tokens.nextToken()[0].length + tokens.position()) | 0;
    }
    return sum;
  },
};
