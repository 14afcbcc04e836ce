// Programs are written against these names and store these numbers. A release may add, but never change.
import assert from "node:assert/strict";
import { test } from "uvu";
import { EXPORTS } from "../support/portable.js";
import { ENTRIES, manifest } from "../support/project.js";

const CSS_TYPES = {
  COMMENT: 1,
  IDENT: 2,
  FUNCTION: 3,
  AT_KEYWORD: 4,
  HASH: 5,
  STRING: 6,
  BAD_STRING: 7,
  URL: 8,
  BAD_URL: 9,
  DELIM: 10,
  NUMBER: 11,
  PERCENTAGE: 12,
  DIMENSION: 13,
  WHITESPACE: 14,
  CDO: 15,
  CDC: 16,
  COLON: 17,
  SEMICOLON: 18,
  COMMA: 19,
  LEFT_SQUARE: 20,
  RIGHT_SQUARE: 21,
  LEFT_PAREN: 22,
  RIGHT_PAREN: 23,
  LEFT_CURLY: 24,
  RIGHT_CURLY: 25,
};
const SASS_TYPES = {
  LINE_COMMENT: 26,
  VARIABLE: 27,
  INTERPOLATION_START: 28,
  INTERPOLATION_END: 29,
  OPERATOR: 30,
};

test("the entries, and the names that each exports", async () => {
  const found = {};
  for (const entry of ENTRIES) found[entry] = Object.keys(await import(entry)).join(" ");
  assert.deepEqual(found, EXPORTS);
});

test("package.json has one key for each entry point in deno.json, all in the form of the root's", () => {
  const root = JSON.stringify(manifest.exports["."]);
  const targetsOf = (name) =>
    JSON.parse(root.replace("types/mod", `types/src/${name}/mod`).replace(/mod(?=\.(js|d\.ts))/g, name));
  const names = ENTRIES.slice(1).map((entry) => entry.slice("lexcade/".length));
  // The order of the conditions matters, and `deepEqual` ignores it.
  assert.equal(
    JSON.stringify(manifest.exports, null, 1),
    JSON.stringify(
      {
        ".": manifest.exports["."],
        ...Object.fromEntries(names.map((name) => [`./${name}`, targetsOf(name)])),
        "./package.json": "./package.json",
      },
      null,
      1,
    ),
  );
});

test("a mistyped entry point is reported as not exported", () =>
  assert.rejects(import("lexcade/streams"), { code: "ERR_PACKAGE_PATH_NOT_EXPORTED" }));

test("the numbers in types, and their order", async () => {
  for (const [entry, expected] of [
    ["lexcade", CSS_TYPES],
    ["lexcade/simd", CSS_TYPES],
    ["lexcade/scss", { ...CSS_TYPES, ...SASS_TYPES }],
  ]) {
    assert.deepEqual(Object.entries((await import(entry)).types), Object.entries(expected));
  }
});

test("the numbers in roles, and their order", async () => {
  const names =
    "NONE SELECTOR KEYFRAME_SELECTOR AT_RULE PRELUDE PROPERTY VALUE IMPORTANT PUNCTUATION INVALID";
  assert.deepEqual(
    Object.entries((await import("lexcade/roles")).roles),
    names.split(" ").map((name, i) => [name, i]),
  );
});

test.run();
