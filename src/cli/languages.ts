// The languages that a file's name can stand for, and what each command makes of them.
import { extname } from "node:path";
import type { Call } from "./call.ts";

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

export function needsOnlyTokens(command: Call["command"]): boolean {
  return command === "tokens" || command === "highlight";
}

/** Whether the command reads the language exactly. */
export function canRead(command: Call["command"], language: Language): boolean {
  return language === "CSS" || (language === "SCSS" && needsOnlyTokens(command));
}
