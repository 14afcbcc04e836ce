// Makes mistakes in real stylesheets, for the tests and the benchmark of `check`.
import { lex, types } from "../../mod.ts";
import { type Node, outline } from "../../src/outline/mod.ts";
import { seededRandom } from "./random.ts";

/** A stylesheet that has lost one character. */
export interface Mutation {
  css: string;
  deleted: string;
  /** Where it would be fixed: where the character was, and any bracket that it paired with. */
  lines: number[];
  /** The declaration that it was in. */
  property?: string;
}

/** How many top-level rules are kept on each side of the damaged one. */
const NEIGHBOURS = 3;

interface Site {
  offset: number;
  /** The offset of an opener's closer, of a closer's opener, or of the name after a semicolon. */
  partner: number;
}

/** The brackets, the colons of declarations, and the semicolons between declarations. */
function sitesIn(css: string): Site[] {
  const sites: Site[] = [];
  const openers: number[] = [];
  for (const [type, start, end] of lex(css)) {
    if (type === types.URL)
      sites.push({ offset: start + 3, partner: start }, { offset: end - 1, partner: start });
    else if (type === types.FUNCTION || (type >= types.LEFT_SQUARE && "([{".includes(css[start])))
      openers.push(end - 1);
    else if (type >= types.LEFT_SQUARE) {
      const opener = openers.pop() as number;
      sites.push({ offset: opener, partner: start }, { offset: start, partner: opener });
    }
  }
  const visit = (nodes: Node[]): void => {
    for (const [i, node] of nodes.entries()) {
      if (node.kind !== "declaration") visit(node.children ?? []);
      else {
        sites.push({ offset: css.indexOf(":", node.start), partner: node.start });
        if (i + 1 < nodes.length) sites.push({ offset: node.end - 1, partner: nodes[i + 1].start });
      }
    }
  };
  visit(outline(css).nodes);
  return sites;
}

/** Up to `count` deletions of each of the characters, at seeded places. Each keeps some rules around it. */
export function* mutations(sheet: string, count: number, seed: number): Generator<Mutation> {
  const random = seededRandom(seed);
  const { nodes, declarations } = outline(sheet);
  const all = declarations();
  const sites = sitesIn(sheet);
  for (const deleted of "{}()[]:;") {
    const choices = sites.filter(({ offset }) => sheet[offset] === deleted);
    for (let n = 0; n < count && choices.length > 0; n++) {
      const [{ offset, partner }] = choices.splice(Math.floor(random() * choices.length), 1);
      const index = nodes.findIndex(({ end }) => end > offset);
      const start = nodes[Math.max(0, index - NEIGHBOURS)].start;
      const { end } = nodes[Math.min(nodes.length - 1, index + NEIGHBOURS)];
      const lineAt = (place: number): number => sheet.slice(start, place).split("\n").length;
      // A lost `{` is fixed where it was: its `}` may be far away.
      const lines = deleted === "{" ? [lineAt(offset)] : [lineAt(offset), lineAt(partner)];
      const property = all.find((node) => node.start <= offset && offset < node.end)?.property;
      yield { css: sheet.slice(start, offset) + sheet.slice(offset + 1, end), deleted, lines, property };
    }
  }
}
