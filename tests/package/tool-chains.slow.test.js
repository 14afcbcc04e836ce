// The packed package, under the tools that users have.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript-5.0";
import { test } from "uvu";
import { linksIn } from "../support/examples.js";
import { EXPORTS } from "../support/portable.js";
import { ENTRIES, install, lend, run, tool, typeCheck } from "../support/project.js";

const cwd = install();
const installed = join(cwd, "node_modules/lexcade");
const write = (name, text) => writeFileSync(join(cwd, name), text);
const filesEndingIn = (pattern) =>
  readdirSync(installed, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(installed, name));

test("Jest loads every entry with no configuration", () => {
  write(
    "lexcade.test.cjs",
    `test.each(${JSON.stringify(Object.entries(EXPORTS))})("%s", (entry, names) => {
      expect(Object.keys(require(entry)).sort().join(" ")).toBe(names);
    });
    test("they work", async () => {
      const css = "a{b:url(c)".repeat(2000);
      const { scan, accelerated } = require("lexcade/simd");
      expect([accelerated(), ...scan(css)]).toEqual([true, ...require("lexcade").lex(css)]);
      expect([...require("lexcade/scss").lex("$a")]).toEqual([[27, 0, 2]]);
      expect(require("lexcade/outline").check("a{")[0].code).toBe("unclosed-bracket");
      expect((await require("lexcade/urls").streamUrls([Buffer.from(css)]).next()).value.url).toBe("c");
    });`,
  );
  // The second is what jest-environment-jsdom asks for.
  for (const flags of [[], ['--testEnvironmentOptions={"customExportConditions":["browser"]}']]) {
    const report = JSON.parse(run(tool("jest"), ["--json", ...flags], { cwd }));
    assert.equal(report.numPassedTests, ENTRIES.length + 1);
  }
});

test("SCSS and errors work on a host with no TextEncoder and no WeakRef", () => {
  const script = `delete globalThis.TextEncoder; delete globalThis.WeakRef;
    const { line } = new (require("lexcade/tools").CssSyntaxError)("", "\\n".repeat(2000), 2000);
    console.log(String([...require("lexcade/scss").lex("$ab: c")].length), String(line));`;
  assert.equal(run("node", ["-e", script], { cwd }), "4 2001\n");
});

test("Node, Bun and a bundler load one copy for both import and require", () => {
  write("required.cjs", 'module.exports = require("lexcade/tools").CssSyntaxError;');
  write(
    "both.mjs",
    'import { CssSyntaxError } from "lexcade/tools"; import required from "./required.cjs"; console.log(String(required === CssSyntaxError));',
  );
  buildSync({ entryPoints: [join(cwd, "both.mjs")], bundle: true, outfile: join(cwd, "bundled.cjs") });
  buildSync({
    entryPoints: [join(cwd, "both.mjs")],
    bundle: true,
    platform: "node",
    outfile: join(cwd, "for-node.cjs"),
  });
  for (const [runtime, ...args] of [
    ["node", "both.mjs"],
    ["node", "--conditions=browser", "both.mjs"],
    ["node", "for-node.cjs"],
    [tool("bun"), "both.mjs"],
    ["node", "bundled.cjs"],
  ])
    assert.equal(run(runtime, args, { cwd }), "true\n", `${runtime} ${args}`);
});

for (const typescript of ["typescript-5.0", "typescript"]) {
  test(`${typescript} checks every entry with no DOM and no Node types, and the types narrow`, () => {
    const imports = ENTRIES.map((entry, i) => `export * as entry${i} from "${entry}";`).join("\n");
    for (const name of ["all.mts", "all.cts"]) write(name, imports);
    cpSync(new URL("./narrowing.ts", import.meta.url), join(cwd, "narrowing.ts"));
    for (const conditions of [[], ["--customConditions", "browser"]]) {
      const flags = ["--lib", "es2022", "--skipLibCheck", "false", "--typeRoots", "none", ...conditions];
      assert.equal(typeCheck(["all.mts", "all.cts", "narrowing.ts"], cwd, { flags, typescript }), "");
    }
  });
}

