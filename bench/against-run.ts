// Races one workload on two builds. Prints, as JSON, how many times faster the first is, or why the second cannot run it.
import { pathToFileURL } from "node:url";
import { fileInput, otherInputs, standardInputs } from "./inputs.ts";
import { type Contestant, measure } from "./measure.ts";
import { ratiosOf } from "./report.ts";
import type * as Workloads from "./workloads.ts";

const [name, otherLoader, ...files] = process.argv.slice(2);

/** Each build gets a copy of the workloads, because a loop that has met both is slower. */
async function contestantOf(copy: string, load: Workloads.Load): Promise<Contestant> {
  const { WORKLOADS }: typeof Workloads = await import(`./workloads.ts?${copy}`);
  return WORKLOADS[name](load);
}

const inputs = files.length > 0 ? files.map(fileInput) : standardInputs().filter(({ headline }) => headline);
const now = await contestantOf("now", (specifier) => import(specifier));
const before = await contestantOf("before", (await import(pathToFileURL(otherLoader).href)).load)
  .then(async (contestant) => {
    await contestant(inputs[0]);
    return contestant;
  })
  .catch((error: NodeJS.ErrnoException) =>
    error.code === "ERR_PACKAGE_PATH_NOT_EXPORTED" ? "not in that commit" : `fails in that commit: ${error}`,
  );
const result =
  typeof before === "string"
    ? before
    : ratiosOf(await measure({ now, before }, inputs, otherInputs()), inputs, ["before"]).now;
console.log(JSON.stringify(result));
