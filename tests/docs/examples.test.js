// Runs the examples of the README and the docs against the installed package.
//   js       runs as a module; a `text` block right after it is its output
//   ts       is type-checked
//   css      with a first line such as /* site.css */ is a file for the page's other examples
//   console  holds `$ ` commands, which are run, each followed by its output
//   sh       holds the project's own commands, which .ci/run runs or which must at least exist
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "uvu";
import { attempt, install, lend, manifest, ROOT, run, tool, typeCheck } from "../support/project.js";

const cwd = install();
lend(cwd, ["@exodus/bytes"]);
const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];

const CHECKS = {
  js(code, output) {
    // What Deno and a CDN would fetch is the package that is installed here.
    writeFileSync(join(cwd, "example.js"), code.replace(/"(npm:|https:\/\/esm\.sh\/)lexcade/g, '"lexcade'));
    const printed = code.includes("Deno.")
      ? run(tool("deno"), ["run", "--allow-read", "example.js"], { cwd })
      : run("node", ["example.js"], { cwd });
    assert.equal(printed, output ?? "");
  },
  ts(code) {
    writeFileSync(join(cwd, "example.ts"), code);
    assert.equal(typeCheck("example.ts", cwd), "");
  },
  css(code) {
    const [line, name] = code.match(/^\/\* (\S+) \*\/\n/);
    writeFileSync(join(cwd, name), code.slice(line.length));
  },
  console(code) {
    for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
      assert.equal(attempt("sh", ["-c", `(${command}) 2>&1`], { cwd }).stdout, output);
    }
  },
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

for (const page of pages.filter((name) => name.endsWith(".md"))) {
  const text = readFileSync(join(ROOT, page), "utf8");
  for (const match of text.matchAll(/^```(\w*)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?/gms)) {
    const [, language, code, output] = match;
    const line = text.slice(0, match.index).split("\n").length;
    test(`${page}:${line}`, () => CHECKS[language](code, output));
  }
  test(`${page} links to files that exist`, () => {
    const targets = Array.from(text.matchAll(/\]\((?!https:)([^)#]+)/g), ([, target]) => target);
    assert.deepEqual(
      targets.filter((target) => !existsSync(join(ROOT, dirname(page), target))),
      [],
    );
  });
}

test.run();
