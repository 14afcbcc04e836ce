import { isQuote } from "../core/characters.ts";
import { escapeString, escapeUrl } from "../tools/escape.ts";
import { type UrlReference, urls } from "./urls.ts";

/** Replaces each URL for which `rewrite` returns a string, escaped, and changes nothing else. */
export function rewriteUrls(css: string, rewrite: (reference: UrlReference) => string | undefined): string {
  if (typeof rewrite !== "function") throw new TypeError("rewrite must be a function");
  let result = "";
  let copied = 0;
  for (const reference of urls(css)) {
    const { start, end } = reference;
    const url = rewrite(reference);
    if (url === undefined) continue;
    if (typeof url !== "string")
      throw new TypeError("rewrite must return a string, or undefined to keep the URL");
    const isString = isQuote(css.charCodeAt(start));
    result += css.slice(copied, start) + (isString ? escapeString(url) : escapeUrl(url));
    copied = end;
  }
  return result + css.slice(copied);
}
