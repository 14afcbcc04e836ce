import type { Call } from "../call.ts";
import { print } from "../output.ts";
import { heading, printable, printableLines } from "../printable.ts";
import type { Sheet, TokenBatch } from "../sheet.ts";
import { nameOf, type TypeName } from "../type-names.ts";

// A terminal's own colours, which its theme keeps readable.
const RED_UNDERLINED = "4;31";
const GREEN = "32";
const YELLOW = "33";
const BLUE = "34";
const MAGENTA = "35";
const CYAN = "36";
const GREY = "90";

const COLOURS: Partial<Record<TypeName, string>> = {
  COMMENT: GREY,
  LINE_COMMENT: GREY,
  CDO: GREY,
  CDC: GREY,
  IDENT: CYAN,
  FUNCTION: BLUE,
  AT_KEYWORD: MAGENTA,
  VARIABLE: MAGENTA,
  INTERPOLATION_START: MAGENTA,
  INTERPOLATION_END: MAGENTA,
  STRING: GREEN,
  URL: GREEN,
  HASH: YELLOW,
  NUMBER: YELLOW,
  PERCENTAGE: YELLOW,
  DIMENSION: YELLOW,
  BAD_STRING: RED_UNDERLINED,
  BAD_URL: RED_UNDERLINED,
};

/** What stands before the tokens, around each of them, and after them. */
interface Markup {
  open: string;
  paint(text: string, type: TypeName): string;
  /** `ending` is the source's last character, if it has one. */
  close(ending: string): string;
}

/** Prints the source, with each token marked up for a terminal or a page. */
export async function highlight(sheet: Sheet, call: Call): Promise<void> {
  const { open, paint, close } = call.html ? htmlMarkup(sheet.file) : terminalMarkup(sheet.file);
  function* painted(batch: TokenBatch): Generator<string, void> {
    for (const token of batch)
      yield paint(printableLines(batch.css.slice(token[1], token[2])), nameOf(token[0]));
  }

  // A file that cannot be read prints nothing, and one that fails part way is still closed.
  let last: TokenBatch | undefined;
  try {
    for await (const batch of sheet.batches()) {
      if (!last) await print([open]);
      last = batch;
      await print(painted(batch));
    }
  } finally {
    if (last) await print([close(last.css.slice(-1))]);
  }
  if (!last) await print([open, close("")]);
}

function terminalMarkup(file?: string): Markup {
  const isColoured = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  // A prompt or the next file's heading follows.
  const needsLineEnd = process.stdout.isTTY || file !== undefined;
  return {
    open: heading(file),
    paint: (text, type) => (isColoured && COLOURS[type] ? `\x1b[${COLOURS[type]}m${text}\x1b[0m` : text),
    close: (ending) => (needsLineEnd && /[^\r\n]/.test(ending) ? "\n" : ""),
  };
}

function htmlMarkup(file?: string): Markup {
  return {
    open: `<pre class="lexcade"${file === undefined ? "" : ` data-file="${escapeHtml(printable(file))}"`}>`,
    paint: (text, type) => `<span class="${type.toLowerCase().replace("_", "-")}">${escapeHtml(text)}</span>`,
    close: () => "</pre>\n",
  };
}

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
}
