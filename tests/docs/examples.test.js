// Runs the examples of the README and the docs against the installed package.
//   js, ts   runs as a module, and is type-checked strictly; a `text` block right after it is its output
//   css      has no mistake, or else follows a name such as `site.css`, and is that file for the page's other examples
//   console  holds `$ ` commands, which are run, each followed by its output
//   shell    is a script, which recipes.test.js runs
//   sh       holds the project's own commands, which .ci/run runs or which must at least exist
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { test } from "uvu";
import { check } from "../../src/outline/mod.ts";
import { examplesOf, linksIn, needsPage, PAGES } from "../support/examples.js";
import { attempt, install, lend, manifest, ROOT, run, tool, typeCheck } from "../support/project.js";

const cwd = install();
lend(cwd, ["css-tree", "@types/css-tree", "@types/node", "@eslint/css-tree", "magic-string"]);
lend(cwd, ["@csstools/css-tokenizer", "@csstools/css-parser-algorithms"]);

/** What Deno and a CDN would fetch is the package that is installed here. */
const local = (code) => code.replace(/"(npm:|https:\/\/esm\.sh\/)lexcade/g, '"lexcade');

/** A page's globs must not find the files of the pages before it. */
function removeStylesheets() {
  for (const name of readdirSync(cwd)) if (name.endsWith(".css")) rmSync(join(cwd, name));
}

const CHECKS = {
  js(code, output) {
    writeFileSync(join(cwd, "example.js"), local(code));
    const printed = code.includes("Deno.")
      ? run(tool("deno"), ["run", "--allow-read", "example.js"], { cwd })
      : run("node", ["example.js"], { cwd });
    assert.equal(printed, output);
  },
  ts: (code, output) => CHECKS.js(transformSync(code, { loader: "ts" }).code, output),
  css(code, _, fileName) {
    if (fileName) writeFileSync(join(cwd, fileName), code);
    else assert.deepEqual(check(code), []);
  },
  console(code) {
    for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
      assert.equal(attempt("sh", ["-c", `(${command}) 2>&1`], { cwd }).stdout, output);
    }
  },
  shell: (code) => run("sh", ["-n"], { input: code }),
  sh(code) {
    for (const command of code
      .replace(/ +#.*/g, "")
      .trim()
      .split(/\n| && /)) {
      const script = command.match(/^npm (?:run )?(\S+)/)?.[1];
      assert.ok(["ci", "install", "pack"].includes(script) || script in manifest.scripts, command);
    }
  },
};

test("every program compiles as strict TypeScript", () => {
  const names = { tsc: [], deno: [] };
  for (const page of PAGES) {
    for (const { code, line } of examplesOf(page).filter(({ language }) => /^[jt]s$/.test(language))) {
      const name = `${page.replace(/\W/g, "-")}-${line}.ts`;
      writeFileSync(join(cwd, name), local(code));
      names[code.includes("Deno.") ? "deno" : "tsc"].push(name);
    }
  }
  const fences = PAGES.flatMap((page) => readFileSync(join(ROOT, page), "utf8").match(/^```[jt]s$/gm) ?? []);
  assert.ok(names.tsc.length > 0);
  assert.equal(names.tsc.length + names.deno.length, fences.length);
  assert.equal(typeCheck(names.tsc, cwd, { flags: ["--types", "node", "--skipLibCheck"] }), "");
  run(tool("deno"), ["check", ...names.deno], { cwd });
});

for (const page of PAGES) {
  const examples = examplesOf(page).filter(({ code }) => !needsPage(code));
  for (const [index, { language, code, output, fileName, line }] of examples.entries()) {
    test(`${page}:${line}`, () => {
      if (index === 0) removeStylesheets();
      CHECKS[language](code, output, fileName);
    });
  }
  test(`${page} links to files that exist`, () => {
    const targets = linksIn(join(ROOT, page));
    assert.deepEqual(
      targets.filter((target) => !existsSync(join(ROOT, dirname(page), target))),
      [],
    );
  });
}

test.run();
