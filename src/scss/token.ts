import { type Token as CoreToken, types as coreTypes } from "../core/token.ts";
import * as Sass from "./token-types.ts";

function allTypes(): typeof coreTypes & typeof Sass {
  return {
    ...coreTypes,
    LINE_COMMENT: Sass.LINE_COMMENT,
    VARIABLE: Sass.VARIABLE,
    INTERPOLATION_START: Sass.INTERPOLATION_START,
    INTERPOLATION_END: Sass.INTERPOLATION_END,
    OPERATOR: Sass.OPERATOR,
  };
}

/** The number of each token type, by name. */
export const types: typeof coreTypes & typeof Sass = /* @__PURE__ */ allTypes();

/** One of the numbers in `types`. */
export type TokenType = (typeof types)[keyof typeof types];

/** A token's type and range. */
export type Token = CoreToken<TokenType>;
