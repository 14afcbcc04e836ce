// Removes comments and most whitespace from a stream. It keeps `/*!` comments, and all text whose spacing can matter.
import { lexStream, type RoleToken, roles, type Source, types, value } from "lexcade/roles";
import { isNamed, serializer } from "lexcade/tools";

const BYTE_ORDER_MARK = "\ufeff";

/** Like a custom property, these descriptors keep their value as it is written. */
const VERBATIM_DESCRIPTORS = ["initial-value", "result"];

/** These compare the text that they hold with the value of a custom property. */
const VERBATIM_FUNCTIONS = ["style", "if"];

/** Minifies a source of text. For bytes, pass them through `streamRewrite` first, which corrects their `@charset`. */
export async function* minify(source: Source): AsyncGenerator<string, void> {
  const minifier = new Minifier();
  for await (const batch of lexStream(source)) {
    // A byte-order mark is not a token, but it may be all that declares the encoding.
    let output = batch.offset === 0 && batch.css.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    for (const token of batch) output += minifier.take(batch.css, token);
    if (output) yield output;
  }
  const rest = minifier.end();
  if (rest) yield rest;
}

class Minifier {
  /** Separates tokens that would merge once the whitespace or comment between them is gone. */
  #write = serializer();
  #verbatim = new VerbatimText();
  #owesSpace = false;
  #hasDropped = false;
  #lastText = "";
  #lastToken: RoleToken | undefined;

  /** Returns the output for one token. */
  take(css: string, token: RoleToken): string {
    const [type, start, end, role] = token;
    const text = css.slice(start, end);
    const isVerbatim = this.#verbatim.includes(css, token);

    if (!isVerbatim && type === types.WHITESPACE) {
      this.#owesSpace ||= role !== roles.NONE || this.#lastToken?.[3] === roles.AT_RULE;
      this.#hasDropped = true;
      return "";
    }
    if (!isVerbatim && type === types.COMMENT && !text.startsWith("/*!")) {
      this.#hasDropped = true;
      return "";
    }

    const guard = this.#hasDropped && this.#wouldDeclareEncoding(text) ? "/**/" : "";
    const space = this.#owesSpace ? this.#write(" ") : "";
    const separated = this.#write(text);
    // Inside verbatim text, even a separator would be a change.
    const output = isVerbatim && !this.#hasDropped ? text : guard + space + separated;
    this.#owesSpace = false;
    this.#hasDropped = false;
    this.#lastText = text;
    this.#lastToken = token;
    return output;
  }

  /** Only a newline makes a bad string bad, or a backslash a token of its own. Without it, either would be valid. */
  end(): string {
    const needsNewline = this.#lastToken?.[0] === types.BAD_STRING || this.#lastText === "\\";
    return needsNewline && this.#hasDropped ? this.#write("\n") : "";
  }

  /** These two mean nothing later in a file, but declare an encoding at its very start. */
  #wouldDeclareEncoding(text: string): boolean {
    return this.#lastToken === undefined && (text === "@charset" || text.startsWith(BYTE_ORDER_MARK));
  }
}

/** Follows the tokens, to tell which of them must stay exactly as they are. */
class VerbatimText {
  #isVerbatimValue = false;
  /** `@charset` counts only when it is spaced exactly right, so minifying a wrong one could bring it to life. */
  #isInCharset = false;
  /** Inside a verbatim function, how many parentheses are open. */
  #depth = 0;

  includes(css: string, token: RoleToken): boolean {
    const [type, , , role] = token;
    if (role === roles.PUNCTUATION) {
      this.#isInCharset = false;
      this.#depth = 0;
    } else if (role === roles.AT_RULE) {
      this.#isInCharset = isNamed(css, token, "charset");
    } else if (role === roles.PROPERTY) {
      this.#isVerbatimValue = isCustomOrOneOf(VERBATIM_DESCRIPTORS, css, token);
    }

    const wasInFunction = this.#depth > 0;
    if (wasInFunction && (type === types.FUNCTION || type === types.LEFT_PAREN)) this.#depth++;
    else if (wasInFunction && type === types.RIGHT_PAREN) this.#depth--;
    else if (type === types.FUNCTION && isCustomOrOneOf(VERBATIM_FUNCTIONS, css, token)) this.#depth = 1;

    return wasInFunction || this.#isInCharset || (role === roles.VALUE && this.#isVerbatimValue);
  }
}

/** Whether a property or a function is a custom one, such as `--gap` or `--double()`, or has one of these names. */
function isCustomOrOneOf(names: string[], css: string, token: RoleToken): boolean {
  return String(value(css, token)).startsWith("--") || names.some((name) => isNamed(css, token, name));
}
