// Splits a selector list at its commas, and joins it again as it was laid out.
import * as Type from "../../core/token-types.ts";
import { scannerAt } from "../../lexer/lex.ts";
import { OpenBrackets } from "../../shared/brackets.ts";
import { isBlank } from "../../shared/syntax.ts";
import { separatorAfter } from "../../tools/serialize.ts";
import { SPECIAL } from "./closers.ts";

/** The selectors, each without the whitespace and comments at its ends, and all the text between each two. */
export interface SelectorList {
  selectors: string[];
  separators: string[];
}

/** `isTrimmed` says that `text` has no whitespace or comment at its ends. */
export function splitSelectors(text: string, isTrimmed: boolean): SelectorList {
  if (isTrimmed && !text.includes(",")) return { selectors: [text], separators: [] };
  const list: SelectorList = { selectors: [], separators: [] };
  const brackets = new OpenBrackets();
  /** The range of the present selector so far. `start` is undefined while it is empty. */
  let start: number | undefined;
  let end = 0;
  let previousEnd = 0;
  const endSelector = (offset: number): void => {
    if (start === undefined) start = end = offset;
    if (list.selectors.length > 0) list.separators.push(text.slice(previousEnd, start));
    list.selectors.push(text.slice(start, end));
    previousEnd = end;
    start = undefined;
  };
  for (const scanner = scannerAt(text, 0, "browser"); scanner.next(); ) {
    const { type } = scanner;
    if (isBlank(type)) continue;
    if (type === Type.COMMA && brackets.depth === 0) endSelector(scanner.start);
    else {
      brackets.take(type);
      start ??= scanner.start;
      end = scanner.end;
    }
  }
  endSelector(text.length);
  return list;
}

/** Whether each selector is the old one, perhaps after some words and a space. Then nothing in them needs lexing again. */
export function hasOnlyNewPrefixes(selectors: readonly string[], { selectors: old }: SelectorList): boolean {
  if (selectors.length !== old.length) return false;
  let checked = "";
  for (let i = 0; i < old.length; i++) {
    if (old[i] === "" || !selectors[i].endsWith(old[i])) return false;
    const prefix = selectors[i].slice(0, -old[i].length);
    if (prefix !== checked && (SPECIAL.test(prefix) || !prefix.endsWith(" "))) return false;
    checked = prefix;
  }
  return true;
}

/** Joins new selectors with the separators of the old list if they are as many, and otherwise in the style of its first. */
export function joinSelectors(selectors: readonly string[], old: SelectorList, mayBeOpen: boolean): string {
  const isAsMany = selectors.length === old.selectors.length;
  const usual = isAsMany ? "" : (old.separators[0]?.match(/^,[ \t\n\r\f]*$/)?.[0] ?? ", ");
  let text = "";
  for (let i = 0; i < selectors.length; i++) {
    const separator = i === selectors.length - 1 ? "" : usual || old.separators[i];
    // A selector that ends in a bad string or a backslash must take its newline along.
    const newline = mayBeOpen && (separator || usual) && separatorAfter(selectors[i], separator || ",");
    text += selectors[i] + (newline || "") + separator;
  }
  return text;
}
