import assert from "node:assert/strict";
import { setImmediate as idle } from "node:timers/promises";
import { test } from "uvu";
import { scan } from "../../src/simd/mod.ts";
import { locator } from "../../src/tools/mod.ts";
import { rewriteUrls, streamRewriteUrls, streamUrls, urls } from "../../src/urls/mod.ts";
import { collect, cut } from "../support/chunks.js";
import { run } from "../support/project.js";
import { seededRandom } from "../support/random.ts";
import { realStylesheets } from "../support/stylesheets.ts";

const encode = (text) => new TextEncoder().encode(text);
const rewrite = ({ url, kind, start }) => (start % 5 === 0 ? undefined : `/${kind} '"/${url}`);
const rewritten = async (...args) => (await collect(streamRewriteUrls(...args))).join("");

async function assertSameAsWhole(chunks, css) {
  for (const options of [{}, { scan }]) {
    assert.deepEqual(await collect(streamUrls(chunks, options)), urls(css));
    assert.equal(
      await rewritten(chunks, (found) => Promise.resolve(rewrite(found)), options),
      rewriteUrls(css, rewrite),
    );
  }
}

test("at every cut, as text and as bytes, the results are those for the whole text", async () => {
  for (const css of [
    '@charset "utf-8";@import /**/ "é";@import url( \'b\' ) print;c{}@import url(d)',
    '@font-face{\\73rc:url( "😀" ) format("b")}a{--✨:{b:url(c\\)d)};e:url(f g)}',
    'a{b:image-set("c" type("d"),var(--e,"f"),if(style(--g:"h"):"i";else:url(j)))}',
    "@supports(a:url(b)){c:hover{d:url(e)}}@namespace url(f);g{h:url('i",
    '@charset "utf',
  ]) {
    for (const whole of [css, encode(css)]) {
      for (let i = 0; i <= whole.length; i++)
        await assertSameAsWhole([whole.slice(0, i), whole.slice(i)], css);
      await assertSameAsWhole(
        cut(whole, () => 1),
        css,
      );
    }
  }
});

test("so they are for real stylesheets at seeded cuts", async () => {
  const random = seededRandom(11);
  for (const css of Object.values(realStylesheets))
    await assertSameAsWhole(
      cut(encode(css), () => 1 + Math.floor(random() ** 4 * 9000)),
      css,
    );
});

test("with positions, a reference has its line and column", async () => {
  const css = realStylesheets["bootstrap.css"];
  const locate = locator(css);
  assert.deepEqual(
    await collect(
      streamUrls(
        cut(css, () => 999),
        { positions: true },
      ),
    ),
    urls(css).map((found) => ({ ...found, ...locate(found.start) })),
  );
});

test("@charset says utf-8 where the bytes were in another encoding", async () => {
  const keep = () => undefined;
  const css = '@charset "latin1";é{}';
  for (const size of [1, 99]) {
    assert.equal(
      await rewritten(
        cut(Buffer.from(css, "latin1"), () => size),
        keep,
      ),
      '@charset "utf-8";é{}',
    );
    assert.equal(
      await rewritten(
        cut(Buffer.from(`\ufeff${css}`, "utf16le"), () => size),
        keep,
      ),
      '\ufeff@charset "utf-8";é{}',
    );
    assert.equal(
      await rewritten(
        cut(css, () => size),
        keep,
      ),
      css,
    );
  }
  assert.equal(await rewritten(encode('@charset "UTF-8";'), keep), '@charset "UTF-8";');
});

test("each answer is awaited before the next is asked for", async () => {
  const log = [];
  await rewritten("url(a) url(b)", async ({ url }) => {
    log.push(`ask ${url}`);
    await idle();
    log.push(`answer ${url}`);
  });
  assert.deepEqual(log, ["ask a", "answer a", "ask b", "answer b"]);
});

function endlessSource() {
  const log = { pulls: 0, cancelled: false };
  const pull = (controller) => controller.enqueue(`a{b:url(${++log.pulls})}`);
  return [new ReadableStream({ pull, cancel: () => void (log.cancelled = true) }, { highWaterMark: 0 }), log];
}

test("the source is read only on demand, and is cancelled on leaving or on an error", async () => {
  for (const open of [streamUrls, (source) => streamRewriteUrls(source, rewrite)]) {
    for (const pulls of [0, 1, 3]) {
      const [source, log] = endlessSource();
      const results = open(source);
      for (let i = 0; i < pulls; i++) await results.next();
      await idle();
      await results.return();
      assert.deepEqual(log, { pulls, cancelled: true });
    }
  }
  const [source, log] = endlessSource();
  await assert.rejects(
    rewritten(source, () => 1),
    /^TypeError: rewrite must return/,
  );
  assert.ok(log.cancelled);
});

test("kept references do not keep their chunks", () => {
  // The chunks take 100 MB in all, and the heap holds 32.
  const program = `
    import { streamUrls } from "lexcade/urls";
    function* chunks() {
      for (let i = 0; i < 2000; i++)
        yield Buffer.from("@font-feature-values a{background-image:url(a/long/enough/path.png)}/*" + "x".repeat(50_000) + "*/");
    }
    const kept = [];
    for await (const found of streamUrls(chunks())) kept.push(found);
    console.log(kept.length);`;
  assert.equal(run("node", ["--max-old-space-size=32", "--input-type=module", "-e", program]), "2000\n");
});

test("wrong arguments throw at the call", () => {
  assert.throws(() => streamUrls(1), /^TypeError: source/);
  assert.throws(() => streamUrls("", { idents: "all" }), /^TypeError: idents/);
  assert.throws(() => streamRewriteUrls(""), /^TypeError: rewrite/);
});

test("the output starts with a byte-order mark just when the input did", async () => {
  for (const css of ['a{content:"—"}', '@charset "utf-8";a{}', "@charset", "\ufeffa", ""]) {
    const marked = `\ufeff${css}`;
    const bigEndian = Buffer.from(marked, "utf16le").swap16();
    for (const source of [encode(marked), Buffer.from(marked, "utf16le"), bigEndian, marked]) {
      for (const size of [1, 2, 99])
        assert.equal(
          await rewritten(
            cut(source, () => size),
            () => undefined,
          ),
          marked,
        );
    }
  }
  assert.equal(await rewritten(encode('a{content:"—"}'), () => undefined), 'a{content:"—"}');
});

test("@charset says utf-8 too where a mark or a protocol made the bytes that", async () => {
  const css = '@charset "latin1";';
  assert.equal(await rewritten(encode(`\ufeff${css}`), () => {}), '\ufeff@charset "utf-8";');
  assert.equal(await rewritten(encode(css), () => {}, { protocolEncoding: "utf-8" }), '@charset "utf-8";');
});

test.run();
