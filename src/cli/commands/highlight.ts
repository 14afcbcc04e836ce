import type { Call } from "../call.ts";
import { print } from "../output.ts";
import { heading, PIECE_LENGTH, piecesOf, printable, printableLines } from "../printable.ts";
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
  around(type: TypeName): [before: string, after: string];
  escape(text: string): string;
  /** `ending` is the source's last character, if it has one. */
  close(ending: string): string;
}

/** Prints the source, with each token marked up for a terminal or a page. */
export async function highlight(sheet: Sheet, call: Call): Promise<void> {
  const markup = call.html ? htmlMarkup(sheet.file) : terminalMarkup(call, sheet.file);
  const { open, close } = markup;
  function* painted(batch: TokenBatch): Generator<string, void> {
    for (const [type, start, end] of batch) {
      const [before, after] = markup.around(nameOf(type));
      const text = batch.css.slice(start, end);
      if (text.length <= PIECE_LENGTH) yield before + markup.escape(printableLines(text)) + after;
      else {
        yield before;
        for (const piece of piecesOf(text)) yield markup.escape(printableLines(piece));
        yield after;
      }
    }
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

/** An option outranks FORCE_COLOR, which outranks NO_COLOR. */
function usesColour({ color, isTerminal = false }: Call): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (color !== undefined) return color;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return isTerminal && !NO_COLOR && TERM !== "dumb";
}

function terminalMarkup(call: Call, file?: string): Markup {
  const isColoured = usesColour(call);
  // A prompt or the next file's heading follows.
  const needsLineEnd = call.isTerminal || file !== undefined;
  return {
    open: heading(file),
    around: (type) => (isColoured && COLOURS[type] ? [`\x1b[${COLOURS[type]}m`, "\x1b[0m"] : ["", ""]),
    escape: (text) => text,
    close: (ending) => (needsLineEnd && /[^\r\n]/.test(ending) ? "\n" : ""),
  };
}

function htmlMarkup(file?: string): Markup {
  return {
    open: `<pre class="lexcade"${file === undefined ? "" : ` data-file="${escapeHtml(printable(file))}"`}>`,
    around: (type) => [`<span class="${type.toLowerCase().replace("_", "-")}">`, "</span>"],
    escape: escapeHtml,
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
