import assert from "node:assert/strict";
import { test } from "uvu";
import { CORPUS_SOURCE } from "../support/corpus.js";
import { resultInFirefox } from "../support/firefox.js";
import { siteFolders } from "../support/page.js";
import { ALL_WELL } from "../support/portable.js";

test("the packed files pass the corpus in Firefox", async () => {
  const main = `import { checkRuntime } from "/support/portable.js";
    const load = (name) => import("/lexcade/dist" + (name || "/mod") + ".js");
    export const result = await checkRuntime(load, ${CORPUS_SOURCE});`;
  assert.deepEqual(await resultInFirefox(siteFolders({ "main.js": main }), {}, "/main.js"), ALL_WELL);
});

test.run();
