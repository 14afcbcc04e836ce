// What the benchmark uses of the packages that have no types for it.

declare module "css-tree/tokenizer" {
  export function tokenize(css: string, onToken: (type: number, start: number, end: number) => void): void;
}

declare module "csslex" {
  type Token = [type: number, start: number, end: number];
  export function lex(css: string): Iterable<Token>;
  export function value(css: string, token: Token): unknown;
}

declare module "postcss/lib/tokenize" {
  export default function tokenizer(
    input: { css: string },
    options?: { ignoreErrors: boolean },
  ): {
    endOfFile(): boolean;
    nextToken(): [type: string, text: string, start?: number, last?: number];
    position(): number;
  };
}

declare module "postcss-scss/lib/scss-tokenize" {
  export { default } from "postcss/lib/tokenize";
}

declare module "webpack/lib/css/syntax-tokenizer.js" {
  interface Token {
    type: number;
    end: number;
  }
  export function createToken(): Token;
  export function readToken(css: string, offset: number, token: Token): unknown;
}

declare module "@rmenke/css-tokenizer-tests" {
  export const testCorpus: Record<
    string,
    { css: string; tokens: { type: string; startIndex: number; endIndex: number }[] }
  >;
}
