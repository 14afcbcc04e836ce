// Tailwind's generated CSS, which is nested and full of escapes.
import { compile } from "tailwindcss";
import { readInstalled } from "../tests/support/stylesheets.ts";

const VARIANTS = ["", "hover:", "md:", "dark:", "lg:focus:", "group-hover:"];
const SIZES = ["0", "1.5", "4", "12", "1/2", "[37px]"];
const SIZED = ["p", "px", "mt", "-mx", "w", "h", "gap", "inset", "translate-x", "max-w"];
const COLOURS = ["slate-100", "red-500", "sky-700/50", "[#1da1f2]"];
const COLOURED = ["bg", "text", "border", "ring", "from"];
const OTHERS = [
  "flex",
  "grid-cols-3",
  "rounded-lg",
  "shadow-md",
  "text-sm",
  "font-bold",
  "blur-sm",
  "sr-only",
];

const joined = (names: string[], values: string[]): string[] =>
  names.flatMap((name) => values.map((value) => `${name}-${value}`));
const utilities = [...joined(SIZED, SIZES), ...joined(COLOURED, COLOURS), ...OTHERS];
const compiler = await compile(readInstalled("tailwindcss/index.css"));

export const tailwindOutput: string = compiler.build(
  VARIANTS.flatMap((variant) => utilities.map((utility) => variant + utility)),
);
