// Under a small heap, the command finishes or says why not. It never leaves that to the engine.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { test } from "uvu";
import { COMMAND, lexcade } from "../support/command.js";
import { ENV } from "../support/project.js";

const env = { NODE_OPTIONS: "--max-old-space-size=48" };
const MILLIONS = 4_000_000;

for (const [call, input, length] of [
  ["urls", "(".repeat(MILLIONS), 0],
  ["tokens", `"${"\\".repeat(MILLIONS)}"`, MILLIONS + 28],
  ["highlight --html", `/*${"<".repeat(MILLIONS)}*/`, 4 * MILLIONS + 61],
  ["check", "a{b:c}".repeat(MILLIONS / 4), 0],
]) {
  test(`${call} finishes on ${input.slice(0, 6)}…`, () => {
    const { status, stdout, stderr } = lexcade(call.split(" "), { input, env });
    assert.deepEqual([status, stdout.length, stderr], [0, length, ""]);
  });
}

for (const [command, content] of [
  ["outline", "a{b:c}".repeat(MILLIONS / 4)],
  ["check", '"\n'.repeat(MILLIONS / 2)],
  ["urls", `url("${"\0".repeat(10 * MILLIONS)}")`],
]) {
  test(`${command} names the limit, and goes on to the next file`, () => {
    const files = { "large.css": content, "small.css": "a{b url(c)}" };
    const { status, stdout, stderr } = lexcade([command, ...Object.keys(files)], { files, env });
    assert.equal(status, 2);
    assert.match(stdout, /small\.css/);
    assert.match(
      stderr,
      /^lexcade: large\.css: .*heap limit of 48 MB.*--max-old-space-size=192\n(lexcade: 1 problem.*\n)?$/,
    );
  });
}

test("the second process gives the results, warnings, errors and status of the first", () => {
  const padding = " ".repeat(300_000);
  const files = {
    "a.css": Buffer.from(`${padding}a{b:\xff}}`, "latin1"),
    "b.css": padding + "a{".repeat(600),
  };
  for (const args of [
    ["check", "a.css", "b.css"],
    ["check", "--json", "a.css"],
    ["outline", "b.css"],
    ["outline", "a.css", "missing.css"],
  ]) {
    const alone = lexcade(args, { files });
    assert.ok(alone.status > 0 && alone.stderr !== "");
    assert.deepEqual(lexcade(args, { env }), alone);
  }
});

test("one token with millions of characters to replace fits in 256 MB", () => {
  const env = { NODE_OPTIONS: "--max-old-space-size=256" };
  for (const content of ["\0".repeat(1e7), `@${"aA".repeat(5e6)}`, `url('${"\x7f".repeat(1e7)}')`]) {
    for (const command of ["tokens", "urls", "outline", "check"]) {
      const { status, stderr } = lexcade([command, "--json", "one.css"], {
        files: { "one.css": content },
        env,
      });
      assert.deepEqual([status < 2, stderr], [true, ""]);
    }
  }
});

test("once it is killed, nothing goes on writing", async () => {
  const child = spawn(COMMAND, [], { env: { ...ENV, ...env } });
  let output = "";
  child.stdout.on("data", (text) => (output += text));
  child.stdin.write("a{unfinished");
  await once(child.stdout, "data");
  child.kill("SIGKILL");
  await once(child, "close");
  assert.match(output, /LEFT_CURLY +"\{"\n$/);
});

test("once it is killed, its second process ends too, however busy", async () => {
  // This makes the second process connect to us, and spin, when it first prints.
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const spin = `import { connect } from "node:net";
    if (process.send) process.stdout.write = () => connect(${server.address().port}, "127.0.0.1", () => { for (;;); });`;
  const NODE_OPTIONS = `${env.NODE_OPTIONS} --import=data:text/javascript,${encodeURIComponent(spin)}`;
  const child = spawn(COMMAND, [], { env: { ...ENV, NODE_OPTIONS } });
  child.stdin.write("a{");
  const [socket] = await once(server, "connection");
  child.kill("SIGKILL");
  await once(socket.resume(), "close");
  server.close();
  assert.ok(socket.readableEnded);
});

test("the second process starts however many files are named", () => {
  const names = Array.from({ length: 3000 }, (_, i) => `many/${"a".repeat(60)}${i}.css`);
  const files = {
    ...Object.fromEntries(names.map((name) => [name, ""])),
    "large.css": "a{b:c}".repeat(100_000),
  };
  const { status, stderr } = lexcade(["check", ...Object.keys(files)], { files, env });
  assert.deepEqual([status, stderr], [0, "lexcade: 0 problems in 3001 files\n"]);
});

test("under the permission model, a large file is read in the first process", () => {
  const flag = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission";
  for (const more of ["", "--allow-child-process"]) {
    const NODE_OPTIONS = `${env.NODE_OPTIONS} ${flag} --allow-fs-read=* --no-warnings ${more}`;
    const result = lexcade(["check", "large.css"], {
      files: { "large.css": "a{b:c}".repeat(100_000) },
      env: { NODE_OPTIONS },
    });
    assert.deepEqual(result, { status: 0, stdout: "", stderr: "" });
  }
});

test.run();
