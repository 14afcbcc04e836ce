// How often a character that was deleted from a real stylesheet is found, by `check` and by PostCSS's parser.
import { check } from "lexcade/outline";
import postcss, { type CssSyntaxError } from "postcss";
import { type Mutation, mutations } from "../tests/support/mutations.ts";
import type { Input } from "./measure.ts";
import { table } from "./report.ts";

const EACH = 250;
const SEED = 2;

/** Each gives the line of its first report, if it makes one. */
const FINDERS: Record<string, (css: string) => number | undefined> = {
  check(css) {
    const [first] = check(css);
    return first && css.slice(0, first.start).split("\n").length;
  },
  PostCSS(css) {
    try {
      postcss.parse(css, { map: false });
      return undefined;
    } catch (error) {
      return (error as CssSyntaxError).line;
    }
  },
};

function shareOf(count: number, total: number): string {
  return total === 0 ? "" : `${Math.floor((1000 * count) / total) / 10}%`;
}

export function mistakesReport(inputs: Input[]): string {
  const groups = new Map<string, Mutation[]>();
  for (const mutation of inputs.flatMap(({ css }) => [...mutations(css, EACH, SEED)])) {
    const endsCustom = mutation.deleted === ";" && mutation.property?.startsWith("--");
    const label = `\`${mutation.deleted}\`${endsCustom ? " after a custom property" : ""}`;
    groups.set(label, [...(groups.get(label) ?? []), mutation]);
  }
  const rows = Array.from(groups, ([label, group]) => {
    // In a minified stylesheet, any line is the right one.
    const lined = group.filter(({ css }) => css.split("\n").length > 5);
    const cells = Object.values(FINDERS).flatMap((find) => [
      shareOf(group.filter(({ css }) => find(css)).length, group.length),
      shareOf(lined.filter(({ css, lines }) => lines.includes(find(css) ?? 0)).length, lined.length),
    ]);
    return [label, String(group.length), ...cells];
  });
  const heads = Object.keys(FINDERS).flatMap((name) => [`${name}: found`, "on the line"]);
  return table([["Deleted", "Cases", ...heads], ...rows]);
}
