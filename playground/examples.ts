// The programs of examples/ that the page can run. A link can only name one of these.
import { rewrite } from "lexcade/rewrite";
import { highlight } from "../examples/highlight/highlight.ts";
import { minify } from "../examples/minify/minify.ts";
import { purge } from "../examples/purge/purge.ts";
import { pxToRem } from "../examples/px-to-rem/px-to-rem.ts";
import { renameClasses } from "../examples/rename-classes/rename-classes.ts";
import { scope } from "../examples/scope/scope.ts";

export interface Example {
  /** Its folder in examples/. */
  name: string;
  title: string;
  /** Its one setting, if it has any. */
  setting?: { label: string; initial: string };
  writesHtml?: boolean;
  run(css: string, setting: string): string | Promise<string>;
}

export const EXAMPLES: Example[] = [
  {
    name: "scope",
    title: "Scope under a selector",
    setting: { label: "Selector", initial: "#app" },
    run: (css, container) => rewrite(css, scope(container)),
  },
  {
    name: "purge",
    title: "Purge unused rules",
    setting: { label: "Classes to keep", initial: "title" },
    run: (css, classes) => rewrite(css, purge(classes.split(/\s+/))),
  },
  {
    name: "rename-classes",
    title: "Rename classes",
    setting: { label: "Prefix", initial: "app-" },
    run: (css, prefix) =>
      rewrite(
        css,
        renameClasses((name) => prefix + name),
      ),
  },
  { name: "px-to-rem", title: "Convert px to rem", run: (css) => rewrite(css, pxToRem()) },
  {
    name: "minify",
    title: "Minify",
    async run(css) {
      let output = "";
      for await (const piece of minify(css)) output += piece;
      return output;
    },
  },
  { name: "highlight", title: "Highlight as HTML", writesHtml: true, run: highlight },
];
