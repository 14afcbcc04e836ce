// Every contestant has a loop of its own, alike as they are: a shared one would make its call site
// polymorphic and slow them all. Each other lexer is called through its fastest public API.
import { tokenize as adguard } from "@adguard/css-tokenizer";
import { tokenizer as csstools } from "@csstools/css-tokenizer";
import { tokenize_cb as wallace } from "@projectwallace/css-parser/tokenizer";
import { tokenize as cssTree } from "css-tree/tokenizer";
import * as csslex from "csslex";
import { createScanner, lex, value } from "lexcade";
import * as simd from "lexcade/simd";
import * as tiny from "lexcade/tiny";
import postcssTokenizer from "postcss/lib/tokenize";
import { createToken, readToken } from "webpack/lib/css/syntax-tokenizer.js";
import type { Contestant } from "./measure.ts";

/** Visits each token, and folds its type and end into a checksum. */
export const visitWithCore: Record<string, Contestant> = {
  lex({ css }) {
    let sum = 0;
    for (const token of lex(css)) sum = (sum + token[0] + token[2]) | 0;
    return sum;
  },
  "lex, destructuring"({ css }) {
    let sum = 0;
    for (const [type, , end] of lex(css)) sum = (sum + type + end) | 0;
    return sum;
  },
  createScanner({ css }) {
    let sum = 0;
    for (const scanner = createScanner(css); scanner.next(); ) sum = (sum + scanner.type + scanner.end) | 0;
    return sum;
  },
};

export const visitWithTiny: Record<string, Contestant> = {
  "lexcade/tiny"({ css }) {
    let sum = 0;
    for (const token of tiny.lex(css)) sum = (sum + token[0] + token[2]) | 0;
    return sum;
  },
};

export const decodeWithTiny: Record<string, Contestant> = {
  "lexcade/tiny"({ css }) {
    let sum = 0;
    for (const token of tiny.lex(css))
      sum = (sum + token[0] + token[2] + (tiny.value(css, token) ? 1 : 0)) | 0;
    return sum;
  },
};

/** How a browser asks for the kernel. */
export const visitWithKernel: Record<string, Contestant> = {
  "lexcade/simd"({ css }) {
    let sum = 0;
    for (const scanner = simd.createScanner(css); scanner.next(); )
      sum = (sum + scanner.type + scanner.end) | 0;
    return sum;
  },
};

export const scanToTable: Record<string, Contestant> = {
  "scan, of a string": ({ css }) => simd.scan(css).length,
  "scan, of bytes": ({ bytes }) => simd.scan(bytes).length,
};

export const visitByHand: Record<string, Contestant> = {
  lex({ css }) {
    let sum = 0;
    const tokens = lex(css);
    for (let result = tokens.next(); !result.done; result = tokens.next()) {
      sum = (sum + result.value[0] + result.value[2]) | 0;
    }
    return sum;
  },
};

/** The other lexers, doing the same. */
export const visitWithOthers: Record<string, Contestant> = {
  webpack({ css }) {
    let sum = 0;
    for (let at = 0, out = createToken(); readToken(css, at, out); at = out.end)
      sum = (sum + out.type + out.end) | 0;
    return sum;
  },
  PostCSS({ css }) {
    let sum = 0;
    for (const tokens = postcssTokenizer({ css }, { ignoreErrors: true }); !tokens.endOfFile(); ) {
      sum = (sum + tokens.nextToken()[0].length + tokens.position()) | 0;
    }
    return sum;
  },
  "@projectwallace/css-parser"({ css }) {
    let sum = 0;
    wallace(css, (type, _start, end) => {
      sum = (sum + type + end) | 0;
    });
    return sum;
  },
  "css-tree"({ css }) {
    let sum = 0;
    cssTree(css, (type: number, _start: number, end: number) => {
      sum = (sum + type + end) | 0;
    });
    return sum;
  },
  "@adguard/css-tokenizer"({ css }) {
    let sum = 0;
    adguard(css, (type, _start, end) => {
      sum = (sum + type + end) | 0;
    });
    return sum;
  },
  "@csstools/css-tokenizer"({ css }) {
    let sum = 0;
    for (const tokens = csstools({ css }); !tokens.endOfFile(); ) {
      const token = tokens.nextToken();
      sum = (sum + token[0].length + token[3]) | 0;
    }
    return sum;
  },
  csslex({ css }) {
    let sum = 0;
    for (const token of csslex.lex(css)) sum = (sum + token[0] + token[2]) | 0;
    return sum;
  },
};

/** Visits each token and its value. The other lexers decode no values. */
export const decode: Record<string, Contestant> = {
  lex({ css }) {
    let sum = 0;
    for (const token of lex(css)) sum = (sum + token[0] + token[2] + (value(css, token) ? 1 : 0)) | 0;
    return sum;
  },
  createScanner({ css }) {
    let sum = 0;
    for (const scanner = createScanner(css); scanner.next(); ) {
      sum = (sum + scanner.type + scanner.end + (scanner.value() ? 1 : 0)) | 0;
    }
    return sum;
  },
  "@csstools/css-tokenizer"({ css }) {
    let sum = 0;
    for (const tokens = csstools({ css }); !tokens.endOfFile(); ) {
      const token = tokens.nextToken();
      sum = (sum + token[0].length + token[3] + (token[4] ? 1 : 0)) | 0;
    }
    return sum;
  },
  csslex({ css }) {
    let sum = 0;
    for (const token of csslex.lex(css))
      sum = (sum + token[0] + token[2] + (csslex.value(css, token) ? 1 : 0)) | 0;
    return sum;
  },
};
