// A Vite plugin that applies visitors to each stylesheet, in one pass and with one source map.
import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { edits, type Visitor } from "lexcade/rewrite";
import MagicString from "magic-string";
import type { Plugin } from "vite";

const STYLESHEET = /\.(css|scss|sass|less|styl|stylus|pcss|postcss|sss)(\?|$)/;
/** These ask for a file's text or its address. Vite passes on only some `style` attributes, so all are left alone. */
const NOT_STYLES = /[?&](raw|url|style-attr|worker|sharedworker|commonjs-proxy)\b/;

export function rewritePlugin(visitors: readonly Visitor[]): Plugin {
  return {
    name: "lexcade",
    // With no `enforce`, this runs after Vite has compiled Sass and inlined imports, and before it wraps the CSS in a module.
    transform: {
      filter: { id: { include: STYLESHEET, exclude: NOT_STYLES } },
      handler(css, id) {
        const [path] = id.split("?");
        if (css.includes("\ufffd") && existsSync(path) && !isUtf8(readFileSync(path)))
          this.error("some bytes are not valid UTF-8, which is all that Vite reads: save the file as UTF-8");
        const output = new MagicString(css);
        for (const { start, end, text } of edits(css, visitors, { indent: true })) {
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
