// The parts of the benchmark that measure the entry points above the lexer.

import { commandReport } from "./command.ts";
import { scanToTable, visitWithCore, visitWithOthers } from "./contestants.ts";
import { fieldReport } from "./field.ts";
import { otherInputs, valuesOf } from "./inputs.ts";
import { type Contestant, type Input, measure } from "./measure.ts";
import { memoryReport } from "./memory.ts";
import { mistakesReport } from "./mistakes.ts";
import { findMistakes, listDeclarations } from "./outline.ts";
import { nestValues, takeTokens } from "./parsing.ts";
import { speedTable } from "./report.ts";
import { rewriteReport, selectorsOf, splitSelectors } from "./rewrite.ts";
import { visitWithRoles } from "./roles.ts";
import { scssInputs, visitScss } from "./scss.ts";
import { visitInChunks } from "./stream.ts";
import { listUrls, rewriteAllUrls } from "./urls.ts";

interface Section {
  title: string;
  report(inputs: Input[]): string | Promise<string>;
}

/** `derive` turns each stylesheet into what the contestants read. */
async function race(
  contestants: Record<string, Contestant>,
  inputs: Input[],
  baselines: string[],
  derive: (stylesheet: Input) => Input = (stylesheet) => stylesheet,
): Promise<string> {
  const derived = inputs.map(derive);
  return speedTable(await measure(contestants, derived, otherInputs().map(derive)), derived, baselines);
}

const headlines = (inputs: Input[]): Input[] => inputs.filter(({ headline }) => headline);

/** By the names that `--only` takes. */
export const SECTIONS: Record<string, Section> = {
  stream: {
    title: "Streaming 64 KB chunks of bytes, decoding included, against `lex` on the whole string",
    report: (inputs) =>
      race({ ...visitInChunks, lex: visitWithCore.lex, webpack: visitWithOthers.webpack }, inputs, ["lex"]),
  },
  scan: {
    title: "Scanning into typed arrays, against `lex`",
    report: (inputs) => race({ ...scanToTable, lex: visitWithCore.lex }, inputs, ["lex"]),
  },
  roles: {
    title: "Visiting every token with its role, against webpack's tokenizer, which gives no roles",
    report: (inputs) =>
      race(
        { ...visitWithRoles, webpack: visitWithOthers.webpack, "postcss.parse": findMistakes.postcss },
        inputs,
        ["webpack"],
      ),
  },
  memory: { title: "Streaming generated CSS under a 64 MB heap", report: memoryReport },
  command: {
    title: "The CLI, printing tokens into a pipe",
    report: commandReport,
  },
  outline: {
    title: "Listing every declaration, against `postcss.parse` and `walkDecls`",
    report: (inputs) => race(listDeclarations, headlines(inputs), ["postcss"]),
  },
  check: {
    title: "Checking a stylesheet, against `postcss.parse`",
    report: (inputs) => race(findMistakes, headlines(inputs), ["postcss"]),
  },
  mistakes: {
    title: "Finding a character that was deleted",
    report: (inputs) => mistakesReport(headlines(inputs)),
  },
  cursor: {
    title: "Taking the tokens of each declaration's value, against `@csstools/css-tokenizer`",
    report: (inputs) => race(takeTokens, headlines(inputs), ["@csstools/css-tokenizer"], valuesOf),
  },
  "component-values": {
    title: "Building the tree of each declaration's value, against postcss-value-parser",
    report: (inputs) => race(nestValues, headlines(inputs), ["postcss-value-parser"], valuesOf),
  },
  urls: {
    title: "Listing the URLs, against `lex`",
    report: (inputs) => race({ urls: listUrls, lex: visitWithCore.lex }, inputs, ["lex"]),
  },
  rewrite: {
    title: "Rewriting a stylesheet, from string to string, against PostCSS",
    report: (inputs) => rewriteReport(headlines(inputs)),
  },
  "selector-parts": {
    title: "Splitting each selector into its parts, against css-what",
    report: (inputs) => race(splitSelectors, inputs, ["css-what"], selectorsOf),
  },
  "rewrite-urls": {
    title: "Rewriting every URL, from bytes to text, against postcss with postcss-url",
    report: (inputs) => race(rewriteAllUrls, headlines(inputs), ["postcss with postcss-url"]),
  },
  scss: {
    title: "Visiting every token of the packages' SCSS sources, against postcss-scss's tokenizer",
    report: () => race(visitScss, scssInputs(), ["postcss-scss"]),
  },
  field: { title: "Conformance and size", report: fieldReport },
};
