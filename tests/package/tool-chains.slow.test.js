// The packed package, under the tools that users have.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript-5.0";
import { test } from "uvu";
import { linksIn } from "../support/examples.js";
import { EXPORTS } from "../support/portable.js";
import { attempt, ENTRIES, install, lend, run, tool, typeCheck } from "../support/project.js";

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

test("a stack trace names the source", () => {
  for (const flags of [[], ["--conditions=browser"]]) {
    const { stderr } = attempt(
      "node",
      [...flags, "--enable-source-maps", "-e", 'require("lexcade").lex(1)'],
      { cwd },
    );
    const [, path, line] = stderr.match(/at checkString \((.+\.ts):(\d+):/);
    assert.match(readFileSync(path, "utf8").split("\n")[line - 1], /text must be a string/);
  }
});

test("going to a definition lands in the source", () => {
  for (const name of ["jump.mts", "jump.cts"]) {
    const [path, text] = [join(cwd, name), 'import { check } from "lexcade/outline"; check("");'];
    write(name, text);
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, noLib: true, types: [] }),
      getDefaultLibFileName: () => "",
      getScriptFileNames: () => [path],
      getScriptVersion: () => "1",
      getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFileSync(file, "utf8")),
    });
    const [{ fileName, textSpan }] = service.getDefinitionAtPosition(path, text.lastIndexOf("check"));
    const source = service.getSourceMapper().tryGetSourcePosition({ fileName, pos: textSpan.start });
    assert.match(source.fileName, /lexcade\/src\/check\/check\.ts$/);
    assert.ok(readFileSync(source.fileName, "utf8").startsWith("check(css: string", source.pos));
  }
});

test("every ES module of the library has a map, and every declaration", () => {
  // The file in cdn/ is served at the package's bare URL, from which a link to a map would lead nowhere.
  for (const path of filesEndingIn(/^dist.(?!cjs|cli|cdn).*\.(js|cts)$/)) {
    const name = readFileSync(path, "utf8").match(/^\/\/# sourceMappingURL=(.+)$/m)?.[1];
    assert.ok(name && existsSync(join(dirname(path), name)), path);
  }
});

test("every map's sources are there, and every file that the docs link to", () => {
  const mapped = (path) => JSON.parse(readFileSync(path, "utf8")).sources;
  for (const [pattern, targetsOf] of [
    // The screenshot is left out of the package.
    [/\.md$/, (path) => linksIn(path).filter((to) => !to.endsWith(".png"))],
    [/\.map$/, mapped],
  ]) {
    const targets = filesEndingIn(pattern).flatMap((path) =>
      targetsOf(path).map((to) => join(dirname(path), to)),
    );
    assert.ok(targets.length > 20);
    assert.deepEqual(
      targets.filter((target) => !existsSync(target)),
      [],
    );
  }
});

test.run();
