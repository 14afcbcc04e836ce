// Tailwind's generated CSS, which is nested and full of escapes.
import { Features, transform } from "lightningcss";
import { compile } from "tailwindcss";
import { readInstalled } from "../tests/support/stylesheets.ts";

const VARIANTS = ["", "hover:", "md:", "dark:", "lg:focus:", "group-hover:"];
const BREAKPOINTS = ["sm:", "md:", "lg:", "xl:", "2xl:"];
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
const withEach = (variants: string[]): string[] =>
  variants.flatMap((variant) => utilities.map((utility) => variant + utility));
const source = readInstalled("tailwindcss/index.css");

export const tailwindOutput: string = (await compile(source)).build(withEach(VARIANTS));

/** A site's build: every class has a variant, and Lightning CSS has flattened and minified the rules. */
export const tailwindVariants: string = transform({
  filename: "variants.css",
  code: Buffer.from((await compile(source)).build(withEach([...BREAKPOINTS, "hover:", "md:hover:"]))),
  include: Features.Nesting,
  minify: true,
}).code.toString();
