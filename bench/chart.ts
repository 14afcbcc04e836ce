const ROW = 26;
const LABEL_WIDTH = 210;
const BAR_WIDTH = 440;

/** A bar chart in SVG, fastest first, which reads on a light or a dark page. */
export function barChart(title: string, bars: { name: string; speed: number; ours: boolean }[]): string {
  const sorted = bars.toSorted((a, b) => b.speed - a.speed);
  const rows = sorted.map(({ name, speed, ours }, i) => {
    const y = ROW * (i + 1.5);
    const width = Math.round((BAR_WIDTH * speed) / sorted[0].speed);
    return `<text x="${LABEL_WIDTH - 8}" y="${y + 14}" text-anchor="end">${name}</text>
<rect x="${LABEL_WIDTH}" y="${y}" width="${width}" height="19" rx="2" fill="${ours ? "#2f81f7" : "#9198a1"}"/>
<text x="${LABEL_WIDTH + width + 6}" y="${y + 14}">${speed.toFixed(0)}</text>`;
  });
  const size = `width="${LABEL_WIDTH + BAR_WIDTH + 50}" height="${ROW * (bars.length + 2)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" font-family="sans-serif" font-size="14" fill="#737c87">
<title>${title}</title>
<text x="${LABEL_WIDTH}" y="22" font-weight="bold">${title}</text>
${rows.join("\n")}
</svg>
`;
}
