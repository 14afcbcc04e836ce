// What a build step pays: a new Node process imports a lexer, and visits the tokens of one text, once.
import { join } from "node:path";
import { run, temporaryFolder } from "../tests/support/project.js";
import { type Input, median, type Speeds } from "./measure.ts";

const ROUNDS = 11;

const WITH_LEX = "for (const token of lexer.lex(css)) sum = (sum + token[0] + token[2]) | 0";
const WITH_SCANNER = "for (const s = lexer.createScanner(css); s.next(); ) sum = (sum + s.type + s.end) | 0";
const withCallback = (name: string): string =>
  `lexer.${name}(css, (type, start, end) => { sum = (sum + type + end) | 0; })`;

/** For each contestant, what it imports and its loop. */
const PROGRAMS: Record<string, [specifier: string, loop: string]> = {
  lex: ["lexcade", WITH_LEX],
  createScanner: ["lexcade", WITH_SCANNER],
  webpack: [
    "webpack/lib/css/syntax-tokenizer.js",
    `const { readToken, createToken } = lexer.default;
    for (let at = 0, out = createToken(); readToken(css, at, out); at = out.end) sum = (sum + out.type + out.end) | 0`,
  ],
  PostCSS: [
    "postcss/lib/tokenize",
    "for (const t = lexer.default({ css }, { ignoreErrors: true }); !t.endOfFile(); ) sum = (sum + t.nextToken()[0].length) | 0",
  ],
  "@projectwallace/css-parser": ["@projectwallace/css-parser/tokenizer", withCallback("tokenize_cb")],
  "css-tree": ["css-tree/tokenizer", withCallback("tokenize")],
  "@adguard/css-tokenizer": ["@adguard/css-tokenizer", withCallback("tokenize")],
  "@csstools/css-tokenizer": [
    "@csstools/css-tokenizer",
    "for (const t = lexer.tokenizer({ css }); !t.endOfFile(); ) sum = (sum + t.nextToken()[3]) | 0",
  ],
  csslex: ["csslex", WITH_LEX],
};

function source([specifier, loop]: [string, string]): string {
  return `import { readFileSync } from "node:fs";
    const css = readFileSync(process.argv[2], "utf8");
    function visit(lexer) { let sum = 0; ${loop}; return sum; }
    const began = performance.now();
    const sum = visit(await import("${import.meta.resolve(specifier)}"));
    const ms = performance.now() - began;
    console.log(JSON.stringify({ ms, sum }));`;
}

/** Each contestant's speed on each input, from the median of interleaved processes. */
export function measureColdStart(inputs: Input[]): Speeds {
  const names = Object.keys(PROGRAMS);
  const folder = temporaryFolder({
    ...Object.fromEntries(names.map((name, c) => [`${c}.mjs`, source(PROGRAMS[name])])),
    ...Object.fromEntries(inputs.map(({ bytes }, i) => [`${i}.css`, bytes])),
  });
  const timeOf = (c: number, i: number): number =>
    JSON.parse(run(process.execPath, [join(folder, `${c}.mjs`), join(folder, `${i}.css`)])).ms;
  const rounds = Array.from({ length: ROUNDS }, () =>
    names.map((_, c) => inputs.map((_, i) => timeOf(c, i))),
  );
  return Object.fromEntries(
    names.map((name, c) => [
      name,
      inputs.map(({ bytes }, i) => bytes.length / 1000 / median(rounds.map((round) => round[c][i]))),
    ]),
  );
}
