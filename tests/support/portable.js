// The checks that every runtime must pass. It imports only its like, so any of them can load it.
import { passingCases } from "./conformance.js";

/** Runs the corpus through each entry. `load` imports one, given its name without "lexcade". */
export async function checkRuntime(load, corpus) {
  const core = await load("");
  return { core: passingCases(core, corpus).length };
}

/** What `checkRuntime` gives where all is well. */
export const ALL_WELL = { core: 287 };
