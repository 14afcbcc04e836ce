// A lint rule on `outline` and `componentValues`. It finds each `var()` whose name lacks its `--`.
import { types, value } from "lexcade";
import { outline } from "lexcade/outline";
import { type ComponentValue, componentValues, isNamed, locator, splitOnCommas } from "lexcade/tools";

/** Returns a line for each mistake, with its position. */
export function lintVar(css: string): string[] {
  const locate = locator(css);
  const reports: string[] = [];

  function visit({ token, children }: ComponentValue): void {
    if (!children) return;
    if (token[0] === types.FUNCTION && isNamed(css, token, "var")) {
      const name = splitOnCommas(children).at(0)?.at(0)?.token;
      if (name?.[0] !== types.IDENT || !value(css, name).startsWith("--")) {
        const { line, column } = locate((name ?? token)[1]);
        reports.push(`${line}:${column} var() needs a name that starts with "--"`);
      }
    }
    children.forEach(visit);
  }

  // Each value is read where it stands, so the offsets are those of the stylesheet.
  const skip = [types.WHITESPACE, types.COMMENT];
  for (const { valueStart: start, value: text } of outline(css).declarations()) {
    componentValues(css, { start, end: start + text.length, idents: "browser", skip }).forEach(visit);
  }
  return reports;
}
