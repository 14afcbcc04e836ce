// Runs the chosen example on the source, and shows its output.
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { byId, messageOf } from "./dom.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import { colouring } from "./highlighting.ts";
import type { Stylesheet } from "./stylesheet.ts";

export class OutputPane {
  readonly #choice = byId("example", HTMLSelectElement);
  readonly #setting = byId("argument", HTMLInputElement);
  readonly #message = byId("output-message", HTMLElement);
  readonly #copyButton = byId("copy", HTMLButtonElement);
  readonly #view = new EditorView({ parent: byId("output-editor", HTMLElement) });
  /** The example that the view was last set up for. */
  #shownExample: Example | undefined;
  #latestRun = 0;

  /** `onChange` is called when the user picks an example, or changes its setting. */
  constructor(onChange: () => void) {
    this.#choice.append(...EXAMPLES.map(({ title, name }) => new Option(title, name)));
    this.#choice.addEventListener("input", () => {
      this.#setting.value = this.#example()?.setting?.initial ?? "";
      onChange();
    });
    this.#setting.addEventListener("input", onChange);
    this.#copyButton.addEventListener("click", () => this.#copy());
  }

  get settings(): { example: string; argument: string } {
    return { example: this.#choice.value, argument: this.#setting.value };
  }

  set settings({ example, argument }: { example: string; argument: string }) {
    this.#choice.value = EXAMPLES.some(({ name }) => name === example) ? example : "";
    this.#setting.value = argument;
  }

  async update({ text, language }: Stylesheet): Promise<void> {
    const example = this.#example();
    const run = ++this.#latestRun;
    byId("output-pane", HTMLElement).hidden = !example;
    byId("setting", HTMLElement).hidden = !example?.setting;
    byId("setting-name", HTMLElement).textContent = example?.setting?.label ?? "";
    if (!example) return;

    let output = "";
    let message = "";
    try {
      if (language.isScss) message = "The examples read CSS only. Turn SCSS off to run one.";
      else output = await example.run(text, this.#setting.value);
    } catch (error) {
      message = messageOf(error);
    }
    if (run !== this.#latestRun) return;
    this.#message.textContent = message;
    this.#copyButton.disabled = message !== "";
    this.#copyButton.textContent = "Copy";
    this.#show(output, example);
  }

  #example(): Example | undefined {
    return EXAMPLES.find(({ name }) => name === this.#choice.value);
  }

  #show(output: string, example: Example): void {
    const view = this.#view;
    if (example !== this.#shownExample) {
      const extensions = [
        EditorState.readOnly.of(true),
        EditorView.contentAttributes.of({ id: "output", "aria-label": "Output" }),
        EditorView.lineWrapping,
        example.writesHtml ? [] : colouring,
      ];
      view.setState(EditorState.create({ extensions }));
      this.#shownExample = example;
    }
    const { scrollTop } = view.scrollDOM;
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: output } });
    view.scrollDOM.scrollTop = scrollTop;
  }

  async #copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(String(this.#view.state.doc));
      this.#copyButton.textContent = "Copied";
    } catch {
      this.#message.textContent =
        "The browser did not allow copying. Select the output, and copy it with the keyboard.";
    }
  }
}
