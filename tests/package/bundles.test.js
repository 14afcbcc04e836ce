import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { minify } from "terser";
import { test } from "uvu";
import { bundle } from "../../scripts/bundle-size.ts";
import { BINARY } from "../../src/simd/binary.ts";
import { slowTest } from "../support/effort.js";
import { ENTRIES, manifest, ROOT } from "../support/project.js";

/** For each helper, a text that only its own code holds. */
const MARKS = {
  "lexcade/tools": {
    typeName: "numbers in types, not",
    diagnose: "never closed",
    cursor: "dialect must",
    splitOnCommas: "values must",
    anPlusB: "even",
    escapeIdent: "cannot be empty",
    replaceTokens: "replace must",
    selectorParts: "pseudo-element",
    serialize: "tokenTexts must",
    unicodeRanges: "u\\+",
  },
  "lexcade/outline": { check: "one too many", outline: "nested deeper", rewriteUrls: "rewrite must" },
};

for (const [entry, marks] of Object.entries(MARKS)) {
  test(`each export of ${entry} tree-shakes alone`, async () => {
    for (const name of Object.keys(await import(entry))) {
      const code = bundle(`export { ${name} } from "${entry}"`);
      assert.deepEqual(
        Object.keys(marks).filter((other) => code.includes(marks[other])),
        name in marks ? [name] : [],
      );
    }
  });
}

test("locator brings no lexer with it", () => {
  assert.ok(bundle('export { locator } from "lexcade/tools"').length < 900);
});

test("no built file holds the kernel twice", () => {
  const counts = readdirSync("dist", { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(join("dist", name), "utf8").split(BINARY.slice(0, 99)).length - 1);
  assert.equal(Math.max(...counts), 1);
});

/** The built files that importing `entry` loads. Bundling for a browser fails on a `node:` module. */
function filesOf(entry) {
  const stdin = { contents: `export * from "${entry}"`, resolveDir: ROOT };
  const { metafile } = buildSync({
    stdin,
    bundle: true,
    format: "esm",
    platform: "browser",
    metafile: true,
    write: false,
  });
  return Object.keys(metafile.inputs).filter((path) => path.startsWith("dist/"));
}

test("no entry loads a node: module, or another entry's code", () => {
  for (const entry of ENTRIES)
    assert.equal(filesOf(entry).filter((path) => /^dist\/\w+\.js$/.test(path)).length, 1, entry);
});

test("in a browser, the stream and the URL rewriter do not load the kernel", () => {
  const hasKernel = (entry) =>
    filesOf(entry).some((path) => readFileSync(join(ROOT, path), "utf8").includes("WebAssembly"));
  assert.deepEqual(["lexcade/simd", "lexcade/stream", "lexcade/urls"].map(hasKernel), [true, false, false]);
});

test("the root entry loads in two files, and no chunk is empty", () => {
  assert.equal(filesOf("lexcade").length, 2);
  for (const name of readdirSync(join(ROOT, "dist/chunks")).filter((name) => name.endsWith(".js"))) {
    assert.match(readFileSync(join(ROOT, "dist/chunks", name), "utf8"), /\b(function|const|class)\b/, name);
  }
});

slowTest("every entry is pure ASCII, also after terser, so a page's charset cannot change it", async () => {
  for (const path of new Set(ENTRIES.flatMap(filesOf))) {
    const built = readFileSync(join(ROOT, path), "utf8");
    assert.doesNotMatch(built, /[^\0-\x7f]/, path);
  }
  for (const entry of ENTRIES) {
    const { code } = await minify(bundle(`export * from "${entry}"`), {
      module: true,
      compress: { passes: 2 },
    });
    assert.deepEqual(code.match(/.{0,20}[^\0-\x7f]/g), null, entry);
  }
});

test("the root entry is as small with the other entries as it is when built alone", () => {
  const alone = bundle('export * from "./mod.ts"');
  assert.ok(bundle('export * from "lexcade"').length <= alone.length);
});

test("lexcade/tiny brings no state machine, pool or kernel, in any build", () => {
  for (const path of ["lexcade/tiny", "./dist/node/tiny.js", "./src/tiny/mod.ts"])
    assert.doesNotMatch(bundle(`export * from "${path}"`), /Int32Array|Uint16Array|WebAssembly/, path);
  for (const path of filesOf("lexcade/tiny"))
    assert.doesNotMatch(readFileSync(join(ROOT, path), "utf8"), /Int32Array/, path);
});

test("rewrite brings neither the stream nor check", () => {
  const marks = /maxTokenLength|TextDecoder|one too many/;
  assert.doesNotMatch(bundle('export { rewrite, edits } from "lexcade/rewrite"'), marks);
  assert.match(bundle('export { streamRewrite } from "lexcade/rewrite"'), marks);
});

test("the lex of lexcade/roles brings neither the stream nor check", () => {
  const marks = /maxTokenLength|resultPrototype|one too many/;
  assert.doesNotMatch(bundle('export { lex } from "lexcade/roles"'), marks);
  assert.match(bundle('export { lexStream } from "lexcade/roles"'), marks);
});

test("the browser build has no syntax that the oldest browsers in the docs lack", () => {
  const page = readFileSync(join(ROOT, "docs/api.md"), "utf8");
  const target = page
    .match(/^The browser build needs .*?\. /m)[0]
    .match(/(Chrome|Firefox|Safari) [\d.]*\d/g)
    .map((name) => name.toLowerCase().replace(" ", ""));
  assert.equal(target.length, 3);
  // esbuild would rewrite `\p{…}` for any browser that lacks the newest Unicode properties.
  const supported = { "regexp-unicode-property-escapes": true };
  const compiled = (code, options) =>
    transformSync(code, { ...options, supported, minify: true }).code.replace(/[()]/g, "");
  const needsLowering = (code) => compiled(code, { target }) !== compiled(code, {});
  assert.ok(["class A { static { b(); } }", "a(/(?<=b)/)"].every(needsLowering));
  for (const path of new Set([manifest.jsdelivr, ...ENTRIES.flatMap(filesOf)]))
    assert.ok(!needsLowering(readFileSync(join(ROOT, path), "utf8")), path);
});

test("a CDN's bare URL gets the root entry point as one ES module", async () => {
  assert.equal(manifest.unpkg, manifest.jsdelivr);
  // A relative import fails from a data URL, as it does from a bare one.
  const module = await import(
    `data:text/javascript;base64,${readFileSync(join(ROOT, manifest.jsdelivr), "base64")}`
  );
  assert.deepEqual(Object.keys(module), Object.keys(await import("lexcade")));
  assert.deepEqual([...module.lex("a")], [[module.types.IDENT, 0, 1]]);
});

test.run();
