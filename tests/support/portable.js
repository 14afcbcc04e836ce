// The checks that every runtime must pass. It imports only its like, so any of them can load it.
import { absoluteTokens, collect, cut } from "./chunks.js";
import { passingCases } from "./conformance.js";

/** Every entry point, and the names that it exports. */
export const EXPORTS = {
  lexcade: "createScanner lex types value",
  "lexcade/stream": "ChunkLexer LexTransform decode lexStream",
  "lexcade/simd": "accelerated createScanner lex scan types value",
  "lexcade/tools":
    "CssSyntaxError anPlusB componentValues cursor diagnose escapeIdent escapeString escapeUrl isNamed locator replaceTokens selectorParts serialize serializer splitOnCommas typeName unicodeRanges",
  "lexcade/roles": "createScanner lex lexStream roles types value",
  "lexcade/rewrite": "edits rewrite streamRewrite",
  "lexcade/urls": "rewriteUrls streamRewriteUrls streamUrls urls",
  "lexcade/outline": "check outline rewriteUrls urls",
  "lexcade/scss": "createScanner lex types value",
  "lexcade/custom": "defineLexer",
  "lexcade/tiny": "lex types value",
};

/** How many cases give the core's tokens when they are piped through a byte at a time. */
async function countStreamed({ lex }, { LexTransform, lexStream }, corpus) {
  let count = 0;
  for (const { css } of Object.values(corpus)) {
    const bytes = cut(new TextEncoder().encode(css), () => 1);
    const source = new ReadableStream({
      pull: (controller) => (bytes.length > 0 ? controller.enqueue(bytes.shift()) : controller.close()),
    });
    const ways = [source.pipeThrough(new LexTransform()), lexStream([...css])];
    const results = await Promise.all(ways.map(collect));
    if (results.every((batches) => String(absoluteTokens(batches)) === String([...lex(css)]))) count++;
  }
  return count;
}

/** Counts the cases that `lex` gets right when they are padded past its short path, and that `scan` does. */
export function checkSimd(core, simd, corpus) {
  const texts = Object.values(corpus).map(({ css }) => `/* ${"—".repeat(128)} */${css}`);
  const byteTexts = (css) => {
    const bytes = new TextEncoder().encode(css);
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    return Array.from(simd.scan(bytes), ([type, start, end]) => [
      type,
      decoder.decode(bytes.subarray(start, end)),
    ]);
  };
  const coreTexts = (css) => Array.from(core.lex(css), ([type, start, end]) => [type, css.slice(start, end)]);
  return {
    accelerated: simd.accelerated(),
    lex: texts.filter((css) => String([...simd.lex(css)]) === String([...core.lex(css)])).length,
    text: passingCases({ lex: simd.scan, value: simd.value }, corpus).length,
    bytes: texts.filter((css) => String(byteTexts(css)) === String(coreTexts(css))).length,
  };
}

/** A lexer whose tokens, and the value of the latest, come from the entry point's scanner. */
function throughScanner({ createScanner }) {
  let scanner;
  function* lex(css) {
    for (scanner = createScanner(css); scanner.next(); ) yield [scanner.type, scanner.start, scanner.end];
  }
  return { lex, value: () => scanner.value() };
}

/** Patterns have matched half of such a character in some engines. The second half of 💀 is U+DC80. */
const EMOJI = "😀💀";

