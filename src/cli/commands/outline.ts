import { type Node, outline } from "../../outline/mod.ts";
import type { Call } from "../call.ts";
import { print } from "../output.ts";
import { heading, printable, toJson, withLineFeeds } from "../printable.ts";
import type { Stylesheet } from "../stylesheet.ts";

/** Prints the tree, or a line of JSON for each top-level node. */
export async function printOutline({ text, file }: Stylesheet, call: Call): Promise<void> {
  const { nodes } = outline(await text());
  if (call.json) {
    cleanLineEnds(nodes);
    return print(jsonLines(nodes, file));
  }
  await print([heading(file)]);
  await print(treeLines(nodes, ""));
}

function* jsonLines(nodes: Node[], file?: string): Generator<string, void> {
  for (const node of nodes) yield `${toJson({ ...node, file })}\n`;
}

function* treeLines(nodes: Node[], indent: string): Generator<string, void> {
  for (const node of nodes) {
    yield indent;
    yield* onOneLine(label(node));
    if (node.kind !== "declaration" && node.children) yield* treeLines(node.children, `${indent}  `);
  }
}

function label(node: Node): string {
  if (node.kind === "at-rule") return `@${node.name}${node.prelude && " "}${node.prelude}`;
  if (node.kind !== "declaration") return node.selector;
  const parts = [`${node.property}:`, node.value, node.important ? "!important" : ""];
  return parts.filter(Boolean).join(" ");
}

/** A run of whitespace that is more than plain spaces becomes one space. */
function* onOneLine(text: string): Generator<string, void> {
  let copied = 0;
  for (const { 0: run, index } of text.matchAll(/[ \t\n\r\f]+/g)) {
    if (!/[^ ]/.test(run)) continue;
    yield `${printable(text.slice(copied, index))} `;
    copied = index + run.length;
  }
  yield `${printable(text.slice(copied))}\n`;
}

function cleanLineEnds(nodes: Node[]): void {
  for (const node of nodes) {
    if (node.kind === "declaration") node.value = withLineFeeds(node.value);
    else if (node.kind === "at-rule") node.prelude = withLineFeeds(node.prelude);
    else node.selector = withLineFeeds(node.selector);
    if (node.kind !== "declaration" && node.children) cleanLineEnds(node.children);
  }
}
