import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { test } from "uvu";
import { COMMAND, cwd, lexcade, outputOf, records } from "../support/command.js";
import { attempt, ENV, manifest, ROOT, run } from "../support/project.js";

const files = { "good.css": "a{b:url(c)}", "bad.css": '"', "a.scss": "$a: 1" };

test("--help and --version", () => {
  assert.equal(run("npx", ["--no", "--", "lexcade", "--version"], { cwd }), `${manifest.version}\n`);
  assert.match(outputOf(["check", "--help"]), /^Usage: lexcade/);
});

test("on a terminal with nothing piped, it prints the help", () => {
  for (const args of [[], ["check"]]) assert.equal(outputOf(args, { terminal: true }), outputOf(["-h"]));
  assert.equal(outputOf([]), "");
});

test("a wrong call exits with 2, and one line names the cause", () => {
  for (const [args, cause] of [
    ["--colour", /Unknown option '--colour': did you mean --color\?/],
    ["--zzz", /Unknown option '--zzz': see lexcade --help/],
    ["chekc good.css", /"chekc" is not a command or a file: did you mean "check"\?/],
    ["url", /did you mean "urls"/],
    ["elephant", /elephant: no such file/],
    ["--encoding", /--encoding.*argument missing/],
    ["--encoding --json", /'--encoding' argument is ambiguous/],
    ["--encoding utf-9", /"utf-9" is unknown/],
    ["--idents all", /spec or browser, not "all"/],
    ["urls --html", /only to highlight/],
    ["highlight --json", /does not apply to highlight/],
    ["check a.scss", /a\.scss: check reads only CSS, not SCSS/],
    ["urls --scss", /<stdin>: urls reads only CSS/],
    ["outline a.scss", /outline reads only CSS/],
    ["highlight --html missing.css", /missing\.css: no such file or directory/],
    ["check App.vue", /App\.vue: check reads only CSS, and this is Vue: .*<style>/],
    ["check index.HTML", /and this is HTML/],
    ["check a.svelte", /and this is Svelte/],
    ["check a.astro", /and this is Astro/],
    ["check --allow bad-uri good.css", /"bad-uri" is not a code to allow: .*bad-url/],
    ["urls --allow bad-url", /--allow applies only to check/],
    ["check --ignore= good.css", /--ignore needs a glob/],
    ["urls none/**/*.css", /none\/\*\*\/\*\.css: no file matches this glob/],
    ["urls !*.css", /--ignore/],
    ["check x.less", /x\.less: check reads only CSS, not Less: compile it/],
    ["urls x.sass", /urls reads only CSS, not indented Sass/],
    ["outline x.STYL", /outline reads only CSS, not Stylus/],
  ]) {
    const { stderr, ...rest } = lexcade(args.split(" "), { files });
    assert.deepEqual(rest, { status: 2, stdout: "" }, args);
    assert.match(stderr, /^lexcade: .+\n$/);
    assert.match(stderr, cause);
  }
});

test("a directory as standard input is not taken for an empty file", () => {
  const { status, stderr } = attempt("sh", ["-c", `"${COMMAND}" check < .`]);
  assert.deepEqual([status, stderr], [2, "lexcade: <stdin>: this is a directory\n"]);
});

test("one bad file does not stop the others, and 2 outranks 1", () => {
  const deep = { ...files, "deep.css": "a{".repeat(600) };
  const { status, stdout, stderr } = lexcade(["outline", "deep.css", "a.scss", "good.css"], { files: deep });
  assert.deepEqual([status, stdout], [2, "==> good.css <==\na\n  b: url(c)\n"]);
  assert.match(stderr, /^lexcade: deep\.css: .*512.*\nlexcade: a\.scss: .*\n$/);
  for (const args of [
    ["missing.css", "bad.css"],
    ["bad.css", "missing.css"],
  ]) {
    const result = lexcade(["check", ...args], { files });
    assert.equal(result.status, 2);
    assert.match(result.stdout, /^bad\.css:1:1: /);
  }
});

test("an --idents that has no effect gets a warning", () => {
  for (const args of [["a.scss"], ["urls", "good.css"]]) {
    const { status, stderr } = lexcade([...args, "--idents=spec"], { files });
    assert.equal(status, 0);
    assert.match(stderr, /warning: --idents spec has no effect/);
  }
});

test("tokens and highlight warn about Less, indented Sass and Stylus", () => {
  for (const [command, name] of [
    ["tokens", "a.less"],
    ["highlight", "a.sass"],
    ["tokens", "a.styl"],
  ]) {
    const { status, stdout, stderr } = lexcade([command, name], { files: { [name]: "a" } });
    assert.deepEqual([status, stdout.includes("a")], [0, true]);
    assert.match(stderr, /^lexcade: a\.\w+: warning: this is .*, but is read as CSS.*\n$/);
  }
});

test("every command but check warns about a markup file", () => {
  for (const command of ["tokens", "highlight", "urls", "outline"]) {
    const { status, stdout, stderr } = lexcade([command, "a.vue"], { files: { "a.vue": "a{b:url(c)}" } });
    assert.deepEqual([status, stdout.includes("c")], [0, true]);
    assert.match(stderr, /^lexcade: a\.vue: warning: this is Vue, but all of it is read as CSS.*\n$/);
  }
});

