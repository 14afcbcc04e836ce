// Rewrites selectors for `scope`. Each keeps its specificity, and one that is invalid stays so.
import { type SelectorPart, selectorParts } from "lexcade/tools";
import { meansRoot, refersToOwner, splitList, textOf } from "../selectors.ts";

/**
 * `container` is a compound selector. `parent` is the selector that `&` and `:scope` stand for, or undefined at the top
 * level, where they mean the root.
 */
export function scopeSelectors(list: string, container: string, parent: string | undefined): string {
  return splitList(selectorParts(list))
    .map((parts) => scopeSelector(parts, container, parent))
    .join(",");
}

function scopeSelector(parts: SelectorPart[], container: string, parent: string | undefined): string {
  const start = parts.findIndex(({ kind }) => kind !== "space");
  const last = parts.findLastIndex(({ kind }) => kind !== "space");
  // An empty selector, or `a >`, is invalid. A condition at its end would make it valid.
  if (last < 0 || isCombinator(parts[last])) return textOf(parts);

  const pseudoElement = parts.findIndex(({ kind, depth }) => kind === "pseudo-element" && depth === 0);
  const end = pseudoElement < 0 ? last + 1 : pseudoElement;
  const elements = parts.slice(start, end);
  const scoped = joinRootAndBody(withStandIn(elements, container, parent), container, parent);
  const condition = canBeRootOrBody(elements) ? `${container}, ${container} *` : `${container} *`;
  return `${textOf(parts.slice(0, start))}${scoped}:where(${condition})${textOf(parts.slice(end))}`;
}

/** `*` and `.dark` can style the container. `div` and `body > *` must not, though it may be a `div` in the page's body. */
function canBeRootOrBody(parts: SelectorPart[]): boolean {
  const subject = subjectOf(parts);
  return parts.every(
    (part) =>
      part.kind !== "type" ||
      part.depth > 0 ||
      meansRoot(part, false) ||
      (isBody(part) && subject.includes(part)),
  );
}

/** Lets the container match `html`, `body` and `:root`. */
function withStandIn(parts: SelectorPart[], container: string, parent: string | undefined): SelectorPart[] {
  const firstCombinator = parts.findIndex(isCombinator);
  return parts.map((part, index) => {
    // In `* html`, an old hack, `html` has an ancestor and so never matches.
    const canBeRoot = part.depth > 0 || firstCombinator < 0 || index < firstCombinator;
    const standsIn =
      (isBody(part) || (canBeRoot && meansRoot(part, parent === undefined))) && !isInvalidType(parts, index);
    return standsIn ? { ...part, text: `:is(${part.text}, :where(${container}))` } : part;
  });
}

/** A type selector must come first in its compound, and its namespace may not be declared. `:is()` would hide both. */
function isInvalidType(parts: SelectorPart[], index: number): boolean {
  const { kind, text, depth } = parts[index];
  if (kind !== "type") return false;
  const before = parts.findLast((part, i) => i < index && part.kind !== "space");
  const isFirst = !before || before.depth < depth || before.kind === "combinator" || before.kind === "comma";
  return !isFirst || /^[^*].*\|/.test(text);
}

/** In `html.dark > body`, the container must match on both sides of the combinator at once. */
function joinRootAndBody(parts: SelectorPart[], container: string, parent: string | undefined): string {
  const meansBody = (part: SelectorPart): boolean =>
    isBody(part) ||
    (refersToOwner(part) &&
      splitList(selectorParts(parent ?? ""))
        .flatMap(subjectOf)
        .some(isBody));
  const body = parts.findIndex(meansBody);
  if (body < 0) return textOf(parts);

  // A nested selector has an implied `&` before it, unless it has one already.
  const isRelative = parent !== undefined && (isCombinator(parts[0]) || !parts.some(refersToOwner));
  const split = parts.slice(0, body).findLastIndex(isCombinator);
  const ancestor = `${isRelative ? "& " : ""}${textOf(parts.slice(0, Math.max(split, 0)))}`.trim();
  const combinator = parts[split]?.name ?? " ";
  const rest = textOf(parts.slice(split + 1)).trimStart();
  if (ancestor === "" || ![" ", ">"].includes(combinator) || !/^[:.#[&]/.test(rest)) return textOf(parts);
  // Unlike `:is()`, `:not(:not())` is invalid if what it holds is.
  const below = combinator === ">" ? `${ancestor} > *` : `${ancestor} *`;
  return `:not(:not(${ancestor}:where(${container}), ${below}))${rest}`;
}

/** The last compound selector. */
function subjectOf(parts: SelectorPart[]): SelectorPart[] {
  return parts.slice(parts.findLastIndex(isCombinator) + 1);
}

function isBody({ kind, name }: SelectorPart): boolean {
  return kind === "type" && name.toLowerCase() === "body";
}

function isCombinator({ kind, depth }: SelectorPart): boolean {
  return kind === "combinator" && depth === 0;
}
