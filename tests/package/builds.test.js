// Which build a program gets, and that it cannot tell from the results.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { test } from "uvu";
import { slowTest } from "../support/effort.js";
import { ENTRIES, install, lend, ROOT, run, tool } from "../support/project.js";
import { realStylesheets } from "../support/stylesheets.ts";

const cwd = install();
lend(cwd, ["fast-text-encoding"]);
const write = (name, text) => writeFileSync(join(cwd, name), text);
write("long.css", `${realStylesheets["open-props.min.css"]}a{b:url(é😀) "\0";c}`);
write("short.css", "a{b:url(c) 1px;d}".repeat(50));

/**
 * Prints, when the program ends, how often the kernel was compiled, and whether it scanned anything. On "exit", that line
 * would be lost if the pipe were full.
 */
const SPY = `
  const work = { compiled: 0, scanned: false };
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (module) {
    const { exports } = new Instance(module);
    work.compiled++;
    return { exports: { ...exports, scan: (length) => ((work.scanned = true), exports.scan(length)) } };
  };
  process.once("beforeExit", () => console.log(JSON.stringify(work)));`;
write("spy.js", SPY);
const ON_KERNEL = '{"compiled":1,"scanned":true}';
const PLAIN = '{"compiled":0,"scanned":false}';

const USES = {
  lex: '[...(await import("lexcade")).lex(css)]',
  stream: '[...new (await import("lexcade/stream")).ChunkLexer().push(Buffer.from(css))]',
  urls: '(await import("lexcade/urls")).urls(css)',
  streamUrls: 'await (await import("lexcade/urls")).streamUrls(css.match(/.{1,500}/gs)).next()',
  roles: '[...(await import("lexcade/roles")).lex(css)]',
  rewrite: '(await import("lexcade/rewrite")).rewrite(css, { rule: (rule) => rule.append("d:e") })',
  outline: '(await import("lexcade/outline")).outline(css).nodes',
  check: '(await import("lexcade/outline")).check(css)',
  cursor: '(await import("lexcade/tools")).cursor(css).peek(200)',
  diagnose: '(await import("lexcade/tools")).diagnose(css + "/*")',
};

/** Gives the two lines that the program prints: the result of `use`, and the spy's. */
function runUse(use, file, [runtime, ...flags] = ["node"], prelude = 'import "./spy.js";') {
  write(
    "use.js",
    `import { readFileSync } from "node:fs"; import process from "node:process"; ${prelude}
    const css = readFileSync("${file}", "utf8");
    console.log(JSON.stringify(${use}));`,
  );
  return run(runtime, [...flags, "use.js"], { cwd }).split("\n");
}

for (const [name, use] of Object.entries(USES)) {
  test(`${name} takes the kernel for a long text on Node, and gives the same without it`, () => {
    const [result, work] = runUse(use, "long.css");
    assert.equal(work, ON_KERNEL);
    assert.equal(runUse(use, "short.css")[1], PLAIN);
    assert.deepEqual(runUse(use, "long.css", ["node", "--conditions=browser"]), [result, PLAIN, ""]);
    for (const prelude of [
      "delete globalThis.WebAssembly;",
      "WebAssembly.Module = function () { throw 1; };",
    ])
      assert.equal(runUse(use, "long.css", ["node"], prelude)[0], result);
  });
}

slowTest("so do Bun, Deno and the command", () => {
  const expected = runUse(USES.lex, "long.css");
  for (const runtime of [[tool("bun")], [tool("deno"), "run", "--allow-read"]])
    assert.deepEqual(runUse(USES.lex, "long.css", runtime), expected);
  for (const command of ["tokens", "urls", "outline", "highlight"]) {
    const printed = run("node", ["--import=./spy.js", "node_modules/.bin/lexcade", command, "long.css"], {
      cwd,
    });
    assert.ok(printed.endsWith(`${ON_KERNEL}\n`), command);
  }
});

slowTest("npm start lexes its sample on the kernel", () => {
  const env = { ...process.env, NODE_V8_COVERAGE: "", NODE_OPTIONS: `--import=${join(cwd, "noting.js")}` };
  write("noting.js", SPY.replace("console.log(", "work.scanned && console.error("));
  assert.match(run("sh", ["-c", "npm start --silent 2>&1"], { env }), /"scanned":true/);
});

