import { CssSyntaxError, diagnose, locator } from "../../tools/mod.ts";
import type { Call } from "../call.ts";
import { noteProblems, print } from "../output.ts";
import { printable, toJson } from "../printable.ts";
import type { Sheet } from "../sheet.ts";

/** More than an excerpt shows on each side of its caret. */
const WINDOW = 100;

/** Prints each problem with its source line and a caret. */
export async function check(sheet: Sheet, call: Call): Promise<void> {
  const css = await sheet.text();
  const problems = diagnose(css, { idents: call.idents });
  if (problems.length === 0) return;
  noteProblems();
  const locate = locator(css);

  function* reports(): Generator<string, void> {
    for (const problem of problems) {
      const { line, column } = locate(problem.start);
      yield call.json
        ? `${toJson({ ...problem, line, column, file: sheet.file })}\n`
        : `${printable(sheet.name)}:${line}:${column}: ${problem.message} (${problem.code})\n` +
          `${excerptAt(css, problem.start)}\n`;
    }
  }
  await print(reports());
}

/** An error counts the lines of all the text that it is given, so it gets only a window. */
function excerptAt(css: string, offset: number): string {
  const start = Math.max(0, offset - WINDOW);
  return new CssSyntaxError("", css.slice(start, offset + WINDOW), offset - start).excerpt;
}
