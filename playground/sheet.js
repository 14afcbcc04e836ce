// All that the page asks of lexcade about one text.

import * as core from "lexcade";
import { check } from "lexcade/outline";
import * as roles from "lexcade/roles";
import * as scss from "lexcade/scss";
import { diagnose, locator, typeName } from "lexcade/tools";

/** @import { Problem } from "lexcade/outline" */
/** @typedef {{ isScss: boolean, idents: "spec" | "browser" }} Settings */

const ROLE_NAMES = Object.keys(roles.roles);
/** A browser's clock is coarse, so the lexer runs again and again for this long. */
const MEASURE_MS = 10;

/** @param {string} name */
const toClass = (name) => name.toLowerCase().replaceAll("_", "-");

export class Sheet {
  /**
   * @param {string} text
   * @param {Settings} settings
   */
  constructor(text, settings) {
    this.text = text;
    this.settings = settings;
    this.locate = locator(text);
    /** @type {scss.Token[]} */
    this.tokens = [...this.#lex()];
    /** Why the text could not be checked, if it could not. */
    this.refusal = "";
    /** Each token's role. SCSS has none. */
    this.roles = settings.isScss ? [] : this.#unlessTooDeep(() => this.#findRoles());
    /** A problem is what a browser would meet, so the `idents` setting has no say in it. */
    this.problems = settings.isScss ? this.#scssProblems() : this.#unlessTooDeep(() => check(text));
    /** The indexes of the tokens that have a problem. */
    this.faulty = new Set();
    for (const { start, end } of this.problems) {
      for (let index = this.indexAt(start); this.tokens[index]?.[1] < end; index++) this.faulty.add(index);
    }
  }

  /** Roles come with a browser's names, which may each be several of the spec's tokens. */
  #findRoles() {
    const scanner = roles.createScanner(this.text);
    return this.tokens.map(([, start]) => {
      while (scanner.end <= start) scanner.next();
      return scanner.role;
    });
  }

  /**
   * @template T
   * @param {() => T[]} read
   */
  #unlessTooDeep(read) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.refusal = `Not checked: ${error.message}.`;
      return [];
    }
  }

  /** @returns {Iterable<scss.Token>} */
  #lex() {
    return this.settings.isScss ? scss.lex(this.text) : core.lex(this.text, { idents: this.settings.idents });
  }

  /**
   * `diagnose` reads only CSS, so it is given only the tokens that can be faulty, in a form that is CSS.
   * @returns {Problem[]}
   */
  #scssProblems() {
    return this.tokens.flatMap(([type, start, end]) => {
      const isBad = type === scss.types.BAD_STRING;
      if (!isBad && (end < this.text.length || type === scss.types.LINE_COMMENT)) return [];
      const text = this.text.slice(start, end);
      if (!isBad && type !== scss.types.COMMENT && text.includes("#{")) return [];
      return diagnose(isBad ? '"\n' : text).map((problem) => ({ ...problem, start, end }));
    });
  }

  /**
   * The index of the token that holds `offset`, or of the nearest.
   * @param {number} offset
   */
  indexAt(offset) {
    let low = 0;
    for (let high = this.tokens.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (this.tokens[middle][1] <= offset) low = middle;
      else high = middle;
    }
    return low;
  }

  /** @param {number} index */
  typeName(index) {
    return typeName(this.tokens[index][0]);
  }

  /** @param {number} index */
  roleName(index) {
    return ROLE_NAMES[this.roles[index]] ?? "";
  }

  /** @param {number} index */
  isWhitespace(index) {
    return this.tokens[index][0] === core.types.WHITESPACE;
  }

  /**
   * The classes that colour a token, and underline it if it has a problem.
   * @param {number} index
   */
  classes(index) {
    const names = [toClass(this.typeName(index)), this.roleClass(index), this.faulty.has(index) && "problem"];
    return names.filter(Boolean).join(" ");
  }

  /** @param {number} index */
  roleClass(index) {
    const role = this.roleName(index);
    return role && `role-${toClass(role)}`;
  }

  /**
   * @param {number} index
   * @returns {core.TokenValue}
   */
  value(index) {
    const token = this.tokens[index];
    return this.settings.isScss
      ? scss.value(this.text, token)
      : core.value(this.text, /** @type {core.Token} */ (token));
  }

  /** Measures the lexer on this text, in megabytes of UTF-8 a second. */
  speed() {
    const bytes = new TextEncoder().encode(this.text).length;
    const began = performance.now();
    let runs = 0;
    while (performance.now() - began < MEASURE_MS) runs += count(this.#lex()) / this.tokens.length;
    return (bytes * runs) / 1000 / (performance.now() - began);
  }
}

/** @param {Iterable<scss.Token>} tokens */
function count(tokens) {
  let total = 0;
  for (const _ of tokens) total++;
  return total;
}
