// The `sass` package is the oracle here. Bootstrap needs its version 1.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import * as sass from "sass";
import * as sass1 from "sass-1";
import { test } from "uvu";
import * as scss from "../../src/scss/mod.ts";
import { slowTest } from "../support/effort.js";
import { holds } from "../support/fragments.js";
import { ROOT } from "../support/project.js";
import { show } from "../support/show.js";

const { lex, types, value } = scss;
const QUIET = { logger: sass.Logger.silent };

const compile = (source, compiler = sass) => compiler.compileString(source, QUIET).css;
const textsOf = (source, wanted) =>
  [...lex(source)].filter(([type]) => type === wanted).map(([, start, end]) => source.slice(start, end));
const withoutLineComments = (source) =>
  Array.from(lex(source), ([type, start, end]) =>
    type === types.LINE_COMMENT ? "" : source.slice(start, end),
  ).join("");

/** In each of these, Sass keeps every `//keep` and drops every `//drop`. */
const STATEMENTS = [
  "a{--home: https://keep/x; top:0}",
  "a{--ratio: 4//keep}",
  "a{--a://keep\n;//drop\n}",
  "a{--a //drop\n:b//keep\n}",
  "a{--a#{1}2x-3#{1}-b:c//keep\n}",
  "a{#{--a}:b//drop\n}",
  "a{\\-\\-a:b//drop\n}",
  "a{--a:(;//keep\n) [;//keep\n] {b;//keep\n}//keep\n}//drop\n",
  "a{--a:#{1//drop\n}//keep\n}",
  'a{--a:"};"/*;*/url(;)//keep\n}',
  "a{--a b:hover //drop\n{c:d}}",
  "--a:hover //drop\n{c:d}",
  "$m:(--a://drop\n1,--b:2//drop\n);",
  "a{b:var(--a,//drop\n1)}",
  "a{b:if(media(x)://drop\n1;/* #{ */else:2)}",
  "@supports (--a:b//drop\n){a{b:c}}",
  "@font-face{--a:b//keep\n}",
  "@function --f(){@media x{RESULT:a//keep\n;}b:c//drop\n}a{result:b//drop\n}",
  "@-moz-document url-prefix(https://keep/),url(//keep)//drop\n{a{top:0}}",
  "@document url-prefix(//keep#{1}){a{top:0}}",
  "a{b:url-prefix(c//drop\n)}",
  "a{b:url(//keep#{1});c:url(#{1} + 2//drop\n)}",
  'a{/* #{"*/"} //keep\n*/top:0}',
  "a{b:c /* #{ */ //drop\n}",
  "a{--a:/* #{ */;//drop\n}",
  "a{@if true{b:c}/* #{ */@else{}//drop\n}/**/",
  'a{@import "a#{.css", /**/ "b#{.css";//drop\n}',
  'a{@import "a.css" supports(b:"#{"//keep"}");}',
  'a{b:"#{"//keep"}"}',
];

for (const source of STATEMENTS) {
  test(JSON.stringify(source), () => {
    const count = (text, word) => text.split(word).length - 1;
    for (const css of [compile(source), compile(source, sass1)])
      assert.deepEqual([count(css, "//keep"), count(css, "//drop")], [count(source, "//keep"), 0]);
    assert.deepEqual(textsOf(source, types.LINE_COMMENT), source.match(/\/\/drop/g) ?? []);
  });
}

