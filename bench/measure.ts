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

const WARM_UP_ROUNDS = 3;
const ROUNDS = 11;
const ROUND_MS = 25;
/** A processor learns the branches that one stylesheet takes. It has forgotten them after this much other CSS. */
const BYTES_BETWEEN = 2_000_000;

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

/** As many of `others` as put BYTES_BETWEEN between two readings of an input, when all are read in turn. */
function paddingFor(inputs: Input[], others: Input[]): Input[] {
  const sizes = inputs.map(({ bytes }) => bytes.length);
  const padding: Input[] = [];
  let between = sizes.reduce((sum, size) => sum + size) - Math.max(...sizes);
  while (between < BYTES_BETWEEN) {
    const other = others[padding.length % others.length];
    padding.push(other);
    between += other.bytes.length;
  }
  return padding;
}

/** How many milliseconds one reading takes. */
async function timeOf(contestant: Contestant, input: Input): Promise<number> {
  const began = performance.now();
  for (const piece of input.pieces ?? [input]) {
    const checksum = contestant(piece);
    if (typeof checksum === "object") await checksum;
  }
  return performance.now() - began;
}

/** One short round of one contestant, which reads the inputs and the padding in turn. Gives MB/s for each input. */
async function round(contestant: Contestant, inputs: Input[], padding: Input[]): Promise<number[]> {
  // Sums, so that the garbage collections that a contestant causes count against it.
  const times = inputs.map(() => 0);
  let turns = 0;
  for (const end = performance.now() + ROUND_MS; performance.now() < end || times.includes(0); turns++) {
    for (const other of padding) await timeOf(contestant, other);
    for (const [i, input] of inputs.entries()) times[i] += await timeOf(contestant, input);
  }
  return inputs.map(({ bytes }, i) => (turns * bytes.length) / times[i] / 1000);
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
async function interleave(contestants: Contestant[], inputs: Input[], others: Input[]): Promise<number[][]> {
  const padding = paddingFor(inputs, others);
  const rounds: number[][][] = [];
  for (let n = -WARM_UP_ROUNDS; n < ROUNDS; n++) {
    const speeds: number[][] = [];
    for (const contestant of contestants) speeds.push(await round(contestant, inputs, padding));
    if (n >= 0) rounds.push(speeds);
  }
  return inputs.map((_, i) => steadyMedians(rounds.map((speeds) => speeds.map((row) => row[i]))));
}

/**
 * Measures the headline inputs first, because an unusual input can slow a contestant on all later ones. `others` are
 * read in between, and are not timed.
 */
export async function measure(
  contestants: Record<string, Contestant>,
  inputs: Input[],
  others: Input[],
): Promise<Speeds> {
  const medians: number[][] = [];
  for (const isHeadline of [true, false]) {
    const group = inputs.filter(({ headline }) => headline === isHeadline);
    if (group.length === 0) continue;
    const rows = await interleave(Object.values(contestants), group, others);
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
