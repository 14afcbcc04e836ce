import fc from "fast-check";
import { scaled } from "./effort.js";

/** Pieces of CSS that meet in difficult ways. */
export const FRAGMENTS = [
  ...`a e E u U l f z _ url url( URL( uRl( \\75 \\72 \\6c rl( src( 0 1 9 12 1e 1e3 1.5 .5 px % + - -- . # @ < <! <!-- > -->
    ! / * /* */ " ' ( ) [ ] { } : ; , = & $ ~ | ^ ? \\ \\\\ \\" \\) \\0 \\41 \\00000a \\d800 \\110000 \\10ffff
    é × § · ✨ — 日 😀 \ufffd \uffff \ue000 \u037e \u200c \u200e`.split(/[ \n]+/),
  ...[
    " ",
    "  ",
    "\t",
    "\n",
    "\r",
    "\r\n",
    "\f",
    "\0",
    "\b",
    "\v",
    "\x1f",
    "\x7f",
    "\x80",
    "\ud83d",
    "\ude00",
  ],
  ...["\\\n", "\\\r\n", "\\ ", "\\61\r\n", "url( ", 'url( "', "url(a)", "url(a b)", '"a"', "/**/", "a\ufeff"],
];

/** Random joins of the fragments. */
export const trickyCss = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 24, size: "max" })
  .map((parts) => parts.join(""));

const STATEMENT_PARTS = [
  ..."{ { } } ; ; : : a b b:{ b: --c: --c ! important !important ( ) [ ] f( @d @keyframes @media <!-- --> * é× /**/".split(
    " ",
  ),
  ...[" ", " ", "b :{", "\r\n", '"\n', "@property{initial-value:"],
];

/** Random joins of what statements are made of. */
export const statementCss = fc
  .array(fc.constantFrom(...STATEMENT_PARTS), { maxLength: 30, size: "max" })
  .map((parts) => parts.join(""));

/** Checks a property on a fixed series of random values. */
export function holds(arbitraries, predicate, numRuns = 3000) {
  fc.assert(fc.property(...arbitraries, predicate), { seed: 20261221, numRuns: scaled(numRuns) });
}
