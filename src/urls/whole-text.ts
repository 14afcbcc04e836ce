import { createScanner } from "../lexer/lex.ts";
import { UrlFinder } from "./finder.ts";
import { checkRewrite, rewrittenToken, type UrlReference } from "./reference.ts";

/** Lists the URLs that a browser would fetch for `css`, in source order. */
export function urls(css: string): UrlReference[] {
  const finder = new UrlFinder();
  const found: UrlReference[] = [];
  for (const scanner = createScanner(css, { idents: "browser" }); scanner.next(); ) {
    const reference = finder.take(css, 0, scanner.type, scanner.start, scanner.end);
    if (reference) found.push(reference);
  }
  return found;
}

/** Replaces each URL for which `rewrite` returns another, escaped, and changes nothing else. */
export function rewriteUrls(css: string, rewrite: (reference: UrlReference) => string | undefined): string {
  checkRewrite(rewrite);
  let result = "";
  let copied = 0;
  for (const reference of urls(css)) {
    const { url, start, end } = reference;
    result += css.slice(copied, start) + rewrittenToken(css.slice(start, end), url, rewrite(reference));
    copied = end;
  }
  return result + css.slice(copied);
}
