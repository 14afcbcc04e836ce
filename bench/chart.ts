// It is narrow enough to be read on a phone without being scaled down much.
const WIDTH = 380;
const PLOT_WIDTH = 330;
const BAR_HEIGHT = 15;
const LABEL_HEIGHT = 24;
const TOP = 48;
const COLOURS = ["#8fbcf5", "#2f81f7", "#bf5af2"];

export interface Group {
  label: string;
  /** One for each series. */
  ratios: number[];
}

/** A chart in SVG, with a group of bars for each condition and a line at 1×. It reads on a light or a dark page. */
export function ratioChart(title: string, series: string[], groups: Group[]): string {
  const scale = PLOT_WIDTH / Math.max(...groups.flatMap(({ ratios }) => ratios));
  const par = Math.round(scale);
  const groupHeight = LABEL_HEIGHT + BAR_HEIGHT * series.length;
  const bottom = TOP + groupHeight * groups.length;
  const rectangle = (x: number, y: number, width: number, s: number): string =>
    `<rect x="${x}" y="${y}" width="${width}" height="${BAR_HEIGHT - 2}" rx="2" fill="${COLOURS[s]}"/>`;
  const legend = series.map(
    (name, s) => `${rectangle(70 * s, 30, BAR_HEIGHT - 2, s)}<text x="${70 * s + 18}" y="41">${name}</text>`,
  );
  const bars = groups.flatMap(({ label, ratios }, g) => {
    const top = TOP + groupHeight * g + LABEL_HEIGHT;
    return [
      `<text y="${top - 5}">${label}</text>`,
      ...ratios.map((ratio, s) => {
        const [y, width] = [top + BAR_HEIGHT * s, Math.round(scale * ratio)];
        return `${rectangle(0, y, width, s)}<text x="${Math.max(width, par) + 6}" y="${y + 11}">${ratio.toFixed(2)}×</text>`;
      }),
      `<path d="M${par} ${top - 2}v${BAR_HEIGHT * series.length + 2}" stroke="#737c87" stroke-width="2"/>`,
    ];
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 24}" role="img" font-family="sans-serif" font-size="13" fill="#737c87">
<title>${title}</title>
<text y="16" font-weight="bold">${title}</text>
${[...legend, ...bars].join("\n")}
<text x="${par - 6}" y="${bottom + 16}">1×: the fastest other lexer</text>
</svg>
`;
}
