// The conformance and size of lexcade and the other lexers.
import * as adguard from "@adguard/css-tokenizer";
import * as csstools from "@csstools/css-tokenizer";
import * as wallace from "@projectwallace/css-parser";
import { testCorpus } from "@rmenke/css-tokenizer-tests";
import * as cssTree from "css-tree/tokenizer";
import * as csslex from "csslex";
import * as lexcade from "lexcade";
import { scan } from "lexcade/simd";
import * as tiny from "lexcade/tiny";
import { createToken, readToken } from "webpack/lib/css/syntax-tokenizer.js";
import { bundleSize } from "../scripts/bundle-size.ts";
import { SPEC_NAMES } from "../tests/support/conformance.js";
import { table } from "./report.ts";

type Emit = (type: number | string, start: number, end: number) => void;

interface Lexer {
  imports: string;
  tokenize(css: string, emit: Emit): void;
}

const LEXERS: Record<string, Lexer> = {
  lexcade: {
    imports: '{ lex, value, types } from "lexcade"',
    tokenize(css, emit) {
      for (const [type, start, end] of lexcade.lex(css)) emit(type, start, end);
    },
  },
  "lexcade, `createScanner` alone": {
    imports: '{ createScanner } from "lexcade"',
    tokenize(css, emit) {
      for (const scanner = lexcade.createScanner(css); scanner.next(); )
        emit(scanner.type, scanner.start, scanner.end);
    },
  },
  "lexcade/tiny": {
    imports: '{ lex, value, types } from "lexcade/tiny"',
    tokenize(css, emit) {
      for (const [type, start, end] of tiny.lex(css)) emit(type, start, end);
    },
  },
  "lexcade/simd": {
    imports: '* from "lexcade/simd"',
    tokenize(css, emit) {
      for (const [type, start, end] of scan(css)) emit(type, start, end);
    },
  },
  webpack: {
    imports: '{ createToken, readToken } from "webpack/lib/css/syntax-tokenizer.js"',
    tokenize(css, emit) {
      for (let at = 0, out = createToken(); readToken(css, at, out); at = out.end)
        emit(out.type, at, out.end);
    },
  },
  "@projectwallace/css-parser": {
    imports: '{ tokenize_cb } from "@projectwallace/css-parser/tokenizer"',
    tokenize: wallace.tokenize_cb,
  },
  "css-tree": { imports: '{ tokenize } from "css-tree/tokenizer"', tokenize: cssTree.tokenize },
  "@adguard/css-tokenizer": {
    imports: '{ tokenize } from "@adguard/css-tokenizer"',
    tokenize: adguard.tokenize,
  },
  "@csstools/css-tokenizer": {
    imports: '{ tokenizer } from "@csstools/css-tokenizer"',
    tokenize(css, emit) {
      for (const [type, , start, last] of csstools.tokenize({ css }).slice(0, -1))
        emit(type, start, last + 1);
    },
  },
  csslex: {
    imports: '{ lex, value, types } from "csslex"',
    tokenize(css, emit) {
      for (const [type, start, end] of csslex.lex(css)) emit(type, start, end);
    },
  },
};

/** One token of each type, in the order of SPEC_NAMES, from which a lexer's own numbering is learnt. */
const SAMPLES = [
  "/**/",
  "a",
  "a(",
  "@a",
  "#a",
  '"a"',
  '"a\n',
  "url(a)",
  "url(a a)",
  "!",
  "1",
  "1%",
  "1a",
  " ",
  "<!--",
  "-->",
  ...":;,[](){}",
];

/** How many cases of the corpus a lexer gives the right types and boundaries. */
function conformance({ tokenize }: Lexer): number {
  const tokensOf = (css: string): Parameters<Emit>[] => {
    const tokens: Parameters<Emit>[] = [];
    tokenize(css, (type, start, end) => void tokens.push([type, start, end]));
    return tokens;
  };
  const ownType = new Map(SAMPLES.map((css, i) => [SPEC_NAMES[i], tokensOf(css)[0][0]]));
  return Object.values(testCorpus).filter(
    ({ css, tokens }) =>
      String(tokensOf(css)) ===
      String(tokens.map((token) => [ownType.get(token.type), token.startIndex, token.endIndex])),
  ).length;
}

export function fieldReport(): string {
  const rows = Object.entries(LEXERS).map(([name, lexer]) => {
    const { minified, gzipped } = bundleSize(`export ${lexer.imports}`);
    return [name, conformance(lexer), minified, gzipped];
  });
  const head = [
    "Lexer",
    `Conformance, of ${Object.keys(testCorpus).length}`,
    "Minified bytes",
    "Gzipped bytes",
  ];
  return table([head, ...rows]);
}
