import type { Call } from "../call.ts";
import { ROLE_NAMES, TYPE_NAMES } from "../names.ts";
import { print } from "../output.ts";
import { heading, PIECE_LENGTH, piecesOf, printable, printableLines } from "../printable.ts";
import type { PrintedBatch, Stylesheet } from "../stylesheet.ts";

type TypeName = (typeof TYPE_NAMES)[number];
type RoleName = (typeof ROLE_NAMES)[number];

// A terminal's own colours, which its theme keeps readable.
const RED_UNDERLINED = "4;31";
const RED = "31";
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

const ROLE_COLOURS: Partial<Record<RoleName, string>> = {
  SELECTOR: YELLOW,
  KEYFRAME_SELECTOR: YELLOW,
  AT_RULE: MAGENTA,
  PRELUDE: BLUE,
  PROPERTY: CYAN,
  VALUE: GREEN,
  IMPORTANT: RED,
  INVALID: RED_UNDERLINED,
};

/** Comments and broken tokens look the same in every role. */
function colourOf(type: TypeName, role?: RoleName): string | undefined {
  const byType = COLOURS[type];
  const isFixed = byType === GREY || byType === RED_UNDERLINED || type === "WHITESPACE";
  return role === undefined || isFixed ? byType : ROLE_COLOURS[role];
}

/** What stands before the tokens, around each of them, and after them. */
interface Markup {
  open: string;
  around(type: TypeName, role?: RoleName): [before: string, after: string];
  escape(text: string): string;
  /** `ending` is the source's last character, if it has one. */
  close(ending: string): string;
}

/** Prints the source, with each token marked up for a terminal or a page. */
export async function highlight(stylesheet: Stylesheet, call: Call): Promise<void> {
  const markup = call.html ? htmlMarkup(stylesheet.file) : terminalMarkup(call, stylesheet.file);
  const { open, close } = markup;
  function* painted(batch: PrintedBatch): Generator<string, void> {
    for (const [type, start, end, role] of batch) {
      const [before, after] = markup.around(
        TYPE_NAMES[type - 1],
        role === undefined ? role : ROLE_NAMES[role],
      );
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
  let last: PrintedBatch | undefined;
  try {
    for await (const batch of stylesheet.batches()) {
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
    around(type, role) {
      const colour = isColoured && colourOf(type, role);
      return colour ? [`\x1b[${colour}m`, "\x1b[0m"] : ["", ""];
    },
    escape: (text) => text,
    close: (ending) => (needsLineEnd && /[^\r\n]/.test(ending) ? "\n" : ""),
  };
}

function htmlMarkup(file?: string): Markup {
  return {
    open: `<pre class="lexcade"${file === undefined ? "" : ` data-file="${escapeHtml(printable(file))}"`}>`,
    around: (type, role) => [
      `<span class="${className(type)}${role ? ` ${className(role)}` : ""}">`,
      "</span>",
    ],
    escape: escapeHtml,
    close: () => "</pre>\n",
  };
}

function className(name: string): string {
  return name.toLowerCase().replace("_", "-");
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
