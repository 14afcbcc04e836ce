// The syntax of globs. It is that of Bash with `globstar`, except that a name which exists is taken literally.
import { sep } from "node:path";
import { braceExpand, escape as escapeGlob, Minimatch } from "minimatch";
import { statsOf } from "./files.ts";

/** Tests a path. */
export type Filter = (path: string) => boolean;

/** Globs use `/` on every system. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

export function isGlob(text: string): boolean {
  return /[*?]|\[.+\]|\{.+\}|^!/s.test(text);
}

/**
 * The globs that a glob with braces stands for: `{a,b/c}` is `a` and `b/c`. A name such as `{a,b}` is left as it is if
 * `exists` holds for it.
 */
export function alternativesOf(glob: string, exists: Filter): string[] {
  const names = glob.split("/").map((name) => {
    // The expansion removes one backslash from before a backslash, a brace or a comma.
    const kept = name.replaceAll("\\\\", "\\\\\\\\");
    return name.includes("{") && exists(name) ? kept.replace(/[{},]/g, "\\$&") : kept;
  });
  return glob.includes("{") ? braceExpand(names.join("/")) : [glob];
}

/** Splits off the folders that a glob starts with. One that exists is taken literally, even if it is named `[id]`. */
export function splitGlob(pattern: string): { root: string; glob: string } {
  const parts = pattern.split("/");
  const folderOf = (count: number): string => (count === 0 ? "." : `${parts.slice(0, count).join("/")}/`);
  let count = 0;
  while (count < parts.length - 1 && statsOf(folderOf(count + 1))?.isDirectory()) count++;
  return { root: folderOf(count), glob: parts.slice(count).join("/") };
}

/**
 * Tests a path that has `/`, against a glob whose braces are expanded. A name such as `[id]` is taken literally if
 * `exists` holds for it. With `dot`, wildcards match a leading `.` too.
 */
export function globMatcher(glob: string, exists: Filter, { dot = false } = {}): Filter {
  const names = glob
    .split("/")
    .filter((name) => name !== ".")
    .map((name) => (name.includes("[") && !/[*?]/.test(name) && exists(name) ? escapeGlob(name) : name));
  const matcher = new Minimatch(names.join("/"), {
    dot,
    nobrace: true,
    nocomment: true,
    noext: true,
    nonegate: true,
  });
  return (path) => matcher.match(path);
}

/** Whether a glob can match something inside these nested folders. As in Bash, `**` does not go through a link. */
export function canMatchInside(glob: string, folders: { name: string; isLink: boolean }[]): boolean {
  const parts = glob.split("/").filter((part) => part !== "." && part !== "");
  function matchesFrom(index: number, depth: number): boolean {
    if (index === parts.length) return false;
    if (depth === folders.length) return true;
    const [part, { name, isLink }] = [parts[index], folders[depth]];
    if (part === "**") return matchesFrom(index + 1, depth) || (!isLink && matchesFrom(index, depth + 1));
    return (part === name || globMatcher(part, () => false)(name)) && matchesFrom(index + 1, depth + 1);
  }
  return matchesFrom(0, 0);
}
