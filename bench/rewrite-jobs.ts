// Four jobs, each from string to string, as a user of each library would write it. The browser tests check that
// lexcade's results and PostCSS's give the same rules.
import { types, value } from "lexcade";
import { rewrite } from "lexcade/rewrite";
import { escapeIdent, isNamed, replaceTokens, selectorParts } from "lexcade/tools";
import postcss, { type AtRule, type Root, type Rule } from "postcss";
import selectorParser from "postcss-selector-parser";
import valueParser from "postcss-value-parser";
import * as stylis from "stylis";
import webpack from "webpack";

type Job = (css: string) => string;

function withPostCss(change: (root: Root) => void): Job {
  return (css) => {
    const root = postcss.parse(css, { map: false });
    change(root);
    return root.toString();
  };
}

function withStylis(change: (element: stylis.Element) => void): Job {
  const printer = stylis.middleware([change, stylis.stringify]);
  return (css) => stylis.serialize(stylis.compile(css), printer);
}

const isKeyframe = ({ parent }: Rule): boolean =>
  parent?.type === "atrule" && (parent as AtRule).name.endsWith("keyframes");

const { SourceProcessor, parser } = webpack.css.syntax;
const webpackProcessor = new SourceProcessor().use({
  [parser.NodeType.Declaration](path: {
    name(): string;
    replaceText(text: string): void;
    skipChildren(): void;
  }) {
    if (path.name() === "color") path.replaceText("color:red");
    path.skipChildren();
  },
});
/** It need not keep a selector, a prelude or any part of a value. */
const skip = {
  selectorPrelude: true,
  atRulePrelude: true,
  types: parser.buildSkipSet(Array.from({ length: parser.NodeType.SimpleBlock }, (_, i) => i + 1)),
};

const setColors: Record<string, Job> = {
  rewrite: (css) =>
    rewrite(css, {
      declaration(declaration) {
        if (declaration.property === "color") declaration.value = "red";
      },
    }),
  PostCSS: withPostCss((root) =>
    root.walkDecls("color", (declaration) => {
      declaration.value = "red";
    }),
  ),
  stylis: withStylis((element) => {
    if (element.type === stylis.DECLARATION && element.props === "color") element.value = "color:red;";
  }),
  webpack: (css) => webpackProcessor.process(css, { mode: "copy", skip }).code,
};

const withPrefix = (selector: string): string => `.app ${selector}`;

const prefixSelectors: Record<string, Job> = {
  rewrite: (css) =>
    rewrite(css, {
      rule(rule) {
        rule.selectors = rule.selectors.map(withPrefix);
      },
    }),
  PostCSS: withPostCss((root) =>
    root.walkRules((rule) => {
      if (!isKeyframe(rule)) rule.selectors = rule.selectors.map(withPrefix);
    }),
  ),
  stylis: withStylis((element) => {
    if (element.type === stylis.RULESET) element.props = (element.props as string[]).map(withPrefix);
  }),
};

const pxToRem: Record<string, Job> = {
  rewrite: (css) =>
    rewrite(css, {
      declaration(declaration) {
        const text = declaration.value;
        if (!text.includes("px")) return;
        declaration.value = replaceTokens(text, (token) =>
          token[0] === types.DIMENSION && isNamed(text, token, "px")
            ? `${value(text, token).value / 16}rem`
            : undefined,
        );
      },
    }),
  PostCSS: withPostCss((root) =>
    root.walkDecls((declaration) => {
      if (!declaration.value.includes("px")) return;
      const parsed = valueParser(declaration.value).walk((node) => {
        const dimension = node.type === "word" && valueParser.unit(node.value);
        if (dimension && dimension.unit === "px") node.value = `${Number(dimension.number) / 16}rem`;
      });
      declaration.value = parsed.toString();
    }),
  ),
};

const classRenamer = selectorParser((selectors) =>
  selectors.walkClasses((node) => {
    node.value = `app-${node.value}`;
  }),
);

const renameClasses: Record<string, Job> = {
  rewrite: (css) =>
    rewrite(css, {
      rule(rule) {
        let selector = "";
        for (const { kind, name, text } of selectorParts(rule.selector))
          selector += kind === "class" ? `.${escapeIdent(`app-${name}`)}` : text;
        rule.selector = selector;
      },
    }),
  PostCSS: withPostCss((root) =>
    root.walkRules((rule) => {
      if (!isKeyframe(rule)) rule.selector = classRenamer.processSync(rule.selector);
    }),
  ),
};

export const REWRITE_JOBS: Record<string, Record<string, Job>> = {
  "Set the value of each `color`": setColors,
  "Prefix every selector": prefixSelectors,
  "Turn `px` into `rem`": pxToRem,
  "Rename every class": renameClasses,
};
