import { testCorpus } from "@rmenke/css-tokenizer-tests";

/** The conformance corpus as JavaScript source. JSON alone would lose `-0`. */
export const CORPUS_SOURCE = JSON.stringify(testCorpus, (_, field) =>
  Object.is(field, -0) ? "minus zero" : field,
).replaceAll('"minus zero"', "-0");
