// The recipes must hold for any stylesheet, and not only for the text in their examples.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as eslintCssTree from "@eslint/css-tree";
import * as cssTree from "css-tree";
import fc from "fast-check";
import { test } from "uvu";
import { lex } from "../../mod.ts";
import { exampleWith, functionFromExample } from "../support/examples.js";
import { holds, trickyCss } from "../support/fragments.js";
import { attempt, ENTRIES, install, lend, ROOT, run } from "../support/project.js";
import { realStylesheets } from "../support/stylesheets.ts";

const project = install();
lend(project, ["@eslint/css-tree"]);

const recipe = (page, name) => functionFromExample(project, page, name);

const SHEETS = [realStylesheets["bootstrap.css"], realStylesheets["open-props.min.css"]];

test("the TokenStream of css-tree equals its own", async () => {
  const ours = await recipe("docs/recipes.md", "tokenize");
  for (const css of [...SHEETS, "<!-- --> url(a b) #c [d] 1% /**/"])
    assert.deepEqual(
      new cssTree.TokenStream(css, ours).dump(),
      new cssTree.TokenStream(css, cssTree.tokenize).dump(),
    );
});

test("@eslint/css-tree builds the same tree on our scanner, and its own tokenizer differs as the recipe says", async () => {
  const ours = await recipe("docs/recipes.md", "tokenize");
  let calls = 0;
  const { parse } = eslintCssTree.fork({ tokenize: (...args) => ++calls && ours(...args) });
  for (const css of SHEETS)
    assert.equal(
      JSON.stringify(parse(css, { positions: true })),
      JSON.stringify(eslintCssTree.parse(css, { positions: true })),
    );
  assert.ok(calls >= SHEETS.length);

  const firstRange = (tokenizer, css) => {
    const ranges = [];
    tokenizer(css, (_, start, end) => ranges.push([start, end]));
    return ranges[0];
  };
  const both = (css) => [ours, eslintCssTree.tokenize].map((tokenizer) => firstRange(tokenizer, css));
  assert.deepEqual(both("\ufffea"), [
    [0, 2],
    [1, 2],
  ]);
  assert.deepEqual(both('"a\n'), [
    [0, 2],
    [0, 3],
  ]);
});

test("lexing again from the resume point gives the tokens of the whole edited text", async () => {
  const resumePoint = await recipe("docs/api.md", "resumePoint");
  const check = (old, offset, edited, idents) => {
    const tokens = [...lex(old, { idents })];
    const start = resumePoint(tokens, offset);
    const kept = tokens.filter(([, , end]) => end <= start);
    assert.deepEqual([...kept, ...lex(edited, { start, idents })], [...lex(edited, { idents })]);
  };
  // Each of these is changed as far back as can be by its last character.
  for (const text of ["a{b:1e+3", "a <!--", "a 1-\\\n", "a @-\\\n", 'a url(   "', "a url(   b", "\ufeffa"]) {
    for (const other of ["", "}", '"']) {
      check(text.slice(0, -1) + other, text.length - 1, text);
      check(text, text.length - 1, text.slice(0, -1) + other);
    }
  }
  holds(
    [trickyCss, trickyCss, trickyCss, fc.constantFrom("spec", "browser")],
    (before, old, typed, idents) => check(before + old, before.length, before + typed, idents),
    20_000,
  );
});

test("the Git hook stops a commit just when a staged stylesheet has a problem", () => {
  const cwd = project;
  const git = (...args) => run("git", args, { cwd });
  const write = (name, text) => writeFileSync(join(cwd, name), text, { mode: 0o755 });
  const commit = () =>
    attempt("git", ["-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-m", "a"], { cwd });
  git("init");
  write(".git/hooks/pre-commit", exampleWith("docs/recipes.md", "#!/bin/sh"));
  git("add", "package.json");
  assert.equal(commit().status, 0);

  mkdirSync(join(cwd, "my styles"));
  write("my styles/é.css", "a{top 0}");
  git("add", "my styles");
  write("my styles/é.css", "a{top:0}");
  const refused = commit();
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /my styles\/é\.css:1:3: .*invalid-declaration/);
  git("add", "my styles");
  assert.equal(commit().status, 0);
  git("rm", "-r", "my styles");
  assert.equal(commit().status, 0);
});

test("the table of entry points lists the types that each exports", () => {
  const page = readFileSync(join(ROOT, "docs/api.md"), "utf8");
  const rows = [...page.matchAll(/^\| `lexcade\S*` \| `(\S*mod\.ts)` \| (.*) \|$/gm)];
  assert.equal(rows.length, ENTRIES.length);
  for (const [, path, listed] of rows) {
    const source = readFileSync(join(ROOT, path === "mod.ts" ? "src/lexer/mod.ts" : path), "utf8");
    const exported = source
      .replace(/^import .*|\w+ as /gm, "")
      .match(/type \{[^}]*|type \w+/g)
      .join()
      .match(/[A-Z]\w+/g);
    assert.deepEqual(listed.match(/\w+/g).sort(), exported.sort());
  }
});

test.run();
