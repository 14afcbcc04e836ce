// Joins the parts: a reader of statements, a stage for each visitor, and a writer. `rewrite`, `edits` and `streamRewrite`
// differ only in how they feed it, and in their writer.
import { meansBlockContents } from "../structure/options.ts";
import { type Place, STYLE_ATTRIBUTE, TOP_LEVEL } from "./guard/place.ts";
import { StatementReader } from "./read/statement-reader.ts";
import type { InputSlice } from "./records/input-slice.ts";
import type { Sink } from "./records/statement.ts";
import type { RewriteOptions, Visitor } from "./types.ts";
import { type Pass, Stage } from "./visit/stage.ts";
import { handlersOfEach } from "./visit/visitor.ts";

/** What only a stream needs. */
type StreamLimits = Partial<Pick<Pass, "maxHeld" | "checkHeldLength" | "beforeHandler">>;

export class Rewriter implements Pass {
  readonly reader: StatementReader;
  readonly place: Place;
  readonly indent: boolean;
  readonly maxHeld: number;
  readonly checkHeldLength: Pass["checkHeldLength"];
  readonly beforeHandler: (() => void) | undefined;
  needsDeclarations: boolean;
  readonly #stages: Stage[] = [];

  constructor(
    source: InputSlice,
    visitors: Visitor | readonly Visitor[],
    writer: Sink,
    options: RewriteOptions | undefined,
    { maxHeld = Infinity, checkHeldLength, beforeHandler }: StreamLimits = {},
  ) {
    const allHandlers = handlersOfEach(visitors);
    const isBlockContents = meansBlockContents(options?.context);
    this.indent = options?.indent === undefined ? false : options.indent;
    if (typeof this.indent !== "boolean") throw new TypeError("indent must be true or false");
    this.place = isBlockContents ? STYLE_ATTRIBUTE : TOP_LEVEL;
    this.maxHeld = maxHeld;
    this.checkHeldLength = checkHeldLength;
    this.beforeHandler = beforeHandler;
    let sink = writer;
    for (const handlers of allHandlers.reverse())
      this.#stages.unshift((sink = new Stage(handlers, sink, this)));
    this.reader = new StatementReader(isBlockContents, source, 0, sink);
    this.needsDeclarations = this.indent || allHandlers.some(({ declaration }) => declaration);
  }

  /** Takes the settled statements through all the stages. If a handler returns a promise, this returns it: await it, and call again. */
  run(): PromiseLike<unknown> | undefined {
    const { output } = this.reader;
    output.flush();
    for (const stage of this.#stages) {
      const promise = stage.run();
      if (promise) return promise;
    }
    // Whether a visitor uses `onEnd` shows only once it has run.
    output.joinsDeclarations = !this.needsDeclarations;
    return undefined;
  }
}
