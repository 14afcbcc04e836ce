// Chromium loads each stylesheet from a loopback server, and must fetch what `urls` lists.
import assert from "node:assert/strict";
import { test } from "uvu";
import { urls } from "../../src/urls/mod.ts";
import { withPage } from "../support/page.js";

/** Each URL that is listed must apply to the page's one `p`. */
const CASES = [
  'p { background: url(a.png), url( "b.png" ), \\75rl(c\\2e png) }',
  'p { background: url(" pad.png "), url("ta\\9 b\\a .png"), url(\\20 d.png\\1 ) }',
  'p { background: image-set("a.png" type("image/png") 1x), -webkit-image-set(url(b.png) 1x) }',
  'p { background: image-set(var(--none, "spare.png") 1x), image-set(var(--none, var(--no, "deep.png")) 1x) }',
  'p { background: image-set(env(none, "env.png") 1x), var(--none, image-set("outer.png" 1x)) }',
  'p { background: image-set(attr(data-none, "attr.png") 1x) }',
  'p { background: image-set(if(media(width > 0px): "day.png") 1x), image-set(if(media(width < 0px): none; else: "night.png") 1x) }',
  'p { background: image-set(if(style(--a: "named.png"): none; else: "else.png") 1x) }',
  "p { background: if(supports(background: url(probe.png)): url(then.png)) }",
  "body { --skin: url(dark.png) } @container style(--skin: url(dark.png)) { p { background: var(--skin), url(a.png) } }",
  "@supports (background: url(probe.png)) { p { background: url(a.png) } }",
  'p { content: var(--none, "text.png"); background: url(bad url.png) /* url(comment.png) */ }',
  "@namespace a url(name.png); @font-face { font-family: f; src: url(f.woff) } p { font-family: f }",
  '@charset "utf-8"; @layer a; @import "a.css" supports(background: url(probe.png)); @import url( "b.css" );',
  'p { top: 0 } @import "late.css";',
  '@media screen { @import "inner.css"; } p { @import "nested.css"; }',
  '@import "a.css"; @layer a; @import "b.css";',
  '@layer a { } @import "a.css";',
  "@function --pic(--u: url(a.png)){result:var(--u)} p{background:--pic()}",
  '--x:y{} @import "one.css";',
  '@tailwind base; @source "a"; @config "b"; @value c: d; @theme { e: f } @import "one.css";',
  '@media print; @font-face; @top-left { } @import "one.css";',
  '@property --a { syntax: "<url>"; inherits: false; initial-value: url(a.png) } p { background: var(--a) }',
];

test("it fetches just the URLs that are listed and not misplaced", async () => {
  const files = Object.fromEntries(
    CASES.flatMap((css, i) => [
      [`case-${i}.css`, css],
      [
        `case-${i}.html`,
        `<!doctype html><link rel=icon href=data:,><link rel=stylesheet href=case-${i}.css><p>text`,
      ],
    ]),
  );
  await withPage(
    async (page) => {
      for (const [i, css] of CASES.entries()) {
        const fetched = new Set();
        const note = (request) => fetched.add(new URL(request.url()).pathname.slice(1));
        page.on("request", note);
        await page.goto(new URL(`case-${i}.html`, page.url()).href);
        await page.evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)));
        page.off("request", note);
        assert.deepEqual(
          [...fetched].filter((name) => !/^(case-|favicon)/.test(name)).sort(),
          urls(css)
            .flatMap(({ url, misplaced }) => (misplaced ? [] : [url]))
            .sort(),
          css,
        );
      }
    },
    { files },
  );
});

test.run();
