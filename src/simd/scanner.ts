import { firstOffset, type Idents, identsOf, type LexOptions } from "../core/options.ts";
import { CssScanner, currentType, type Scanner } from "../core/scanner.ts";
import type { TokenType } from "../core/token.ts";
import { EOF } from "../core/token-types.ts";
import { decodeToken, type TokenValue } from "../core/value.ts";
import { SHORTEST } from "./layout.ts";
import { type Kernel, loadKernel } from "./load.ts";
import { Windows } from "./windows.ts";

/** Reads the tokens of one window after another, straight from the kernel's memory. */
class KernelScanner extends Windows implements Scanner {
  type: TokenType | typeof EOF = EOF;
  start = 0;
  end = 0;
  readonly css: string;

  constructor(css: string, start: number, idents: Idents, kernel: Kernel) {
    super(kernel, idents);
    this.css = css;
    this.start = this.end = start;
  }

  next(): TokenType | typeof EOF {
    this.start = this.end;
    if (this.index === this.length) {
      if (this.end === this.css.length) return (this.type = EOF);
      this.scan(this.css, this.end);
    }
    const index = this.index++;
    // `| 0` tells the engine that an offset in a string needs no more than 31 bits.
    this.end = this.offsets[index + 1] | 0;
    return (this.type = this.types[index] as TokenType);
  }

  value<U extends TokenType>(): TokenValue<U> {
    return decodeToken(this.css, currentType(this), this.start, this.end, false) as TokenValue<U>;
  }
}

/** The core's `createScanner`, faster. It scans one window at a time, in fixed memory. */
export function createScanner(css: string, options: LexOptions = {}): Scanner {
  const start = firstOffset(css, options.start);
  const idents = identsOf(options.idents);
  const kernel = css.length - start >= SHORTEST && loadKernel();
  return kernel ? new KernelScanner(css, start, idents, kernel) : new CssScanner(css, start, idents);
}
