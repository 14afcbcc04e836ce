import { parse } from "css-what";
import { outline } from "lexcade/outline";
import { selectorParts } from "lexcade/tools";
import { otherInputs } from "./inputs.ts";
import { type Contestant, geometricMean, type Input, measure, toInput } from "./measure.ts";
import { formatRatio, ratiosOf, speedTable } from "./report.ts";
import { REWRITE_JOBS, SINGLE_JOBS } from "./rewrite-jobs.ts";

/** An engine may put off joining the pieces of a string until it is read. Reading a character charges for that. */
function finished(job: (css: string) => string): Contestant {
  return ({ css }) => job(css).charCodeAt(0);
}

export async function rewriteReport(inputs: Input[]): Promise<string> {
  const tables: string[] = [];
  const ratios: number[] = [];
  for (const [title, jobs] of Object.entries(REWRITE_JOBS)) {
    const contestants = Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, finished(job)]));
    const speeds = await measure(contestants, inputs, otherInputs());
    tables.push(`${title}:\n\n${speedTable(speeds, inputs, ["PostCSS"])}`);
    if (title in SINGLE_JOBS) ratios.push(ratiosOf(speeds, inputs, ["PostCSS"]).rewrite);
  }
  return [
    ...tables,
    `The geometric mean of the first ${ratios.length} jobs is ${formatRatio(geometricMean(ratios))}.`,
  ].join("\n\n");
}

/** Each selector of a stylesheet as an input of its own, apart from those that css-what throws on. */
export function selectorsOf({ name, css, headline }: Input): Input {
  const isParsed = (selector: string): boolean => {
    try {
      return parse(selector).length > 0;
    } catch {
      return false;
    }
  };
  return toInput(name, outline(css).selectors().filter(isParsed), headline);
}

export const splitSelectors: Record<string, Contestant> = {
  selectorParts: ({ css }) => selectorParts(css).length,
  "css-what": ({ css }) => parse(css).length,
};
