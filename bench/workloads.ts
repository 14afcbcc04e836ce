// Some work for each entry point, on whichever build `load` imports.

import type * as Root from "lexcade";
import type * as Custom from "lexcade/custom";
import type * as Outline from "lexcade/outline";
import type * as Rewrite from "lexcade/rewrite";
import type * as Roles from "lexcade/roles";
import type * as Scss from "lexcade/scss";
import type * as Simd from "lexcade/simd";
import type * as Stream from "lexcade/stream";
import type * as Tools from "lexcade/tools";
import type * as Urls from "lexcade/urls";
import type { Contestant } from "./measure.ts";
import { chunksOf } from "./stream.ts";

export type Load = <Module>(specifier: string) => Promise<Module>;

function checksum(tokens: Iterable<readonly number[]>): number {
  let sum = 0;
  for (const token of tokens) sum = (sum + token[0] + token[2]) | 0;
  return sum;
}

function drain(scanner: Root.Scanner<number>): number {
  let sum = 0;
  while (scanner.next()) sum = (sum + scanner.type + scanner.end) | 0;
  return sum;
}

async function inChunks(load: Load, options: Stream.StreamOptions): Promise<Contestant> {
  const { ChunkLexer } = await load<typeof Stream>("lexcade/stream");
  return ({ bytes }) => {
    const lexer = new ChunkLexer(options);
    let sum = 0;
    for (const chunk of chunksOf(bytes)) sum ^= checksum(lexer.push(chunk));
    return sum ^ checksum(lexer.end());
  };
}

function using<Module>(
  specifier: string,
  make: (module: Module) => Contestant,
): (load: Load) => Promise<Contestant> {
  return async (load) => make(await load<Module>(specifier));
}

const SET_COLORS: Rewrite.Visitor = {
  declaration: (node) => node.property === "color" && (node.value = "red"),
};

// biome-ignore format: a table
export const WORKLOADS: Record<string, (load: Load) => Promise<Contestant>> = {
  lex: using<typeof Root>("lexcade", ({ lex }) => ({ css }) => checksum(lex(css))),
  createScanner: using<typeof Root>("lexcade", ({ createScanner }) => ({ css }) => drain(createScanner(css))),
  "scan-string": using<typeof Simd>("lexcade/simd", ({ scan }) => ({ css }) => scan(css).length),
  "scan-bytes": using<typeof Simd>("lexcade/simd", ({ scan }) => ({ bytes }) => scan(bytes).length),
  "scan-loop": using<typeof Simd>("lexcade/simd", ({ scan }) => ({ css }) => checksum(scan(css))),
  ChunkLexer: (load) => inChunks(load, {}),
  "ChunkLexer-scan": async (load) => inChunks(load, { scan: (await load<typeof Simd>("lexcade/simd")).scan }),
  lexStream: using<typeof Stream>("lexcade/stream", ({ lexStream }) => async ({ bytes }) => {
    let sum = 0;
    for await (const batch of lexStream(chunksOf(bytes))) sum ^= checksum(batch);
    return sum;
  }),
  roles: using<typeof Roles>("lexcade/roles", ({ createScanner }) => ({ css }) => drain(createScanner(css))),
  "roles-lex": using<typeof Roles>("lexcade/roles", ({ lex }) => ({ css }) => checksum(lex(css))),
  "roles-stream": using<typeof Roles>("lexcade/roles", ({ lexStream }) => async ({ bytes }) => {
    let sum = 0;
    for await (const batch of lexStream(chunksOf(bytes))) sum ^= checksum(batch);
    return sum;
  }),
  rewrite: using<typeof Rewrite>("lexcade/rewrite", ({ rewrite }) => ({ css }) => rewrite(css, { rule: (rule) => (rule.selector += " a") }).length),
  "rewrite-values": using<typeof Rewrite>("lexcade/rewrite", ({ rewrite }) => ({ css }) => rewrite(css, SET_COLORS).length),
  edits: using<typeof Rewrite>("lexcade/rewrite", ({ edits }) => ({ css }) => edits(css, SET_COLORS).length),
  streamRewrite: using<typeof Rewrite>("lexcade/rewrite", ({ streamRewrite }) => async ({ bytes }) => {
    let sum = 0;
    for await (const piece of streamRewrite(chunksOf(bytes), SET_COLORS)) sum += piece.length;
    return sum;
  }),
  urls: using<typeof Urls>("lexcade/urls", ({ urls }) => ({ css }) => urls(css).length),
  streamRewriteUrls: using<typeof Urls>("lexcade/urls", ({ streamRewriteUrls }) => async ({ bytes }) => {
    let sum = 0;
    for await (const piece of streamRewriteUrls(chunksOf(bytes), ({ url }) => `/${url}`)) sum += piece.length;
    return sum;
  }),
  outline: using<typeof Outline>("lexcade/outline", ({ outline }) => ({ css }) => outline(css).nodes.length),
  check: using<typeof Outline>("lexcade/outline", ({ check }) => ({ css }) => check(css).length),
  componentValues: using<typeof Tools>("lexcade/tools", (tools) => ({ css }) => tools.componentValues(css).length),
  serialize: using<typeof Tools>("lexcade/tools", ({ serialize }) => ({ css }) => serialize(css.split(" ")).length),
  replaceTokens: using<typeof Tools>("lexcade/tools", ({ replaceTokens }) => ({ css }) => replaceTokens(css, (token) => (token[2] % 8 === 0 ? "a" : undefined)).length),
  selectorParts: using<typeof Tools>("lexcade/tools", ({ selectorParts }) => ({ css }) => css.split(/{[^{}]*}/, 2000).map(selectorParts).length),
  escapeIdent: using<typeof Tools>("lexcade/tools", ({ escapeIdent }) => ({ css }) => css.split(/\s+/, 2000).map((word) => escapeIdent(word || "a")).length),
  scss: using<typeof Scss>("lexcade/scss", ({ createScanner }) => ({ css }) => drain(createScanner(css))),
  custom: using<typeof Custom>("lexcade/custom", ({ defineLexer }) => {
    const lex = defineLexer({ rules: { word: /[\w-]+/ }, strings: [..."\"'"] });
    return ({ css }) => Array.from(lex(css)).length;
  }),
};
