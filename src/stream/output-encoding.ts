// How the output of a stream declares its encoding. Text that was decoded from bytes will be saved as UTF-8, so its
// `@charset` must not name another encoding.
import { BYTE_ORDER_MARK } from "../core/char-codes.ts";
import { character } from "../core/characters.ts";
import { optionsOf } from "../core/options.ts";
import { SEMICOLON } from "../core/token-types.ts";
import { lastToken } from "../shared/fragment.ts";
import { encodingOf } from "./labels.ts";
import { browserPipeline, type Pipeline, type StreamOptions } from "./pipeline.ts";
import { CHARSET, isUnfinishedCharset, SNIFF_LIMIT } from "./sniff.ts";

/** The pipeline of a function that writes a stylesheet. U+FFFD would be saved or served there, so the user must accept it. */
export function writingPipeline(options: StreamOptions | undefined): Pipeline {
  const { onWarning, fatal = onWarning === undefined } = optionsOf(options);
  return browserPipeline({ ...options, fatal });
}

/** Yields the output of a stream that `pipeline` reads, with its start corrected, and without empty pieces. */
export async function* withDeclaredEncoding(
  pieces: AsyncIterable<string>,
  pipeline: Pipeline,
): AsyncGenerator<string, void> {
  /** The start of the output, held back while it may still become an `@charset` rule. */
  let head: string | undefined = "";
  for await (let piece of pieces) {
    if (head !== undefined) {
      head += piece;
      if (
        head === "" ||
        (pipeline.encoding !== undefined && head.length < SNIFF_LIMIT && isUnfinishedCharset(head))
      )
        continue;
      piece = corrected(head, pipeline);
      head = undefined;
    }
    if (piece) yield piece;
  }
  const rest = head === undefined ? "" : corrected(head, pipeline);
  if (rest) yield rest;
}

function corrected(head: string, { encoding, hadBom }: Pipeline): string {
  if (encoding === undefined) return head;
  const text = head.replace(CHARSET, (rule, label: string) => {
    // A byte-order mark or a protocol can make bytes UTF-8 against their label.
    const isRight = encoding === "utf-8" && (encodingOf(label) ?? "utf-8").startsWith("utf-");
    if (isRight) return rule;
    // A newline or a backslash can leave the string open, so that it takes in later text. That must stay so, or CSS that
    // no handler has seen would come alive.
    return `@charset "utf-8";${lastToken(rule)[0] === SEMICOLON ? "" : rule}`;
  });
  // The decoder drops a byte-order mark, but that may be all that declares the encoding.
  return hadBom ? character(BYTE_ORDER_MARK) + text : text;
}