/** For each entry point, what it makes of characters that are surrogate pairs. */
async function checkEmoji(load) {
  const css = `.${EMOJI}{b:"${EMOJI}\\${EMOJI}\udc00" url(${EMOJI})}`;
  const values = {};
  for (const name of ["", "/tiny", "/simd", "/roles", "/scss"]) {
    const { lex, value } = await load(name);
    values[name] = Array.from(lex(css), (token) => value(css, token)).join("");
  }
  const [tools, urls, { check, outline }, { rewrite }, { lexStream }, { defineLexer }] = await Promise.all(
    ["/tools", "/urls", "/outline", "/rewrite", "/stream", "/custom"].map(load),
  );
  const excerptAt = (text, offset) => new tools.CssSyntaxError("", text, offset).message.split("\n")[1];
  const batches = await collect(lexStream(cut(new TextEncoder().encode(`a${EMOJI}`), () => 1)));
  return {
    values,
    escaped: [tools.escapeIdent, tools.escapeString, tools.escapeUrl].map((write) => write(`\ude00${EMOJI}`)),
    excerpts: [
      excerptAt(EMOJI, 0),
      excerptAt("😀".repeat(60), 60),
      excerptAt(`${"😀".repeat(30)}a;${"😀".repeat(30)}`, 61),
    ],
    urls: urls.rewriteUrls(`url(${EMOJI}) url("${EMOJI}")`, ({ url }) => `/${url}`),
    outline: [outline(css).selectors(), check(css)],
    rewrite: rewrite("a{b:c}", { declaration: (node) => (node.property = EMOJI) }),
    stream: batches.map((batch) => batch.css).join(""),
    custom: [...defineLexer({ rules: { skull: /💀/u } })(EMOJI)].map(([, , end]) => end),
  };
}

/** Uses every entry point, and runs the corpus through the CSS lexers. `load` imports one, given its name without "lexcade". */
export async function checkRuntime(load, corpus) {
  const core = await load("");
  const stream = await load("/stream");
  const names = {};
  for (const entry of Object.keys(EXPORTS)) {
    names[entry] = Object.keys(await load(entry.slice("lexcade".length))).join(" ");
  }
  return {
    names,
    tools: (await load("/tools")).escapeIdent("1"),
    urls: await collect((await load("/urls")).streamRewriteUrls(["url(", "a)"], () => Promise.resolve("b"))),
    roles: Array.from((await load("/roles")).lex("a{b:c}"), (token) => token[3]),
    rewrite: (await load("/rewrite")).rewrite("a{b:c}", { rule: (rule) => rule.append("d:e") }),
    outline: (await load("/outline")).outline("a{b{}}").selectors(),
    scss: [...(await load("/scss")).lex("$a")],
    custom: [...(await load("/custom")).defineLexer({ rules: { digits: /\d+/ } })("12")],
    core: passingCases(core, corpus).length,
    tiny: passingCases(await load("/tiny"), corpus).length,
    scanner: passingCases(throughScanner(core), corpus).length,
    stream: await countStreamed(core, stream, corpus),
    simd: checkSimd(core, await load("/simd"), corpus),
    euro: stream.decode(Uint8Array.of(0x80), { protocolEncoding: "latin1" }).css,
    emoji: await checkEmoji(load),
  };
}

const DECODED = `.${EMOJI}{b:${EMOJI}${EMOJI}\ufffd ${EMOJI}}`;

/** What `checkRuntime` gives where all is well. */
export const ALL_WELL = {
  names: EXPORTS,
  tools: "\\31 ",
  urls: ["url(b)"],
  roles: [1, 8, 5, 8, 6, 8],
  rewrite: "a{b:c;d:e;}",
  outline: ["a", "b"],
  scss: [[27, 0, 2]],
  custom: [["digits", 0, 2]],
  core: 287,
  tiny: 287,
  scanner: 287,
  stream: 287,
  simd: { accelerated: true, lex: 287, text: 287, bytes: 287 },
  euro: "€",
  emoji: {
    values: { "": DECODED, "/tiny": DECODED, "/simd": DECODED, "/roles": DECODED, "/scss": DECODED },
    escaped: [`\ufffd${EMOJI}`, `"\ufffd${EMOJI}"`, `url(\ufffd${EMOJI})`],
    excerpts: [EMOJI, `…${"😀".repeat(40)}…`, `…${"😀".repeat(19)}a;${"😀".repeat(19)}…`],
    urls: `url(/${EMOJI}) url("/${EMOJI}")`,
    outline: [[`.${EMOJI}`], []],
    rewrite: `a{${EMOJI}:c}`,
    stream: `a${EMOJI}`,
    custom: [2, 4],
  },
};
