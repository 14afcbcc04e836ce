import { Bench } from "tinybench";

/** A stylesheet in the forms that contestants take. */
export interface Input {
  name: string;
  css: string;
  bytes: Uint8Array;
  /** If there are any, a contestant is given each of these in turn, in place of the whole. */
  pieces?: Input[];
  /** Whether it counts toward the geometric mean. */
  headline: boolean;
}

/** Does the work on one input, and returns a checksum so that none of it can be optimised away. */
export type Contestant = (input: Input) => number | Promise<number>;

/** Speeds in MB/s of UTF-8 input: for each contestant, a figure for each input. */
export type Speeds = Record<string, number[]>;

/** The compiler's choices differ from one process to the next, so a figure that they sway is the median of this many. */
export const PROCESSES = 5;

const WARM_UP_ROUNDS = 8;
const ROUNDS = 25;
const ROUND_MS = 5;
/** A short input is repeated up to this size in each sample, so that the clock's cost is lost. */
const SAMPLE_BYTES = 100_000;

/** Several texts make an input in pieces. */
export function toInput(name: string, text: string | string[], headline: boolean): Input {
  if (typeof text !== "string")
    return {
      ...toInput(name, text.join(""), headline),
      pieces: text.map((piece) => toInput(name, piece, headline)),
    };
  const bytes = new TextEncoder().encode(text);
  // Decoding gives a flat string, as reading a file does.
  return { name, css: new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes), bytes, headline };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** One short round of one contestant on one input, in MB/s. */
async function round(contestant: Contestant, input: Input): Promise<number> {
  const repeats = Math.ceil(SAMPLE_BYTES / input.bytes.length);
  const { pieces = [input] } = input;
  const isAsync = contestant.constructor.name === "AsyncFunction";
  const task = isAsync
    ? async () => {
        for (let i = 0; i < repeats; i++) await contestant(input);
      }
    : () => {
        for (let i = 0; i < repeats; i++) for (const piece of pieces) contestant(piece);
      };
  const bench = new Bench({ time: ROUND_MS, iterations: 1, warmup: false, throws: true });
  const [{ result }] = await bench.add("round", task, { async: isAsync }).run();
  if (result.state !== "completed") throw new Error(`a round on ${input.name} ended as ${result.state}`);
  // The mean, so that the garbage collections that a contestant causes count against it.
  return (repeats * input.bytes.length) / result.latency.mean / 1000;
}

export function geometricMean(values: number[]): number {
  return values.reduce((product, value) => product * value) ** (1 / values.length);
}

/**
 * Each contestant's median over the rounds. A shared machine changes pace from moment to moment, so
 * every round is first scaled to the median pace, which leaves the ratios within it as they were.
 */
function steadyMedians(rounds: number[][]): number[] {
  const paces = rounds.map(geometricMean);
  return rounds[0].map((_, c) => median(rounds.map((speeds, n) => speeds[c] / paces[n])) * median(paces));
}

/** For each input, each contestant's median over short interleaved rounds, after a warm-up. */
async function interleave(contestants: Contestant[], inputs: Input[]): Promise<number[][]> {
  const rounds = inputs.map((): number[][] => []);
  for (let n = -WARM_UP_ROUNDS; n < ROUNDS; n++) {
    for (const [i, input] of inputs.entries()) {
      const speeds: number[] = [];
      for (const contestant of contestants) speeds.push(await round(contestant, input));
      if (n >= 0) rounds[i].push(speeds);
    }
  }
  return rounds.map(steadyMedians);
}

/** Measures the headline inputs first, because an unusual input can slow a contestant on all later ones. */
export async function measure(contestants: Record<string, Contestant>, inputs: Input[]): Promise<Speeds> {
  const medians: number[][] = [];
  for (const isHeadline of [true, false]) {
    const group = inputs.filter(({ headline }) => headline === isHeadline);
    if (group.length === 0) continue;
    const rows = await interleave(Object.values(contestants), group);
    for (const [i, input] of group.entries()) medians[inputs.indexOf(input)] = rows[i];
  }
  return Object.fromEntries(Object.keys(contestants).map((name, c) => [name, medians.map((row) => row[c])]));
}

/** The speeds of several processes as one, with the ratios within each process kept. */
export function medianSpeeds(processes: Speeds[]): Speeds {
  const names = Object.keys(processes[0]);
  const byInput = processes[0][names[0]].map((_, i) =>
    steadyMedians(processes.map((speeds) => names.map((name) => speeds[name][i]))),
  );
  return Object.fromEntries(names.map((name, c) => [name, byInput.map((medians) => medians[c])]));
}
