// The state machine for SCSS. It takes only tokens that are the same in every part of a statement.
import { DOUBT, emptyTable, type Move, runMachine, START, type State } from "../core/machine.ts";
import type { RunInput } from "../core/run.ts";
import * as Css from "../core/states.ts";
import { DELIM } from "../core/token-types.ts";
import * as Type from "./token-types.ts";

const DOLLAR = Css.STATE_COUNT;
const VARIABLE = Css.STATE_COUNT + 1;
const INTERPOLATION = Css.STATE_COUNT + 2;
const MAYBE_OPERATOR = Css.STATE_COUNT + 3;
const STATE_COUNT = Css.STATE_COUNT + 4;

// biome-ignore format: a table
function sassStates(): State[] {
  const { DIGITS, LETTERS, ODD } = Css.CHARACTERS;
  const addedMoves: Record<number, Move[]> = {
    // Sass can read `domain(` as a URL too.
    [START]:                [["$", DOLLAR], ["=!>", MAYBE_OPERATOR], ["dD", Css.MAYBE_URL]],
    [Css.DOT]:              [[".", DOUBT]],
    [Css.UNIT]:             [["-", DOUBT]],
    [Css.SHARP]:            [["{", INTERPOLATION]],
    [Css.SLASH]:            [["/", DOUBT]],
    [Css.IN_DOUBLE_QUOTES]: [["#", DOUBT]],
    [Css.IN_SINGLE_QUOTES]: [["#", DOUBT]],
  };
  return [
    ...Css.cssStates().map((state): State => [...state, ...(addedMoves[state[0]] ?? [])]),
    [DOLLAR,         DELIM,         [LETTERS, VARIABLE], ["-" + ODD, DOUBT]],
    [VARIABLE,       Type.VARIABLE, [LETTERS + DIGITS + "-", VARIABLE], [ODD, DOUBT]],
    [INTERPOLATION,  Type.INTERPOLATION_START],
    [MAYBE_OPERATOR, DELIM,         ["=", DOUBT]],
  ];
}

const STEPS = /* @__PURE__ */ emptyTable(STATE_COUNT);

export function findSassRun(input: RunInput): void {
  runMachine(input, STEPS, sassStates);
}
