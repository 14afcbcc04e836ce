// Samples of the kernel's states and kinds of piece, by their names in src/simd/kernel/.

/** Text that leaves the machine in each state. */
export const STATES = {
  CLOSED: [";"],
  IDENT: [";a1", ";-a", ";u1"],
  DASHED: [";--", ";--a"],
  INTEGER: [";1", ";-1", ";-"],
  FRACTION: [";1.5", ";.5", ";1."],
  UNIT: [";1px", ";1a2"],
  HASH: [";#", ";#a1"],
  AT_KEYWORD: [";@", ";@a1"],
  BACKSLASH: [";\\", ";a\\"],
  ESCAPED_IDENT: [";\\:", ";a\\:1", ";u\\rl"],
};

/** Text that starts with a piece of each kind. */
// biome-ignore format: a table
export const KINDS = {
  RARE: ['"a"', "'a'", "/**/", "url(a)", "URL(a)", "<!--", "+1", "+.5", "\\41 ", "\\\n", "\\✨", "-\\:", "#\\:", "@-a", "✨"],
  SPACE: [" ", "\r\n"], NAME: ["a", "-a", "é", "\0", "u", "e"], DASHES: ["--", "--a", "-->"],
  EXPONENT: ["e3", "E-3", "e+3", "e-a", "e+"], DIGITS: ["0", "19"], NEGATIVE: ["-1", "-.5", "-."], MINUS: ["- "],
  POINT: [".5"], DOT: [".a"], PERCENT: ["%"], SHARP: ["#1", "#-"], AT: ["@a"], ESCAPE: ["\\:", "\\\\", '\\"', "\\("],
  GREATER: [">"], DELIM: ["!", "/", "+", "~", "|", "\x7f"], COLON: [":"], SEMICOLON: [";"], COMMA: [","],
  LEFT_SQUARE: ["["], RIGHT_SQUARE: ["]"], LEFT_PAREN: ["(", "(a)"], RIGHT_PAREN: [")"], LEFT_CURLY: ["{"], RIGHT_CURLY: ["}"],
};

/** Every state with every kind, as the text before the piece and the text from it on. */
export const MEETINGS = Object.values(STATES)
  .flat()
  .flatMap((before) => Object.values(KINDS).flatMap((pieces) => pieces.map((piece) => [before, piece])));

/** What comes next shows which state a move has led to. */
export const SEQUELS = ["", " ", "a", "1", ".5", "%", "(a b)", ">", "e3", "\\:", ".a"];
