// Finding files: under a directory, and by a glob.
import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import picomatch from "picomatch/posix.js";
import { statsOf } from "./files.ts";
import { fail } from "./output.ts";

/** Tests a path. */
export type Filter = (path: string) => boolean;

/** Globs use `/` on every system. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** The files under a directory, sorted. Links to directories are not followed, since they can form a loop. */
export function filesUnder(directory: string, enters: Filter, onError = fail): string[] {
  function visit(folder: string): string[] {
    try {
      return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return enters(path) ? visit(path) : [];
        return entry.isFile() || statsOf(path)?.isFile() !== false ? [path] : [];
      });
    } catch (error) {
      onError(error as Error, folder);
      return [];
    }
  }
  return visit(directory).sort();
}

/** Whether a search enters a folder of this name without being told to. */
export function isOrdinaryFolder(name: string): boolean {
  return !name.startsWith(".") && name !== "node_modules";
}

export function isGlob(text: string): boolean {
  return /[*?]|\[.+\]|\{.+\}|^!/s.test(text);
}

/** A folder that exists is taken as it is written, though its name may look like a glob, as `[id]` does. */
export function splitGlob(pattern: string): { root: string; glob: string } {
  const parts = withSlashes(pattern).split("/");
  const folderOf = (count: number): string => (count === 0 ? "." : `${parts.slice(0, count).join("/")}/`);
  let count = 0;
  while (count < parts.length - 1 && statsOf(folderOf(count + 1))?.isDirectory()) count++;
  return { root: folderOf(count), glob: parts.slice(count).join("/") };
}

/** Tests a path with `/`. Parentheses are plain characters, and so is all of a name for which `exists` holds. */
export function globMatcher(glob: string, exists: Filter, options?: { dot: boolean }): Filter {
  const names = glob.split("/").map((name) => {
    const isLiteral = /[[{]/.test(name) && !/[*?]/.test(name) && exists(name);
    return name.replace(isLiteral ? /[()|[\]{}]/g : /(?<!\\)[()|]/g, "\\$&");
  });
  return picomatch(names.join("/"), { ...options, nonegate: true, noextglob: true, strictSlashes: true });
}

/** Tests whether any of the paths has a file or folder of this name. It lists them only if it is asked. */
export function nameFilter(listPaths: () => string[]): Filter {
  let names: Set<string> | undefined;
  return (name) => (names ??= new Set(listPaths().flatMap((path) => withSlashes(path).split("/")))).has(name);
}

/** The files that a glob matches. It enters `node_modules` or a hidden folder only if it names one. */
export function filesMatching(pattern: string, isIgnored: Filter): string[] {
  if (pattern.startsWith("!")) throw new Error('a glob cannot start with "!": leave files out with --ignore');
  const { root, glob } = splitGlob(pattern);
  if (glob === "") return [];
  const deepest = glob.includes("**") ? Infinity : glob.split("/").length - 1;
  const enters: Filter = (path) => {
    const names = relative(root, path).split(sep);
    const name = names[names.length - 1];
    const isNamed = name.startsWith(".") ? /(^|[/{,])\./.test(glob) : glob.includes(name);
    return names.length <= deepest && (isOrdinaryFolder(name) || isNamed) && !isIgnored(path);
  };
  const files = filesUnder(root, enters);
  const matches = globMatcher(
    glob,
    nameFilter(() => files),
  );
  return files.filter((path) => matches(withSlashes(relative(root, path))));
}
