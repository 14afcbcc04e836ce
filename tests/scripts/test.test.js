import assert from "node:assert/strict";
import { test } from "uvu";
import { attempt, temporaryFolder, tool } from "../support/project.js";

function runSuite(body) {
  const folder = temporaryFolder({
    "package.json": '{ "type": "module" }',
    "a.test.js": `import { test } from "${import.meta.resolve("uvu")}"; test("fine", () => {}); ${body}`,
  });
  return attempt(tool("tsx"), ["scripts/test.ts", folder]);
}

test("a passing file passes the run", () => {
  const { status, stdout } = runSuite("test.run();");
  assert.equal(status, 0);
  assert.match(stdout, /^1 passed, 0 failed$/m);
});

for (const [fault, body] of Object.entries({
  throws: 'test("bad", () => { throw new Error("no"); }); test.run();',
  "never finishes": 'test("bad", () => new Promise(() => {})); test.run();',
  "is skipped": 'test.skip("bad", () => {}); test.run();',
  "is never run": "",
})) {
  test(`a test that ${fault} fails the run`, () => {
    const { status, stdout } = runSuite(body);
    assert.equal(status, 1);
    assert.match(stdout, /passed, 1 failed$/m);
  });
}

test.run();
