// The recipes must hold for any stylesheet, and not only for the text in their examples.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as csstools from "@csstools/css-tokenizer";
import * as eslintCssTree from "@eslint/css-tree";
import { testCorpus } from "@rmenke/css-tokenizer-tests";
import * as cssTree from "css-tree";
import fc from "fast-check";
import { test } from "uvu";
import { lex } from "../../mod.ts";
import { exampleWith, functionFromExample } from "../support/examples.js";
import { holds, trickyCss } from "../support/fragments.js";
import { attempt, ENTRIES, install, lend, ROOT, run } from "../support/project.js";
import { realStylesheets } from "../support/stylesheets.ts";

const project = install();
lend(project, ["@eslint/css-tree", "@csstools/css-parser-algorithms"]);

const recipe = (page, name) => functionFromExample(project, page, name);

const CORPUS = Object.values(testCorpus).map(({ css }) => css);
const SHEETS = [realStylesheets["bootstrap.css"], realStylesheets["open-props.min.css"]];

test("the TokenStream of css-tree equals its own", async () => {
  const ours = await recipe("docs/recipes.md", "tokenize");
  for (const css of [...SHEETS, "<!-- --> url(a b) #c [d] 1% /**/"])
    assert.deepEqual(
      new cssTree.TokenStream(css, ours).dump(),
      new cssTree.TokenStream(css, cssTree.tokenize).dump(),
    );
});

test("@eslint/css-tree builds the same tree on our scanner, and plain css-tree ignores it", async () => {
  const ours = await recipe("docs/recipes.md", "tokenize");
  let calls = 0;
  const { parse } = eslintCssTree.fork({ tokenize: (...args) => ++calls && ours(...args) });
  for (const css of SHEETS)
    assert.equal(
      JSON.stringify(parse(css, { positions: true })),
      JSON.stringify(eslintCssTree.parse(css, { positions: true })),
    );
  assert.ok(calls >= SHEETS.length);
  cssTree.fork({ tokenize: assert.fail }).parse("a{}");
});

test("the css-tree recipe gives css-tree's own tokens, but for the differences that it states", async () => {
  const ours = await recipe("docs/recipes.md", "tokenize");
  const tokensBy = (tokenizer, css) => {
    const tokens = [];
    tokenizer(css, (...token) => tokens.push(token));
    return tokens;
  };
  const assertSame = (text) => {
    const css = text.replaceAll("\0", "\ufffd").replace(/\\$/, "$& ");
    assert.deepEqual(tokensBy(ours, css), tokensBy(eslintCssTree.tokenize, css), JSON.stringify(css));
  };
  for (const css of CORPUS) assertSame(css);
  holds([trickyCss], assertSame, 30_000);
  for (const css of ["a\0", "a\\", "\ufffea"]) {
    assert.deepEqual(tokensBy(ours, css), [[cssTree.tokenTypes.Ident, 0, 2]]);
    assert.notDeepEqual(tokensBy(eslintCssTree.tokenize, css), tokensBy(ours, css));
  }

  const { parse, generate } = eslintCssTree.fork({ tokenize: ours });
  for (const css of ['a{b:"x\n;c:d}e{f:g}', "a{b:u\\72l(x.png)}"]) assert.equal(generate(parse(css)), css);
});

test("the csstools recipe gives csstools' own tokens, but for the differences that it states", async () => {
  const ours = await recipe("docs/recipes.md", "csstoolsTokens");
  const assertSame = (text) => {
    const css = /url/i.test(text) || text.includes("\\") ? text.replaceAll("\0", "\ufffd") : text;
    assert.deepEqual(ours(css), csstools.tokenize({ css }), JSON.stringify(css));
  };
  for (const css of [...CORPUS, SHEETS[1]]) assertSame(css);
  holds([trickyCss], assertSame, 30_000);
  const first = (css) => [ours(css), csstools.tokenize({ css })].map(([[type, text]]) => `${type} ${text}`);
  assert.deepEqual(first("\ufeffa"), ["ident-token a", "ident-token \ufeffa"]);
  assert.deepEqual(first("url(\0)"), ["url-token url(\0)", "bad-url-token url(\0)"]);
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
      .replace(/^export \* from "(.*)";/gm, (_, file) =>
        readFileSync(join(ROOT, path, "..", file), "utf8")
          .match(/(?<=^export (interface|type) )\w+/gm)
          .map((name) => `type ${name}`)
          .join(),
      )
      .replace(/^import .*|\w+ as /gm, "")
      .match(/type \{[^}]*|type \w+/g)
      .join()
      .match(/[A-Z]\w+/g);
    assert.deepEqual(listed.match(/\w+/g).sort(), exported.sort());
  }
});

test.run();
