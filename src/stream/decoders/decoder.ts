import * as Code from "../../core/char-codes.ts";
import { character } from "../../core/characters.ts";
import { inFixedBuffer } from "../../shared/bytes.ts";
import type { TextDecoderClass } from "../decode-options.ts";

/** Turns each chunk of one stream into text, with U+FFFD for malformed bytes. */
export type Decoder = (bytes: Uint8Array, isLast: boolean) => string;

/** Opens the runtime's decoder for an encoding, or the one that the user gave. */
export type OpenNative = (encoding: string, fatal?: boolean) => Decoder;

/** The Encoding Standard's "handler": the text that one byte, or EOF, completes. */
export type Handler = (byte: number) => string;

/** Stands for text that the runtime would misread. It is a noncharacter, which no legacy encoding has. */
export const UNREADABLE: string = /* @__PURE__ */ character(0xffff);

export function decoderOf(handle: Handler): Decoder {
  return (bytes, isLast) => {
    const pieces = Array.from(bytes, handle);
    return pieces.join("") + (isLast ? handle(Code.EOF) : "");
  };
}

export function nativeOpener(Native: TextDecoderClass): OpenNative {
  return (encoding, fatal = false) => {
    let decoder: InstanceType<TextDecoderClass>;
    try {
      // The standard decodes GBK as gb18030, which Node does not do unasked.
      decoder = new Native(encoding === "gbk" ? "gb18030" : encoding, { fatal, ignoreBOM: true });
    } catch (cause) {
      throw new RangeError(
        `this runtime cannot decode the encoding "${encoding}": pass a TextDecoder option that can`,
        { cause },
      );
    }
    // Node reads windows-1252 as Latin-1 until its decoder has been asked to stream.
    if (encoding !== "utf-8") decoder.decode(new Uint8Array(0), { stream: true });
    return (bytes, isLast) => decoder.decode(inFixedBuffer(bytes), { stream: !isLast });
  };
}
