import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { test } from "uvu";
import { ROOT } from "../support/project.js";

/** A folder may import from its own level and from later ones. */
const LEVELS = [
  ["cli"],
  ["outline", "rewrite"],
  ["check", "urls", "roles"],
  ["stream", "tools"],
  ["lexer"],
  ["simd", "scss", "custom", "tiny"],
  ["structure"],
  ["shared"],
  ["core"],
];
const levelOf = (path) => LEVELS.findIndex((folders) => folders.includes(path.split(sep)[0]));

const source = join(ROOT, "src");
/** For each source file, those that it imports, types included. */
const imports = new Map(
  readdirSync(source, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => {
      const matches = readFileSync(join(source, name), "utf8").matchAll(/ from "(\..+)";/g);
      return [name, Array.from(matches, ([, path]) => join(name, "..", path))];
    }),
);

test("imports point one way", () => {
  for (const [name, targets] of imports) {
    for (const target of targets) {
      const level = target === join("..", "mod.ts") ? levelOf("lexer") : levelOf(target);
      assert.ok(levelOf(name) >= 0 && level >= levelOf(name), `${name} imports ${target}`);
    }
  }
});

test("so do those between the rewriter's folders", () => {
  const order = ["visit", "emit", "guard", "read", "write", "records", "types.ts"];
  const rankOf = (path) => order.indexOf(path.split(sep)[1]);
  const isInRewriter = (path) => path.startsWith(`rewrite${sep}`);
  for (const [name, targets] of imports) {
    for (const target of isInRewriter(name) ? targets.filter(isInRewriter) : [])
      assert.ok(rankOf(target) >= rankOf(name), `${name} imports ${target}`);
  }
});

test("no files import each other in a circle", () => {
  const cleared = new Set();
  function visit(name, trail) {
    assert.ok(!trail.includes(name), [...trail, name].join(" imports "));
    if (cleared.has(name)) return;
    for (const target of imports.get(name) ?? []) visit(target, [...trail, name]);
    cleared.add(name);
  }
  for (const name of imports.keys()) visit(name, []);
});

test.run();
