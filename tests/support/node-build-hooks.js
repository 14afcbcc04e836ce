export function resolve(specifier, context, next) {
  const entry = /^\.\.\/\.\.(?:\/src(\/\w+))?\/mod\.ts$/.exec(specifier);
  return next(entry ? `lexcade${entry[1] ?? ""}` : specifier, context);
}
