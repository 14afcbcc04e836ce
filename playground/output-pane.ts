// Runs the chosen example on the source, and shows its output.
import type { Problem } from "lexcade/outline";
import { locator } from "lexcade/tools";
import { button, byId, element, messageOf } from "./dom.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import type { Saved } from "./link.ts";
import { OutputView } from "./output-view.ts";
import type { Stylesheet } from "./stylesheet.ts";
import { counted } from "./summary.ts";

export interface OutputEvents {
  /** The user has picked an example, or changed its setting. */
  onChange(): void;
  /** The output is about to be copied, so an `update` that is waiting must be made now. */
  onCopy(): void;
  /** The user wants to see the problem at this offset. */
  onProblem(offset: number): void;
  /** The user wants to see the position that a message gives. */
  onPosition(line: number, column: number): void;
}

/** An example that fails has no output, and its error as its one message. One that succeeds may have warnings. */
interface Result {
  output?: string;
  messages: string[];
}

type Settings = Pick<Saved, "example" | "argument" | "otherArguments">;

/** How a message of an example starts, if it has a position. */
const POSITION = /^(?:line )?(\d+):(\d*)/;
const REFUSAL = "The browser did not allow copying. Select the output, and copy it with the keyboard.";

export class OutputPane {
  readonly #choice = byId("example", HTMLSelectElement);
  readonly #setting = byId("argument", HTMLInputElement);
  readonly #message = byId("output-message", HTMLElement);
  readonly #copyButton = byId("copy", HTMLButtonElement);
  readonly #view = new OutputView(byId("output-editor", HTMLElement));
  /** The setting that the user last gave each example. */
  #arguments = new Map<string, string>();
  readonly #onPosition: OutputEvents["onPosition"];
  #firstProblem = 0;
  /** The example that the view was last set up for. */
  #shownExample: Example | undefined;
  #latest: Promise<Result> = Promise.resolve({ messages: [] });

  constructor({ onChange, onCopy, onProblem, onPosition }: OutputEvents) {
    this.#onPosition = onPosition;
    this.#choice.append(...EXAMPLES.map(({ title, name }) => new Option(title, name)));
    this.#choice.addEventListener("input", () => {
      this.#showControls();
      onChange();
      this.reveal();
    });
    this.#setting.addEventListener("input", () => {
      this.#arguments.set(this.#choice.value, this.#setting.value);
      onChange();
    });
    this.#copyButton.addEventListener("click", () => {
      onCopy();
      this.#copy();
    });
    byId("first-problem", HTMLElement).addEventListener("click", () => onProblem(this.#firstProblem));
  }

  get settings(): Settings {
    return {
      example: this.#choice.value,
      argument: this.#setting.value,
      otherArguments: [...this.#arguments],
    };
  }

  /** Takes the settings of another document, and drops all that it showed for the last. */
  open({ example, argument, otherArguments }: Settings): void {
    this.#choice.value = EXAMPLES.some(({ name }) => name === example) ? example : "";
    this.#arguments = new Map(otherArguments);
    if (argument === undefined) this.#arguments.delete(example);
    else this.#arguments.set(example, argument);
    this.#showControls();
    this.#showMessages([], false);
    this.#view.reset(false);
    this.#shownExample = undefined;
    this.expectUpdate();
  }

  /** On a phone, the pane is below the source. This waits for its messages, which make it taller. */
  async reveal(): Promise<void> {
    await this.#latest;
    byId("output-pane", HTMLElement).scrollIntoView({ block: "nearest" });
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
    const { output, messages } = await running;
    if (running !== this.#latest) return;
    this.#showMessages(messages, output === undefined);
    this.#copyButton.disabled = !output?.trim();
    if (example !== this.#shownExample) this.#view.reset(!example.writesHtml);
    this.#shownExample = example;
    this.#view.show(output);
  }

  #showMessages(messages: string[], isError: boolean): void {
    const items = document.createDocumentFragment();
    for (const message of messages) {
      const [, line, column] = message.match(POSITION)?.map(Number) ?? [];
      items.append(
        element("li", "", line ? button(message, () => this.#onPosition(line, column || 1)) : message),
      );
    }
    this.#message.replaceChildren(items);
    this.#message.classList.toggle("warnings", !isError);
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
    const { output, messages } = await this.#latest;
    if (!output?.trim()) return;
    let isCopied = true;
    try {
      await navigator.clipboard.writeText(output);
    } catch {
      isCopied = false;
    }
    this.#copyButton.textContent = isCopied ? "Copied" : "Copy";
    this.#showMessages(isCopied ? messages : [REFUSAL], !isCopied);
  }
}

async function run(example: Example, { text, language }: Stylesheet, setting: string): Promise<Result> {
  if (language.isScss) return { messages: ["The examples read CSS only. Turn SCSS off to run one."] };
  const messages: string[] = [];
  try {
    return { output: await example.run(text, setting, (warning) => messages.push(warning)), messages };
  } catch (error) {
    // The rewriter has refused new text. Its message quotes that, which the user never wrote.
    if (!(error instanceof SyntaxError && "offset" in error)) return { messages: [messageOf(error)] };
    const { line, column } = locator(text)(Number(error.offset));
    return {
      messages: [
        `${line}:${column} cannot be rewritten, because of a mistake here or just before: fix that first`,
      ],
    };
  }
}
