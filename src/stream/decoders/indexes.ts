// The standard's indexes for Chinese, Japanese and Korean, made from the runtime's tables and corrected.
import { character, isBetween, REPLACEMENT } from "../../core/characters.ts";
import { type OpenNative, UNREADABLE } from "./decoder.ts";

/** The character for a lead and a trail byte, or "" where they spell none. A lead of two bytes is one number. */
export type Index = (lead: number, trail: number) => string;

const isPrivateUse = (text: string): boolean => /\p{Co}/u.test(text);

/** Whether a byte is one of the 94 that EUC pairs are made of. */
export function isEucByte(byte: number): boolean {
  return isBetween(byte, 0xa1, 0xfe);
}

/** Asks the runtime about one sequence at a time, and remembers each answer. */
export function nativeIndex(encoding: string, openNative: OpenNative): Index {
  const decode = openNative(encoding);
  const known: Record<number, string> = {};
  const ask = (lead: number, trail: number): string => {
    const text = decode(
      lead > 0xff ? Uint8Array.of(lead >> 8, lead, trail) : Uint8Array.of(lead, trail),
      true,
    );
    return text.length === 1 && text !== REPLACEMENT ? text : "";
  };
  return (lead, trail) => (known[(lead << 8) | trail] ??= ask(lead, trail));
}

/** Node gives private-use characters for the Hong Kong supplement, which has thousands and follows no rule. */
export function big5Index(native: Index): Index {
  return (lead, trail) => {
    const pair = (lead << 8) | trail;
    if (lead < 0x87) return "";
    if (isBetween(pair, 0xa3c0, 0xa3df)) return character(0x2400 + pair - 0xa3c0);
    if (pair === 0xa3e0) return character(0x2421);
    if (pair === 0xf9fe) return character(0xffed);
    return isPrivateUse(native(lead, trail)) ? UNREADABLE : native(lead, trail);
  };
}

export function eucJpIndex(native: Index): Index {
  return (lead, trail) => {
    const isIbmExtension = lead === 0x8ff3 || (lead === 0x8e && trail > 0xdf);
    return isIbmExtension ? "" : native(lead, trail);
  };
}

export function eucKrIndex(native: Index): Index {
  let extension: Map<number, string> | undefined;
  return (lead, trail) => {
    const pair = (lead << 8) | trail;
    if (pair === 0xa2e6) return character(0x20ac);
    if (pair === 0xa2e7) return character(0xae);
    if (isEucByte(lead) && isEucByte(trail))
      return isPrivateUse(native(lead, trail)) ? "" : native(lead, trail);
    extension ??= hangulExtension(native);
    return extension.get(pair) ?? "";
  };
}

/** Node lacks the pairs that Windows added. They hold all the other Hangul syllables, in the order of Unicode. */
function hangulExtension(native: Index): Map<number, string> {
  const basic = new Set<string>();
  const addedPairs: number[] = [];
  for (let lead = 0x81; lead <= 0xc8; lead++) {
    for (let trail = 0x41; trail <= 0xfe; trail++) {
      const isLetter = isBetween(trail, 0x41, 0x5a) || isBetween(trail, 0x61, 0x7a);
      if (isEucByte(lead) && isEucByte(trail)) basic.add(native(lead, trail));
      else if (isLetter || trail > 0x80) addedPairs.push((lead << 8) | trail);
    }
  }
  const syllables = Array.from({ length: 11_172 }, (_, i) => character(0xac00 + i));
  return new Map(syllables.filter((text) => !basic.has(text)).map((text, i) => [addedPairs[i], text]));
}
