import type { Idents } from "../../core/input.ts";
import { createScanner } from "../../core/scanner.ts";
import * as Type from "../../core/token-types.ts";
import { Stack } from "../../shared/stack.ts";

/**
 * Pairs the round and square brackets as their writer meant them, where a browser would let one that is never
 * closed take in the rest of the text. Gives 1 at the start of each bracket that has no partner.
 *
 * Braces are trusted: no pair reaches across one. Which of those lacks a partner is left to blocks.ts.
 */
export function findUnmatched(css: string, idents: Idents): Uint8Array {
  const unmatched = new Uint8Array(css.length);
  // Where each open bracket starts.
  const [rounds, squares, braces] = [new Stack(), new Stack(), new Stack()];

  function abandon(openers: Stack, after: number): void {
    while (openers.top > after) unmatched[openers.pop()] = 1;
  }
  function close(openers: Stack, others: Stack, start: number): void {
    if (openers.top > braces.top) abandon(others, openers.pop());
    else unmatched[start] = 1;
  }
  function closeBrace(start: number): void {
    // As in `calc(1px};`
    const isMistyped =
      Math.max(rounds.top, squares.top) > braces.top && /[;,)\]]/.test(css.charAt(start + 1));
    if (isMistyped) unmatched[start] = 1;
    else {
      const opener = braces.length > 0 ? braces.pop() : -1;
      abandon(rounds, opener);
      abandon(squares, opener);
    }
  }

  for (const scanner = createScanner(css, { idents }); scanner.next(); ) {
    const { type, start } = scanner;
    if (type === Type.FUNCTION || type === Type.LEFT_PAREN) rounds.push(start);
    else if (type === Type.LEFT_SQUARE) squares.push(start);
    else if (type === Type.LEFT_CURLY) braces.push(start);
    else if (type === Type.RIGHT_PAREN) close(rounds, squares, start);
    else if (type === Type.RIGHT_SQUARE) close(squares, rounds, start);
    else if (type === Type.RIGHT_CURLY) closeBrace(start);
  }
  abandon(rounds, -1);
  abandon(squares, -1);
  return unmatched;
}
