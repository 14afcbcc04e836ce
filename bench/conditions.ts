// The conditions under which the tokens of a whole string are visited. Each runs in a fresh process.

import { measureColdStart } from "./cold-start.ts";
import { BUILDS, ENGINES, type Engine, runIn, versionOf } from "./engines.ts";
import { coldStartInputs, fontInputs, otherInputs, valuesOf } from "./inputs.ts";
import { type Input, medianSpeeds, PROCESSES, type Speeds } from "./measure.ts";
import type { ContestName } from "./portable.ts";

export interface Condition {
  title(): string;
  /** Whether the README's chart shows it. */
  isCharted?: boolean;
  /** What to measure when the user names no files, if not the standard inputs. */
  inputs?(): Input[];
  measure(inputs: Input[]): Speeds | Promise<Speeds>;
}

/** The median of several processes. A browser is started anew for each. */
async function inProcesses(
  engine: Engine,
  contest: ContestName,
  inputs: Input[],
  build: string,
  others: Input[] = otherInputs(),
): Promise<Speeds> {
  const processes: Speeds[] = [];
  while (processes.length < PROCESSES) processes.push(await runIn(engine, contest, build, inputs, others));
  return medianSpeeds(processes);
}

function warm(name: string, engine: Engine, contest: ContestName, build: string): Condition {
  return {
    title: () => `${name} ${versionOf(engine)}`,
    isCharted: true,
    measure: (inputs) => inProcesses(engine, contest, inputs, build),
  };
}

function inNode(title: string, contest: ContestName, build = BUILDS.node): Condition {
  return {
    title: () => `Node, ${title}`,
    measure: (inputs) => inProcesses(ENGINES.Node, contest, inputs, build),
  };
}

/** By the names that `--only` takes. */
export const CONDITIONS: Record<string, Condition> = {
  node: warm("Node", ENGINES.Node, "onServer", BUILDS.node),
  "newest-node": warm("Node", ENGINES.newestNode, "onServer", BUILDS.node),
  deno: warm("Deno", ENGINES.Deno, "onServer", BUILDS.node),
  "deno-source": {
    title: () => "Deno, `mod.ts`",
    measure: (inputs) => inProcesses(ENGINES.Deno, "onServer", inputs, BUILDS.source),
  },
  bun: warm("Bun", ENGINES.Bun, "onServer", BUILDS.node),
  chromium: warm("Chromium", ENGINES.Chromium, "inBrowser", BUILDS.plain),
  firefox: warm("Firefox", ENGINES.Firefox, "inBrowser", BUILDS.plain),
  "cold-start": {
    title: () => "Node, cold start",
    isCharted: true,
    inputs: coldStartInputs,
    measure: measureColdStart,
  },
  short: {
    title: () => "Node, each declaration's value as an input of its own",
    measure: (inputs) =>
      inProcesses(ENGINES.Node, "visit", inputs.map(valuesOf), BUILDS.node, otherInputs().map(valuesOf)),
  },
  font: { ...inNode("a stylesheet with an inlined font", "visit"), inputs: fontInputs },
  "by-hand": inNode("calling `next()` by hand", "byHand"),
  mixed: inNode("after mixed use", "mixed"),
  values: inNode("every value too", "values"),
  plain: inNode("the pure JavaScript build", "onServer", BUILDS.plain),
  tiny: inNode("`lexcade/tiny` against csslex", "tiny"),
  "tiny-values": inNode("`lexcade/tiny` against csslex, with every value", "tinyValues"),
  "plain-font": {
    ...inNode("the pure JavaScript build, an inlined font", "visit", BUILDS.plain),
    inputs: fontInputs,
  },
};
