// Joins the parts: the parser's queue, a stage for each visitor, and a writer. `rewrite`, `edits` and `streamRewrite`
// differ only in how they feed it, and in their writer.
import { meansBlockContents } from "../structure/options.ts";
import type { InputSlice } from "./input-slice.ts";
import { STYLE_ATTRIBUTE, TOP_LEVEL } from "./place.ts";
import { type Pause, Stage, type StageOptions } from "./stage.ts";
import type { Sink } from "./statement.ts";
import { StatementQueue } from "./statement-queue.ts";
import type { RewriteOptions, Visitor } from "./types.ts";
import { handlersOfEach } from "./visitor.ts";

export class Rewriter {
  readonly queue: StatementQueue;
  readonly #stages: Stage[] = [];

  constructor(
    visitors: Visitor | readonly Visitor[],
    writer: Sink,
    options: RewriteOptions | undefined,
    { maxHeld = Infinity, beforeHandler }: Partial<StageOptions> = {},
  ) {
    const isBlockContents = meansBlockContents(options?.context);
    const indent = options?.indent === undefined ? false : options.indent;
    if (typeof indent !== "boolean") throw new TypeError("indent must be true or false");
    const place = isBlockContents ? STYLE_ATTRIBUTE : TOP_LEVEL;
    this.queue = new StatementQueue(isBlockContents);
    for (const handlers of handlersOfEach(visitors).reverse())
      this.#stages.unshift(
        new Stage(handlers, this.#stages.at(0) ?? writer, { place, indent, maxHeld, beforeHandler }),
      );
  }

  /**
   * Takes the statements that are settled through all the stages. `source` has their text. If a handler returns a promise,
   * this returns it: await it, and call again.
   */
  run(source: InputSlice): Pause {
    const [first] = this.#stages;
    do {
      for (const stage of this.#stages) {
        const pause = stage.run();
        if (pause) return pause;
      }
      first.input = this.queue.take(source);
    } while (first.input.length > 0);
    return undefined;
  }
}
