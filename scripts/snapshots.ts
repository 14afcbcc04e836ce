// Writes snapshots/ anew from today's lexer and `check`.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { damagedReports, REPORTS_SNAPSHOT } from "../tests/support/damaged.js";
import { SNAPSHOT_FOLDER, snapshotOf, snapshotSources } from "../tests/support/snapshots.js";

rmSync(SNAPSHOT_FOLDER, { recursive: true, force: true });
mkdirSync(SNAPSHOT_FOLDER);
for (const [name, css] of snapshotSources) writeFileSync(new URL(name, SNAPSHOT_FOLDER), snapshotOf(css));
const reports = damagedReports().map(({ line }) => `${line}\n`);
writeFileSync(new URL(REPORTS_SNAPSHOT, SNAPSHOT_FOLDER), reports.join(""));
console.log(`wrote ${snapshotSources.size + 1} snapshots`);
