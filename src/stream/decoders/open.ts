// Chooses between the runtime's decoder and ours, so that the text is what the Encoding Standard says.
import { EOF } from "../../core/char-codes.ts";
import { REPLACEMENT } from "../../core/characters.ts";
import { type Decoder, decoderOf, type Handler, type OpenNative } from "./decoder.ts";
import { big5Index, eucJpIndex, eucKrIndex, nativeIndex } from "./indexes.ts";
import { doubleByte, eucJp, iso2022Jp, shiftJis } from "./multi-byte.ts";
import { correctedSingleByte, userDefined } from "./single-byte.ts";

interface MultiByte {
  /** Bytes that tell a faulty runtime, and the code point that a sound one gives first. */
  probe: [bytes: number[], point: number];
  handler(openNative: OpenNative): Handler;
}

const MULTI_BYTE: Record<string, MultiByte> = {
  big5: {
    probe: [[0x9d, 0xef], 0x5605],
    handler: (open) => doubleByte(big5Index(nativeIndex("big5", open))),
  },
  "euc-kr": {
    probe: [[0x8c, 0x63], 0xb620],
    handler: (open) => doubleByte(eucKrIndex(nativeIndex("euc-kr", open))),
  },
  "euc-jp": { probe: [[0x80], 0xfffd], handler: (open) => eucJp(eucJpIndex(nativeIndex("euc-jp", open))) },
  "iso-2022-jp": {
    probe: [[0x1b, 0x28, 0x48, 0x41], 0xfffd],
    handler: (open) => iso2022Jp(nativeIndex("euc-jp", open)),
  },
  shift_jis: { probe: [[0x80], 0x80], handler: (open) => shiftJis(nativeIndex("shift_jis", open)) },
};

/** "Replacement decoder": any bytes at all are one error. */
function replacement(): Handler {
  let count = 0;
  return (byte) => (byte !== EOF && count++ === 0 ? REPLACEMENT : "");
}

export function openDecoder(encoding: string, openNative: OpenNative): Decoder {
  if (encoding === "replacement") return decoderOf(replacement());
  if (encoding === "x-user-defined") return userDefined();
  if (Object.hasOwn(MULTI_BYTE, encoding)) {
    const {
      probe: [bytes, point],
      handler,
    } = MULTI_BYTE[encoding];
    const isSound = openNative(encoding)(Uint8Array.from(bytes), true).codePointAt(0) === point;
    if (!isSound) return decoderOf(handler(openNative));
  }
  return correctedSingleByte(encoding, openNative) ?? openNative(encoding);
}
