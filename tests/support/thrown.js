import assert from "node:assert/strict";

/** The error that `action` must throw. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.fail("nothing was thrown");
}
