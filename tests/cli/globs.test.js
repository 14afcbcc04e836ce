import assert from "node:assert/strict";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import { COMMAND, cwd, lexcade, outputOf, records } from "../support/command.js";
import { attempt } from "../support/project.js";

const names = [
  ...[
    "top.css",
    "[x].css",
    "x.css",
    "src/a.css",
    "src/a.min.css",
    "src/b.pcss",
    "src/deep/c.css",
    "src/vendor/d.css",
  ],
  ...["src/.hidden/e.css", "src/node_modules/f.css", "app/(shop)/[id]/g.css"],
  ...[
    "next/(ads)/h.css",
    "next/ads/i.css",
    "next/[slug]/j.css",
    "next/s/k.css",
    "next/s/[...all]/l.css",
    "vendor/m.css",
  ],
];
lexcade(["--version"], { files: Object.fromEntries(names.map((name) => [name, "url(x)"])) });

for (const [args, expected] of [
  ["src/**/*.css", "a a.min c d"],
  ["./src/*.{css,pcss}", "a a.min b"],
  ["src/*/*.css", "c d"],
  ["**/[cf].css", "c"],
  ["src/**/node_modules/*.css", "f"],
  ["src/**/.hidden/*.css", "e"],
  ["app/(shop)/[id]/*.css", "g"],
  ["[x].css top.css", "[x] top"],
  [join(cwd, "src/deep/*.css"), "c"],
  ["src/**/*.css --ignore *.min.css --ignore vendor", "a c"],
  ["src --ignore src/vendor/ --ignore **/deep/**", "a a.min"],
  ["src --ignore ./src/*.css", "c d"],
  [`${join(cwd, "src")} --ignore src/{deep,vendor}`, "a a.min"],
  [`src --ignore ${join(cwd, "src/a*")}`, "c d"],
  ["top.css src/vendor/d.css --ignore vendor", "top"],
  ["src/vendor/*.css --ignore vendor", ""],
  ["app --ignore app/(shop)/[id]", ""],
  ["next --ignore (ads)", "j i l k"],
  ["next/**/(ads)/*.css", "h"],
  ["**/[slug]/*.css **/[...all]/*.css", "j l"],
  ["next --ignore next/[slug]", "h i l k"],
  ["next --ignore [slug] --ignore [...all]", "h i k"],
  ["next --ignore next/[rs]", "h j i"],
  ["vendor src/vendor --ignore /vendor", "d"],
  [`vendor --ignore /${cwd.split("/")[1]}`, "m"],
  ["src --ignore !src/a.css", "a a.min c d"],
  ["src --ignore *.css --ignore !a.css --ignore !c.css --ignore c.*", "a"],
  ["src --ignore deep --ignore !c.css --ignore src/vendor/** --ignore !d.css", "a a.min d"],
  ["top.css x.css --ignore top.css/", "top x"],
  ["src/[!a]*", "b"],
  ["top.css x.css --ignore [!t].css", "top"],
  ["src --ignore src/**.css", "c d"],
  ["src --ignore {vendor,src/deep}", "a a.min"],
  ["{src/deep,vendor}/*.css", "c m"],
  [`top.css ./top.css src/../top.css ${join(cwd, "top.css")} t*.css`, "top"],
  ["src/deep/c.css src src/**/*.css", "c a a.min d"],
]) {
  test(args, () => {
    const files = records(outputOf(["urls", "--json", ...args.split(" ")])).map(({ file }) => file);
    assert.equal(files.map((file) => file.replace(/.*\/|\.p?css$/g, "")).join(" "), expected);
  });
}

test("a glob follows links to folders where Bash does, and ends on a loop", () => {
  const files = { "pnpm/store/ui/deep/n.css": "url(x)", "pnpm/store/ui/deep/er/o.css": "url(x)" };
  lexcade(["--version"], { files });
  mkdirSync(join(cwd, "pnpm/packages/app/node_modules"), { recursive: true });
  symlinkSync("../../../store/ui", join(cwd, "pnpm/packages/app/node_modules/ui"));
  for (const name of ["loop", "again"]) symlinkSync("..", join(cwd, "pnpm/store/ui/deep", name));
  for (const [glob, expected] of [
    ["*/node_modules/ui/deep/*.css", ["n.css"]],
    ["*/node_modules/*/*/*.css", ["n.css"]],
    ["**/node_modules/{ui,x}/**/*.css", ["er/o.css", "n.css"]],
    ["*/node_modules/**/*/n.css", []],
    ["**/node_modules/u?/**/*/o.css", ["er/o.css"]],
  ]) {
    const { stdout } = lexcade(["urls", "--json", `pnpm/packages/${glob}`]);
    assert.deepEqual(
      records(stdout).map(({ file }) => file.replace(/.*\/deep\/(?=er|n)/, "")),
      expected,
      glob,
    );
  }
});

test("check says when it has checked nothing, and fails unless each file was named", () => {
  for (const [args, status, message] of [
    ["scr/**/*.css --ignore vendor", 2, /no file matches this glob/],
    ["**/*.nope --ignore src", 2, /no file matches this glob/],
    ["src --ignore *.css", 2, /nothing was checked/],
    ["src/*/*.css --ignore src/*", 2, /nothing was checked/],
    ["top.css --ignore top.css", 0, /nothing was checked/],
  ]) {
    const result = lexcade(["check", ...args.split(" ")]);
    assert.equal(result.status, status, args);
    assert.match(result.stderr, message);
  }
});

test("a file whose name is not UTF-8 is read, or else the message says why not", () => {
  const folder = Buffer.concat([Buffer.from(join(cwd, "old/")), Buffer.from("d\xe9j\xe0", "latin1")]);
  mkdirSync(folder, { recursive: true });
  writeFileSync(Buffer.concat([folder, Buffer.from("/caf\xe9.css", "latin1")]), "url(x)");
  for (const argument of ["old", "old/*/caf?.css"])
    assert.equal(outputOf(["urls", argument]), "old/d\\dce9 j\\dce0 /caf\\dce9 .css: x\n");
  assert.match(attempt("sh", ["-c", '"$0" urls old/*/*', COMMAND], { cwd }).stderr, /not valid UTF-8/);
});

test.run();
