// Every contestant has a loop of its own, alike as they are: a shared one would make its call site
// polymorphic and slow them all. Each peer is called through its fastest public API.
import { tokenize as adguard } from "@adguard/css-tokenizer";
import { tokenizer as csstools, tokenize as csstoolsArray } from "@csstools/css-tokenizer";
import { tokenize_cb as wallace } from "@projectwallace/css-parser/tokenizer";
import { tokenize as cssTree } from "css-tree/tokenizer";
import * as csslex from "csslex";
import { createScanner, lex, value } from "lexcade";
import * as simd from "lexcade/simd";
import type { Contestant } from "./measure.ts";

/** Visits each token, and folds its type and end into a checksum. */
export const visitWithCore: Record<string, Contestant> = {
  lex({ css }) {
    let sum = 0;
    for (const token of lex(css)) sum = (sum + token[0] + token[2]) | 0;
    return sum;
  },
  createScanner({ css }) {
    let sum = 0;
    for (const scanner = createScanner(css); scanner.next(); ) sum = (sum + scanner.type + scanner.end) | 0;
    return sum;
  },
};

export const visitWithKernel: Record<string, Contestant> = {
  "SIMD lex"({ css }) {
    let sum = 0;
    for (const token of simd.lex(css)) sum = (sum + token[0] + token[2]) | 0;
    return sum;
  },
  "SIMD createScanner"({ css }) {
    let sum = 0;
    for (const scanner = simd.createScanner(css); scanner.next(); )
      sum = (sum + scanner.type + scanner.end) | 0;
    return sum;
  },
};

function tableChecksum({ length, types, offsets }: simd.TokenTable): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum = (sum + types[i] + offsets[i + 1]) | 0;
  return sum;
}

export const visitWithScan: Record<string, Contestant> = {
  "scan(string)": ({ css }) => tableChecksum(simd.scan(css)),
  "scan(bytes)": ({ bytes }) => tableChecksum(simd.scan(bytes)),
};

export const visitByDestructuring: Record<string, Contestant> = {
  lex({ css }) {
    let sum = 0;
    for (const [type, , end] of lex(css)) sum = (sum + type + end) | 0;
    return sum;
  },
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

/** The peers, doing the same. */
export const visitWithPeers: Record<string, Contestant> = {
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

/** Collects the tokens into an array. */
export const collect: Record<string, Contestant> = {
  lex({ css }) {
    const tokens = [];
    for (const token of lex(css)) tokens.push(token);
    return tokens.length;
  },
  "@projectwallace/css-parser"({ css }) {
    const tokens: number[][] = [];
    wallace(css, (type, start, end) => void tokens.push([type, start, end]));
    return tokens.length;
  },
  "css-tree"({ css }) {
    const tokens: number[][] = [];
    cssTree(css, (type: number, start: number, end: number) => void tokens.push([type, start, end]));
    return tokens.length;
  },
  "@adguard/css-tokenizer"({ css }) {
    const tokens: number[][] = [];
    adguard(css, (type, start, end) => void tokens.push([type, start, end]));
    return tokens.length;
  },
  "@csstools/css-tokenizer": ({ css }) => csstoolsArray({ css }).length,
  csslex({ css }) {
    const tokens = [];
    for (const token of csslex.lex(css)) tokens.push(token);
    return tokens.length;
  },
};

/** Visits each token and its value. The other peers decode no values. */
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
  "SIMD lex"({ css }) {
    let sum = 0;
    for (const token of simd.lex(css)) sum = (sum + token[0] + token[2] + (value(css, token) ? 1 : 0)) | 0;
    return sum;
  },
  "SIMD createScanner"({ css }) {
    let sum = 0;
    for (const scanner = simd.createScanner(css); scanner.next(); ) {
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
