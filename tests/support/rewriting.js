// Random stylesheets and random changes, for the tests of the rewriter.
import assert from "node:assert/strict";
import { outline } from "../../src/outline/mod.ts";
import { seededRandom } from "./random.ts";

export const HANDLERS = ["rule", "keyframe", "atRule", "declaration", "comment", "invalid"];

/** A visitor that gives every node to one function. */
export const forAll = (handler) => Object.fromEntries(HANDLERS.map((name) => [name, handler]));

/** The input without its `«`, and a visitor that changes only the node that starts there. */
export function atMark(marked, change) {
  return [marked.replace("«", ""), forAll((node) => node.start === marked.indexOf("«") && change(node))];
}
export const set = (fields) => (node) => Object.assign(node, fields);
export const call =
  (name, ...args) =>
  (node) =>
    node[name](...args);
export const both =
  (...changes) =>
  (node) =>
    changes.map((change) => change(node));
export const remove = call("remove");

export function applyEdits(css, edits) {
  let output = "";
  let copied = 0;
  for (const { start, end, text } of edits) {
    assert.ok(copied <= start && start <= end && end <= css.length, "the edits are out of order");
    output += css.slice(copied, start) + text;
    copied = end;
  }
  return output + css.slice(copied);
}

const PARTS = [
  ..."{ { } } ; ; : : a a b b:{ b:{} b:c b:c; a{ a{} --c: --c ! important !important ( ) [ ] f( , @d @d{ @media @keyframes".split(
    " ",
  ),
  ...String.raw`<!-- --> * / é /**/ /*e*/ /* \ \41 " ' "f" url( url(g) 1 - . @property{ initial-value: @charset`.split(
    " ",
  ),
  ...[" ", " ", " ", "\n", "\r\n", '"\n', "\\\n", "\ufeff", '@charset "a";', "\\41\r"],
];
const USUAL = ["x", "y:z", "y:z;", "x{}", "@x", "@x{y:z}", "/*x*/", "", ".x, y", "f(x)", " x ", "--x"];

/** Makes stylesheets, most of them broken, and new text for them. */
export function textMaker(random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const join = (most) => Array.from({ length: random() * (most + 1) }, () => pick(PARTS)).join("");
  return {
    pick,
    stylesheet: () => pick(["", "p{"]) + join(14),
    text: () => (random() < 0.5 ? pick(USUAL) : join(4)),
  };
}

export const FIELDS = {
  rule: ["selector", "selectors"],
  keyframe: ["selector", "selectors"],
  "at-rule": ["name", "prelude"],
  declaration: ["property", "value", "important"],
  comment: [],
  invalid: [],
};

/** A visitor that makes seeded random changes. It notes in `log` each node, and each change that did not throw. */
export function randomVisitor(seed, log = []) {
  const random = seededRandom(seed);
  const { pick, text } = textMaker(random);
  const entries = new Map();
  function change(node, action) {
    let argument = text();
    if (action === "important") argument = random() < 0.5;
    else if (action === "name") argument = pick(["x", "media", "1", "a b", "-"]);
    else if (action === "property") argument = pick(["x", "--x", "1", "a;b", "initial-value"]);
    else if (action === "selectors") argument = node.selectors.concat("x").filter(() => random() < 0.6);
    else if (FIELDS[node.kind].includes(action) && random() < 0.3) argument = `x ${node[action]}`;
    try {
      if (FIELDS[node.kind].includes(action)) node[action] = argument;
      else node[action](argument);
    } catch (error) {
      if (error instanceof SyntaxError) return;
      throw error;
    }
    const entry = entries.get(node);
    if (action === "selectors" && argument.length === 0) entry.remove = true;
    else if (action === "selectors") entry.fields.selector = node.selector;
    else if (FIELDS[node.kind].includes(action)) entry.fields[action] = argument;
    else if (action.startsWith("remove")) entry[action] = true;
    else entry[action].push(argument);
  }
  return forAll((node) => {
    const entry = {
      kind: node.kind,
      start: node.start,
      fields: {},
      before: [],
      after: [],
      prepend: [],
      append: [],
    };
    entries.set(node, Object.assign(entry, { children: [] }));
    (node.parent ? entries.get(node.parent).children : log).push(entry);
    const hasBlock = node.hasBlock ?? node.selector !== undefined;
    const actions = ["remove", "before", "after", ...FIELDS[node.kind], ...FIELDS[node.kind]];
    if (hasBlock) actions.push("prepend", "append", "removeIfEmpty", "removeIfEmpty");
    while (random() < 0.45) change(node, pick(actions));
    if (node.parent && random() < 0.05) change(node.parent, pick(["append", "after"]));
  });
}

/** The nodes of `outline`, without their positions. */
export function shapeOf(nodes) {
  return nodes.map(({ kind, selector, name, prelude, property, value, important, children }) => ({
    kind: kind === "keyframe" ? "rule" : kind,
    fields: JSON.parse(JSON.stringify({ selector, name, prelude, property, value, important })),
    children: children && shapeOf(children),
  }));
}

export const outlineOf = (css, context) => outline(css, { context }).nodes;
