import { createHash } from "node:crypto";
import { eachTest } from "postcss-parser-tests";
import * as root from "../../mod.ts";
import { readInstalled } from "./stylesheets.ts";

export const SNAPSHOT_FOLDER = new URL("../../snapshots/", import.meta.url);

/** The stylesheets that have a snapshot, by the snapshot's file name. */
export const snapshotSources = new Map();
eachTest((name, css) => snapshotSources.set(`postcss-${name.replace(/\.css$/, "")}.txt`, css));
for (const name of ["open-props", "normalize", "buttons"]) {
  snapshotSources.set(`open-props-${name}.txt`, readInstalled(`open-props/${name}.min.css`));
}

/** A digest of the values, then `TYPE:start-end` for each token, eight to a line. */
export function snapshotOf(css, { lex, types, value } = root) {
  const names = Object.keys(types);
  const digest = createHash("sha256");
  const entries = Array.from(lex(css), (token, index) => {
    digest.update(JSON.stringify(value(css, token), (_, field) => (Object.is(field, -0) ? "-0" : field)));
    return `${index % 8 ? " " : "\n"}${names[token[0] - 1]}:${token[1]}-${token[2]}`;
  });
  return `values:${digest.digest("hex").slice(0, 16)}${entries.join("")}\n`;
}

/** Says where `css` first departs from a stored snapshot, or gives null. */
export function firstDifference(css, stored, lexer) {
  const [storedDigest, ...expected] = stored.trim().split(/\s+/);
  const [digest, ...actual] = snapshotOf(css, lexer).trim().split(/\s+/);
  for (let i = 0; i < Math.max(expected.length, actual.length); i++) {
    if (expected[i] === actual[i]) continue;
    const [start, end] = (actual[i] ?? expected[i]).match(/\d+/g);
    return `token ${i} is ${actual[i]}, not ${expected[i]}, at ${JSON.stringify(css.slice(start, end))}`;
  }
  return digest === storedDigest ? null : "the tokens are the same, but a decoded value differs";
}
