// The programs of examples/ that the page can run. A link can only name one of these.
import { rewrite } from "lexcade/rewrite";
import { selectorParts } from "lexcade/tools";
import { highlight } from "../examples/highlight/highlight.ts";
import { hover } from "../examples/hover/hover.ts";
import { minify } from "../examples/minify/minify.ts";
import { purge } from "../examples/purge/purge.ts";
import { pxToRem } from "../examples/px-to-rem/px-to-rem.ts";
import { renameClasses, withPrefix } from "../examples/rename-classes/rename-classes.ts";
import { scope } from "../examples/scope/scope.ts";

export interface Example {
  /** Its folder in examples/. */
  name: string;
  title: string;
  description: string;
  /** Its one setting, if it has any. */
  setting?: { label: string; initial: string };
  writesHtml?: boolean;
  /** Throws if the setting is invalid. */
  run(css: string, setting: string, warn: (message: string) => void): string | Promise<string>;
}

/** Reads `card btn`, `.card, .btn` and `.card.btn` alike. A word also counts as it is, since a class can be `w-1.5`. */
function classesIn(setting: string): string[] {
  return setting.split(/[\s,]+/).flatMap((word) => {
    const name = word.replace(/^\./, "");
    return [name, ...selectorParts(`.${name}`).map((part) => part.name)];
  });
}

export const EXAMPLES: Example[] = [
  {
    name: "scope",
    title: "Scope under a selector",
    description: "Confines every rule to this container, which stands in for html and body.",
    setting: { label: "Selector", initial: "#app" },
    run: (css, container) => rewrite(css, scope(container)),
  },
  {
    name: "purge",
    title: "Purge unused rules",
    description: "Removes the rules that need any class other than these.",
    setting: { label: "Classes to keep", initial: "card" },
    run(css, classes, warn) {
      let [before, after] = [0, 0];
      const output = rewrite(css, [
        { rule: () => before++ },
        purge(classesIn(classes)),
        { rule: () => after++ },
      ]);
      if (before > 0 && after === 0)
        warn("Every rule was removed. Add the classes that your page uses to those to keep.");
      return output;
    },
  },
  {
    name: "rename-classes",
    title: "Rename classes",
    description: "Puts this prefix before every class name.",
    setting: { label: "Prefix", initial: "app-" },
    run(css, prefix, warn) {
      if (/^\.?$/.test(prefix)) throw new Error('the prefix is empty: type one such as "app-"');
      if (/\s/.test(prefix)) warn("the prefix has a space, which no class in a page can have");
      return rewrite(css, renameClasses(withPrefix(prefix), warn));
    },
  },
  {
    name: "px-to-rem",
    title: "Convert px to rem",
    description:
      "Turns px into rem, except in conditions and custom properties. One rem is the root font size, which is 16 px by default.",
    setting: { label: "Root size in px", initial: "16" },
    run: (css, size, warn) => rewrite(css, pxToRem(Number(size.replace(/px\s*$/i, "")), { warn })),
  },
  {
    name: "hover",
    title: "Guard :hover rules",
    description: "Moves each :hover selector into @media (hover: hover), for phones.",
    run: (css) => rewrite(css, hover, { indent: true }),
  },
  {
    name: "minify",
    title: "Minify",
    description:
      "Removes comments, and the whitespace around selectors and values. It keeps a space inside them.",
    async run(css) {
      let output = "";
      for await (const piece of minify(css)) output += piece;
      return output;
    },
  },
  {
    name: "highlight",
    title: "Highlight as HTML",
    description: "Writes HTML with a class for each role, such as selector or value.",
    writesHtml: true,
    run: highlight,
  },
];
