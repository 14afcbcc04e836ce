import assert from "node:assert/strict";
import { test } from "uvu";
import { defineLexer } from "../../src/custom/mod.ts";
import { holds, trickyCss } from "../support/fragments.js";

const shown = (definition, source) =>
  Array.from(
    defineLexer(definition)(source),
    ([type, start, end]) => `${type} ${source.slice(start, end)}`,
  ).join("|");

const DELIMITED = {
  strings: ['"', '"""'],
  lineComments: ["--"],
  blockComments: [["--[", "]"]],
  rules: { greedy: /["-].*/ },
};

for (const [name, definition, source, expected] of [
  [
    "the longest match wins, then the earlier rule",
    { rules: { key: ["i", "if"], word: /\w+/ } },
    "if iffy",
    "key if|space  |word iffy",
  ],
  [
    "a function gives an end",
    { rules: { pair: (source, start) => (source[start] === "(" ? start + 2 : -1) } },
    "a(b",
    "text a|pair (b",
  ],
  [
    "an empty match is none",
    { rules: { none: /x*/, stay: (_, start) => start, ahead: /(?=b)/ } },
    "abxx",
    "text ab|none xx",
  ],
  ["a pattern keeps its flags", { rules: { letter: /\p{Lu}/giu } }, "1é", "text 1|letter é"],
  [
    "a rule takes whitespace out of a run",
    { rules: { newline: ["\n"] } },
    " \t\n ",
    "space  \t|newline \n|space  ",
  ],
  [
    "a fallback run keeps a pair whole",
    { rules: { low: /\ude00/ }, fallback: "other" },
    "a😀 b",
    "other a😀|space  |other b",
  ],
  [
    "strings and comments come first",
    DELIMITED,
    '"a\\"\n"--b\r\n--[c\n]"""d"e"""',
    'string "a\\"\n"|line-comment --b|space \r\n|block-comment --[c\n]|string """d"e"""',
  ],
  ["an unclosed string", DELIMITED, '"a\\', 'unclosed-string "a\\'],
  ["an unclosed comment", { blockComments: [["/*", "*/"]] }, "/*/", "unclosed-comment /*/"],
  ["skip and eof", { skip: ["space"], eof: true }, "a b ", "text a|text b|eof "],
  ["nothing", {}, "", ""],
]) {
  test(name, () => assert.equal(shown(definition, source), expected));
}

test("tokens cover any input", () => {
  const lex = defineLexer({ ...DELIMITED, rules: { number: /\d*/, sign: ["+", "<!"] } });
  holds([trickyCss], (source) =>
    assert.equal(Array.from(lex(source), ([, start, end]) => source.slice(start, end)).join(""), source),
  );
});

test("a definition is read once and never changed, and its lexers run side by side", () => {
  const [word, signs] = [Object.freeze(/\w+/g), ["+", "++"]];
  const lex = defineLexer({ rules: { word, signs } });
  assert.deepEqual(signs.splice(0), ["+", "++"]);
  const lexers = [lex("ab++"), lex("+cde")];
  assert.deepEqual(
    [0, 1, 0, 1].map((i) => String(lexers[i].next().value)),
    ["word,0,2", "signs,0,1", "signs,2,4", "word,1,4"],
  );
});

test("a bad definition gets an error that names the place", () => {
  for (const [definition, message] of [
    [{ rules: { sign: ["+", ""] } }, /"sign" must not hold an empty string/],
    [{ rules: { sign: "+" } }, /"sign" must be an array of strings, a RegExp or a function/],
    [{ rules: [/a/] }, /rules must/],
    [{ strings: '"' }, /strings must/],
    [{ lineComments: [""] }, /lineComments must/],
    [{ blockComments: ["/*", "*/"] }, /blockComments must/],
    [{ blockComments: [["/*"]] }, /blockComments must/],
    [{ skip: ["spaces"] }, /skip names "spaces"/],
    [{ fallback: 1 }, /fallback must/],
    [{ eof: "yes" }, /eof must/],
    [{ comments: [] }, /no setting named "comments"/],
    [undefined, /definition must/],
  ]) {
    assert.throws(() => defineLexer(definition), message);
  }
  assert.throws(
    () => shown({ rules: { far: () => 2 } }, "a"),
    /^RangeError: the rule "far" returned 2, past the end/,
  );
  assert.throws(
    () => shown({ rules: { mute: () => {} } }, "a"),
    /^TypeError: the rule "mute" must return an offset/,
  );
  assert.throws(() => defineLexer({})(1), TypeError);
});

test.run();
