import { createScanner } from "../core/scanner.ts";
import * as Type from "../core/token-types.ts";
import { value } from "../core/value.ts";
import { closerOf, keywordAt } from "./reader.ts";

/** A decoded URL, with the range of its URL or STRING token. */
export interface UrlReference {
  url: string;
  kind: "import" | "url" | "image-set";
  start: number;
  end: number;
}

/** At-rules whose preludes name URLs without fetching them, but for the target of an import. */
const CONDITIONS = ["import", "namespace", "supports", "document", "-moz-document"];
/** The types that a statement may follow, Type.EOF standing for the start of the text. */
const BEFORE_STATEMENT = [Type.EOF, Type.SEMICOLON, Type.LEFT_CURLY, Type.RIGHT_CURLY, Type.CDO, Type.CDC];

/** An open function or bracket. The name is decoded only when a string turns up in it. */
interface Bracket {
  outer: Bracket | null;
  closer: number;
  start: number;
  end: number;
  name: string | null;
}

/** Lists the URLs that a browser would fetch for `css`, in source order. */
export function urls(css: string): UrlReference[] {
  const scanner = createScanner(css, { idents: "browser" });
  const found: UrlReference[] = [];
  let bracket = null as Bracket | null;
  /** The name of the at-rule whose prelude this is, if it is one of CONDITIONS. */
  let atRule = "";
  /** The last token that was no whitespace or comment. */
  let previous: number = Type.EOF;
  /** Where the first token of that at-rule's prelude starts. */
  let preludeStart = -1;

  for (let type = scanner.next(); type !== Type.EOF; type = scanner.next()) {
    if (type === Type.WHITESPACE || type === Type.COMMENT) continue;
    const { start, end } = scanner;
    if (previous === Type.AT_KEYWORD && preludeStart < 0) preludeStart = start;
    if (type === Type.URL || type === Type.STRING) {
      const name = bracket ? (bracket.name ??= keywordAt(css, bracket.start, bracket.end - 1)) : "";
      const isArgument =
        type === Type.STRING && previous === Type.FUNCTION && (name === "url" || name === "src");
      let kind: UrlReference["kind"] | undefined;
      if (atRule === "import" && (isArgument ? bracket?.start : start) === preludeStart) kind = "import";
      else if (atRule === "") kind = type === Type.URL || isArgument ? "url" : imageSetKind(name);
      if (kind) found.push({ url: value(css, [type, start, end]), kind, start, end });
    } else if (bracket === null && (type === Type.SEMICOLON || type >= Type.LEFT_CURLY)) atRule = "";
    else if (closerOf(type) !== Type.EOF)
      bracket = { outer: bracket, closer: closerOf(type), start, end, name: null };
    else if (bracket !== null) {
      if (type === bracket.closer) bracket = bracket.outer;
    } else if (type === Type.AT_KEYWORD && BEFORE_STATEMENT.includes(previous)) {
      const name = keywordAt(css, start + 1, end);
      atRule = CONDITIONS.includes(name) ? name : "";
      preludeStart = -1;
    }
    previous = type;
  }
  return found;
}

function imageSetKind(functionName: string): "image-set" | undefined {
  return functionName === "image-set" || functionName === "-webkit-image-set" ? "image-set" : undefined;
}
