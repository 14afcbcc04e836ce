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
export function headlineMean(speeds: number[], inputs: Input[]): number {
  return geometricMean(speeds.filter((_, i) => inputs[i].headline));
}

/** A table of speeds, with each mean's ratio to the best mean among `baselines`. */
export function speedTable(speeds: Speeds, inputs: Input[], baselines: string[]): string {
  const baseline = Math.max(...baselines.map((name) => headlineMean(speeds[name], inputs)));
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
        row.map((speed) => speed.toFixed(0)),
        mean.toFixed(0),
        `${(mean / baseline).toFixed(2)}×`,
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
