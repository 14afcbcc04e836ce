// Runs the command from source. With no arguments it shows the tokens of a real stylesheet.
const SAMPLE = "node_modules/open-props/normalize.min.css";

if (process.argv.length === 2) {
  console.error(`The tokens of ${SAMPLE}. For your own input, see: npm start -- --help`);
  process.argv.push(SAMPLE);
} else {
  // npm runs a script from the project's root, but the user's paths start where the user is.
  process.chdir(process.env.INIT_CWD ?? ".");
}
await import("../src/cli/mod.ts");
