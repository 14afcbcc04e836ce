// Jobs from string to string, each as a user of its library would write it. The browser tests check that lexcade's
// results and PostCSS's give the same rules.
import { types, value } from "lexcade";
import { rewrite, type Visitor } from "lexcade/rewrite";
import { escapeIdent, isNamed, replaceTokens, selectorParts } from "lexcade/tools";
import * as lightning from "lightningcss";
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

/** Lightning CSS also checks and reprints every value, and the others do not. */
function withLightning(visitor: lightning.Visitor<never>): Job {
  return (css) =>
    lightning
      .transform({ filename: "a.css", code: Buffer.from(css), errorRecovery: true, visitor })
      .code.toString();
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

const prefixVisitor: Visitor = {
  rule(rule) {
    rule.selectors = rule.selectors.map(withPrefix);
  },
};

function prefixWalk(root: Root): void {
  root.walkRules((rule) => {
    if (!isKeyframe(rule)) rule.selectors = rule.selectors.map(withPrefix);
  });
}

const prefixSelectors: Record<string, Job> = {
  rewrite: (css) => rewrite(css, prefixVisitor),
  PostCSS: withPostCss(prefixWalk),
  stylis: withStylis((element) => {
    if (element.type === stylis.RULESET) element.props = (element.props as string[]).map(withPrefix);
  }),
  "Lightning CSS": withLightning({
    Selector: (selector) => [
      { type: "class", name: "app" },
      { type: "combinator", value: "descendant" },
      ...selector,
    ],
  }),
};

const remVisitor: Visitor = {
  declaration(declaration) {
    const text = declaration.value;
    if (!text.includes("px")) return;
    declaration.value = replaceTokens(text, (token) =>
      token[0] === types.DIMENSION && isNamed(text, token, "px")
        ? `${value(text, token).value / 16}rem`
        : undefined,
    );
  },
};

function remWalk(root: Root): void {
  root.walkDecls((declaration) => {
    if (!declaration.value.includes("px")) return;
    const parsed = valueParser(declaration.value).walk((node) => {
      const dimension = node.type === "word" && valueParser.unit(node.value);
      if (dimension && dimension.unit === "px") node.value = `${Number(dimension.number) / 16}rem`;
    });
    declaration.value = parsed.toString();
  });
}

const pxToRem: Record<string, Job> = {
  rewrite: (css) => rewrite(css, remVisitor),
  PostCSS: withPostCss(remWalk),
  "Lightning CSS": withLightning({
    Length: ({ unit, value }) => (unit === "px" ? { unit: "rem", value: value / 16 } : undefined),
  }),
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

const logicalVisitor: Visitor = {
  declaration(declaration) {
    if (declaration.property === "width") declaration.cloneAfter({ property: "inline-size" });
  },
};

const THREE_VISITORS = [logicalVisitor, remVisitor, prefixVisitor];

const threeTransforms: Record<string, Job> = {
  rewrite: (css) => rewrite(css, THREE_VISITORS),
  PostCSS: withPostCss((root) => {
    root.walkDecls("width", (declaration) => void declaration.cloneAfter({ prop: "inline-size" }));
    remWalk(root);
    prefixWalk(root);
  }),
  "three passes": (css) => THREE_VISITORS.reduce((text, visitor) => rewrite(text, visitor), css),
};

/** Removes each declaration whose property comes again in the list. */
function removeOverridden<T extends { remove(): unknown }>(
  nodes: T[],
  propertyOf: (node: T) => string | undefined,
): void {
  const latest = new Map<string, T>();
  for (const node of nodes) {
    const property = propertyOf(node);
    if (property === undefined) continue;
    latest.get(property)?.remove();
    latest.set(property, node);
  }
}

const removeDuplicates: Record<string, Job> = {
  rewrite: (css) =>
    rewrite(css, {
      rule(rule) {
        rule.onEnd(({ children }) =>
          removeOverridden(children, (node) => (node.kind === "declaration" ? node.property : undefined)),
        );
      },
    }),
  PostCSS: withPostCss((root) =>
    root.walkRules((rule) => {
      if (!isKeyframe(rule))
        removeOverridden([...rule.nodes], (node) => (node.type === "decl" ? node.prop : undefined));
    }),
  ),
};

/** The jobs of one plain visitor. Their geometric mean is the headline figure. */
export const SINGLE_JOBS: Record<string, Record<string, Job>> = {
  "Set the value of each `color`": setColors,
  "Prefix every selector": prefixSelectors,
  "Turn `px` into `rem`": pxToRem,
  "Rename every class": renameClasses,
};

export const REWRITE_JOBS: Record<string, Record<string, Job>> = {
  ...SINGLE_JOBS,
  "Three visitors: copy `width` as `inline-size`, turn `px` into `rem`, and prefix": threeTransforms,
  "Hold every rule, and remove each declaration whose property comes again": removeDuplicates,
};
