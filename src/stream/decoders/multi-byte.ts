// The standard's decoders for Big5, EUC-JP, EUC-KR, Shift_JIS and ISO-2022-JP. Node's own recover from
// malformed bytes in other ways, and can swallow the ASCII character that follows, such as a `}`.
import { EOF, ESCAPE, FIRST_NON_ASCII } from "../../core/char-codes.ts";
import { character, isBetween, REPLACEMENT } from "../../core/characters.ts";
import type { Handler } from "./decoder.ts";
import { type Index, isEucByte } from "./indexes.ts";

const FIRST_KATAKANA = 0xff61;

/** `alone` gives the character of a non-ASCII byte, or "" for a lead byte. */
function pairs(
  index: Index,
  alone: (byte: number) => string,
  lengthensLead?: (lead: number, byte: number) => boolean,
): Handler {
  let pending = 0;
  return function handle(byte): string {
    const lead = pending;
    pending = 0;
    if (lead === 0) {
      if (byte < FIRST_NON_ASCII) return byte === EOF ? "" : character(byte);
      const text = alone(byte);
      if (text === "") pending = byte;
      return text;
    }
    if (lengthensLead?.(lead, byte)) {
      pending = (lead << 8) | byte;
      return "";
    }
    return (byte !== EOF && index(lead, byte)) || REPLACEMENT + (byte < FIRST_NON_ASCII ? handle(byte) : "");
  };
}

/** Big5 and EUC-KR. */
export function doubleByte(index: Index): Handler {
  return pairs(index, (byte) => (isBetween(byte, 0x81, 0xfe) ? "" : REPLACEMENT));
}

export function eucJp(index: Index): Handler {
  return pairs(
    index,
    (byte) => (byte === 0x8e || byte === 0x8f || isEucByte(byte) ? "" : REPLACEMENT),
    (lead, byte) => lead === 0x8f && isEucByte(byte),
  );
}

export function shiftJis(index: Index): Handler {
  return pairs(index, (byte) => {
    if (byte === 0x80) return character(byte);
    if (isBetween(byte, 0xa1, 0xdf)) return character(FIRST_KATAKANA + byte - 0xa1);
    return isBetween(byte, 0x81, 0x9f) || isBetween(byte, 0xe0, 0xfc) ? "" : REPLACEMENT;
  });
}

type Mode = "ascii" | "roman" | "katakana" | "pairs";

/** By the two characters after ESC. */
const MODES: Record<string, Mode | undefined> = {
  "(B": "ascii",
  "(J": "roman",
  "(I": "katakana",
  "$@": "pairs",
  $B: "pairs",
};

/** Its pairs are those of EUC-JP, without their high bits. */
export function iso2022Jp(eucJpIndex: Index): Handler {
  let mode: Mode = "ascii";
  /** The bytes of an unfinished escape sequence or pair. */
  const pending: number[] = [];
  let followsEscape = false;
  const isGraphic = (byte: number): boolean => isBetween(byte, 0x21, 0x7e);

  function continueEscape(bytes: number[]): string {
    const spelt = String.fromCharCode(...bytes.slice(1));
    if (spelt === "" || spelt === "(" || spelt === "$") {
      pending.push(...bytes);
      return "";
    }
    const chosen = MODES[spelt];
    const isRepeated = followsEscape;
    followsEscape = chosen !== undefined;
    if (!chosen) return REPLACEMENT + bytes.slice(1).map(handle).join("");
    mode = chosen;
    return isRepeated ? REPLACEMENT : "";
  }

  function alone(byte: number): string {
    if (mode === "katakana")
      return isBetween(byte, 0x21, 0x5f) ? character(FIRST_KATAKANA + byte - 0x21) : REPLACEMENT;
    if (mode === "pairs" || byte >= FIRST_NON_ASCII || byte === 0x0e || byte === 0x0f) return REPLACEMENT;
    if (mode === "roman" && byte === 0x5c) return character(0xa5);
    return character(mode === "roman" && byte === 0x7e ? 0x203e : byte);
  }

  function handle(byte: number): string {
    const bytes = [...pending.splice(0), byte];
    if (bytes[0] === ESCAPE) return continueEscape(bytes);
    followsEscape = false;
    if (bytes.length === 2) {
      if (byte === ESCAPE) return REPLACEMENT + handle(byte);
      return (isGraphic(byte) && eucJpIndex(bytes[0] | 0x80, byte | 0x80)) || REPLACEMENT;
    }
    if (mode !== "pairs" || !isGraphic(byte)) return byte === EOF ? "" : alone(byte);
    pending.push(byte);
    return "";
  }
  return handle;
}
