// A lexer for selectors. It groups tokens into simple selectors and combinators, and judges nothing.
// https://drafts.csswg.org/selectors-4/#grammar
import { decodeName } from "../core/decode-text.ts";
import { spells, wouldStartIdentSequence } from "../core/lookahead.ts";
import { checkString } from "../core/options.ts";
import * as Type from "../core/token-types.ts";
import { OpenBrackets } from "../shared/brackets.ts";
import {
  LEGACY_PSEUDO_ELEMENTS,
  type PseudoArgument,
  pseudoArgument,
  TOOL_COMBINATORS,
} from "../shared/pseudos.ts";
import { closerOf, keywordAt } from "../shared/syntax.ts";
import { SelectorTokens } from "./selector-tokens.ts";

/** What every part of a selector has. */
export interface SelectorPartBase {
  /** Decoded and without a namespace, or "" where there is none. A combinator's is its symbol, or " ". */
  name: string;
  /** Its source text. The texts of all the parts, joined, are the selector. */
  text: string;
  /** Where `text` starts in the selector. */
  start: number;
  /** Where `text` ends. */
  end: number;
  /** How many pseudo-classes and pseudo-elements it is inside. */
  depth: number;
}

/** One piece of a selector, such as a class or a combinator. Testing `kind` narrows it. */
export type SelectorPart = SelectorPartBase &
  (
    | {
        kind: "type" | "universal" | "class" | "id" | "pseudo-class" | "pseudo-element" | "close" | "nesting";
      }
    | { kind: "comma" | "combinator" | "space" | "invalid" }
    | { kind: "attribute"; operator: "=" | "~=" | "|=" | "^=" | "$=" | "*=" | null; value: string | null }
  );

/** Splits a selector or a selector list into a flat list of parts. Any string is valid input. */
export function selectorParts(selector: string): SelectorPart[] {
  checkString(selector);
  return new SelectorLexer(selector).run();
}

type SimpleKind = Exclude<SelectorPart["kind"], "attribute">;

class SelectorLexer {
  readonly #tokens: SelectorTokens;
  readonly #parts: SelectorPart[] = [];
  #depth = 0;
  /** For each open parenthesis, whether it holds selectors, and so ends in a "close". */
  readonly #parentheses: boolean[] = [];
  /** Whether a compound selector has just ended, perhaps before whitespace and comments. */
  #followsCompound = false;
  /** The first whitespace after that compound selector. It is a combinator if another one follows. */
  #space: SelectorPart | undefined = undefined;

  constructor(selector: string) {
    this.#tokens = new SelectorTokens(selector);
  }

  run(): SelectorPart[] {
    const tokens = this.#tokens;
    while (tokens.type !== Type.EOF) {
      const { start } = tokens;
      if (this.#takePart(start)) continue;
      tokens.restartAt(start);
      if (closerOf(tokens.type) === Type.RIGHT_PAREN) this.#parentheses.push(false);
      tokens.next();
      this.#addSeparator("invalid", "", start);
    }
    return this.#parts;
  }

  /** Returns false if no part starts here. It may have taken some tokens even so. */
  #takePart(start: number): boolean {
    const tokens = this.#tokens;
    const { css, type, end } = tokens;
    switch (type) {
      case Type.WHITESPACE:
      case Type.COMMENT: {
        tokens.next();
        const part = this.#add("space", "", start);
        if (type === Type.WHITESPACE && this.#followsCompound) this.#space ??= part;
        return true;
      }
      case Type.COMMA:
        tokens.next();
        return this.#addSeparator("comma", "", start);
      case Type.HASH:
        if (!wouldStartIdentSequence(css, start + 1, "browser")) return false;
        tokens.next();
        return this.#addSimple("id", decodeName(css, start + 1, end), start);
      case Type.COLON:
        return this.#takePseudo(start);
      case Type.LEFT_SQUARE:
        return this.#takeAttribute(start);
      case Type.RIGHT_PAREN:
        return this.#takeClose(start);
      case Type.IDENT:
        return this.#takeTypeSelector(start);
      default:
        return type === Type.DELIM && this.#takeDelimiter(css[start], start);
    }
  }

  #takeDelimiter(symbol: string, start: number): boolean {
    const tokens = this.#tokens;
    if (symbol === "*") return this.#takeTypeSelector(start);
    tokens.next();
    if (symbol === ".") {
      tokens.skipComments();
      return tokens.type === Type.IDENT && this.#addSimple("class", tokens.takeName(), start);
    }
    if (symbol === "&") return this.#addSimple("nesting", "", start);
    if (symbol === "/" || (symbol === ">" && tokens.type === Type.DELIM)) {
      const name = TOOL_COMBINATORS.find((text) => tokens.css.startsWith(text, start));
      if (name) return this.#takeToolCombinator(name, start);
    }
    if (symbol !== "|") return ">+~".includes(symbol) && this.#addSeparator("combinator", symbol, start);
    tokens.skipComments();
    if (tokens.takeDelim("|")) return this.#addSeparator("combinator", "||", start);
    tokens.restartAt(start);
    return this.#takeTypeSelector(start);
  }

