// The words of the error for a token that a parser did not expect.
import { displayed, ELLIPSIS } from "./excerpt.ts";

/** The most of a token's text that an error quotes. */
const QUOTE_LENGTH = 24;

const PUNCTUATION: Record<string, string | undefined> = {
  CDO: "<!--",
  CDC: "-->",
  COLON: ":",
  SEMICOLON: ";",
  COMMA: ",",
  LEFT_SQUARE: "[",
  RIGHT_SQUARE: "]",
  LEFT_PAREN: "(",
  RIGHT_PAREN: ")",
  LEFT_CURLY: "{",
  RIGHT_CURLY: "}",
  INTERPOLATION_START: "#{",
  INTERPOLATION_END: "}",
};

/** Names punctuation as people write it, and any other token by its type and, if that is known, its text. */
export function describeToken(typeName: string | undefined, text: string | number | undefined): string {
  const punctuation = PUNCTUATION[typeName ?? ""];
  if (text === undefined) return punctuation ? `"${punctuation}"` : `${typeName}`;
  return punctuation || typeName === "DELIM" ? quote(`${text}`) : `${typeName} ${quote(`${text}`)}`;
}

function quote(text: string): string {
  return `"${displayed(text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}${ELLIPSIS}` : text)}"`;
}
