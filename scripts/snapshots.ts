// Writes snapshots/ anew from today's lexer.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { SNAPSHOT_FOLDER, snapshotOf, snapshotSources } from "../tests/support/snapshots.js";

rmSync(SNAPSHOT_FOLDER, { recursive: true, force: true });
mkdirSync(SNAPSHOT_FOLDER);
for (const [name, css] of snapshotSources) writeFileSync(new URL(name, SNAPSHOT_FOLDER), snapshotOf(css));
console.log(`wrote ${snapshotSources.size} snapshots`);
