// The languages that a file's name can stand for, and what each command makes of them.
import { extname } from "node:path";
import type { Call } from "./call.ts";

export type Language = "CSS" | "SCSS" | "Less" | "indented Sass" | "Stylus" | Markup;

/** These hold CSS only inside their `<style>` elements. */
const MARKUP = ["HTML", "Vue", "Svelte", "Astro"] as const;
type Markup = (typeof MARKUP)[number];

const LANGUAGES: Record<string, Language | undefined> = {
  ".css": "CSS",
  ".scss": "SCSS",
  ".less": "Less",
  ".sass": "indented Sass",
  ".styl": "Stylus",
  ".html": "HTML",
  ".htm": "HTML",
  ".xhtml": "HTML",
  ".vue": "Vue",
  ".svelte": "Svelte",
  ".astro": "Astro",
};

export function languageOf(path: string): Language | undefined {
  return LANGUAGES[extname(path).toLowerCase()];
}

export function isMarkup(language: Language): boolean {
  return MARKUP.includes(language as Markup);
}

export function needsOnlyTokens(command: Call["command"]): boolean {
  return command === "tokens" || command === "highlight";
}

/** Whether the command reads the language exactly. */
export function canRead(command: Call["command"], language: Language): boolean {
  return language === "CSS" || (language === "SCSS" && needsOnlyTokens(command));
}
