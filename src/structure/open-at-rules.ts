import { detached } from "../shared/strings.ts";
import { atRuleSyntax, opensKeyframes } from "./at-rules.ts";

// Each open at-rule keeps its name, so without limits a stream's memory could grow with its length.
const MOST_OPEN = 100_000;
const MOST_NAME_LENGTH = 2 ** 25;

/** An at-rule whose block is open. It links to the one around it. */
export interface OpenAtRule {
  readonly name: string;
  readonly outer: OpenAtRule | undefined;
  /** The reader's depth directly inside its braces. */
  readonly depth: number;
  readonly isInKeyframes: boolean;
  /** Whether it, or one around it, is an at-rule that browsers do not know. */
  readonly isInUnknown: boolean;
  /** The descriptor whose value can hold anything here. A group such as `@media` takes it from the at-rule around it. */
  readonly freeDescriptor: string | undefined;
  /** How many at-rules are open with it, and the length of all their names. */
  readonly count: number;
  readonly nameLength: number;
}

export function openAtRule(name: string, depth: number, outer: OpenAtRule | undefined): OpenAtRule {
  const count = (outer?.count ?? 0) + 1;
  const nameLength = (outer?.nameLength ?? 0) + name.length;
  if (count > MOST_OPEN) throw new RangeError(`at-rules are open to a depth of over ${MOST_OPEN}`);
  if (nameLength > MOST_NAME_LENGTH)
    throw new RangeError(`the names of the open at-rules are over ${MOST_NAME_LENGTH} code units long`);
  const syntax = atRuleSyntax(name);
  const continuesOuter = syntax?.block === "group" && outer?.depth === depth - 1;
  return {
    name: detached(name),
    outer,
    depth,
    isInKeyframes: opensKeyframes(name) || outer?.isInKeyframes === true,
    isInUnknown: !syntax || outer?.isInUnknown === true,
    freeDescriptor: continuesOuter ? outer.freeDescriptor : syntax?.freeDescriptor,
    count,
    nameLength,
  };
}
