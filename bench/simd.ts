import { lex, scan, type TokenTable } from "lexcade/simd";
import type { Contestant } from "./measure.ts";

function checksum({ length, types, offsets }: TokenTable): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum = (sum + types[i] + offsets[i + 1]) | 0;
  return sum;
}

export const visitWithKernel: Record<string, Contestant> = {
  "simd scan(bytes)": ({ bytes }) => checksum(scan(bytes)),
  "simd scan(string)": ({ css }) => checksum(scan(css)),
  "simd lex"({ css }) {
    let sum = 0;
    for (const token of lex(css)) sum = (sum + token[0] + token[2]) | 0;
    return sum;
  },
};
