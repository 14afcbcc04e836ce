import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import { ROOT, run, temporaryFolder } from "../support/project.js";

function builtFiles(project) {
  const dist = join(project, "dist");
  return readdirSync(dist, { recursive: true })
    .filter((name) => statSync(join(dist, name)).isFile())
    .sort();
}

test("the build is the same whatever the folders above the project are called", () => {
  // The path has every folder of the source in it, and characters that a URL or a pattern treats specially.
  const folders = readdirSync(join(ROOT, "src")).flatMap((name) => ["src", name]);
  const cwd = join(temporaryFolder(), ...folders, "check/rules", "my café (1) [2]");
  for (const name of ["mod.ts", "src", "scripts", "deno.json", "package.json", "tsconfig.json"])
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"), "junction");
  run("npm", ["run", "build"], { cwd });

  assert.deepEqual(builtFiles(cwd), builtFiles(ROOT));
  const read = (project, name) => readFileSync(join(project, "dist", name), "utf8");
  assert.deepEqual(
    builtFiles(ROOT).filter((name) => read(cwd, name) !== read(ROOT, name)),
    [],
  );
});

test.run();
