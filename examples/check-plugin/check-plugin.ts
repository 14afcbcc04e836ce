// An esbuild plugin that fails the build at each problem that `check` finds.
import { readFile } from "node:fs/promises";
import type { PartialMessage, Plugin } from "esbuild";
import { check } from "lexcade/outline";
import { decode } from "lexcade/stream";
import { locator } from "lexcade/tools";

export const checkPlugin: Plugin = {
  name: "lexcade",
  setup(build) {
    build.onLoad({ filter: /\.css$/, namespace: "file" }, async ({ path }) => {
      if (path.includes("node_modules")) return undefined;
      const errors: PartialMessage[] = [];
      const { css } = decode(await readFile(path), {
        onWarning: ({ message }) => errors.push({ text: `${path}: ${message}: save the file as UTF-8` }),
      });
      // With no `contents`, esbuild goes on to load the file itself.
      return { errors: errors.concat(errorsIn(css, path)) };
    });
  },
};

function errorsIn(css: string, file: string): PartialMessage[] {
  const locate = locator(css);
  const lines = css.split(/\r\n?|\n/);
  return check(css).map(({ code, message, start }) => {
    const { line, column } = locate(start);
    const lineText = lines[line - 1];
    // esbuild counts columns from 0, and in bytes.
    const byteColumn = Buffer.byteLength(lineText.slice(0, column - 1));
    return { text: `${message} (${code})`, location: { file, line, column: byteColumn, lineText } };
  });
}
