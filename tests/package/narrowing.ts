// Type-checked against the installed package, never run.
import {
  createScanner,
  lex,
  type Scanner,
  type Token,
  type TokenType,
  type TokenValue,
  types,
  value,
} from "lexcade";
import { type BuiltInType, defineLexer } from "lexcade/custom";
import { type HeldNode, rewrite } from "lexcade/rewrite";
import * as roles from "lexcade/roles";
import * as scss from "lexcade/scss";
import * as simd from "lexcade/simd";
import type { Source } from "lexcade/stream";
import { cursor, typeName } from "lexcade/tools";
import type { Source as UrlsSource } from "lexcade/urls";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function expectType<Expected>(): <Actual>(
  actual: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;
declare const css: string;

for (const token of lex(css)) {
  expectType<Token>()(token);
  if (token[0] === types.DIMENSION) expectType<string>()(value(css, token).unit);
  if (token[0] === types.PERCENTAGE) expectType<number>()(value(css, token).value);
  if (token[0] === types.NUMBER) expectType<"+" | "-" | undefined>()(value(css, token).signCharacter);
  if (token[0] === types.HASH) expectType<"id" | "unrestricted">()(value(css, token).type);
  if (token[0] === types.IDENT || token[0] === types.COLON) expectType<string>()(value(css, token));
  if (token[0] === types.BAD_URL) expectType<null>()(value(css, token));
  // @ts-expect-error: a number has no unit.
  if (token[0] === types.NUMBER) value(css, token).unit;
  // @ts-expect-error: the type is not known yet.
  value(css, token).value;
}
// @ts-expect-error: no such setting.
lex(css, { idents: "all" });
// @ts-expect-error: a failed expectation is an error.
expectType<string>()(1);

for (const scanner of [createScanner(css), simd.createScanner(css)]) {
  expectType<Scanner>()(scanner);
  scanner.next() satisfies TokenType | 0;
  while (scanner.type === types.IDENT) {
    scanner.next();
    if (scanner.type === types.DIMENSION) expectType<string>()(scanner.value<typeof types.DIMENSION>().unit);
    if (scanner.type !== types.COLON) break;
    scanner.next();
    if (scanner.type !== types.NUMBER) break;
  }
}
scss.createScanner(css).next() satisfies scss.TokenType | 0;

const roleScanner = roles.createScanner(css);
if (roleScanner.role === roles.roles.VALUE) {
  roleScanner.next();
  if (roleScanner.role === roles.roles.PUNCTUATION) roleScanner.next();
}
roleScanner.role satisfies roles.Role;
roleScanner satisfies roles.Scanner<roles.TokenType>;
declare const roleNames: Record<roles.Role, string>;
expectType<string>()(roleNames[roleScanner.role]);
css satisfies Source & UrlsSource & roles.Source;

const table = simd.scan(css);
expectType<string>()(typeName(table.types[0]));
expectType<TokenValue>()(value(css, [table.types[0], table.offsets[0], table.offsets[1]]));
expectType<TokenValue>()(scss.value(css, [table.types[0], 0, 1]));
expectType<string>()(value(css, [types.DIMENSION, 0, 1]).unit);
// @ts-expect-error: a token has three parts.
value(css, [types.IDENT, 0]);

for (const token of scss.lex(css)) {
  if (token[0] === scss.types.VARIABLE) expectType<string>()(scss.value(css, token));
  if (token[0] === scss.types.DIMENSION) expectType<string>()(scss.value(css, token).unit);
}

expectType<string>()(value(css, cursor(css).expect(types.DIMENSION)).unit);
expectType<Token | null>()(cursor(css, { dialect: simd }).peek());
expectType<string>()(scss.value(css, cursor(css, { dialect: scss }).expect(scss.types.VARIABLE)));

for (const [type] of defineLexer({ rules: { a: ["a"], b: /b/, c: (_, start) => start } })(css)) {
  expectType<"a" | "b" | "c" | "text" | BuiltInType>()(type);
}
for (const [type] of defineLexer({ fallback: "error" })(css)) expectType<"error" | BuiltInType>()(type);

rewrite(css, [
  {
    rule(rule) {
      expectType<string | undefined>()(rule.text);
      // @ts-expect-error: a block has children only during onEnd.
      rule.children;
      rule.onEnd((held) => {
        expectType<string>()(held.text);
        expectType<HeldNode[]>()(held.children);
        held.cloneAfter({ selectors: held.selectors });
        // @ts-expect-error: a rule has no value.
        held.cloneBefore({ value: "0" });
        for (const child of held.children) {
          child.text satisfies string;
          if (child.kind === "declaration") child.cloneBefore({ property: child.property, important: true });
          if (child.kind === "rule") child.children satisfies HeldNode[];
          if (child.kind === "at-rule" && child.hasBlock) child.children satisfies HeldNode[];
        }
      });
    },
    atRule: (rule) => rule.onEnd(({ children, prelude }) => [children.length, prelude.length]),
  },
  {
    declaration(declaration) {
      expectType<string>()(declaration.text);
      // @ts-expect-error: that is PostCSS's name.
      declaration.cloneAfter({ prop: "top" });
      // @ts-expect-error: a declaration has no block.
      declaration.onEnd(() => {});
    },
    // @ts-expect-error: a comment has no field to assign.
    comment: (comment) => comment.cloneAfter({ text: "" }),
  },
]);
