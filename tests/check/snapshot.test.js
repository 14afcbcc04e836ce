import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "uvu";
import { damagedReports, REPORTS_SNAPSHOT } from "../support/damaged.js";
import { SNAPSHOT_FOLDER } from "../support/snapshots.js";

test("the reports on damaged stylesheets are those of the snapshot", () => {
  const stored = readFileSync(new URL(REPORTS_SNAPSHOT, SNAPSHOT_FOLDER), "utf8").trimEnd().split("\n");
  const reports = damagedReports();
  for (const [i, { css, line }] of reports.entries())
    assert.equal(
      line,
      stored[i],
      `${line} was ${stored[i]}, for:\n${css}\nIf that is right, run npm run snapshots.`,
    );
  assert.equal(reports.length, stored.length);
});

test.run();
