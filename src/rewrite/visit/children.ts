// The `children` of a held block. Each read gives a new array, which a handler may sort or empty. But that would make
// `for (i = 0; i < node.children.length; i++)` quadratic, so a long list that is read again and again is shared.
import type { Draft, Held } from "../emit/draft.ts";
import { isGone } from "../emit/empty-blocks.ts";

/** How many nodes one block lists in new arrays, before it starts to share one. */
const MOST_LISTED = 65_536;

export function childrenOf<Node>(held: Held<Node>, nodeOf: (draft: Draft<Node>) => Node): Node[] {
  if (held.sharedList) {
    const { nodes, length, first, last } = held.sharedList;
    // A handler that has changed the array has nearly always changed one of these.
    if (nodes.length === length && nodes[0] === first && nodes[length - 1] === last) return nodes;
  }
  const nodes: Node[] = [];
  for (const draft of held.contents) if (draft.isNode && !isGone(draft)) nodes.push(nodeOf(draft));
  const { length } = nodes;
  if (held.listedCount > MOST_LISTED)
    held.sharedList = { nodes, length, first: nodes[0], last: nodes[length - 1] };
  held.listedCount += held.contents.length;
  return nodes;
}
