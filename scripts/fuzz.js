// npm run fuzz -- [seconds] [seed]: compares the kernel, the state machine and `lexcade/tiny` with the tokenizer.
import { compareOnRandomInput } from "../tests/support/differential.js";
import { seededRandom } from "../tests/support/random.ts";

const [seconds = 60, seed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
if (!(seconds > 0 && Number.isInteger(seed))) throw new RangeError("usage: npm run fuzz -- [seconds] [seed]");
console.log(`seed ${seed}`);
const random = seededRandom(seed);
let count = 0;
for (const end = Date.now() + 1000 * seconds; Date.now() < end; count++) compareOnRandomInput(random);
console.log(`${count} inputs, no difference`);
