// Holds globs to Bash, and --ignore to Git, on seeded random patterns.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { test } from "uvu";
import { ignoreFilter } from "../../src/cli/ignore.ts";
import { filesMatching } from "../../src/cli/search.ts";
import { scaled } from "../support/effort.js";
import { attempt, run, temporaryFolder } from "../support/project.js";
import { seededRandom } from "../support/random.ts";

const NAMES = [
  "a.css",
  "b.css",
  "_a.css",
  "ab.css",
  "B.css",
  "-.css",
  "!.css",
  "^.css",
  "a+b.css",
  "1.css",
  ".a.css",
];
const FILES = ["", "a/", "b/", "a/a/", "a/b/", "a/b/a/", "ab/"].flatMap((folder) =>
  NAMES.map((name) => folder + name),
);
const PIECES =
  String.raw`a a b b _ B 1 . .css .css .css * * * * ** ** *** ? ? / / / [ab] [!a] [!_] [^a] [a-b] [!a-b] [a-]
  []a] [!]] [[:alpha:]] [![:digit:]] [_!] + - ^ \a \* {a,b} {a,b/a} {,a} {a,{b,_a}} {*,a/*} {1..2} {a}`.split(
    /\s+/,
  );

const cwd = temporaryFolder();
process.chdir(cwd);
for (const file of FILES) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, "");
}

/** None of them leaves the folder, or has an empty name. */
function patterns(seed, count) {
  const random = seededRandom(seed);
  const piece = () => PIECES[Math.floor(random() * PIECES.length)];
  return Array.from({ length: scaled(count) }, () =>
    Array.from({ length: 1 + random() * 5 }, piece).join(""),
  ).filter((glob) => !/\/\/|(^|[/}])\.+($|[/{])|\{,a\}\/|\/\{,a\}/.test(glob));
}

/** Runs a script for each pattern in one Bash, and gives the words that each prints. */
function inBash(globs, scriptOf) {
  const input = `shopt -s globstar nullglob; LC_ALL=C\n${globs.map((glob) => `${scriptOf(glob)}; echo`).join("\n")}`;
  return run("bash", [], { cwd, input })
    .split("\n")
    .map((line) => line.split(" ").filter(Boolean));
}

test("a glob finds the files that Bash does", () => {
  const globs = patterns(1, 8000).filter((glob) => !glob.startsWith("/"));
  const expected = inBash(
    globs,
    (glob) => `for file in ${glob}; do [ -f "$file" ] && printf '%s ' "$file"; done`,
  );
  const unique = (files) => [...new Set(files)].sort();
  for (const [i, glob] of globs.entries())
    assert.deepEqual(unique(filesMatching(glob, () => false)), unique(expected[i]), glob);
  assert.ok(expected.filter((files) => files.length > 0).length > globs.length / 20);
});

test("--ignore leaves out the files that Git does, with braces standing for several patterns", () => {
  run("git", ["init", "--quiet"], { cwd });
  // After other text, Git's own `**` depends on how it speeds up the match, against its manual.
  const globs = patterns(2, 4000).filter(
    (glob) => !/[^/*]\*{2,}(\/|$|\{)|\*\{\*/.test(glob) || glob.endsWith(".css"),
  );
  const expanded = inBash(globs, (glob) => `set -f; printf '%s ' ${glob.replaceAll("\\", "\\\\")}`);
  let ignoredCount = 0;
  for (let i = 0; i + 1 < globs.length; i += 2) {
    const sign = i % 4 === 0 ? "!" : "";
    const texts = [globs[i], sign + globs[i + 1]];
    writeFileSync(
      ".git/info/exclude",
      [...expanded[i], ...expanded[i + 1].map((glob) => sign + glob)].join("\n"),
    );
    const { stdout } = attempt("git", ["check-ignore", "--stdin"], { cwd, input: FILES.join("\n") });
    const isIgnored = ignoreFilter(texts, ["."]);
    const ignored = FILES.filter((file) => isIgnored(file, false));
    assert.deepEqual(ignored, stdout.split("\n").filter(Boolean), texts.join(" "));
    ignoredCount += Math.sign(ignored.length);
  }
  assert.ok(ignoredCount > globs.length / 20);
});

test.run();
