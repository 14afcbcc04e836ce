// Compares today's package with each release, built from git history. Outside CI, a copy with no history has none.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { test } from "uvu";
import { holds, trickyCss } from "../support/fragments.js";
import { generateStylesheet } from "../support/generate.ts";
import { attempt, run, temporaryFolder } from "../support/project.js";
import { readAllInstalled, realStylesheets } from "../support/stylesheets.ts";

const RELEASES = [
  "7804416a567fafb3c5b270d46bfc964bdbe20db7",
  "4a9f38973013ee75b0f700fa288cc1b0184e27a0",
  "d763debaba27a0f1ca19751aa2b0421b6b695127",
  "e98e255b9f90d807f548e0464f6e4acf2abdaf41",
  "8253e2172bc3cf30e22c55a2f600aaeff6b47374",
  "48468f6faa1570c44fb9ed81014d72a33b5f68a8",
  "947d85851be689cd6d2ec35987089799fa09332b",
];

/** The release's entries, by the names that users import. */
async function buildRelease(commit) {
  const cwd = temporaryFolder();
  run("git", ["archive", "--output", join(cwd, "release.tar"), commit]);
  run("tar", ["-xf", "release.tar"], { cwd });
  const entries = {};
  for (const [name, path] of Object.entries(
    JSON.parse(readFileSync(join(cwd, "deno.json"), "utf8")).exports,
  )) {
    const outfile = join(cwd, `${path}.mjs`);
    buildSync({ entryPoints: [join(cwd, path)], bundle: true, format: "esm", outfile });
    entries[`lexcade${name.slice(1)}`] = await import(pathToFileURL(outfile));
  }
  return entries;
}

const results = ({ lex, value }, css, options) =>
  Array.from(lex(css, options), (token) => [token, value(css, token)]);

/** Today's result with only the fields that the release's has, since results may gain fields. */
function withFieldsOf(old, today) {
  if (typeof old !== "object" || !old || !today) return today;
  if (Array.isArray(old)) return Array.from(today, (item, i) => withFieldsOf(old[i], item));
  return Object.fromEntries(Object.keys(old).map((key) => [key, withFieldsOf(old[key], today[key])]));
}

/** A message is for people, and the releases already word some differently. */
const withoutMessage = ({ message: _, ...problem }) => problem;

/** It uses every field and method that the first nodes had. */
const VISITOR = {
  rule(rule) {
    rule.selectors = rule.selectors
      .filter((selector) => !selector.includes("-xl"))
      .map((each) => `#a ${each}`);
    if (rule.start % 5 === 0) rule.prepend("a: b");
    rule.removeIfEmpty();
  },
  keyframe: (keyframe) => (keyframe.selector += ", 1%"),
  atRule(rule) {
    if (rule.name === "keyframes") rule.name = "-x-keyframes";
    else if (rule.hasBlock) rule.prelude += ` and (a: ${rule.preludeStart})`;
    rule.removeIfEmpty();
  },
  declaration(node) {
    if (node.important) node.important = false;
    if (node.property === "width") node.before(`inline-size: ${node.value}`);
    if (node.property === "color") node.remove();
    if (node.property === "top") node.after(`b: ${node.valueStart}`);
    if (node.property === "left") node.parent.append("c: d");
    if (node.property === "margin") Object.assign(node, { property: "e f", value: "0" });
  },
  comment: (comment) => comment.text.includes("rtl") && comment.remove(),
};

/** Programs as users wrote them, by the entry that each needs. */
const PROGRAMS = [
  ["lexcade/outline", ({ outline }, css) => outline(css).nodes],
  ["lexcade/outline", ({ rewriteUrls }, css) => rewriteUrls(css, ({ url }) => `/a b/${url}`)],
  ["lexcade/outline", ({ urls }, css) => urls(css)],
  ["lexcade/outline", ({ check }, css) => check?.(`${css}};a{b c}`).map(withoutMessage)],
  [
    "lexcade/tools",
    ({ cursor }, css) => Array.from({ length: 5000 }, { ...cursor(css, { skip: [14] }) }.next),
  ],
  [
    "lexcade/tools",
    ({ escapeString, diagnose }, css) => [escapeString(css), diagnose(`${css}"`).map(withoutMessage)],
  ],
  ["lexcade/rewrite", ({ rewrite }, css) => rewrite(css, VISITOR)],
  ["lexcade/rewrite", ({ edits }, css) => edits(css, { declaration: (node) => (node.value += " a") })],
  ["lexcade/stream", ({ ChunkLexer }, css) => [...new ChunkLexer().push(Buffer.from(css))]],
];

const known = RELEASES.filter((commit) => attempt("git", ["cat-file", "-e", commit]).status === 0);
if (process.env.CI)
  assert.deepEqual(known, RELEASES, "CI needs the commit of every release: fetch the whole history");

for (const commit of known) {
  const released = await buildRelease(commit);
  const name = commit.slice(0, 7);

  test(`${name}: every export is still there, and is the same kind of thing`, async () => {
    for (const [entry, exports] of Object.entries(released)) {
      const today = await import(entry);
      for (const [key, thing] of Object.entries(exports)) assert.equal(typeof today[key], typeof thing, key);
      assert.deepEqual(today.types, exports.types);
    }
  });

  for (const entry of ["lexcade", "lexcade/simd", "lexcade/tiny"].filter((entry) => entry in released)) {
    test(`${name}: ${entry} gives the same tokens and values`, async () => {
      const today = await import(entry);
      const isSame = (css, idents) =>
        assert.deepEqual(results(today, css, { idents }), results(released[entry], css, { idents }));
      holds([trickyCss, fc.constantFrom("spec", "browser")], isSame, 10_000);
      isSame(generateStylesheet(50_000, { exotic: 0.5 }));
      isSame(realStylesheets["open-props.min.css"]);
    });
  }

  test(`${name}: lexcade/scss gives the same tokens and values for bootstrap's sources`, async () => {
    const source = readAllInstalled("bootstrap/scss", ".scss").join("\n");
    assert.deepEqual(
      results(await import("lexcade/scss"), source),
      results(released["lexcade/scss"], source),
    );
  });

  test(`${name}: programs on the other entries give the same results`, async () => {
    const css = realStylesheets["bootstrap.css"];
    for (const [entry, program] of PROGRAMS) {
      // Early releases had no `check` and no rewriter.
      const expected = released[entry] && program(released[entry], css);
      if (expected)
        assert.deepEqual(withFieldsOf(expected, program(await import(entry), css)), expected, `${program}`);
    }
  });
}

if (known.length > 0) test.run();
else console.log("Nothing to test: git has no history of the releases");
