// A Vite plugin that applies visitors to each stylesheet, in one pass and with one source map.
import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { outline } from "lexcade/outline";
import { edits, type Visitor } from "lexcade/rewrite";
import { selectorParts } from "lexcade/tools";
import MagicString from "magic-string";
import type { Plugin } from "vite";

const STYLESHEET = /\.(css|scss|sass|less|styl|stylus|pcss|postcss|sss)(\?|$)/;
/** These ask for a file's text or its address. Vite passes on only some `style` attributes, so all are left alone. */
const NOT_STYLES = /[?&](raw|url|style-attr|worker|sharedworker|commonjs-proxy)\b/;
const CSS_MODULE = /\.module\.\w+(\?|$)/;

/** `moduleVisitors` are for CSS Modules. Vite has already exported their class names, so these must leave those alone. */
export function rewritePlugin(visitors: readonly Visitor[], moduleVisitors = visitors): Plugin {
  return {
    name: "lexcade",
    // With no `enforce`, this runs after Vite has compiled Sass and inlined imports, and before it wraps the CSS in a module.
    transform: {
      filter: { id: { include: STYLESHEET, exclude: NOT_STYLES } },
      handler(css, id) {
        const [path] = id.split("?");
        if (css.includes("\ufffd") && existsSync(path) && !isUtf8(readFileSync(path)))
          this.error("some bytes are not valid UTF-8, which is all that Vite reads: save the file as UTF-8");
        const isModule = CSS_MODULE.test(id);
        const output = new MagicString(css);
        for (const { start, end, text } of edits(css, isModule ? moduleVisitors : visitors, {
          indent: true,
        })) {
          if (start === end) output.appendLeft(start, text);
          else output.update(start, end, text);
        }
        if (!output.hasChanged()) return undefined;
        const lost = isModule ? lostClass(css, String(output)) : undefined;
        if (lost !== undefined)
          this.error(
            `this CSS Module exports the class "${lost}", which a visitor renames or removes: ` +
              "pass a second list of visitors for modules, without that one",
          );
        return {
          code: String(output),
          map: output.generateMap({ source: id, hires: "boundary" }).toString(),
        };
      },
    },
  };
}

/** A class that fewer selectors have after the change than before it. */
function lostClass(before: string, after: string): string | undefined {
  const counts = new Map<string, number>();
  for (const name of classesIn(before)) counts.set(name, (counts.get(name) ?? 0) + 1);
  for (const name of classesIn(after)) counts.set(name, (counts.get(name) ?? 0) - 1);
  return [...counts].find(([, count]) => count > 0)?.[0];
}

function classesIn(css: string): string[] {
  const parts = outline(css)
    .selectors()
    .flatMap((selector) => selectorParts(selector));
  return parts.flatMap(({ kind, name }) => (kind === "class" ? name : []));
}
