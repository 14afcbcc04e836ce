// Runs the built command. With no arguments it shows one screen of the tokens of a real stylesheet.
import { execFileSync } from "node:child_process";
import { buildIfStale } from "./fresh-build.ts";

const COMMAND = "dist/cli.js";
const SAMPLE = "node_modules/open-props/open-props.min.css";
const SHOWN = 12;

buildIfStale();

if (process.argv.length > 2) {
  // npm runs a script from the project's root, but the user's paths start where the user is.
  process.chdir(process.env.INIT_CWD ?? ".");
  await import(new URL(`../${COMMAND}`, import.meta.url).href);
} else {
  const rows = execFileSync(process.execPath, [COMMAND, SAMPLE], { encoding: "utf8" }).trimEnd().split("\n");
  console.log(`${rows.slice(0, SHOWN).join("\n")}

These are the first ${SHOWN} of ${rows.length} tokens in ${SAMPLE}.
Try next:
  npm start -- your.css          All the tokens of your own file
  npm start -- check your.css    Its mistakes
  npm start -- help              The other commands
  npm run playground             The same in a browser`);
}
