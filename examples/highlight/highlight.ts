// Marks a stylesheet up as HTML, with a class for each role. So selectors, properties and values can differ in colour.
import { createScanner, roles, types } from "lexcade/roles";

/** By role: "selector", "keyframe-selector" and so on. */
const CLASS_NAMES = Object.keys(roles).map((name) => name.toLowerCase().replace("_", "-"));

interface Piece {
  className: string;
  text: string;
}

export function highlight(css: string): string {
  const pieces: Piece[] = [];
  const scanner = createScanner(css);
  while (scanner.next()) {
    const className = scanner.type === types.COMMENT ? "comment" : CLASS_NAMES[scanner.role];
    const text = css.slice(scanner.start, scanner.end);
    const last = pieces.at(-1);
    // Neighbours with the same role share one element.
    if (last?.className === className) last.text += text;
    else pieces.push({ className, text });
  }
  return pieces.map(toHtml).join("");
}

function toHtml({ className, text }: Piece): string {
  const escaped = text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  if (className === "none" || className === "punctuation") return escaped;
  return `<span class="${className}">${escaped}</span>`;
}
