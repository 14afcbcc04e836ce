// All that the page asks of lexcade about one version of the source.
import * as core from "lexcade";
import { check, type Problem } from "lexcade/outline";
import * as roles from "lexcade/roles";
import * as scss from "lexcade/scss";
import { diagnose, typeName } from "lexcade/tools";
import { LineEnds } from "./line-ends.ts";
import { countWhile } from "./search.ts";

export interface Language {
  isScss: boolean;
  idents: "spec" | "browser";
}

/** In the editor's positions, where a CRLF is one character. */
export interface TextRange {
  start: number;
  end: number;
}

const ROLE_NAMES = Object.keys(roles.roles);
/** The tokens that need closing, each with an unclosed one in CSS. */
const OPENINGS = new Map<number, string>([
  [scss.types.STRING, '"'],
  [scss.types.COMMENT, "/*"],
  [scss.types.URL, "url("],
]);
/** A browser's clock is coarse, so the lexer runs again and again for this long. */
const MEASURE_MS = 10;

function toClass(name: string): string {
  return name.toLowerCase().replaceAll("_", "-");
}

/** The tokens are found again at every key, so they are kept in typed arrays. A token is known by its index. */
export class Stylesheet {
  readonly text: string;
  readonly language: Language;
  readonly lineEnds: LineEnds;
  readonly length: number;
  readonly #types: Uint8Array;
  /** Token `i` runs from `#offsets[i]` to `#offsets[i + 1]`. */
  readonly #offsets: Uint32Array;
  /** SCSS has no roles, and nor has CSS whose at-rules are nested too deeply. */
  readonly #roles: Uint8Array | undefined;

  constructor(text: string, language: Language) {
    this.text = text;
    this.language = language;
    this.lineEnds = new LineEnds(text);
    const types = (this.#types = new Uint8Array(text.length));
    const offsets = (this.#offsets = new Uint32Array(text.length + 1));
    const scanner = language.isScss ? scss.createScanner(text) : core.createScanner(text, language);
    let length = 0;
    offsets[0] = scanner.end;
    while (scanner.next()) {
      types[length++] = scanner.type;
      offsets[length] = scanner.end;
    }
    this.length = length;
    this.#roles = language.isScss ? undefined : this.#findRoles();
  }

  /** Roles come with a browser's names, each of which may be several of the spec's tokens. */
  #findRoles(): Uint8Array | undefined {
    const found = new Uint8Array(this.length);
    const offsets = this.#offsets;
    try {
      const scanner = roles.createScanner(this.text);
      for (let index = 0; index < found.length; index++) {
        while (scanner.end <= offsets[index]) scanner.next();
        found[index] = scanner.role;
      }
      return found;
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  /** A problem is what a browser would meet, so `idents` has no say in it. It throws for blocks nested too deeply. */
  findProblems(): Problem[] {
    if (!this.language.isScss) return check(this.text);
    return Array.from({ length: this.length }, (_, index) => this.#scssProblemsAt(index)).flat();
  }

  /** `diagnose` reads only CSS. So the SCSS lexer says which tokens are broken, and it only supplies the messages. */
  #scssProblemsAt(index: number): Problem[] {
    const [type, start, end] = this.token(index);
    const isBad = type === scss.types.BAD_STRING;
    const opening = OPENINGS.get(type);
    if (!isBad && !(opening && end === this.text.length && endsInsideToken(this.text))) return [];
    return diagnose(opening ?? '"\n').map((problem) => ({ ...problem, start, end }));
  }

  token(index: number): scss.Token {
    return [this.#types[index], this.#offsets[index], this.#offsets[index + 1]] as scss.Token;
  }

  /** Where a token is in the editor. */
  range(index: number): TextRange {
    return this.rangeOf({ start: this.#offsets[index], end: this.#offsets[index + 1] });
  }

  /** Where these offsets are in the editor. */
  rangeOf({ start, end }: { start: number; end: number }): TextRange {
    return { start: this.lineEnds.positionOf(start), end: this.lineEnds.positionOf(end) };
  }

  /** The index of the token at a position in the editor, or of the nearest. */
  indexAt(position: number): number {
    const offset = this.lineEnds.offsetOf(position);
    return countWhile(this.length - 1, (index) => this.#offsets[index + 1] <= offset);
  }

  isWhitespace(index: number): boolean {
    return this.#types[index] === core.types.WHITESPACE;
  }

  typeName(index: number): string {
    return typeName(this.#types[index]);
  }

  roleName(index: number): string {
    return this.#roles ? ROLE_NAMES[this.#roles[index]] : "";
  }

  roleClass(index: number): string {
    return this.#roles ? `role-${toClass(this.roleName(index))}` : "";
  }

  /** The classes that colour a token. */
  classes(index: number): string {
    return `${toClass(this.typeName(index))} ${this.roleClass(index)}`;
  }

  value(index: number): core.TokenValue {
    const token = this.token(index);
    return this.language.isScss ? scss.value(this.text, token) : core.value(this.text, token as core.Token);
  }

  /** Measures `lex` on this text, in megabytes of UTF-8 a second. */
  speed(): number {
    const { text, language } = this;
    const bytes = new TextEncoder().encode(text).length;
    const began = performance.now();
    let tokens = 0;
    while (performance.now() - began < MEASURE_MS)
      tokens += count(language.isScss ? scss.lex(text) : core.lex(text, language));
    return (bytes * tokens) / this.length / 1000 / (performance.now() - began);
  }
}

/** Its text cannot tell: `"x#{$a"` ends in a quote, and is not closed. But an unclosed token takes in what is added. */
function endsInsideToken(text: string): boolean {
  for (const [, , end] of scss.lex(`${text};`)) if (end >= text.length) return end > text.length;
  return false;
}

function count(tokens: Iterable<scss.Token>): number {
  let total = 0;
  for (const _ of tokens) total++;
  return total;
}
