// The foot of the page: the list of problems, and a line of counts.
import type { Problem } from "lexcade/outline";
import { button, byId, element } from "./dom.ts";
import type { Editor } from "./editor.ts";
import type { Stylesheet } from "./stylesheet.ts";

const MAX_LISTED_PROBLEMS = 50;
/** The speed is the best of some short rounds. It waits until the user has stopped typing, and the compiler is warm. */
const ROUNDS = 8;
const PAUSE_MS = 100;
/** On a shorter input, the speed would be that of starting the lexer. */
const MIN_MEASURED_LENGTH = 20_000;

const status = byId("status", HTMLElement);
let latestSummary = 0;

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Checks the source, shows the result, and returns the problems. `remarks` are added to the counts. */
export function showSummary(editor: Editor, remarks: string[]): Problem[] {
  const { stylesheet } = editor;
  let problems: Problem[] = [];
  let verdict: string;
  try {
    problems = stylesheet.findProblems();
    verdict = stylesheet.language.isScss
      ? `${counted(problems.length, "unclosed string")} or comment${problems.length === 1 ? "" : "s"} · brackets, semicolons and selectors are not checked in SCSS`
      : counted(problems.length, "problem");
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    verdict = `not checked: ${error.message}`;
  }
  editor.underline(problems);
  listProblems(problems, editor);
  const limit =
    problems.length > MAX_LISTED_PROBLEMS ? [`only the first ${MAX_LISTED_PROBLEMS} are listed`] : [];
  status.textContent = [counted(stylesheet.length, "token"), verdict, ...limit, ...remarks].join(" · ");
  appendSpeed(stylesheet, editor, ++latestSummary);
  return problems;
}

function listProblems(problems: Problem[], editor: Editor): void {
  const items = problems.slice(0, MAX_LISTED_PROBLEMS).map(({ start, message }) =>
    element(
      "li",
      "",
      button(`${editor.placeOf(start)} ${message}`, () => editor.placeCaret(start)),
    ),
  );
  byId("problems", HTMLElement).replaceChildren(...items);
}

async function appendSpeed(stylesheet: Stylesheet, editor: Editor, summary: number): Promise<void> {
  if (stylesheet.text.length < MIN_MEASURED_LENGTH) return;
  let best = 0;
  for (let round = 0; round < ROUNDS; round++) {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    if (stylesheet !== editor.stylesheet || summary !== latestSummary) return;
    best = Math.max(best, stylesheet.speed());
  }
  status.append(` · lexed at ${best.toFixed(best < 10 ? 1 : 0)} MB/s here`);
}