test("deleting the line comments changes nothing in seeded mixtures", () => {
  const statement = fc.constantFrom(...STATEMENTS.filter((source) => !/^(--|@function)/.test(source)));
  const wrapper = fc.constantFrom("", "@media print", "@if true", "@each $a in 1");
  const gap = fc.constantFrom("", "\n", "// it's \"#{ {\n", "/* // */", "/* #{1} */");
  holds(
    [fc.array(fc.tuple(wrapper, statement, gap), { minLength: 1, maxLength: 6 })],
    (parts) => {
      const source = parts.map(([head, body, space]) => (head ? `${head}{${body}}` : body) + space).join("");
      assert.equal(compile(withoutLineComments(source)), compile(source));
      assert.doesNotMatch(withoutLineComments(source), /\/\/drop|it's/);
    },
    300,
  );
});

for (const [entry, compiler] of [
  ["bootstrap/scss/bootstrap.scss", sass1],
  ["bulma/bulma.scss", sass],
]) {
  slowTest(`deleting the line comments changes nothing in ${entry}`, () => {
    const path = join(ROOT, "node_modules", entry);
    let deleted = 0;
    const importer = {
      canonicalize: (url) => findSource(url),
      load(url) {
        const source = readFileSync(url, "utf8");
        deleted += textsOf(source, types.LINE_COMMENT).length;
        return { contents: withoutLineComments(source), syntax: "scss" };
      },
    };
    const { css, loadedUrls } = compiler.compile(path, QUIET);
    const sources = loadedUrls.map(String);
    const spellings = (url) => [
      url,
      `${url}.scss`,
      `${url.replace(/[^/]+$/, "_$&")}.scss`,
      `${url}/_index.scss`,
    ];
    const findSource = (url) => new URL(spellings(url).find((spelling) => sources.includes(spelling)));
    const url = pathToFileURL(path);
    assert.equal(compiler.compileString(importer.load(url).contents, { ...QUIET, url, importer }).css, css);
    assert.ok(deleted > 50);
  });
}

test("a unit ends where Sass subtracts", () => {
  for (const [expression, tokens, result] of [
    ["10px-4px", "DIMENSION 10px|DIMENSION -4px", "6px"],
    ["4em-.5em", "DIMENSION 4em|DIMENSION -.5em", "3.5em"],
    ["1e1px-2-3px", "DIMENSION 1e1px|NUMBER -2|DIMENSION -3px", "5px"],
    ["3\\70x-1", "DIMENSION 3\\70x|NUMBER -1", "2px"],
    ["1px-a", "DIMENSION 1px-a", "1px-a"],
    ["3px--2", "DIMENSION 3px-|NUMBER -2", "1px-"],
    ["1--a", "NUMBER 1|IDENT --a", "1 --a"],
    ["U+00A0-00FF", "IDENT U|DIMENSION +00A0-00FF", "U+00A0-00FF"],
    ["#{a}2x-3", "INTERPOLATION_START #{|IDENT a|INTERPOLATION_END }|DIMENSION 2x-3", "a2x-3"],
  ]) {
    const source = `a{b:${expression}}`;
    assert.equal(compile(source), `a {\n  b: ${result};\n}`);
    assert.equal(show(scss, source).slice(4, -1).join("|"), tokens);
  }
  for (const source of ["a{--b:3n-1}", "a:nth-child( 3n-1){b:c}", "@container (a:3n-1){a{b:c}}"]) {
    assert.match(compile(source), /3n-1/);
    assert.deepEqual(textsOf(source, types.DIMENSION), ["3n-1"]);
  }
});

test("a comment before a statement holds interpolation", () => {
  assert.deepEqual(textsOf('a{/* #{"*/"} */top:0}', types.COMMENT), ['/* #{"*/"} */']);
  assert.deepEqual(textsOf("/*#{1/*a*/}*//*#{*/a", types.COMMENT), ["/*#{1/*a*/}*/", "/*#{*/"]);
});

test("url-prefix( in a prelude is a URL", () => {
  const source = "@-moz-document url-prefix( https://site.test/#{$a} ){";
  const [, , url, block] = lex(source);
  assert.deepEqual(
    [url[0], value(source, url), block[0]],
    [types.URL, "https://site.test/#{$a}", types.LEFT_CURLY],
  );
});

test("so is domain(, as Sass 1 reads it", () => {
  const source = "@-moz-document domain(//site.test), url-prefix(){a{b:c}}";
  assert.match(compile(source, sass1), /domain\(\/\/site.test\)/);
  assert.deepEqual(
    [textsOf(source, types.URL), textsOf(source, types.FUNCTION)],
    [["domain(//site.test)"], ["url-prefix("]],
  );
});

test("the string of an import holds no interpolation", () => {
  for (const [source, ...expected] of [
    ['@import "a#{.css"; a{b:c}', "a#{.css"],
    ['@import "a#{\\62}.css", "c#{.css"', "a#{b}.css", "c#{.css"],
    ['@import/**/"a#{.css";', "a#{.css"],
    ['@charset "#{";', "#{"],
    ['a{b: // @use\n"#{"c"}"}', '#{"c"}'],
    ['@use "a#{" with ($b: "#{"c"}");', "a#{", '#{"c"}'],
    ['@forward "a#{";', "a#{"],
    ['@import url("a#{"b"}.css");', 'a#{"b"}.css'],
  ]) {
    const strings = [...lex(source)].filter(([type]) => type === types.STRING);
    assert.deepEqual(
      strings.map((token) => value(source, token)),
      expected,
    );
    const importer = {
      canonicalize: (url) => (url.includes(".css") ? null : new URL("a:b")),
      load: () => ({ contents: "$b: 0 !default;", syntax: "scss" }),
    };
    assert.doesNotThrow(() => sass.compileString(source, { ...QUIET, importers: [importer] }));
  }
});

test("where the two versions of Sass differ, the lexer follows the second", () => {
  const source = "a{b:-x-url(//a)\n)}";
  assert.equal(sass.compileString(source, { style: "compressed" }).css, "a{b:-x-url()}");
  assert.ok([...lex(source)].some(([type]) => type === types.LINE_COMMENT));
});

test("a subtraction after @while is one, and An+B is none", () => {
  const loop = "$a: 0px; @while $a > 10px-4px {}";
  assert.equal(compile(loop), "");
  assert.deepEqual(textsOf(loop, types.DIMENSION), ["0px", "10px", "-4px"]);
  for (const name of ["nth-of-type", "nth-last-of-type", "nth-last-child"]) {
    assert.match(compile(`a:${name}(2n-1){b:c}`), /2n-1/);
    assert.deepEqual(textsOf(`a:${name}(2n-1){}`, types.DIMENSION), ["2n-1"]);
  }
});

test("a percentage with an exponent or a sign is one token", () => {
  assert.match(compile("a{b:1e1% -.5%}"), /10% -0\.5%/);
  assert.deepEqual(textsOf("a{b:1e1% -.5%}", types.PERCENTAGE), ["1e1%", "-.5%"]);
});

test("a string in an interpolation can start with a brace", () => {
  const source = 'a{b:"#{"{#{1}//c"}"}';
  assert.match(compile(source), /"\{1\/\/c"/);
  assert.deepEqual(textsOf(source, types.STRING), ['"#{"{#{1}//c"}"']);
});

test.run();
