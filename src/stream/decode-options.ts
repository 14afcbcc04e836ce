import { optionsOf } from "../core/options.ts";

/**
 * What is needed of `TextDecoder`, or of a class that stands in for it.
 * @ignore
 */
export type TextDecoderClass = new (
  label: string,
  options: { fatal: boolean; ignoreBOM: boolean },
) => { decode(bytes: Uint8Array, options: { stream: boolean }): string };

/** How bytes become text. A label that the Encoding Standard does not know is ignored. */
export interface DecodeOptions {
  /** The label that came with the bytes, as in `Content-Type`. Only a byte-order mark outranks it. */
  protocolEncoding?: string;
  /** The label to fall back on when there is no `@charset` either. */
  environmentEncoding?: string;
  /** Throw on malformed bytes, and do not put U+FFFD. That is the default only for a function that writes a stylesheet. */
  fatal?: boolean;
  /** A class to use in place of the runtime's `TextDecoder`. */
  TextDecoder?: TextDecoderClass;
  /**
   * Is called with a TypeError at the first malformed bytes, and with a RangeError at the first bytes that the runtime
   * would misread. Both then become U+FFFD, unless `fatal` is set.
   */
  onWarning?: (warning: Error) => void;
  /** For the CLI: the error about malformed bytes gives their line. Counting lines slows decoding. @internal */
  givesLine?: boolean;
}

/** Checks the options, and returns a copy of those that are about decoding. @internal */
export function checkDecodeOptions(options: DecodeOptions): DecodeOptions {
  const { protocolEncoding, environmentEncoding, fatal = false, TextDecoder, onWarning } = optionsOf(options);
  for (const [name, label] of Object.entries({ protocolEncoding, environmentEncoding })) {
    if (typeof (label ?? "") !== "string") throw new TypeError(`${name} must be a label, such as "utf-8"`);
  }
  if (typeof fatal !== "boolean") throw new TypeError("fatal must be true or false");
  if (TextDecoder !== undefined && typeof TextDecoder !== "function")
    throw new TypeError("TextDecoder must be a class");
  if (onWarning !== undefined && typeof onWarning !== "function")
    throw new TypeError("onWarning must be a function");
  return {
    protocolEncoding,
    environmentEncoding,
    fatal,
    TextDecoder,
    onWarning,
    givesLine: options.givesLine,
  };
}
