/** The tokens of `css` as "TYPE text" strings, which make expectations easy to read. */
export function show({ lex, types }, css, options) {
  const names = Object.keys(types);
  return Array.from(lex(css, options), ([type, start, end]) => `${names[type - 1]} ${css.slice(start, end)}`);
}
