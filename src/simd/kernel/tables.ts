// How kinds, states and moves are packed into memory. No other file knows that.
//
// A kind is stored as the offset of its word in MOVES. That word has six bits for each state, and a state is stored as the
// shift that brings its own six down. So a step is one shift, and does not wait for a load as a table of steps would.
import { KINDS, MOVES, TAGS, TEXT } from "../layout";
import { END } from "./bytes";
import { BY_FIRST, kindByFirst, kindByPair } from "./kinds";

const STATE_BITS = 6;
const STATE_MASK: u64 = (1 << STATE_BITS) - 1;

/** As a tag: the machine stops here. */
export const DOUBT = 0;

function packedKind(kind: i32): i32 {
  return 8 * ctz(kind);
}

/** A packed state may have stray bits above its own, which a shift ignores. */
export function packedState(state: i32): u64 {
  return STATE_BITS * ctz(state);
}

export function isIn(packed: u64, state: i32): bool {
  return (packed & STATE_MASK) === packedState(state);
}

/** The packed kind of the piece at `offset`. */
export function kindAt(offset: i32): i32 {
  return load<u8>(load<u16>(offset, TEXT), KINDS);
}

export function nextState(packed: u64, kind: i32): u64 {
  return load<u64>(kind, MOVES) >> packed;
}

function tagAddress(packed: u64, kind: i32): i32 {
  return 8 * kind + <i32>(packed & STATE_MASK);
}

export function tagOf(packed: u64, kind: i32): i32 {
  return load<u8>(tagAddress(packed, kind), TAGS);
}

/** In each of these states, a piece of each of these kinds now gives this tag, and leads to `next`. */
export function setMoves(states: i32, kinds: i32, next: i32, tag: i32): void {
  for (; states !== 0; states &= states - 1) {
    const state = packedState(states);
    for (let rest = kinds; rest !== 0; rest &= rest - 1) {
      const kind = packedKind(rest);
      const otherMoves = load<u64>(kind, MOVES) & ~(STATE_MASK << state);
      store<u64>(kind, otherMoves | (packedState(next) << state), MOVES);
      store<u8>(tagAddress(state, kind), tag, TAGS);
    }
  }
}

function setKind(first: i32, second: i32, kind: i32): void {
  store<u8>((second << 8) | first, packedKind(kind), KINDS);
}

// Every start of a program pays for this. So one row is copied, and only a few of its columns are looked at again.
for (let first = 0; first <= END; first++) setKind(first, 0, kindByFirst(first));
for (let second = 1; second <= END; second++) memory.copy(KINDS + (second << 8), KINDS, END + 1);
for (let first = 0; first <= END; first++) {
  if (kindByPair(first, 0) === BY_FIRST) continue;
  for (let second = 0; second <= END; second++) setKind(first, second, kindByPair(first, second));
}
