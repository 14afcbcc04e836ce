// A parser on `cursor`, which evaluates a `calc()` of plain numbers.
import { types, value } from "lexcade";
import { cursor } from "lexcade/tools";

/**
 * As in a browser, the name can be in any case, and `+` and `-` need a space on each side. It throws a `CssSyntaxError`
 * at the first token that does not fit.
 */
export function calc(css: string): number {
  const tokens = cursor(css, { skip: [types.COMMENT] });

  /** Takes any whitespace, and tells whether there was some. */
  function space(): boolean {
    const found = tokens.is(types.WHITESPACE);
    while (tokens.is(types.WHITESPACE)) tokens.next();
    return found;
  }

  /** Takes this operator and the whitespace around it. A space may lead to a `)` instead, so it may have to go back. */
  function operator(symbol: string): boolean {
    const mark = tokens.mark();
    const hasSpaceBefore = space();
    if (!tokens.is(types.DELIM, symbol)) {
      tokens.reset(mark);
      return false;
    }
    const token = tokens.expect(types.DELIM);
    const isSpaced = space() && hasSpaceBefore;
    if (!isSpaced && "+-".includes(symbol)) tokens.fail(`"${symbol}" needs a space on each side`, token);
    return true;
  }

  function sum(): number {
    for (let total = product(); ; ) {
      if (operator("+")) total += product();
      else if (operator("-")) total -= product();
      else return total;
    }
  }

  function product(): number {
    for (let total = operand(); ; ) {
      if (operator("*")) total *= operand();
      else if (operator("/")) total /= operand();
      else return total;
    }
  }

  function operand(): number {
    if (tokens.is(types.NUMBER)) return value(css, tokens.expect(types.NUMBER)).value;
    if (!tokens.isNamed(types.FUNCTION, "calc") && !tokens.is(types.LEFT_PAREN))
      tokens.fail("expected a number");
    tokens.next();
    space();
    const result = sum();
    space();
    // In CSS, the end of the input closes any bracket.
    if (!tokens.eof()) tokens.expect(types.RIGHT_PAREN);
    return result;
  }

  space();
  if (!tokens.isNamed(types.FUNCTION, "calc")) tokens.fail('expected "calc("');
  const result = operand();
  space();
  return tokens.eof() ? result : tokens.fail("expected the end");
}
