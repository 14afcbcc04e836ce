// Realistic stylesheets of any size, the same for the same seed.
import { seededRandom } from "./random.ts";

export interface GenerateOptions {
  seed?: number;
  /** The share of words, from 0 to 1, that hold an escape or a non-ASCII character. */
  exotic?: number;
}

/** Repeats each letter by its rough frequency in English text, in percent. */
function weighted(frequencies: Record<string, number>): string[] {
  return Object.entries(frequencies).flatMap(([letter, count]) => Array(count).fill(letter));
}

const VOWELS = weighted({ e: 13, a: 8, o: 8, i: 7, u: 3 });
const CONSONANTS = weighted({
  t: 9,
  n: 7,
  s: 6,
  h: 6,
  r: 6,
  d: 4,
  l: 4,
  c: 3,
  m: 2,
  w: 2,
  f: 2,
  g: 2,
  p: 2,
  b: 1,
  v: 1,
  k: 1,
});
const EXOTIC = ["\\:", "\\/", "\\.", "\\31 ", "\\e9 ", "\\01f600", "é", "ß", "ж", "日本", "😀"];
const PROPERTIES = ["color", "margin", "padding", "background", "font", "border", "transition", "width"];

/** Yields top-level rules without end. */
function* generateRules({ seed = 1, exotic = 0 }: GenerateOptions = {}): Generator<string, never> {
  const random = seededRandom(seed);
  const below = (limit: number): number => Math.floor(random() * limit);
  const pick = <T>(items: T[]): T => items[below(items.length)];
  const some = (most: number, make: () => string, separator: string): string =>
    Array.from({ length: 1 + below(most) }, make).join(separator);

  const syllable = (): string => pick(CONSONANTS) + pick(VOWELS);
  const word = (): string => some(2, syllable, "") + (random() < exotic ? pick(EXOTIC) : "") + syllable();
  const name = (): string => some(3, word, "-");
  const terms = [
    word,
    word,
    () => `${below(64)}${pick(["px", "rem", "%", ""])}`,
    () => `${pick(["", "-"])}${below(3)}.${below(100)}${pick(["em", "s", ""])}`,
    () =>
      `#${below(2 ** 24)
        .toString(16)
        .padStart(6, "0")}`,
    () => `var(--${name()})`,
    () =>
      pick([
        `rgb(${below(256)}, ${below(256)}, ${below(256)})`,
        `"${word()} ${word()}"`,
        `url(/${name()}.png)`,
      ]),
  ];
  const declaration = (): string =>
    `  ${random() < 0.2 ? `--${name()}` : pick(PROPERTIES)}: ${some(3, () => pick(terms)(), " ")};\n`;
  const compound = (): string =>
    pick([".", ".", ".", "#", ""]) + name() + pick(["", "", "", ":hover", `[${word()}]`]);
  const selector = (): string => some(3, compound, pick([" ", " > "]));
  const rule = (): string => `${some(2, selector, ",\n")} {\n${some(6, declaration, "")}}\n`;

  for (;;) {
    const roll = random();
    if (roll < 0.05) yield `/* ${some(8, word, " ")} */\n`;
    else if (roll < 0.12) yield `@media (min-width: ${below(1200)}px) {\n${some(3, rule, "")}}\n`;
    else yield rule();
  }
}

/** A stylesheet of whole rules, at least `length` code units long. */
export function generateStylesheet(length: number, options?: GenerateOptions): string {
  const parts: string[] = [];
  const rules = generateRules(options);
  for (let total = 0; total < length; total += parts[parts.length - 1].length) parts.push(rules.next().value);
  return parts.join("");
}
