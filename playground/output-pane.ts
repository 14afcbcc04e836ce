// Runs the chosen example on the source, and shows its output.
import type { Problem } from "lexcade/outline";
import { byId, messageOf } from "./dom.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import type { Saved } from "./link.ts";
import { OutputView } from "./output-view.ts";
import { readStored, store } from "./storage.ts";
import type { Stylesheet } from "./stylesheet.ts";
import { counted } from "./summary.ts";

export interface OutputEvents {
  /** The user has picked an example, or changed its setting. */
  onChange(): void;
  /** The output is about to be copied, so an `update` that is waiting must be made now. */
  onCopy(): void;
  /** The user wants to see the problem at this offset. */
  onProblem(offset: number): void;
}

/** An example that fails has no output. One that succeeds may have a warning. */
interface Result {
  output?: string;
  message: string;
}

const ARGUMENTS_KEY = "lexcade-arguments";
const REFUSAL = "The browser did not allow copying. Select the output, and copy it with the keyboard.";

export class OutputPane {
  readonly #choice = byId("example", HTMLSelectElement);
  readonly #setting = byId("argument", HTMLInputElement);
  readonly #message = byId("output-message", HTMLElement);
  readonly #copyButton = byId("copy", HTMLButtonElement);
  readonly #view = new OutputView(byId("output-editor", HTMLElement));
  /** The setting that the user last gave each example. */
  readonly #arguments = new Map(readStored<[string, string][]>(ARGUMENTS_KEY));
  #firstProblem = 0;
  /** The example that the view was last set up for. */
  #shownExample: Example | undefined;
  #latest: Promise<Result> = Promise.resolve({ message: "" });

  constructor({ onChange, onCopy, onProblem }: OutputEvents) {
    this.#choice.append(...EXAMPLES.map(({ title, name }) => new Option(title, name)));
    this.#choice.addEventListener("input", () => {
      this.#showControls();
      onChange();
      // On a phone, the pane is below the source.
      byId("output-pane", HTMLElement).scrollIntoView({ block: "nearest" });
    });
    this.#setting.addEventListener("input", () => {
      this.#keepArgument(this.#choice.value, this.#setting.value);
      onChange();
    });
    this.#copyButton.addEventListener("click", () => {
      onCopy();
      this.#copy();
    });
    byId("first-problem", HTMLElement).addEventListener("click", () => onProblem(this.#firstProblem));
  }

  get settings(): Pick<Saved, "example" | "argument"> {
    return { example: this.#choice.value, argument: this.#setting.value };
  }

  set settings({ example, argument }: Pick<Saved, "example" | "argument">) {
    this.#choice.value = EXAMPLES.some(({ name }) => name === example) ? example : "";
    this.#keepArgument(this.#choice.value, argument);
    this.#showControls();
  }

  #keepArgument(example: string, argument: string | undefined): void {
    if (argument === undefined) this.#arguments.delete(example);
    else this.#arguments.set(example, argument);
    store(ARGUMENTS_KEY, [...this.#arguments]);
  }

  /** Notes that an `update` will follow, so that what was copied or failed is no longer the output. */
  expectUpdate(): void {
    this.#copyButton.disabled = false;
    this.#copyButton.textContent = "Copy";
  }

  async update(stylesheet: Stylesheet, problems: Problem[]): Promise<void> {
    const example = this.#example();
    if (!example) return;
    this.#firstProblem = problems[0]?.start;
    byId("output-problems", HTMLElement).hidden = problems.length === 0 || stylesheet.language.isScss;
    byId("problem-count", HTMLElement).textContent = counted(problems.length, "problem");
    const running = (this.#latest = run(example, stylesheet, this.#setting.value));
    const { output, message } = await running;
    if (running !== this.#latest) return;
    this.#message.textContent = message;
    this.#copyButton.disabled = !output?.trim();
    if (example !== this.#shownExample) this.#view.reset(!example.writesHtml);
    this.#shownExample = example;
    this.#view.show(output);
  }

  #example(): Example | undefined {
    return EXAMPLES.find(({ name }) => name === this.#choice.value);
  }

  #showControls(): void {
    const example = this.#example();
    byId("output-pane", HTMLElement).hidden = !example;
    byId("description", HTMLElement).textContent = example?.description ?? "";
    byId("setting", HTMLElement).hidden = !example?.setting;
    byId("setting-name", HTMLElement).textContent = example?.setting?.label ?? "";
    this.#setting.value = this.#arguments.get(this.#choice.value) ?? example?.setting?.initial ?? "";
  }

  async #copy(): Promise<void> {
    const { output, message } = await this.#latest;
    if (!output?.trim()) return;
    let isCopied = true;
    try {
      await navigator.clipboard.writeText(output);
    } catch {
      isCopied = false;
    }
    this.#copyButton.textContent = isCopied ? "Copied" : "Copy";
    this.#message.textContent = isCopied ? message : REFUSAL;
  }
}

async function run(example: Example, { text, language }: Stylesheet, setting: string): Promise<Result> {
  if (language.isScss) return { message: "The examples read CSS only. Turn SCSS off to run one." };
  const warnings: string[] = [];
  try {
    const output = await example.run(text, setting, (warning) => warnings.push(warning));
    const more = warnings.length > 1 ? ` (and ${warnings.length - 1} more)` : "";
    return { output, message: (warnings[0] ?? "") + more };
  } catch (error) {
    return { message: messageOf(error) };
  }
}
