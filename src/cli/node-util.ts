import { createRequire } from "node:module";

/**
 * `node:util`, without importing it. An import loads all of its parts, and on Node 26 one of them prints a warning
 * when both FORCE_COLOR and NO_COLOR are set.
 */
export const util: typeof import("node:util") = createRequire(import.meta.url)("node:util");
