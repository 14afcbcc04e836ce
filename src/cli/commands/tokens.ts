import * as core from "../../../mod.ts";
import * as scss from "../../scss/mod.ts";
import { ByteWriter } from "../byte-writer.ts";
import type { Call } from "../call.ts";
import { TYPE_NAMES } from "../names.ts";
import { write } from "../output.ts";
import { PIECE_LENGTH, piecesOf, toJson, withLineFeeds } from "../printable.ts";
import type { PrintedBatch, PrintedToken, Stylesheet } from "../stylesheet.ts";
import { jsonRows, textRows } from "./token-rows.ts";

/** By type: whether a token that has no escape is its own value. */
const IS_OWN_VALUE = [
  false,
  ...TYPE_NAMES.map((name) => /^(IDENT|WHITESPACE|DELIM|COLON|SEMICOLON|COMMA|LEFT_|RIGHT_)/.test(name)),
];

/** With roles, one batch can hold millions of tokens. Its rows are printed whenever there are this many bytes. */
const MOST_UNPRINTED = 2 ** 22;

/** Prints a line for each token. */
export async function printTokens(stylesheet: Stylesheet, call: Call): Promise<void> {
  const writer = new ByteWriter();
  const format = (call.json ? jsonRows : textRows)(writer, stylesheet, call);
  const decode = (stylesheet.isScss ? scss.value : core.value) as typeof scss.value;
  const quote = (type: number, text: string): string =>
    toJson(keepsLineEnds(type) ? withLineFeeds(text) : text);

  function writeValue(css: string, type: scss.TokenType, start: number, end: number): void {
    const value = decode(css, [type, start, end] as scss.Token);
    if (typeof value !== "string") writer.text(format.describe(value));
    else if (value.length > PIECE_LENGTH) {
      writer.text('"');
      for (const piece of piecesOf(value)) writer.text(quote(type, piece).slice(1, -1));
      writer.text('"');
    } else if (!writer.tryQuote(value, 0, value.length)) writer.text(quote(type, value));
  }

  /** Writes rows for the tokens that the batch has left. Returns false if it stopped early, to have them printed. */
  function writeRows(batch: PrintedBatch, tokens: Iterable<PrintedToken>): boolean {
    const { css, offset } = batch;
    // Between line ends, a column follows from the one before.
    const lineEnds = /[\r\n]/g;
    let [line, columnOrigin, lineEnd] = [0, 0, -1];
    for (const token of tokens) {
      const type = token[0];
      const start = token[1];
      const end = token[2];
      if (start > lineEnd) {
        const position = batch.locate(start);
        line = position.line;
        columnOrigin = start - position.column;
        lineEnds.lastIndex = start;
        lineEnd = lineEnds.test(css) ? lineEnds.lastIndex - 1 : css.length;
      }
      format.begin(type, offset + start, offset + end, line, start - columnOrigin);
      if (call.roles) writer.phrase(format.roles[token[3] as number]);
      if (!(IS_OWN_VALUE[type] && writer.tryQuote(css, start, end))) writeValue(css, type, start, end);
      writer.reserve(4 * format.ending.words.length);
      writer.phrase(format.ending);
      if (writer.length > MOST_UNPRINTED) return false;
    }
    return true;
  }

  for await (const batch of stylesheet.batches({ positions: true })) {
    // This iterator has no `return`, so each loop over it goes on where the last one stopped.
    const iterator = batch[Symbol.iterator]();
    try {
      while (!writeRows(batch, { [Symbol.iterator]: () => iterator })) await write(writer.take());
    } finally {
      await write(writer.take());
    }
  }
}

function keepsLineEnds(type: number): boolean {
  return type === core.types.WHITESPACE || type === core.types.COMMENT;
}
