import { ChunkLexer, lexStream } from "lexcade/stream";
import { generateStylesheet } from "../tests/support/generate.ts";
import type { Contestant } from "./measure.ts";

const CHUNK_BYTES = 65_536;

export function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    yield bytes.subarray(start, start + CHUNK_BYTES);
}

export function checksum(batch: Iterable<number[]>): number {
  let sum = 0;
  for (const token of batch) sum = (sum + token[0] + token[2]) | 0;
  return sum;
}

export const visitWithStream: Record<string, Contestant> = {
  ChunkLexer({ css }) {
    const lexer = new ChunkLexer();
    let sum = 0;
    for (let start = 0; start < css.length; start += CHUNK_BYTES)
      sum ^= checksum(lexer.push(css.slice(start, start + CHUNK_BYTES)));
    return sum ^ checksum(lexer.end());
  },
};

export const visitInChunks: Record<string, Contestant> = {
  ChunkLexer({ bytes }) {
    const lexer = new ChunkLexer();
    let sum = 0;
    for (const chunk of chunksOf(bytes)) sum ^= checksum(lexer.push(chunk));
    return sum ^ checksum(lexer.end());
  },
  async lexStream({ bytes }) {
    let sum = 0;
    for await (const batch of lexStream(chunksOf(bytes))) sum ^= checksum(batch);
    return sum;
  },
};

/** `total` bytes of CSS in chunks. Generating is slower than lexing, so one generated stylesheet is repeated. */
export function generatedChunks(total: number): Iterable<Uint8Array> {
  const sheet = new TextEncoder().encode(generateStylesheet(2_000_000, { exotic: 0.01 }));
  function* chunks(): Generator<Uint8Array> {
    for (let sent = 0; sent < total; ) {
      const start = sent % sheet.length;
      const chunk = sheet.slice(start, start + Math.min(CHUNK_BYTES, total - sent));
      sent += chunk.length;
      yield chunk;
    }
  }
  return chunks();
}
