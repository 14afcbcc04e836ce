// The languages that a file's name can stand for, and what each command makes of them.
import { extname } from "node:path";
import type { Call } from "./call.ts";
import type { Input } from "./inputs.ts";
import { warn } from "./output.ts";

export type Language = "CSS" | "SCSS" | "Less" | "indented Sass" | "Stylus";

const LANGUAGES: Record<string, Language | undefined> = {
  ".css": "CSS",
  ".scss": "SCSS",
  ".less": "Less",
  ".sass": "indented Sass",
  ".styl": "Stylus",
};

export function languageOf(path: string): Language | undefined {
  return LANGUAGES[extname(path).toLowerCase()];
}

function needsOnlyTokens(command: Call["command"]): boolean {
  return command === "tokens" || command === "highlight";
}

/** Whether the command reads the language exactly. */
export function canRead(command: Call["command"], language: Language): boolean {
  return language === "CSS" || (language === "SCSS" && needsOnlyTokens(command));
}

/** Throws where a result would be wrong, and warns where it may be. */
export function vet({ command, idents }: Call, { language, isScss, name }: Input): void {
  if (!canRead(command, language)) {
    if (!needsOnlyTokens(command))
      throw new Error(`${command} reads only CSS, not ${language}: compile it to CSS first`);
    warn(name, `this is ${language}, but is read as ${isScss ? "SCSS" : "CSS"}: some tokens may be wrong`);
  }
  if (idents === "spec" && (isScss || command === "urls" || command === "outline"))
    warn(name, `--idents spec has no effect: ${isScss ? "SCSS" : command} allows what browsers do`);
}
