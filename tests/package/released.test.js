// Compares today's package with the last release, built from git history. A copy with no history has none.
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

const RELEASE = "7804416a567fafb3c5b270d46bfc964bdbe20db7";

/** The release's entries, by the names that users import. */
async function buildRelease() {
  const cwd = temporaryFolder();
  run("git", ["archive", "--output", join(cwd, "release.tar"), RELEASE]);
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

if (attempt("git", ["cat-file", "-e", RELEASE]).status === 0) {
  const released = await buildRelease();

  test("every export is still there, and is the same kind of thing", async () => {
    for (const [entry, exports] of Object.entries(released)) {
      const today = await import(entry);
      for (const [name, thing] of Object.entries(exports))
        assert.equal(typeof today[name], typeof thing, name);
      assert.deepEqual(today.types, exports.types);
    }
  });

  for (const entry of ["lexcade", "lexcade/simd"]) {
    test(`${entry} gives the same tokens and values`, async () => {
      const today = await import(entry);
      const isSame = (css, idents) =>
        assert.deepEqual(results(today, css, { idents }), results(released[entry], css, { idents }));
      holds([trickyCss, fc.constantFrom("spec", "browser")], isSame, 10_000);
      isSame(generateStylesheet(50_000, { exotic: 0.5 }));
      isSame(realStylesheets["open-props.min.css"]);
    });
  }

  test("lexcade/scss gives the same tokens and values for bootstrap's sources", async () => {
    const source = readAllInstalled("bootstrap/scss", ".scss").join("\n");
    assert.deepEqual(
      results(await import("lexcade/scss"), source),
      results(released["lexcade/scss"], source),
    );
  });

  test.run();
} else {
  console.log("Nothing to test: git has no history of the release");
}