test("a TextEncoder with no encodeInto does for every entry", () => {
  const polyfilled = `delete globalThis.TextEncoder; delete globalThis.TextDecoder;
    await import("fast-text-encoding");
    if (new TextEncoder().encodeInto) throw new Error("the polyfill has changed");
    Object.defineProperty(process.versions, "node", { value: undefined });`;
  for (const use of [
    USES.lex,
    '[...new (await import("lexcade/stream")).ChunkLexer().push(css)]',
    '[...(await import("lexcade/scss")).lex(css)]',
    '[...(await import("lexcade/simd")).scan(css)]',
  ]) {
    assert.equal(runUse(use, "long.css", ["node"], polyfilled)[0], runUse(use, "long.css")[0]);
  }
});

test("a bundle has the kernel only for Node, or with lexcade/simd, and `browser` outranks `node`", () => {
  const withKernel = (options) =>
    ENTRIES.filter((entry) => {
      const stdin = { contents: `export * from "${entry}"`, resolveDir: cwd };
      const { outputFiles } = buildSync({ stdin, bundle: true, format: "esm", write: false, ...options });
      return outputFiles[0].text.includes("WebAssembly");
    }).map((entry) => entry.slice("lexcade".length));
  for (const options of [
    { platform: "browser" },
    { platform: "neutral" },
    { platform: "node", conditions: ["browser"] },
  ])
    assert.deepEqual(withKernel(options), ["/simd"]);
  assert.deepEqual(withKernel({ platform: "node" }), [
    "",
    "/stream",
    "/simd",
    "/tools",
    "/roles",
    "/rewrite",
    "/urls",
    "/outline",
  ]);
});

for (const [entry, ...flags] of [
  ["lexcade"],
  ["lexcade", "--conditions=browser"],
  ["lexcade/simd"],
  ["lexcade/scss"],
  ["lexcade/roles"],
]) {
  test(`${[entry, ...flags].join(" ")}: a finished or abandoned scanner keeps no text alive`, () => {
    write(
      "alive.js",
      `import { createScanner } from "${entry}";
      function read(count) {
        const unit = '/* a long enough comment #{b} */a{b:"a long enough \\\\63 " url(long/enough/d) 1px-2} // and a note\\n';
        const scanner = createScanner(unit.repeat(200) + '"' + "x".repeat(3e7) + '"');
        while (count-- > 0 && scanner.next()) if (scanner.end < 1e6) scanner.value();
        return scanner;
      }
      const abandon = () => void read(100);
      const isHeld = () => (gc(), process.memoryUsage().heapUsed > 2.5e7);
      abandon();
      const afterAbandoning = isHeld();
      const finished = read(Infinity);
      const afterFinishing = isHeld();
      const inProgress = read(100);
      console.log(JSON.stringify([afterAbandoning, afterFinishing, isHeld(), finished.type, inProgress.type > 0]));`,
    );
    assert.equal(run("node", [...flags, "--expose-gc", "alive.js"], { cwd }), "[false,false,true,0,true]\n");
  });
}

test("every entry point works where the built-in prototypes are frozen", () => {
  const uses = [
    ...Object.values(USES),
    'await (await import("lexcade/stream")).lexStream(css).return()',
    '(await (await import("lexcade/stream")).lexStream(css).next()).value.css',
    '[...(await import("lexcade/simd")).scan(css)]',
    '[...(await import("lexcade/scss")).lex(css)]',
    '[...(await import("lexcade/custom")).defineLexer({})(css)]',
    'await import("lexcade/tools").then(({ cursor }) => cursor(css).expect("x")).catch(String)',
  ];
  const all = `[${uses.join(", ")}]`;
  assert.deepEqual(
    runUse(all, "long.css", ["node", "--frozen-intrinsics", "--no-warnings"], ""),
    runUse(all, "long.css", ["node"], ""),
  );
});

test("Deno takes the kernel from the source too", () => {
  const use = `[...(await import("${pathToFileURL(join(ROOT, "mod.ts"))}")).lex(css)]`;
  assert.deepEqual(
    runUse(use, "long.css", [tool("deno"), "run", "--allow-read"]),
    runUse(USES.lex, "long.css"),
  );
});

test("check keeps no input alive", () => {
  write(
    "alive.js",
    `import { check } from "lexcade/outline";
    (() => check("a{b:url(c d)} // e\\n/*" + "x".repeat(3e7) + "*/ é{"))();
    gc();
    console.log(process.memoryUsage().heapUsed < 2.5e7);`,
  );
  assert.equal(run("node", ["--expose-gc", "alive.js"], { cwd }), "true\n");
});

test.run();
