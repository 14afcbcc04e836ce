// Firefox gets a form of `next` of its own, and is known by this global.
import { test } from "uvu";
import { testGeneratorProtocol } from "../support/protocol.js";

globalThis.InternalError = Error;
for (const path of ["mod.ts", "src/roles/mod.ts", "src/scss/mod.ts"])
  testGeneratorProtocol(test, (await import(`../../${path}`)).lex);

test.run();
