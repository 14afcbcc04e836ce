import { check } from "../../outline/mod.ts";
import { CssSyntaxError, locator } from "../../tools/mod.ts";
import type { Call } from "../call.ts";
import { PROBLEMS_FOUND, print, raiseStatus } from "../output.ts";
import { printable, toJson } from "../printable.ts";
import type { Stylesheet } from "../stylesheet.ts";

/** Prints each problem with its source line and a caret, and gives their number. */
export async function printProblems(stylesheet: Stylesheet, call: Call): Promise<number> {
  const css = await stylesheet.text();
  const problems = check(css, { idents: call.idents, allow: call.allow });
  if (problems.length === 0) return 0;
  raiseStatus(PROBLEMS_FOUND);

  function* asJson(): Generator<string, void> {
    const locate = locator(css);
    const { path: file } = stylesheet;
    for (const problem of problems) {
      const { line: endLine, column: endColumn } = locate(problem.end);
      yield `${toJson({ ...problem, ...locate(problem.start), endLine, endColumn, file })}\n`;
    }
  }
  function* asText(): Generator<string, void> {
    for (const { message, code, start } of problems) {
      const { line, column, excerpt } = new CssSyntaxError(message, css, start);
      yield `${printable(stylesheet.name)}:${line}:${column}: ${message} (${code})\n${excerpt}\n`;
    }
  }
  await print(call.json ? asJson() : asText());
  return problems.length;
}

/** One line on several inputs, given each one's number of problems, or undefined where it was not checked. */
export function summaryOf(counts: (number | undefined)[]): string {
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const checked = counts.filter((count) => count !== undefined);
  const problems = checked.reduce((sum, count) => sum + count, 0);
  const faulty = problems > 0 ? `${checked.filter(Boolean).length} of ` : "";
  const failed = counts.length > checked.length ? `, and ${counts.length - checked.length} not checked` : "";
  return `${counted(problems, "problem")} in ${faulty}${counted(checked.length, "file")}${failed}`;
}
