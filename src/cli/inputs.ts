// What the paths on the command line stand for.

import { basename } from "node:path";
import type { Call } from "./call.ts";
import { identityOf, STANDARD_INPUT, statsOf } from "./files.ts";
import { type Filter, isGlob } from "./glob.ts";
import { ignoreFilter } from "./ignore.ts";
import { canRead, type Language, languageOf } from "./languages.ts";
import { fail } from "./output.ts";
import { filesMatching, filesUnder, isOrdinaryFolder } from "./search.ts";

export interface InputFile {
  path: string;
  name: string;
  /** The name again, where there are several inputs for the output to tell apart. */
  file?: string;
  language: Language;
  /** Whether the SCSS lexer reads it. */
  isScss: boolean;
}

/** The inputs of a call, in order, with each file only once. */
export function* inputsOf(call: Call): Generator<InputFile, void> {
  const isIgnored = ignoreFilter(call.ignore ?? [], call.paths);
  const seen = new Set<string>();
  for (const argument of call.paths.length > 0 ? call.paths : [STANDARD_INPUT]) {
    const found =
      argument === STANDARD_INPUT ? undefined : search(argument, call, (folder) => isIgnored(folder, true));
    for (const path of found ?? [argument]) {
      if (path !== STANDARD_INPUT && isIgnored(path, false)) continue;
      const identity = identityOf(path);
      if (seen.has(identity)) continue;
      seen.add(identity);
      const name = path === STANDARD_INPUT ? "<stdin>" : path;
      const file = found || call.paths.length > 1 ? name : undefined;
      const named = languageOf(path) ?? "CSS";
      const language = named === "CSS" && call.scss ? "SCSS" : named;
      yield { path, name, file, language, isScss: call.scss || language === "SCSS" };
    }
  }
}

/** The files that a directory or a glob stands for, or undefined for an argument that is neither. */
function search(argument: string, { command }: Call, isIgnored: Filter): string[] | undefined {
  const stats = statsOf(argument);
  if (stats ? !stats.isDirectory() : !isGlob(argument)) return undefined;
  const isReadable: Filter = (path) => {
    const language = languageOf(path);
    return language !== undefined && canRead(command, language);
  };
  const find = (skips: Filter): string[] =>
    stats
      ? filesUnder(argument, (folder) => isOrdinaryFolder(basename(folder)) && !skips(folder)).filter(
          isReadable,
        )
      : filesMatching(argument, skips);
  try {
    let hasSkipped = false;
    const paths = find((folder) => isIgnored(folder) && (hasSkipped = true));
    // Finding nothing is a mistake, unless there is something in the folders that were left out.
    if (paths.length > 0 || (hasSkipped && find(() => false).length > 0)) return paths;
    throw new Error(
      stats ? `this directory has no stylesheet that ${command} reads` : "no file matches this glob",
    );
  } catch (error) {
    fail(error as Error, argument);
    return [];
  }
}
