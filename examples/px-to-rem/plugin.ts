// An esbuild plugin that applies a visitor to each stylesheet, with a source map that leads back to the original.
import { basename } from "node:path";
import type { Plugin } from "esbuild";
import { edits, type Visitor } from "lexcade/rewrite";
import MagicString from "magic-string";
import { readStylesheet } from "../command-line.ts";

export function rewritePlugin(visitor: Visitor): Plugin {
  return {
    name: "lexcade",
    setup(build) {
      build.onLoad({ filter: /\.css$/, namespace: "file" }, async ({ path }) => {
        const css = await readStylesheet(path);
        const output = new MagicString(css);
        for (const { start, end, text } of edits(css, visitor)) {
          if (start === end) output.appendLeft(start, text);
          else output.update(start, end, text);
        }
        const map = output.generateMap({ source: basename(path), includeContent: true, hires: "boundary" });
        const contents = `${output}\n/*# sourceMappingURL=${map.toUrl()} */`;
        return { contents, loader: path.endsWith(".module.css") ? "local-css" : "css" };
      });
    },
  };
}
