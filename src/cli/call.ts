import { parseArgs } from "node:util";
import type { LexOptions } from "../../mod.ts";
import { decode } from "../stream/mod.ts";

const NAMED_COMMANDS = ["check", "urls", "outline", "highlight"] as const;

const OPTIONS = {
  json: { type: "boolean" },
  html: { type: "boolean" },
  scss: { type: "boolean" },
  encoding: { type: "string" },
  idents: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** What the command line asks for. */
export interface Call {
  command: "tokens" | (typeof NAMED_COMMANDS)[number];
  paths: string[];
  json?: boolean;
  html?: boolean;
  scss?: boolean;
  encoding?: string;
  idents?: LexOptions["idents"];
  help?: boolean;
  version?: boolean;
}

/** Reads the arguments, or throws an error that names what is wrong with them. */
export function parseCall(args: string[]): Call {
  const { values, positionals, tokens } = splitArguments(args);
  // After `--`, even a command's name is a file.
  const first = tokens.find(({ kind }) => kind !== "option");
  const named = NAMED_COMMANDS.find((name) => first?.kind === "positional" && first.value === name);
  const { idents, encoding } = values;

  if (idents !== undefined && idents !== "spec" && idents !== "browser") {
    throw new Error(`--idents must be spec or browser, not "${idents}"`);
  }
  if (encoding !== undefined && !isKnownLabel(encoding)) {
    throw new Error(`--encoding "${encoding}" is unknown: try utf-8, utf-16le or windows-1252`);
  }
  if (values.html && named !== "highlight") throw new Error("--html applies only to highlight");
  if (values.json && named === "highlight") throw new Error("--json does not apply to highlight: try --html");
  return { ...values, idents, command: named ?? "tokens", paths: positionals.slice(named ? 1 : 0) };
}

type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true; tokens: true }>>;

function splitArguments(args: string[]): Required<Parsed> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true });
  } catch (cause) {
    // Node's first sentence names the fault, and the rest is general advice.
    throw new Error(`${(cause as Error).message.split(/\.\s/)[0]}: see lexcade --help`, { cause });
  }
}

/** The library passes over an unknown label, as the spec says, but here it would be a typing error. */
function isKnownLabel(label: string): boolean {
  const encodingOver = (environmentEncoding: string): string =>
    decode(new Uint8Array(0), { protocolEncoding: label, environmentEncoding }).encoding;
  return encodingOver("utf-8") === encodingOver("utf-16le");
}
