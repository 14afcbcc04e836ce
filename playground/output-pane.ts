// Runs the chosen example on the source, and shows its output.
import { byId, messageOf } from "./dom.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import { OutputView } from "./output-view.ts";
import type { Stylesheet } from "./stylesheet.ts";

export interface OutputEvents {
  /** The user has picked an example, or changed its setting. */
  onChange(): void;
  /** The output is about to be copied, so an `update` that is waiting must be made now. */
  onCopy(): void;
}

/** An example that fails has no output. One that succeeds may have a warning. */
interface Result {
  output?: string;
  message: string;
}

const REFUSAL = "The browser did not allow copying. Select the output, and copy it with the keyboard.";

export class OutputPane {
  readonly #choice = byId("example", HTMLSelectElement);
  readonly #setting = byId("argument", HTMLInputElement);
  readonly #message = byId("output-message", HTMLElement);
  readonly #copyButton = byId("copy", HTMLButtonElement);
  readonly #view = new OutputView(byId("output-editor", HTMLElement));
  /** The setting that the user last gave each example. */
  readonly #arguments = new Map<string, string>();
  /** The example that the view was last set up for. */
  #shownExample: Example | undefined;
  #latest: Promise<Result> = Promise.resolve({ message: "" });

  constructor({ onChange, onCopy }: OutputEvents) {
    this.#choice.append(...EXAMPLES.map(({ title, name }) => new Option(title, name)));
    this.#choice.addEventListener("input", () => {
      this.#showControls();
      onChange();
    });
    this.#setting.addEventListener("input", () => {
      this.#arguments.set(this.#choice.value, this.#setting.value);
      onChange();
    });
    this.#copyButton.addEventListener("click", () => {
      onCopy();
      this.#copy();
    });
  }

  get settings(): { example: string; argument: string } {
    return { example: this.#choice.value, argument: this.#setting.value };
  }

  set settings({ example, argument }: { example: string; argument: string }) {
    this.#choice.value = EXAMPLES.some(({ name }) => name === example) ? example : "";
    if (argument !== "" || this.#example()?.setting?.canBeEmpty) this.#arguments.set(example, argument);
    else this.#arguments.delete(example);
    this.#showControls();
  }

  /** Notes that an `update` will follow, so that what was copied or failed is no longer the output. */
  expectUpdate(): void {
    this.#copyButton.disabled = false;
    this.#copyButton.textContent = "Copy";
  }

  async update(stylesheet: Stylesheet): Promise<void> {
    const example = this.#example();
    if (!example) return;
    const running = (this.#latest = run(example, stylesheet, this.#setting.value));
    const { output, message } = await running;
    if (running !== this.#latest) return;
    this.#message.textContent = message;
    this.#copyButton.disabled = output === undefined;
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
    if (output === undefined) return;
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
