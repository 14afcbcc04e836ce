// The part of the benchmark that is bundled for Deno and Chromium.
import { visitWithLex, visitWithPeers } from "./contestants.ts";
import { measure, type Speeds, toInput } from "./measure.ts";
import { visitWithKernel } from "./simd.ts";

export const visit = { ...visitWithKernel, lexcade: visitWithLex, ...visitWithPeers };

export function measureVisit(texts: [name: string, css: string, headline: boolean][]): Promise<Speeds> {
  return measure(
    visit,
    texts.map((text) => toInput(...text)),
  );
}
