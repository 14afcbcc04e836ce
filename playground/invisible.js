// Characters that show as nothing, or as an ordinary space.
import { element } from "./dom.js";

const INVISIBLE = /((?! )[\p{Z}\p{Cf}\x7f-\x9f])/gu;

/**
 * The text, with an element around each such character. It takes the same room as the text does.
 * @param {string} text
 * @returns {(string | Node)[]}
 */
export function withInvisiblesMarked(text) {
  return text.split(INVISIBLE).map((part, i) => (i % 2 === 1 ? element("span", "invisible", part) : part));
}

/**
 * The text, with an escape such as `\u00a0` for each.
 * @param {string} text
 * @returns {string}
 */
export function withInvisiblesEscaped(text) {
  return text.replace(INVISIBLE, (character) =>
    character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}
