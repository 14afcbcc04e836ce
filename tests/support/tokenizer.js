import { consumeToken } from "../../src/core/tokenizer.ts";
import { inputAt } from "../../src/shared/fragment.ts";

/** The tokens that the spec's tokenizer finds alone, with no state machine and no kernel. */
export function byTokenizer(css, { idents = "spec", start = css[0] === "\ufeff" ? 1 : 0 } = {}) {
  const tokens = [];
  for (let input = inputAt(css, start, idents), type; (type = consumeToken(input)); )
    tokens.push([type, input.start, input.end]);
  return tokens;
}