  /** Its first token has been taken. In `/deep/*`, the last `/` starts a comment. */
  #takeToolCombinator(name: string, start: number): boolean {
    this.#tokens.next();
    return this.#tokens.take(Type.DELIM) && this.#addSeparator("combinator", name, start);
  }

  #takeTypeSelector(start: number): boolean {
    const name = this.#tokens.takeQualifiedName();
    return name !== undefined && this.#addSimple(name === "" ? "universal" : "type", name, start);
  }

  #takeAttribute(start: number): boolean {
    const tokens = this.#tokens;
    const attribute = tokens.takeAttribute();
    if (!attribute) return false;
    const { name, operator, value } = attribute;
    const end = tokens.start;
    const text = tokens.css.slice(start, end);
    this.#joinCompound();
    this.#parts.push({ kind: "attribute", name, text, start, end, depth: this.#depth, operator, value });
    return true;
  }

  #takePseudo(start: number): boolean {
    const tokens = this.#tokens;
    tokens.next();
    tokens.skipComments();
    const hasTwoColons = tokens.take(Type.COLON);
    tokens.skipComments();
    const isFunction = tokens.type === Type.FUNCTION;
    if (!isFunction && tokens.type !== Type.IDENT) return false;
    const name = keywordAt(tokens.css, tokens.start, tokens.end - (isFunction ? 1 : 0));
    const isElement = hasTwoColons || (!isFunction && LEGACY_PSEUDO_ELEMENTS.includes(name));
    tokens.next();
    const opensSelectors = isFunction && this.#skipToSelectors(pseudoArgument(name, hasTwoColons));
    this.#addSimple(isElement ? "pseudo-element" : "pseudo-class", name, start);
    if (opensSelectors) {
      this.#parentheses.push(true);
      this.#depth++;
      this.#followsCompound = false;
    }
    return true;
  }

  /** Takes the arguments that are not selectors. Returns true if selectors follow, and otherwise takes the `)` too. */
  #skipToSelectors(argument: PseudoArgument | undefined): boolean {
    if (argument !== undefined && argument !== "nth" && argument !== "nth-of") return true;
    const tokens = this.#tokens;
    const brackets = new OpenBrackets();
    brackets.take(Type.FUNCTION);
    while (brackets.depth > 0 && tokens.type !== Type.EOF) {
      const { css, type, start, end } = tokens;
      tokens.next();
      if (
        !brackets.take(type) &&
        argument === "nth-of" &&
        brackets.depth === 1 &&
        spells(css, start, end, "of")
      )
        return true;
    }
    return false;
  }

  #takeClose(start: number): boolean {
    if (!this.#parentheses.pop()) return false;
    this.#tokens.next();
    this.#depth--;
    this.#space = undefined;
    return this.#addSimple("close", "", start);
  }

  /** Adds a part of a compound selector. */
  #addSimple(kind: SimpleKind, name: string, start: number): true {
    this.#joinCompound();
    this.#add(kind, name, start);
    return true;
  }

  #joinCompound(): void {
    const space = this.#space;
    if (space) {
      space.kind = "combinator";
      space.name = " ";
      this.#space = undefined;
    }
    this.#followsCompound = true;
  }

  /** Adds a part beside which whitespace means nothing. */
  #addSeparator(kind: SimpleKind, name: string, start: number): true {
    this.#followsCompound = false;
    this.#space = undefined;
    this.#add(kind, name, start);
    return true;
  }

  /** Adds the part that runs from `start` up to the current token. */
  #add(kind: SimpleKind, name: string, start: number): SelectorPart {
    const { css, start: end } = this.#tokens;
    const part = { kind, name, text: css.slice(start, end), start, end, depth: this.#depth };
    this.#parts.push(part);
    return part;
  }
}
