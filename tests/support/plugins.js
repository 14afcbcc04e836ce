// Seeded visitors that use every field and method, as unruly plugins would. What they do depends only on what they see.
import { seededRandom } from "./random.ts";
import { FIELDS, forAll, textMaker } from "./rewriting.js";

const NAMES = ["x", "media", "keyframes", "font-face", "1", "charset"];
const PROPERTIES = ["x", "--x", "1", "--", "initial-value"];
const PLAIN_TEXTS = ["x", "x y", " x ", "/*x*/ y", "x /*y*/", "f(x)", "x, y"];

/** A stylesheet that is valid, in a random layout. */
export function validStylesheet(random) {
  const { pick } = textMaker(random);
  const some = (make) => Array.from({ length: random() * 4 }, make).join("");
  const space = () => pick(["", "", " ", "\n  ", "\r\n\t", "/*c*/", " /*d*/ "]);
  const declaration = () =>
    `${space()}${pick(["top", "--e"])}:${space()}${pick(["0", '"f"', "g(h)"])}${pick(["", "", " !important"])}`;
  const style = (depth) =>
    some(() => (depth < 2 && random() < 0.2 ? rule(depth + 1, true) : `${declaration()};`)) +
    pick(["", declaration()]) +
    space();
  const rule = (depth, isNested) =>
    space() +
    pick(
      [
        () => `${pick(["a", ".b,\n.c", "a:hover"])}${space()}{${style(depth)}}`,
        () => `.d{${style(depth)}}`,
        () => `@media print{${isNested ? style(depth) : some(() => rule(depth + 1, false))}}`,
        () =>
          isNested ? "e{}" : pick(['@import "a";', "@font-face{src:url(a)}", "@keyframes k{to{top:0}}"]),
      ].slice(0, depth < 3 ? 4 : 2),
    )();
  return some(() => rule(0, false)) + space();
}

/** A block has none before it has ended. */
export const knownText = (node) => node.toJSON().text;

function describe(node) {
  return node && [node.kind, ...FIELDS[node.kind].map((field) => node[field]), knownText(node)];
}

/** It notes in `log` all that it reads, and the name of each error. With `pause`, some of its handlers await that first. */
export function randomPlugin(seed, log, pause) {
  const random = seededRandom(seed);
  const { pick, text } = textMaker(random);

  function argumentFor(node, field) {
    if (field === "important") return random() < 0.5;
    if (field === "name") return pick(NAMES);
    if (field === "property") return pick(PROPERTIES);
    if (field === "selectors") return node.selectors.concat("x").filter(() => random() < 0.6);
    return pick([text(), pick(PLAIN_TEXTS), `x ${node[field]}`, `${node[field]} x`]);
  }

  function change(node) {
    const fields = FIELDS[node.kind];
    const hasBlock = node.hasBlock ?? node.selector !== undefined;
    const methods = [
      "remove",
      "before",
      "after",
      "replaceWith",
      ...(hasBlock ? ["prepend", "append", "removeIfEmpty", "removeIfEmpty"] : []),
    ];
    if (knownText(node) !== undefined) methods.push("cloneBefore", "cloneAfter");
    const action = pick([...methods, ...fields, ...fields]);
    const own = hasBlock ? "" : knownText(node);
    try {
      if (fields.includes(action)) node[action] = argumentFor(node, action);
      else if (action === "replaceWith")
        node.replaceWith(
          ...pick([[text()], [text(), text()], [knownText(node) ?? own], [`@x{${knownText(node) ?? own}}`]]),
        );
      else if (!action.startsWith("clone")) node[action](text());
      else
        node[action](
          Object.fromEntries(
            fields.filter(() => random() < 0.3).map((field) => [field, argumentFor(node, field)]),
          ),
        );
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      log.push(`${action} throws`);
    }
  }

  function atEnd(block) {
    const nodes = [block];
    for (const node of nodes) nodes.push(...(node.children ?? []));
    log.push(nodes.map(describe));
    while (random() < 0.6) change(pick(nodes));
  }

  const sometimesLater = (handler) => (node) =>
    random() < 0.3 && pause ? pause().then(() => handler(node)) : handler(node);
  const held = new WeakSet();
  const visitor = forAll(
    sometimesLater((node) => {
      const { parent } = node;
      log.push([describe(node), describe(parent), describe(node.previous)]);
      if (held.has(parent)) held.add(node);
      if (knownText(node) === undefined && random() < 0.3) {
        held.add(node);
        node.onEnd(sometimesLater(atEnd));
      }
      while (random() < 0.35) change(node);
      if (held.has(parent) && random() < 0.1) change(parent);
    }),
  );
  // Statements with no handler take another path.
  for (const name of Object.keys(visitor)) if (random() < 0.15) delete visitor[name];
  return visitor;
}
