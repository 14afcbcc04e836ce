// `--ignore`, whose `/` and `!` mean what they do in `.gitignore`. Libraries for that format take no `{a,b}`, and no
// path that is absolute or outside the current folder.
import { basename, join, relative, sep } from "node:path";
import { statsOf } from "./files.ts";
import { alternativesOf, type Filter, globMatcher, splitGlob, withSlashes } from "./glob.ts";
import { filesUnder, isOrdinaryFolder, nameFilter } from "./search.ts";

interface Pattern {
  matches: Filter;
  isNegated: boolean;
  isForFolders: boolean;
}

/** Tells whether a file or a folder is left out. `searched` are the paths and globs that the patterns apply to. */
export function ignoreFilter(
  texts: string[],
  searched: string[],
): (path: string, isFolder: boolean) => boolean {
  const exists = nameFilter(() => searched.flatMap(pathsOf));
  const patterns = texts.flatMap((text) => {
    const isNegated = text.startsWith("!");
    const globs = alternativesOf(withSlashes(text).slice(isNegated ? 1 : 0), exists);
    return globs.map((glob) => ({ ...parsePattern(glob, exists), isNegated }));
  });
  const isExcluded = (path: string, isFolder: boolean): boolean =>
    patterns.findLast(({ matches, isForFolders }) => (isFolder || !isForFolders) && matches(path))
      ?.isNegated === false;
  return (path, isFolder) => {
    if (patterns.length === 0) return false;
    // Nothing can be taken back from a folder that is left out.
    const names = relative(".", path).split(sep);
    return names.some(
      (name, i) =>
        /[^.]/.test(name) && isExcluded(names.slice(0, i + 1).join("/"), isFolder || i < names.length - 1),
    );
  };
}

function pathsOf(argument: string): string[] {
  const stats = statsOf(argument);
  if (stats && !stats.isDirectory()) return [argument];
  const root = stats ? argument : splitGlob(withSlashes(argument)).root;
  // The search itself reports a folder that cannot be read.
  return filesUnder(
    root,
    (folder) => isOrdinaryFolder(basename(folder)),
    () => {},
  );
}

function parsePattern(glob: string, exists: Filter): Omit<Pattern, "isNegated"> {
  // Git reads three or more stars as two.
  const written = glob.replace(/\*{3,}/g, "**");
  const body = written.replace(/\/+$/, "");
  let matches: Filter;
  if (!body.includes("/") || body.startsWith("**/")) {
    const matchesInside = globMatcher(body.includes("/") ? body : `**/${body}`, exists, { dot: true });
    matches = (path) => matchesInside(path.replace(/^(\.\.\/)+/, ""));
  } else {
    // A leading `/` is the current folder, or else starts an absolute path.
    const readings = (body.startsWith("/") ? [`.${body}`, body] : [body]).map((path) =>
      anchoredMatcher(path, exists),
    );
    matches = (path) => readings.some((reading) => reading(path));
  }
  return { matches, isForFolders: body !== written };
}

function anchoredMatcher(pattern: string, exists: Filter): Filter {
  const { root, glob } = splitGlob(pattern);
  const existsHere: Filter = (name) =>
    name === glob ? statsOf(join(root, name)) !== undefined : exists(name);
  const matches = globMatcher(glob, existsHere, { dot: true });
  return (path) => {
    const inside = withSlashes(relative(root, path));
    return inside !== "" && matches(inside);
  };
}
