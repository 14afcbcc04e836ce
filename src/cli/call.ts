import type { LexOptions } from "../../mod.ts";
import { type CheckOptions, check } from "../outline/mod.ts";
import { decode } from "../stream/mod.ts";
import { statsOf } from "./files.ts";
import { util } from "./node-util.ts";

const COMMANDS = ["check", "urls", "outline", "highlight", "tokens", "help"] as const;
/** A file of one of these names is read, as it would be if they were not commands. */
const YIELD_TO_FILES = ["tokens", "help"];

const OPTIONS = {
  json: { type: "boolean" },
  html: { type: "boolean" },
  roles: { type: "boolean" },
  scss: { type: "boolean" },
  color: { type: "boolean" },
  "no-color": { type: "boolean" },
  encoding: { type: "string" },
  idents: { type: "string" },
  ignore: { type: "string", multiple: true },
  allow: { type: "string", multiple: true },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** What the command line asks for. */
export interface Call {
  command: Exclude<(typeof COMMANDS)[number], "help">;
  paths: string[];
  json?: boolean;
  html?: boolean;
  roles?: boolean;
  scss?: boolean;
  /** What the last of `--color` and `--no-color` says. */
  color?: boolean;
  encoding?: string;
  idents?: LexOptions["idents"];
  /** Globs of the files to leave out. */
  ignore?: string[];
  allow?: CheckOptions["allow"];
  help?: boolean;
  version?: boolean;
  /** Whether standard output is a terminal, which a second process cannot see for itself. */
  isTerminal?: boolean;
}

/** Reads the arguments, or throws an error that names what is wrong with them. */
export function parseCall(args: string[]): Call {
  const { values, positionals, tokens } = splitArguments(args);
  // After `--`, even a command's name is a file.
  const first = tokens.find(({ kind }) => kind !== "option");
  const named = first?.kind === "positional" ? commandNamed(first.value) : undefined;
  if (named === "help") return { command: "tokens", paths: [], help: true };
  const colors = tokens.flatMap((token) =>
    token.kind === "option" && token.name.endsWith("color") ? token.name : [],
  );
  const color = colors.length > 0 ? colors.at(-1) === "color" : undefined;
  const { idents, encoding } = values;

  if (idents !== undefined && idents !== "spec" && idents !== "browser") {
    throw new Error(`--idents must be spec or browser, not "${idents}"`);
  }
  if (encoding !== undefined && !isKnownLabel(encoding)) {
    throw new Error(`--encoding "${encoding}" is unknown: try utf-8, utf-16le or windows-1252`);
  }
  if (values.html && named !== "highlight") throw new Error("--html applies only to highlight");
  if (values.roles && named && named !== "tokens" && named !== "highlight")
    throw new Error("--roles applies only to tokens and highlight");
  if (values.json && named === "highlight") throw new Error("--json does not apply to highlight: try --html");
  if (values.ignore?.some((glob) => /^!?[/\\]*$/.test(glob))) throw new Error("--ignore needs a glob");
  const allow = values.allow as Call["allow"];
  if (allow && named !== "check") throw new Error("--allow applies only to check");
  // This throws for an unknown code, before any file is read.
  if (allow) check("", { allow });
  const paths = positionals.slice(named ? 1 : 0);
  return {
    ...values,
    idents,
    color,
    allow,
    command: named ?? "tokens",
    paths,
    isTerminal: process.stdout.isTTY,
  };
}

/** The command that the first argument names, if it is not a path. It throws for one that looks mistyped. */
function commandNamed(word: string): (typeof COMMANDS)[number] | undefined {
  const command = COMMANDS.find((name) => name === word);
  const stats = statsOf(word);
  if (command) return YIELD_TO_FILES.includes(command) && stats && !stats.isDirectory() ? undefined : command;
  const meant = !stats && /^\w+$/.test(word) ? suggest(word, COMMANDS) : undefined;
  if (meant) throw new Error(`"${word}" is not a command or a file: did you mean "${meant}"?`);
  return undefined;
}

type Parsed = ReturnType<
  typeof util.parseArgs<{ options: typeof OPTIONS; allowPositionals: true; tokens: true }>
>;

function splitArguments(args: string[]): Required<Parsed> {
  try {
    return util.parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true });
  } catch (cause) {
    // Node's first sentence names the fault, and the rest is general advice.
    const [fault] = (cause as Error).message.split(/\.\s/);
    const unknown = /^Unknown option '--(.+)'/.exec(fault)?.[1];
    const meant = unknown && suggest(unknown, Object.keys(OPTIONS));
    throw new Error(`${fault}: ${meant ? `did you mean --${meant}?` : "see lexcade --help"}`, { cause });
  }
}

/** The library passes over an unknown label, as the spec says, but here it would be a typing error. */
function isKnownLabel(label: string): boolean {
  const encodingOver = (environmentEncoding: string): string =>
    decode(new Uint8Array(0), { protocolEncoding: label, environmentEncoding }).encoding;
  return encodingOver("utf-8") === encodingOver("utf-16le");
}

/** How many characters must be added, dropped, changed or swapped to turn one word into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], rows[i - 1]];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const change = above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(change, above[j] + 1, row[j - 1] + 1, isSwap ? rows[i - 2][j - 2] + 1 : change);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The name that a mistyped word is nearest to, if any is near. */
function suggest(word: string, names: readonly string[]): string | undefined {
  const distances = names.map((name) => distance(word.toLowerCase(), name));
  const least = Math.min(...distances);
  return least <= (word.length > 3 ? 2 : 1) ? names[distances.indexOf(least)] : undefined;
}
