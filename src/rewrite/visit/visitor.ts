import type { Draft, Handler } from "../emit/draft.ts";
import type { Visitor } from "../types.ts";

/** A visitor, and its handler for each kind of node. */
export type Handlers = Partial<Record<Draft["kind"], Handler>> & { visitor: Visitor };

const NAMES: (keyof Visitor)[] = ["rule", "keyframe", "atRule", "declaration", "comment", "invalid"];
const POSTCSS_NAMES = ["Rule", "AtRule", "Declaration", "Comment"];

/** The handler that a wrong name may stand for, such as `declaration` for `Declaration`, `decl` or `walkDecls`. */
function meantBy(key: string): string | undefined {
  const stem = key.toLowerCase().replace(/^(walk|on)|[-_]|(s|exit)$/g, "");
  return stem.length < 4 ? undefined : NAMES.find((name) => name.toLowerCase().startsWith(stem));
}

/** Checks the `visitor` argument. An empty list is given one visitor with no handlers, so that there is always a stage. */
export function handlersOfEach(visitors: Visitor | readonly Visitor[]): Handlers[] {
  if (!Array.isArray(visitors)) return [handlersOf(visitors as Visitor)];
  return Array.from(visitors.length > 0 ? visitors : [{}], handlersOf);
}

/** A visitor can be an instance of a class, with other methods and fields of its own. */
function handlersOf(visitor: Visitor): Handlers {
  const hasHandler = typeof visitor === "object" && visitor !== null && NAMES.some((name) => name in visitor);
  // This tells a promise, a set, an array and their like from an object that only lacks handlers.
  if (!hasHandler && !/^\[object (Object|Module)]$/.test(Object.prototype.toString.call(visitor)))
    throw new TypeError(
      "visitor must be an object of handlers, such as { rule(node) {} }, or a flat list of those",
    );
  const prototype = Object.getPrototypeOf(visitor);
  const isInstance = hasHandler && prototype !== null && Object.getPrototypeOf(prototype) !== null;
  const isStrayFunction = (key: string): boolean =>
    !isInstance && !(NAMES as string[]).includes(key) && typeof visitor[key as keyof Visitor] === "function";
  const unknown = POSTCSS_NAMES.find((key) => key in visitor) ?? Object.keys(visitor).find(isStrayFunction);
  if (unknown !== undefined) {
    const meant = meantBy(unknown);
    const advice = meant ? `did you mean "${meant}"?` : `choose from ${NAMES.join(", ")}`;
    throw new TypeError(`"${unknown}" is not a handler: ${advice}`);
  }
  const { rule, keyframe, atRule, declaration, comment, invalid } = visitor;
  const wrong = NAMES.find((name) => visitor[name] !== undefined && typeof visitor[name] !== "function");
  if (wrong) throw new TypeError(`the handler "${wrong}" must be a function`);
  return { visitor, rule, keyframe, "at-rule": atRule, declaration, comment, invalid };
}
