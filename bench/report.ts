import { geometricMean, type Input, type Speeds } from "./measure.ts";

/** Lays rows out as a Markdown table, the first row as its head. */
export function table(rows: (string | number)[][]): string {
  const cells = rows.map((row) => row.map(String));
  const widths = cells[0].map((_, i) => Math.max(3, ...cells.map((row) => row[i].length)));
  cells.splice(
    1,
    0,
    widths.map((width, i) => (i ? ":" : "").padStart(width, "-")),
  );
  const pad = (cell: string, i: number): string => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]));
  return cells.map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}

/** The geometric mean of one contestant's speeds on the headline inputs. */
function headlineMean(speeds: number[], inputs: Input[]): number {
  return geometricMean(speeds.filter((_, i) => inputs[i].headline));
}

/** Each contestant's mean, as a ratio to the best mean among `baselines`. */
export function ratiosOf(speeds: Speeds, inputs: Input[], baselines: string[]): Record<string, number> {
  const baseline = Math.max(...baselines.map((name) => headlineMean(speeds[name], inputs)));
  return Object.fromEntries(
    Object.entries(speeds).map(([name, row]) => [name, headlineMean(row, inputs) / baseline]),
  );
}

/** The same ratios on the inputs that count, or none if there are none. */
export function ratiosOn(
  counts: (input: Input) => boolean,
  speeds: Speeds,
  inputs: Input[],
  baselines: string[],
): Record<string, number> {
  const marked = inputs.map((input) => ({ ...input, headline: counts(input) }));
  return marked.some(({ headline }) => headline) ? ratiosOf(speeds, marked, baselines) : {};
}

export function formatRatio(ratio?: number): string {
  return ratio === undefined ? "" : `${ratio.toFixed(2)}×`;
}

/** A table of speeds, with those ratios. */
export function speedTable(speeds: Speeds, inputs: Input[], baselines: string[]): string {
  const ratios = ratiosOf(speeds, inputs, baselines);
  const arrange = <T>(all: T[], ...summary: T[]): T[] => [
    ...all.filter((_, i) => inputs[i].headline),
    ...summary,
    ...all.filter((_, i) => !inputs[i].headline),
  ];
  const rows = Object.entries(speeds).map(([name, row]) => {
    const mean = headlineMean(row, inputs);
    return [
      name,
      ...arrange(
        row.map((speed) => speed.toFixed(speed < 10 ? 1 : 0)),
        mean.toFixed(mean < 10 ? 1 : 0),
        formatRatio(ratios[name]),
      ),
    ];
  });
  return table([
    [
      "MB/s",
      ...arrange(
        inputs.map(({ name }) => name),
        "Mean",
        "Ratio",
      ),
    ],
    ...rows,
  ]);
}
