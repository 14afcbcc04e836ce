import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "uvu";
import { cwd, lexcade, outputOf, records } from "../support/command.js";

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
]) {
  test(args, () => {
    const files = records(outputOf(["urls", "--json", ...args.split(" ")])).map(({ file }) => file);
    assert.equal(files.map((file) => file.replace(/.*\/|\.p?css$/g, "")).join(" "), expected);
  });
}

test.run();
