// Prints the tokens of the given stylesheet, or of a sample.
import { readFileSync } from "node:fs";
import { lex, types, value } from "../mod.ts";

const css = readFileSync(process.argv[2] ?? "node_modules/open-props/normalize.min.css", "utf8");
const names = Object.keys(types);
for (const token of lex(css)) {
  console.log(
    `${token[1]}-${token[2]}`.padEnd(14),
    names[token[0] - 1].padEnd(12),
    JSON.stringify(value(css, token)),
  );
}
