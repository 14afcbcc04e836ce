// Joins the parts: a reader of statements, a stage for each visitor, and a writer. `rewrite`, `edits` and `streamRewrite`
// differ only in how they feed it, and in their writer.
import { meansBlockContents } from "../structure/options.ts";
import { STYLE_ATTRIBUTE, TOP_LEVEL } from "./guard/place.ts";
import { StatementReader } from "./read/statement-reader.ts";
import type { InputSlice } from "./records/input-slice.ts";
import type { Sink } from "./records/statement.ts";
import type { RewriteOptions, Visitor } from "./types.ts";
import { type Pass, Stage } from "./visit/stage.ts";
import { handlersOfEach } from "./visit/visitor.ts";

export class Rewriter {
  readonly reader: StatementReader;
  readonly #stages: Stage[] = [];

  constructor(
    source: InputSlice,
    visitors: Visitor | readonly Visitor[],
    writer: Sink,
    options: RewriteOptions | undefined,
    extras?: Partial<Pass>,
  ) {
    const allHandlers = handlersOfEach(visitors);
    const isBlockContents = meansBlockContents(options?.context);
    const indent = options?.indent === undefined ? false : options.indent;
    if (typeof indent !== "boolean") throw new TypeError("indent must be true or false");
    const place = isBlockContents ? STYLE_ATTRIBUTE : TOP_LEVEL;
    const pass = { indent, isForEdits: false, ...extras };
    for (const handlers of allHandlers.reverse())
      this.#stages.unshift(new Stage(handlers, this.#stages.at(0) ?? writer, place, pass));
    this.reader = new StatementReader(isBlockContents, source, this.#stages[0]);
  }

  /** Takes the settled statements through all the stages. If a handler returns a promise, this returns it: await it, and call again. */
  run(): PromiseLike<unknown> | undefined {
    for (const stage of this.#stages) {
      const promise = stage.run();
      if (promise) return promise;
    }
    this.reader.output.joinsDeclarations = !this.#stages.some((stage) => stage.needsDeclarations);
    return undefined;
  }
}
