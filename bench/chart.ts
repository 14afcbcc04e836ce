const BAR_HEIGHT = 15;
const GROUP_GAP = 12;
const LABEL_WIDTH = 130;
const PLOT_WIDTH = 520;
const TOP = 64;
const COLOURS = ["#8fbcf5", "#2f81f7", "#bf5af2"];

export interface Group {
  label: string;
  /** One for each series. */
  ratios: number[];
}

/** A chart in SVG, with a group of bars for each condition and a line at 1×. It reads on a light or a dark page. */
export function ratioChart(title: string, others: string[], series: string[], groups: Group[]): string {
  const scale = PLOT_WIDTH / Math.max(...groups.flatMap(({ ratios }) => ratios));
  const groupHeight = BAR_HEIGHT * series.length + GROUP_GAP;
  const bottom = TOP + groupHeight * groups.length;
  const rectangle = (x: number, y: number, width: number, s: number): string =>
    `<rect x="${x}" y="${y}" width="${width}" height="${BAR_HEIGHT - 2}" rx="2" fill="${COLOURS[s]}"/>`;
  const legend = series.map((name, s) => {
    const x = LABEL_WIDTH + 130 * s;
    return `${rectangle(x, 36, BAR_HEIGHT - 2, s)}<text x="${x + 18}" y="47">${name}</text>`;
  });
  const bars = groups.flatMap(({ label, ratios }, g) => {
    const top = TOP + groupHeight * g;
    return [
      `<text x="${LABEL_WIDTH - 8}" y="${top + groupHeight / 2 - 2}" text-anchor="end">${label}</text>`,
      ...ratios.map((ratio, s) => {
        const [y, width] = [top + BAR_HEIGHT * s, Math.round(scale * ratio)];
        const x = LABEL_WIDTH + Math.max(width, Math.round(scale)) + 6;
        return `${rectangle(LABEL_WIDTH, y, width, s)}<text x="${x}" y="${y + 11}">${ratio.toFixed(2)}×</text>`;
      }),
    ];
  });
  const caption = [`Compared with ${others.slice(0, 4).join(", ")},`, others.slice(4).join(", ")].map(
    (line, i) => `<text x="${LABEL_WIDTH}" y="${bottom + 36 + 16 * i}" font-size="12">${line}</text>`,
  );
  const par = LABEL_WIDTH + Math.round(scale);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${LABEL_WIDTH + PLOT_WIDTH + 50}" height="${bottom + 60}" role="img" font-family="sans-serif" font-size="13" fill="#737c87">
<title>${title}</title>
<text x="${LABEL_WIDTH}" y="22" font-weight="bold">${title}</text>
${[...legend, ...bars].join("\n")}
<path d="M${par} ${TOP - 6}V${bottom}" stroke="#737c87" stroke-dasharray="4 3"/>
<text x="${par}" y="${bottom + 14}" text-anchor="middle">the fastest other lexer</text>
${caption.join("\n")}
</svg>
`;
}
