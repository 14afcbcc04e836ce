// The conditions under which the tokens of a whole text are visited. Each runs in a fresh process.
import { BUILDS, ENGINES, type Engine, runIn, versionOf } from "./engines.ts";
import { measureFirstRun } from "./first-run.ts";
import { firstRunInputs, fontInputs, valuesOf } from "./inputs.ts";
import type { Input, Speeds } from "./measure.ts";
import type { ContestName } from "./portable.ts";

export interface Condition {
  title(): string;
  /** Whether the README's chart shows it. */
  isCharted?: boolean;
  /** What to measure when the user names no files, if not the standard inputs. */
  inputs?(): Input[];
  measure(inputs: Input[]): Speeds | Promise<Speeds>;
}

function warm(name: string, engine: Engine, contest: ContestName, build: string): Condition {
  return {
    title: () => `${name} ${versionOf(engine)}`,
    isCharted: true,
    measure: (inputs) => runIn(engine, contest, inputs, build),
  };
}

function inNode(title: string, contest: ContestName, build = BUILDS.node): Condition {
  return {
    title: () => `Node, ${title}`,
    measure: (inputs) => runIn(ENGINES.Node, contest, inputs, build),
  };
}

const shortValues = inNode("each declaration's value as a text of its own", "visit");

/** By the names that `--only` takes. */
export const CONDITIONS: Record<string, Condition> = {
  node: warm("Node", ENGINES.Node, "visit", BUILDS.node),
  "newest-node": warm("Node", ENGINES.newestNode, "visit", BUILDS.node),
  deno: warm("Deno", ENGINES.Deno, "visit", BUILDS.node),
  bun: warm("Bun", ENGINES.Bun, "visit", BUILDS.node),
  chromium: warm("Chromium", ENGINES.Chromium, "inBrowser", BUILDS.plain),
  firefox: warm("Firefox", ENGINES.Firefox, "inBrowser", BUILDS.plain),
  "first-run": {
    title: () => "Node, first run",
    isCharted: true,
    inputs: firstRunInputs,
    measure: measureFirstRun,
  },
  short: { ...shortValues, measure: (inputs) => shortValues.measure(inputs.map(valuesOf)) },
  font: { ...inNode("a sheet with an inlined font", "visit"), inputs: fontInputs },
  "by-hand": inNode("calling `next()` by hand", "byHand"),
  mixed: inNode("after mixed use", "mixed"),
  values: inNode("every value too", "values"),
  plain: inNode("the plain build", "visit", BUILDS.plain),
  "plain-font": { ...inNode("the plain build, an inlined font", "visit", BUILDS.plain), inputs: fontInputs },
};
