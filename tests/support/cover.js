import assert from "node:assert/strict";

/** Asserts that the tokens cover all of `source` but a byte-order mark, in order and with none empty. */
export function assertCover(source, tokens) {
  let offset = source[0] === "\ufeff" ? 1 : 0;
  for (const [, start, end] of tokens) {
    assert.ok(start === offset && end > start);
    offset = end;
  }
  assert.equal(offset, source.length);
}
