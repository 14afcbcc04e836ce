// A Vite plugin that applies visitors to each stylesheet, in one pass and with one source map.
import { edits, type Visitor } from "lexcade/rewrite";
import MagicString from "magic-string";
import type { Plugin } from "vite";

const STYLESHEET = /\.(css|scss|sass|less|styl|stylus|pcss|postcss|sss)(\?|$)/;
/** These ask for a file's text or its address. A build loads a `?url` import again, as `?transform-only`. */
const NOT_STYLES = /[?&](raw|url|transform-only|worker|sharedworker|commonjs-proxy)\b/;

export function rewritePlugin(visitors: readonly Visitor[]): Plugin {
  return {
    name: "lexcade",
    // With no `enforce`, this runs after Vite has compiled Sass and inlined imports, and before it wraps the CSS in a module.
    transform: {
      filter: { id: { include: STYLESHEET, exclude: NOT_STYLES } },
      handler(css, id) {
        if (css.includes("\ufffd"))
          this.error("some bytes are not valid UTF-8, which is all that Vite reads: save the file as UTF-8");
        const context = /[?&]style-attr\b/.test(id) ? "declarations" : undefined;
        const output = new MagicString(css);
        for (const { start, end, text } of edits(css, visitors, { context, indent: true })) {
          if (start === end) output.appendLeft(start, text);
          else output.update(start, end, text);
        }
        if (!output.hasChanged()) return undefined;
        return {
          code: String(output),
          map: output.generateMap({ source: id, hires: "boundary" }).toString(),
        };
      },
    },
  };
}
