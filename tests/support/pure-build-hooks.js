export function resolve(specifier, context, next) {
  const entry = /^\.\.\/\.\.(?:\/src(\/\w+))?\/mod\.ts$/.exec(specifier);
  return next(
    entry ? new URL(`../../dist${entry[1] ?? "/mod"}.js`, import.meta.url).href : specifier,
    context,
  );
}