test("where web streams are declared, they are typed", () => {
  lend(cwd, ["@types/node"]);
  write(
    "streams.ts",
    `import { type Batch, LexTransform, lexStream } from "lexcade/stream";
    export const batches: ReadableStream<Batch> = new ReadableStream<string>().pipeThrough(new LexTransform());
    // @ts-expect-error
    lexStream(1);
    // @ts-expect-error
    export const numbers: ReadableStream<number> = new LexTransform().readable;`,
  );
  for (const flags of [
    ["--lib", "es2022", "--types", "node"],
    ["--lib", "es2022,dom", "--types", ""],
  ])
    assert.equal(typeCheck(["streams.ts"], cwd, { flags }), "");
});

test("the declarations hold no function or class that is not exported", () => {
  const declared = filesEndingIn(/\.d\.c?ts$/).flatMap((path) =>
    Array.from(readFileSync(path, "utf8").matchAll(/declare (?:function|class) (\w+)/g), ([, name]) => name),
  );
  // Three of the exports are declared as constants.
  const exported = Object.values(EXPORTS)
    .join(" ")
    .split(" ")
    .filter((name) => !["types", "roles", "scan"].includes(name));
  assert.deepEqual(new Set(declared), new Set(exported));
});

test("no internal file can be imported, by any tool", () => {
  // Each file and folder, as any of the targets in `exports` could name it.
  const paths = filesEndingIn(/^dist./).map((path) =>
    relative(installed, path).replace(/\.(js|d\.c?ts)$/, ""),
  );
  const names = paths.flatMap((path) =>
    path.split(sep).map((_, i, parts) => `lexcade/${parts.slice(i).join("/")}`),
  );
  const internal = [...new Set(names)].filter(
    (name) => !ENTRIES.includes(name) && name !== "lexcade/package.json",
  );
  assert.ok(internal.includes("lexcade/chunks/core") && internal.includes("lexcade/cli"));
  const all = JSON.stringify([...ENTRIES, ...internal]);

  write(
    "probe.mjs",
    `const found = []; for (const name of ${all}) await import(name).then(() => found.push(name), () => {}); console.log(found.join())`,
  );
  const required = `${all}.filter((name) => { try { return require.resolve(name) } catch {} }).join()`;
  write("probe.cjs", `console.log(${required})`);
  for (const [runtime, ...args] of [
    ["node", "probe.mjs"],
    ["node", "--conditions=browser", "probe.mjs"],
    ["node", "probe.cjs"],
    [tool("bun"), "--no-install", "probe.mjs"],
    [tool("deno"), "run", "--allow-read", "probe.mjs"],
  ])
    assert.equal(run(runtime, args, { cwd }), `${ENTRIES}\n`, `${runtime} ${args}`);
  write("probe.test.cjs", `test("", () => expect(${required}).toBe("${ENTRIES}"))`);
  run(tool("jest"), ["probe"], { cwd });

  for (const mode of [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS]) {
    const options = { module: ts.ModuleKind.NodeNext };
    const resolves = (name) =>
      ts.resolveModuleName(name, join(cwd, "a.ts"), options, ts.sys, undefined, undefined, mode)
        .resolvedModule;
    assert.deepEqual(JSON.parse(all).filter(resolves), ENTRIES);
  }
});

test("the package has no source and no maps, and every file that its docs link to", () => {
  assert.deepEqual(filesEndingIn(/^(src|mod\.ts)|\.map$/), []);
  for (const path of filesEndingIn(/\.(js|cts)$/))
    assert.doesNotMatch(readFileSync(path, "utf8"), /sourceMappingURL/, path);
  const targets = filesEndingIn(/\.md$/).flatMap((path) =>
    linksIn(path).map((to) => join(dirname(path), to)),
  );
  assert.ok(targets.length > 20);
  assert.deepEqual(
    targets.filter((target) => !existsSync(target)),
    [],
  );
});

test.run();
