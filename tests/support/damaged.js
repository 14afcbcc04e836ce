// Damaged stylesheets, whose reports are kept as a snapshot so that a change to `check` shows all that it changes.
import { check } from "../../src/outline/mod.ts";
import { mutations } from "./mutations.ts";
import { seededRandom } from "./random.ts";
import { realStylesheets } from "./stylesheets.ts";

export const REPORTS_SNAPSHOT = "check-reports.txt";

const NESTED = `@import url("base.css") layer(base);
.card {
  color: var(--ink, black);
  --gap: calc(1rem + 2px);
  &:hover > a[href^="http"],
  .title:not(.plain) {
    margin: 0 auto !important;
    @media (width >= 40rem) {
      top: 0;
      b {
        left: 0;
      }
    }
  }
  background: url(paper.png);
}
@supports (display: grid) and (not (float: left)) {
  li:nth-child(2n + 1) {
    display: grid;
  }
  @keyframes fade {
    from {
      opacity: 0;
    }
    50%, to {
      opacity: 1;
    }
  }
}
p::after {
  content: "end";
}
`;

const SHEETS = {
  nested: NESTED,
  unindented: NESTED.replace(/^ +/gm, ""),
  minified: NESTED.replace(/\n */g, ""),
  bootstrap: realStylesheets["bootstrap.css"],
};

function* damaged(sheet) {
  for (const { css, deleted } of mutations(sheet, 10, 2)) yield [`-${deleted}`, css];
  if (sheet.length > NESTED.length) return;
  const random = seededRandom(3);
  for (const added of [...'{};:,()"', "//", "*/"].flatMap((text) => Array(5).fill(text))) {
    const offset = Math.floor(random() * sheet.length);
    yield [`+${added}@${offset}`, sheet.slice(0, offset) + added + sheet.slice(offset)];
  }
}

/** For each damaged stylesheet, its text and a line that names it and lists its reports. */
export function damagedReports() {
  return Object.entries(SHEETS).flatMap(([name, sheet]) =>
    Array.from(damaged(sheet), ([damage, css], i) => {
      const reports = check(css).map(({ code, start, end }) => ` ${code}:${start}-${end}`);
      return { css, line: `${name} ${i} ${damage}${reports.join("")}` };
    }),
  );
}
