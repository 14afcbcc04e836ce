// Finding files: under a directory, and by a glob.
import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { decodeFileName, encodePath } from "./file-names.ts";
import { statsOf } from "./files.ts";
import { alternativesOf, canMatchInside, type Filter, globMatcher, splitGlob, withSlashes } from "./glob.ts";
import { fail } from "./output.ts";

/** The files under a directory, sorted. Links to directories can form a loop, so only those that `follows` are entered. */
export function filesUnder(directory: string, enters: Filter, onError = fail, follows?: Filter): string[] {
  function visit(folder: string): string[] {
    try {
      return readdirSync(encodePath(folder), { withFileTypes: true, encoding: "buffer" }).flatMap((entry) => {
        const path = join(folder, decodeFileName(entry.name));
        if (entry.isDirectory()) return enters(path) ? visit(path) : [];
        const target = entry.isFile() ? entry : statsOf(path);
        if (target?.isDirectory()) return follows?.(path) ? visit(path) : [];
        return target?.isFile() !== false ? [path] : [];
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

/** Tests whether any of the paths has a file or folder of this name. It lists them only if it is asked. */
export function nameFilter(listPaths: () => string[]): Filter {
  let names: Set<string> | undefined;
  return (name) => (names ??= new Set(listPaths().flatMap((path) => withSlashes(path).split("/")))).has(name);
}

/** The files that a glob matches. It enters `node_modules` or a hidden folder only if it names one. */
export function filesMatching(pattern: string, isIgnored: Filter): string[] {
  if (pattern.startsWith("!")) throw new Error('a glob cannot start with "!": leave files out with --ignore');
  const written = withSlashes(pattern);
  const exists = nameFilter(() =>
    filesInReach(splitGlob(written), isIgnored, () => {}).concat(splitGlob(written).root),
  );
  const found = alternativesOf(written, exists).flatMap((alternative) => {
    const { root, glob } = splitGlob(alternative);
    const files = filesInReach({ root, glob }, isIgnored);
    const matches = globMatcher(
      glob,
      nameFilter(() => files),
    );
    return files.filter((path) => matches(withSlashes(relative(root, path))));
  });
  return found.sort();
}

/** The files under a glob's root, in the folders that the glob could match. */
function filesInReach(
  { root, glob }: { root: string; glob: string },
  isIgnored: Filter,
  onError = fail,
): string[] {
  if (glob === "") return [];
  const deepest = glob.includes("**") ? Infinity : glob.split("/").length - 1;
  const links = new Set<string>();
  const linksAllow = (names: string[]): boolean => {
    const folders = names.map((name, i) => ({
      name,
      isLink: links.has(join(root, ...names.slice(0, i + 1))),
    }));
    return !folders.some(({ isLink }) => isLink) || canMatchInside(glob, folders);
  };
  const enters: Filter = (path) => {
    const names = relative(root, path).split(sep);
    const name = names[names.length - 1];
    const isNamed = name.startsWith(".") ? /(^|[/{,])\./.test(glob) : glob.includes(name);
    if (names.length > deepest || !(isOrdinaryFolder(name) || isNamed)) return false;
    return (links.size === 0 || linksAllow(names)) && !isIgnored(path);
  };
  return filesUnder(root, enters, onError, (link) => links.add(link) && enters(link));
}
