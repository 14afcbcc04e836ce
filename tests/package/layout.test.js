import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { test } from "uvu";
import { ROOT } from "../support/project.js";

/** A folder may import from its own level and from later ones. */
const LEVELS = [
  ["cli"],
  ["outline"],
  ["urls"],
  ["stream", "simd", "tools", "scss", "custom"],
  ["shared"],
  ["core"],
];
const levelOf = (path) => LEVELS.findIndex((folders) => folders.includes(path.split(sep)[0]));

test("imports point one way", () => {
  const source = join(ROOT, "src");
  for (const name of readdirSync(source, { recursive: true }).filter((path) => path.endsWith(".ts"))) {
    for (const [, path] of readFileSync(join(source, name), "utf8").matchAll(/ from "(\..+)";/g)) {
      const target = join(name, "..", path);
      const level = target === join("..", "mod.ts") ? levelOf("core") : levelOf(target);
      assert.ok(levelOf(name) >= 0 && level >= levelOf(name), `${name} imports ${path}`);
    }
  }
});

test.run();
