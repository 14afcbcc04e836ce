// What the paths on the command line stand for.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Call } from "./call.ts";
import { STANDARD_INPUT, statsOf } from "./files.ts";
import { canRead, type Language, languageOf } from "./languages.ts";
import { fail } from "./output.ts";

export interface Input {
  path: string;
  name: string;
  /** The name again, where there are several inputs for the output to tell apart. */
  file?: string;
  language: Language;
  /** Whether the SCSS lexer reads it. */
  isScss: boolean;
}

/** The inputs of a call, in order. A directory stands for the stylesheets under it that the command can read. */
export function* inputsOf(call: Call): Generator<Input, void> {
  for (const argument of call.paths.length > 0 ? call.paths : [STANDARD_INPUT]) {
    const isDirectory = argument !== STANDARD_INPUT && statsOf(argument)?.isDirectory();
    const paths = isDirectory ? stylesheetsUnder(argument, call).sort() : [argument];
    if (paths.length === 0)
      fail(new Error(`this directory has no stylesheet that ${call.command} reads`), argument);
    for (const path of paths) {
      const name = path === STANDARD_INPUT ? "<stdin>" : path;
      const file = isDirectory || call.paths.length > 1 ? name : undefined;
      const named = languageOf(path) ?? "CSS";
      const language = named === "CSS" && call.scss ? "SCSS" : named;
      yield { path, name, file, language, isScss: call.scss || language === "SCSS" };
    }
  }
}

/** Links to directories are not followed, since they can form a loop. */
function stylesheetsUnder(directory: string, call: Call): string[] {
  try {
    return readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
      const path = join(directory, entry.name);
      if (entry.isDirectory())
        return /^(\.|node_modules$)/.test(entry.name) ? [] : stylesheetsUnder(path, call);
      const language = languageOf(path);
      return language && canRead(call.command, language) && statsOf(path)?.isFile() !== false ? [path] : [];
    });
  } catch (error) {
    fail(error as Error, directory);
    return [];
  }
}
