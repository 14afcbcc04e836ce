import assert from "node:assert/strict";
import fc from "fast-check";
import postcssScss from "postcss-scss";
import { test } from "uvu";
import * as core from "../../mod.ts";
import * as scss from "../../src/scss/mod.ts";
import { cursor } from "../../src/tools/mod.ts";
import { assertCover } from "../support/cover.js";
import { sampled, scaled } from "../support/effort.js";
import { FRAGMENTS, holds } from "../support/fragments.js";
import { testGeneratorProtocol } from "../support/protocol.js";
import { show } from "../support/show.js";
import { readAllInstalled } from "../support/stylesheets.ts";

const { lex, types, value } = scss;
const interpolated = (inner) => `INTERPOLATION_START #{|${inner}|INTERPOLATION_END }`;

for (const [source, expected] of [
  ['"a//b"url(//c)', 'STRING "a//b"|URL url(//c)'],
  ["#{$a}// note", `${interpolated("VARIABLE $a")}|LINE_COMMENT // note`],
  ["$base-url:x;// note", "VARIABLE $base-url|COLON :|IDENT x|SEMICOLON ;|LINE_COMMENT // note"],
  ["// \" #{\r\n/* ' #{ */}", "LINE_COMMENT // \" #{|WHITESPACE \r\n|COMMENT /* ' #{ */|RIGHT_CURLY }"],
  [`"#{pick("}", 'x')}"a`, `STRING "#{pick("}", 'x')}"|IDENT a`],
  ['"#{"#{{}"}"}"\n/*}"*/ //}"\n}"a', 'STRING "#{"#{{}"}"}"\n/*}"*/ //}"\n}"|IDENT a'],
  ['"\\#{"a', 'STRING "\\#{"|IDENT a'],
  ['#{"\\\\"}', interpolated('STRING "\\\\"')],
  ["#{{#{a}}}}", `${interpolated(`LEFT_CURLY {|${interpolated("IDENT a")}|RIGHT_CURLY }`)}|RIGHT_CURLY }`],
  [".#{$a}-#{$b}", `DELIM .|${interpolated("VARIABLE $a")}|DELIM -|${interpolated("VARIABLE $b")}`],
  [
    ":nth-child(#{$k}n+1)",
    `COLON :|FUNCTION nth-child(|${interpolated("VARIABLE $k")}|IDENT n|NUMBER +1|RIGHT_PAREN )`,
  ],
  ["--#{$p}x", `IDENT --|${interpolated("VARIABLE $p")}|IDENT x`],
  ["@#{$rule}", `DELIM @|${interpolated("VARIABLE $rule")}`],
  ["1/2 url(https://a.test/x.png)", "NUMBER 1|DELIM /|NUMBER 2|WHITESPACE  |URL url(https://a.test/x.png)"],
  ['URL( #{f(")")}/a.png )', 'URL URL( #{f(")")}/a.png )'],
  ['url($path+"a.png")', 'FUNCTION url(|VARIABLE $path|DELIM +|STRING "a.png"|RIGHT_PAREN )'],
  [
    'url(if($a,b("c"),"d"))',
    'FUNCTION url(|FUNCTION if(|VARIABLE $a|COMMA ,|FUNCTION b(|STRING "c"|RIGHT_PAREN )|COMMA ,|STRING "d"|RIGHT_PAREN )|RIGHT_PAREN )',
  ],
  ["url(#{a} b)", `FUNCTION url(|${interpolated("IDENT a")}|WHITESPACE  |IDENT b|RIGHT_PAREN )`],
  ['"#{url(//a)}"', 'STRING "#{url(//a)}"'],
  ["map.$name $args...", "IDENT map|DELIM .|VARIABLE $name|WHITESPACE  |VARIABLE $args|OPERATOR ..."],
  ["%placeholder!default..", "DELIM %|IDENT placeholder|DELIM !|IDENT default|DELIM .|DELIM ."],
  ['[href$=".pdf"]', 'LEFT_SQUARE [|IDENT href|DELIM $|DELIM =|STRING ".pdf"|RIGHT_SQUARE ]'],
  [
    "$a<=$b>=1!=2==$✨",
    "VARIABLE $a|OPERATOR <=|VARIABLE $b|OPERATOR >=|NUMBER 1|OPERATOR !=|NUMBER 2|OPERATOR ==|VARIABLE $✨",
  ],
  ['\ufeff"a#{b}\r\n"c#{"d', 'BAD_STRING "a#{b}|WHITESPACE \r\n|STRING "c#{"d'],
  ["#{url(#{", "INTERPOLATION_START #{|URL url(#{"],
]) {
  test(JSON.stringify(source), () => assert.equal(show(scss, source).join("|"), expected));
}

testGeneratorProtocol(test, lex, "#{$a}b");

