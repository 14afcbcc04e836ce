import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "uvu";
import { firstDifference, SNAPSHOT_FOLDER, snapshotOf, snapshotSources } from "../support/snapshots.js";

test("every source has a snapshot, and every snapshot a source", () => {
  assert.deepEqual(
    readdirSync(SNAPSHOT_FOLDER).sort(),
    [...snapshotSources.keys(), "check-reports.txt"].sort(),
  );
  assert.ok(snapshotSources.has("postcss-bom.txt") && snapshotSources.has("postcss-spaces.txt"));
});

for (const [name, css] of snapshotSources) {
  test(name, () => {
    const difference = firstDifference(css, readFileSync(new URL(name, SNAPSHOT_FOLDER), "utf8"));
    assert.equal(difference, null, `${difference}. If that is right, run \`npm run snapshots\`.`);
  });
}

test("a mismatch names the first differing token and its source", () => {
  assert.equal(firstDifference("a:12", snapshotOf("a:bc")), 'token 2 is NUMBER:2-4, not IDENT:2-4, at "12"');
  assert.match(firstDifference("a:b", snapshotOf("a:c")), /value differs/);
});

test.run();
