// `npm test` tries a sample of each long series of cases, and `npm run test:all` tries them all.
import { test } from "uvu";

export const IS_EXHAUSTIVE = Boolean(process.env.LEXCADE_TEST_ALL);

/** A prime, so that a sample does not fall in step with a pattern in the series. */
const STRIDE = 11;

/** How many of this many random cases to try. */
export const scaled = (count) => (IS_EXHAUSTIVE ? count : Math.ceil(count / STRIDE));

/** The cases to try, of a series. */
export const sampled = (cases) => [...cases].filter((_, i) => IS_EXHAUSTIVE || i % STRIDE === 0);

/** Adds a test that only `npm run test:all` runs, because it is long or needs a tool chain. */
export const slowTest = (name, body) => IS_EXHAUSTIVE && test(name, body);
