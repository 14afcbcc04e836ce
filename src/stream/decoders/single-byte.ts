// The encodings with one byte for each character that Node's TextDecoder gets wrong or lacks.
import { EOF, FIRST_NON_ASCII, REPLACEMENT_CHARACTER as NONE } from "../../core/char-codes.ts";
import { character } from "../../core/characters.ts";
import { type Decoder, decoderOf, type OpenNative } from "./decoder.ts";

/** The standard's code point for each byte that differs from the runtime's table, or from that of `base`. */
interface Correction {
  base?: string;
  points: Record<number, number>;
}

// biome-ignore format: a table
const CORRECTIONS: Record<string, Correction> = {
  ibm866: { points: { 26: 0x1a, 28: 0x1c, 127: 0x7f } },
  "koi8-u": { points: { 174: 0x45e, 190: 0x40e } },
  "windows-874": {
    points: { 219: NONE, 220: NONE, 221: NONE, 222: NONE, 252: NONE, 253: NONE, 254: NONE, 255: NONE },
  },
  "windows-1253": { points: { 170: NONE } },
  "windows-1255": { points: { 202: 0x5ba } },
  "iso-8859-16": {
    base: "iso-8859-15",
    points: {
      161: 0x104, 162: 0x105, 163: 0x141, 165: 0x201e, 170: 0x218, 172: 0x179, 174: 0x17a, 175: 0x17b,
      178: 0x10c, 179: 0x142, 181: 0x201d, 185: 0x10d, 186: 0x219, 191: 0x17c, 195: 0x102, 197: 0x106,
      208: 0x110, 209: 0x143, 213: 0x150, 215: 0x15a, 216: 0x170, 221: 0x118, 222: 0x21a, 227: 0x103,
      229: 0x107, 240: 0x111, 241: 0x144, 245: 0x151, 247: 0x15b, 248: 0x171, 253: 0x119, 254: 0x21b,
    },
  },
};

const allBytes = (): Uint8Array => Uint8Array.from({ length: 256 }, (_, byte) => byte);

function tableDecoder(table: string[]): Decoder {
  return decoderOf((byte) => (byte === EOF ? "" : table[byte]));
}

/** A decoder for the encoding, if it is one that needs correcting. */
export function correctedSingleByte(encoding: string, openNative: OpenNative): Decoder | undefined {
  if (!Object.hasOwn(CORRECTIONS, encoding)) return undefined;
  const { base = encoding, points } = CORRECTIONS[encoding];
  const table = [...openNative(base)(allBytes(), true)];
  return tableDecoder(table.map((text, byte) => (byte in points ? character(points[byte]) : text)));
}

/** "x-user-defined decoder". */
export function userDefined(): Decoder {
  return tableDecoder(
    Array.from(allBytes(), (byte) => character(byte < FIRST_NON_ASCII ? byte : 0xf700 + byte)),
  );
}