test("help and tokens are commands, unless a file has that name", () => {
  assert.equal(outputOf(["help"]), outputOf(["--help"]));
  assert.equal(
    outputOf(["tokens", "good.css"], { files: { ...files, "tokens/a.css": "" } }),
    outputOf(["good.css"]),
  );
  assert.match(outputOf(["help"], { files: { help: "a" } }), /^1:1 +IDENT/);
  assert.match(outputOf(["chek"], { files: { chek: "a" } }), /^1:1 +IDENT/);
});

test("a directory stands for the stylesheets under it that the command reads", () => {
  const names = [
    "z.css",
    "a/b.CSS",
    "a.css",
    "B.css",
    "c.scss",
    "d.less",
    "e.txt",
    ".git/f.css",
    "a/node_modules/g.css",
  ];
  const tree = Object.fromEntries(names.map((name) => [`site/${name}`, "url(x)"]));
  const listed = (args) =>
    records(outputOf([...args, "--json"], { files: tree })).map(({ file }) => file.slice("site/".length));
  assert.deepEqual(listed(["urls", "site"]), ["B.css", "a.css", "a/b.CSS", "z.css"]);
  symlinkSync("..", join(cwd, "site/a/loop"));
  assert.deepEqual(listed(["site/"]), ["B.css", "a.css", "a/b.CSS", "c.scss", "z.css"]);
  assert.deepEqual(listed(["urls", "site/.git"]), [".git/f.css"]);
  assert.deepEqual(lexcade(["check", "only"], { files: { "only/a.scss": "" } }), {
    status: 2,
    stdout: "",
    stderr: "lexcade: only: this directory has no stylesheet that check reads\n",
  });
});

test("check on several files ends with a count", () => {
  const countOf = (...paths) =>
    lexcade(["check", ...paths], { files: { ...files, "two/a.css": "a{b}c{d}" } }).stderr;
  assert.equal(countOf("bad.css"), "");
  assert.equal(countOf("good.css", "good.css"), "lexcade: 0 problems in 1 file\n");
  assert.equal(countOf("good.css", "bad.css", "two"), "lexcade: 3 problems in 2 of 3 files\n");
  assert.match(countOf("missing.css", "good.css"), /\nlexcade: 0 problems in 1 file, and 1 not checked\n$/);
});

test("after --, a command's name is a file", () => {
  assert.match(outputOf(["--", "check"], { files: { check: "a{}" } }), /IDENT/);
  assert.equal(outputOf(["--json", "check", "--", "check"]), "");
});

for (const args of [[], ["highlight"], ["urls"]]) {
  test(`${args[0] ?? "tokens"}: endless input waits for the reader, and ends quietly with it`, async () => {
    const child = spawn(COMMAND, args, { env: ENV });
    const errors = child.stderr.toArray();
    const chunk = "a { b: url(c) }\n".repeat(5000);
    const send = () => new Promise((resolve) => child.stdin.write(chunk, () => resolve("taken")));
    child.stdin.on("error", () => {});
    send();
    await once(child.stdout, "readable");
    for (let sent = 0; await Promise.race([send(), setTimeout(1000)]); sent++) {
      if (sent < 100) continue;
      child.kill();
      assert.fail("it keeps reading though nobody reads its output");
    }
    child.stdout.destroy();
    assert.deepEqual(await once(child, "exit"), [0, null]);
    assert.deepEqual(await errors, []);
  });
}

test("check keeps its status when the reader leaves early", () => {
  const script = `{ "${COMMAND}" check; echo "status $?" >&2; } | head -n 1`;
  const { stdout, stderr } = attempt("sh", ["-c", script], { input: '"\n'.repeat(50_000) });
  assert.match(stdout, /^<stdin>:1:1: .*\n$/);
  assert.equal(stderr, "status 1\n");
});

test("npm start shows a real stylesheet, or runs the command where the user is", () => {
  const screen = run("npm", ["start", "--silent"]);
  assert.match(screen, /^1:1 +\w+ .*the first 12 of \d{4} tokens.*Try next/s);
  assert.ok(screen.split("\n").length <= 20);
  lexcade(["--version"], { files });
  assert.equal(run("npm", ["start", "--silent", "--prefix", ROOT, "--", "urls", "good.css"], { cwd }), "c\n");
});

test("it imports only the public entry points and two helpers for text, and only it imports from Node", () => {
  const source = join(ROOT, "src");
  for (const name of readdirSync(source, { recursive: true }).filter((path) => path.endsWith(".ts"))) {
    const imports = readFileSync(join(source, name), "utf8").matchAll(/ from "(.+)";/g);
    for (const [, path] of imports) {
      const isInCommand = name.startsWith("cli");
      const staysInside = /^(node:|minimatch$)/.test(path) || join(name, "..", path).startsWith("cli");
      assert.ok(
        isInCommand ? staysInside || /\/(mod|shared\/(printable|strings))\.ts$/.test(path) : path[0] === ".",
        `${name}: ${path}`,
      );
    }
  }
});

test("it starts on a Node that has no getBuiltinModule", () => {
  const env = { NODE_OPTIONS: "--import=data:text/javascript,delete(process.getBuiltinModule)" };
  assert.equal(outputOf(["urls"], { input: "url(a)", env }), "a\n");
});

test.run();
