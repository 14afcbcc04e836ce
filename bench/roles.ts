import { createScanner, lex, lexStream } from "lexcade/roles";
import type { Contestant } from "./measure.ts";
import { chunksOf } from "./stream.ts";

export const visitWithRoles: Record<string, Contestant> = {
  createScanner({ css }) {
    let sum = 0;
    for (const scanner = createScanner(css); scanner.next(); )
      sum = (sum + scanner.type + scanner.end + scanner.role) | 0;
    return sum;
  },
  lex({ css }) {
    let sum = 0;
    for (const token of lex(css)) sum = (sum + token[0] + token[2] + token[3]) | 0;
    return sum;
  },
  async lexStream({ bytes }) {
    let sum = 0;
    for await (const batch of lexStream(chunksOf(bytes))) sum ^= checksum(batch);
    return sum;
  },
};

function checksum(batch: Iterable<number[]>): number {
  let sum = 0;
  for (const token of batch) sum = (sum + token[0] + token[2] + token[3]) | 0;
  return sum;
}
