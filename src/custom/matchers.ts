/** A list of literals, a pattern, or a function that returns the end of its match at `start`. */
export type TokenRule = readonly string[] | RegExp | ((source: string, start: number) => number);

/** Gives the type and the end of the token at `start`, if there is one. @internal */
export type Matcher = (source: string, start: number) => [type: string, end: number] | undefined;

/** Checks that `list` holds only strings that are not empty. `what` names it in the error. @internal */
export function literals(list: unknown, what: string): string[] {
  if (!Array.isArray(list) || list.some((item) => typeof item !== "string")) {
    throw new TypeError(`${what} must be an array of strings`);
  }
  if (list.includes("")) throw new RangeError(`${what} must not hold an empty string`);
  return [...list];
}

/** Turns any rule into a function that returns a checked end. */
function compileRule(name: string, rule: TokenRule): (source: string, start: number) => number {
  const what = `the rule ${JSON.stringify(name)}`;
  if (rule instanceof RegExp) {
    const sticky = new RegExp(rule.source, `${rule.flags.replace(/[gy]/g, "")}y`);
    return (source, start) => {
      sticky.lastIndex = start;
      return sticky.test(source) ? sticky.lastIndex : start;
    };
  }
  if (typeof rule === "function") {
    return (source, start) => {
      const end = rule(source, start);
      if (!Number.isInteger(end)) throw new TypeError(`${what} must return an offset, not ${String(end)}`);
      if (end > source.length)
        throw new RangeError(`${what} returned ${end}, past the end at ${source.length}`);
      return end;
    };
  }
  if (!Array.isArray(rule))
    throw new TypeError(`${what} must be an array of strings, a RegExp or a function`);
  const longestFirst = literals(rule, what).sort((a, b) => b.length - a.length);
  return (source, start) =>
    start + (longestFirst.find((text) => source.startsWith(text, start))?.length ?? 0);
}

/** Matches the rule with the longest match, and of equals the earliest. @internal */
export function ruleMatcher(rules: Record<string, TokenRule>): Matcher {
  const compiled = Object.entries(rules).map(([name, rule]) => ({ name, endOf: compileRule(name, rule) }));
  return (source, start) => {
    let best: ReturnType<Matcher>;
    for (const { name, endOf } of compiled) {
      const end = endOf(source, start);
      if (end > (best?.[1] ?? start)) best = [name, end];
    }
    return best;
  };
}

/** Matches strings and comments. Of two that open at one place, the longer opening wins. @internal */
export function delimitedMatcher(
  strings: string[],
  lineComments: string[],
  blockComments: string[][],
): Matcher {
  const kinds = [
    ...blockComments.map(([open, close]) => ({ open, finish: blockComment(close) })),
    ...lineComments.map((open) => ({ open, finish: lineComment })),
    ...strings.map((open) => ({ open, finish: quoted(open) })),
  ].sort((a, b) => b.open.length - a.open.length);
  return (source, start) => {
    const kind = kinds.find(({ open }) => source.startsWith(open, start));
    return kind?.finish(source, start + kind.open.length);
  };
}

function blockComment(close: string): Matcher {
  return (source, start) => {
    const at = source.indexOf(close, start);
    return at < 0 ? ["unclosed-comment", source.length] : ["block-comment", at + close.length];
  };
}

function lineComment(source: string, end: number): ReturnType<Matcher> {
  while (end < source.length && source[end] !== "\n" && source[end] !== "\r") end++;
  return ["line-comment", end];
}

function quoted(quote: string): Matcher {
  return (source, start) => {
    for (let at = start; at < source.length; at += source[at] === "\\" ? 2 : 1) {
      if (source.startsWith(quote, at)) return ["string", at + quote.length];
    }
    return ["unclosed-string", source.length];
  };
}
