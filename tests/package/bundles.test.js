import assert from "node:assert/strict";
import { buildSync } from "esbuild";
import { test } from "uvu";
import { bundle } from "../../scripts/bundle-size.ts";
import { ENTRIES, ROOT } from "../support/project.js";

/** For each helper, a text that only its own code holds. */
const MARKS = {
  "lexcade/tools": {
    typeName: "numbers in types, not",
    diagnose: "never closed",
    cursor: "dialect must",
    escapeIdent: "cannot be empty",
    serialize: "tokenTexts must",
    unicodeRanges: "u\\+",
  },
  "lexcade/outline": { outline: "nested deeper", rewriteUrls: "rewrite must" },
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
  assert.ok(bundle('export { locator } from "lexcade/tools"').length < 600);
});

test("no entry loads a node: module, or another entry's code", () => {
  for (const entry of ENTRIES) {
    const stdin = { contents: `export * from "${entry}"`, resolveDir: ROOT };
    const { metafile } = buildSync({
      stdin,
      bundle: true,
      format: "esm",
      platform: "browser",
      metafile: true,
      write: false,
    });
    assert.equal(
      Object.keys(metafile.inputs).filter((path) => /^dist\/\w+\.js$/.test(path)).length,
      1,
      entry,
    );
  }
});

test("the root entry is as small with the other entries as it is when built alone", () => {
  const alone = bundle('export * from "./mod.ts"');
  assert.ok(bundle('export * from "lexcade"').length <= alone.length);
});

test.run();
