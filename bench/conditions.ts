// The conditions under which the tokens of a whole text are visited. Each runs in a fresh process.
import { ENGINES, prepare, versionOf } from "./engines.ts";
import { measureFirstRun } from "./first-run.ts";
import { firstRunInputs, largeInputs } from "./inputs.ts";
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

function warm(name: keyof typeof ENGINES): Condition {
  return {
    title: () => `${name} ${versionOf(ENGINES[name])}`,
    isCharted: true,
    measure: async (inputs) => ENGINES[name].run(await prepare("visit", inputs)),
  };
}

function inNode(title: string, contest: ContestName, minify = false): Condition {
  return {
    title: () => `Node, ${title}`,
    async measure(inputs) {
      return ENGINES.Node.run(await prepare(contest, inputs, minify));
    },
  };
}

/** By the names that `--only` takes. */
export const CONDITIONS: Record<string, Condition> = {
  node: warm("Node"),
  deno: warm("Deno"),
  chromium: warm("Chromium"),
  bun: warm("Bun"),
  firefox: warm("Firefox"),
  "first-run": {
    title: () => "Node, first run",
    isCharted: true,
    inputs: firstRunInputs,
    measure: measureFirstRun,
  },
  destructuring: inNode("destructuring each token", "destructuring"),
  minified: inNode("in a minified bundle", "visit", true),
  "by-hand": inNode("calling `next()` by hand", "byHand"),
  mixed: inNode("after mixed use", "mixed"),
  large: { ...inNode("sheets of 1 MB and 4 MB", "visit"), inputs: largeInputs },
  values: inNode("every value too", "values"),
  collect: inNode("collecting an array", "collect"),
};