test("values", () => {
  for (const [source, expected] of [
    ["// a\\62", " a\\62"],
    ["$a\\62", "ab"],
    ['"\\61#{f("\\62}")}\\63"', 'a#{f("\\62}")}c'],
    ["'a#{'", "a#{'"],
    ['"a"', "a"],
    ['"a\\#{b}"', "a#{b}"],
    ["url( \\(#{ $a }\\) )", "(#{ $a })"],
    ["...", "..."],
    ["#{", "#{"],
    ["1px", { type: "integer", value: 1, unit: "px" }],
  ]) {
    assert.deepEqual(value(source, lex(source).next().value), expected);
  }
  assert.throws(() => lex(Buffer.from("a")), TypeError);
});

test("nesting has no limit", () => {
  const depth = scaled(330_000);
  const string = `${'"#{'.repeat(depth)}${'}"'.repeat(depth)}`;
  assert.deepEqual([...lex(string)], [[types.STRING, 0, string.length]]);
  assert.equal(value(string, [types.STRING, 0, string.length]), string.slice(1, -1));
  // Each of these looks like a raw URL until its very end.
  assert.equal([...lex(`${"url(#{".repeat(depth)}${"}$)".repeat(depth)}`)].length, 5 * depth);
  assert.equal([...lex("url(".repeat(depth))].length, depth);
  assert.equal([...lex(`${"url(//#{\n".repeat(depth)}} $`)].length, 3 * depth + 3);
  assert.equal([...lex("/*#{*/".repeat(depth))].length, depth);
  assert.equal([...lex("1px-".repeat(depth))].length, depth);
});

test("a string holds any number of interpolations", () => {
  const string = `"${"#{}".repeat(scaled(2 ** 24 + 1))}"`;
  assert.deepEqual([...lex(string)], [[types.STRING, 0, string.length]]);
});

test("tokens do not depend on where the machine's copy of the text ends", () => {
  const source = 'a{$bé-c:d("e f")...#{.5}  \n>=--g-->@hi url(j) é$k\\6c }';
  const expected = show(scss, source);
  for (let padding = 4096 - source.length; padding <= 4096; padding++)
    assert.deepEqual(show(scss, `${";".repeat(padding)}${source}`).slice(padding), expected);
});

/** Sass's own marks, or a unit that Sass would cut. */
const hasSass = (source, cssTokens) =>
  /#\{|\/\/|\$|[=!<>]=|\.\.\./.test(source) ||
  cssTokens.some(
    ([type, start, end]) =>
      type === types.DIMENSION && /\d--|.-(\d|\.\d)/s.test(source.slice(start, end + 2)),
  );

test("tokens cover any input, and without Sass in it they are the core's", () => {
  const piece = fc.oneof(fc.constantFrom(...FRAGMENTS), fc.constantFrom("#{", "}", '"', "url(", "//", "$a"));
  holds(
    [fc.array(piece, { maxLength: 16, size: "max" }).map((pieces) => pieces.join(""))],
    (source) => {
      const tokens = [...lex(source)];
      assertCover(source, tokens);
      const values = tokens.map((token) => value(source, token));
      const expected = [...core.lex(source, { idents: "browser" })];
      if (hasSass(source, expected) || expected.some(([type]) => type === types.BAD_URL)) return;
      assert.deepEqual([tokens, values], [expected, expected.map((token) => core.value(source, token))]);
    },
    20_000,
  );
});

test("the sources of bootstrap and bulma lex cleanly, with the comments that postcss-scss finds", () => {
  const CLOSERS = new Map([
    [3, 23],
    [20, 21],
    [22, 23],
    [24, 25],
    [28, 29],
  ]);
  const sources = ["bootstrap", "bulma"].flatMap((name) => readAllInstalled(name, ".scss"));
  assert.ok(sources.length > 150);
  for (const source of sampled(sources)) {
    const tokens = [...lex(source)];
    assertCover(source, tokens);
    const open = [];
    for (const [type] of tokens) {
      assert.ok(type !== types.BAD_STRING && type !== types.BAD_URL);
      if (CLOSERS.has(type)) open.push(CLOSERS.get(type));
      else if ([...CLOSERS.values()].includes(type)) assert.equal(type, open.pop());
    }
    assert.deepEqual(open, []);
    const typeAt = new Map(tokens.map(([type, start]) => [start, type]));
    postcssScss.parse(source).walkComments((comment) => {
      assert.equal(
        typeAt.get(comment.source.start.offset),
        comment.raws.inline ? types.LINE_COMMENT : types.COMMENT,
      );
    });
  }
});

test("on their compiled CSS the tokens are the core's", () => {
  for (const css of sampled(
    ["bootstrap/dist/css", "bulma/css"].flatMap((folder) => readAllInstalled(folder, ".css")),
  )) {
    const expected = core.lex(css);
    for (const token of lex(css)) {
      const other = expected.next().value;
      if (token.some((field, i) => field !== other[i])) assert.deepEqual(token, other);
    }
    assert.ok(expected.next().done);
  }
});

test("a cursor reads it", () => {
  const tokens = cursor("// a\n$b: #{", { dialect: scss, skip: [types.LINE_COMMENT, types.WHITESPACE] });
  tokens.expect(types.VARIABLE, "b");
  tokens.next();
  assert.throws(() => tokens.expect(types.OPERATOR), /expected OPERATOR but found "#\{" at 2:5/);
});

test.run();
