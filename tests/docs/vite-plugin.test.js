// The Vite plugin in examples/, in a real build and on the dev server.
import assert from "node:assert/strict";
import { SourceMap } from "node:module";
import { test } from "uvu";
import { build, createServer } from "vite";
import { purge } from "../../examples/purge/purge.ts";
import { pxToRem } from "../../examples/px-to-rem/px-to-rem.ts";
import { renameClasses } from "../../examples/rename-classes/rename-classes.ts";
import { scope } from "../../examples/scope/scope.ts";
import { rewritePlugin } from "../../examples/vite-plugin/vite-plugin.ts";
import { temporaryFolder } from "../support/project.js";

const PLAIN = ".plain { top: 32px }\n";
const REWRITTEN = ".x-plain:where(#s, #s *) { top: 2rem }";
const HTML = /style="top: 48px;.*style="top: 48px".*i:where\(#s \*\) { top: 4rem }/s;
const root = temporaryFolder({
  "index.html":
    '<p style="top: 48px; mask: url(#a)"></p><p style="top: 48px"></p><style>i { top: 64px }</style><script type="module" src="./main.js"></script>',
  "main.js": `import "./site.scss"; import raw from "./plain.css?raw"; import url from "./plain.css?url";
    import "./valid.css"; import "./escaped.scss"; import inline from "./plain.css?inline"; console.log(raw, url, inline);`,
  "site.scss":
    "$gap: 16px;\n// Sass drops this line.\n\n.card {\n  .title {\n    top: 8px; left: $gap;\n\n    color: red;\n  }\n}\n",
  "plain.css": PLAIN,
  "a.module.css": ".card { top: 16px } p:not(.card) { top: 0 }",
  "modules.js": 'import names from "./a.module.css"; console.log(names);',
  "valid.css": 'a { content: "\ufffd" }',
  "escaped.scss": 'b { content: "\\fffd" }',
  "latin1.css": Buffer.from('a { content: "\xe9" }', "latin1"),
});
const config = (...plugins) => ({
  root,
  configFile: false,
  logLevel: "silent",
  css: { devSourcemap: true },
  plugins: [rewritePlugin([pxToRem(), renameClasses((name) => `x-${name}`), scope("#s")]), ...plugins],
});

/** Where the map says that a declaration came from, as a file's name, a line and a column. */
function originOf(declaration, css, map) {
  const lines = css.slice(0, css.indexOf(declaration)).split("\n");
  const entry = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length);
  return [entry.originalSource.split("/").pop(), entry.originalLine + 1, entry.originalColumn + 1];
}

function assertCompiled(css, map) {
  assert.match(css, /\.x-card \.x-title:where\(#s, #s \*\) {\s+top: 0\.5rem;\s+left: 1rem;/);
  assert.deepEqual(originOf("left:", css, map), ["site.scss", 6, 15]);
  assert.deepEqual(originOf("color:", css, map), ["site.scss", 8, 5]);
}

test("a build transforms styles, also behind `?url`, and leaves `?raw` and style attributes alone", async () => {
  // Vite writes no source map for CSS, but it chains them for the plugins that follow.
  let map;
  const probe = {
    name: "probe",
    transform(_, id) {
      if (id.endsWith("site.scss")) map = { ...this.getCombinedSourcemap() };
    },
  };
  const { output } = await build({
    ...config(probe),
    build: { write: false, minify: false, sourcemap: true, assetsInlineLimit: 0 },
  });
  const textOf = (pattern) => {
    const file = output.find(({ fileName }) => pattern.test(fileName));
    return file.code ?? String(file.source);
  };
  assertCompiled(textOf(/index.*\.css$/), map);
  assert.equal(textOf(/index.*\.css$/).match(/content: "\ufffd"/g).length, 2);
  assert.ok(textOf(/plain.*\.css$/).startsWith(REWRITTEN));
  assert.ok(textOf(/\.js$/).includes(JSON.stringify(PLAIN)));
  assert.match(textOf(/\.js$/), /\.x-plain:where\(#s, #s \*\) { top: 2rem }/);
  assert.match(textOf(/\.html$/), HTML);
});

test("the names that a CSS Module exports still match, or else the build stops and says why", async () => {
  const built = (...lists) =>
    build({
      ...config(),
      plugins: [rewritePlugin(...lists)],
      build: { rolldownOptions: { input: `${root}/modules.js` }, write: false, minify: false },
    });
  for (const visitor of [renameClasses((name) => `x-${name}`), purge(["card"])]) {
    await assert.rejects(
      built([visitor]),
      /exports the class "_card_\w+", which a visitor renames or removes/,
    );
    const [script, styles] = (await built([visitor], [pxToRem(), scope("#s")])).output;
    assert.ok(
      styles.source.startsWith(`.${script.code.match(/_card_\w+/)[0]}:where(#s, #s *) { top: 1rem }`),
    );
  }
});

test("the dev server transforms as a build does", async () => {
  const server = await createServer({
    ...config(),
    server: { host: "127.0.0.1", port: 0, ws: false, watch: null },
  });
  try {
    await server.listen();
    const get = async (path) => (await fetch(new URL(path, server.resolvedUrls.local[0]))).text();
    const css = JSON.parse((await get("site.scss")).match(/__vite__css = (".*")/)[1]);
    assertCompiled(css, JSON.parse(atob(css.match(/base64,(\S+)/)[1])));
    assert.ok((await get("plain.css?raw")).startsWith(`export default ${JSON.stringify(PLAIN)}`));
    assert.ok((await get("plain.css?url")).startsWith('export default "/plain.css"'));
    assert.ok((await get("plain.css?direct")).startsWith(REWRITTEN));
    assert.match(await get("index.html"), /style="top: 48px;.*style="top: 48px"/s);
    assert.match(await get("valid.css"), /\ufffd/);
    await assert.rejects(server.transformRequest("/latin1.css"), /not valid UTF-8/);
  } finally {
    await server.close();
  }
});

test.run();
