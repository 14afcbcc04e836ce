import assert from "node:assert/strict";

/** Adds tests that what `lex` returns behaves as a native generator does. */
export function testGeneratorProtocol(test, lex, css = "a:b c") {
  function* native() {
    for (const token of lex(css)) yield token;
  }
  const attempt = (action) => {
    try {
      return action();
    } catch (thrown) {
      return { thrown };
    }
  };
  const STEPS = [
    (generator) => generator.next(),
    (generator) => generator.return(7),
    (generator) => generator.throw("stop"),
    (generator) => [...generator],
    ([first]) => first,
    (generator) => generator[Symbol.iterator]().next(),
    (generator) => [generator[Symbol.iterator]().return(), generator.next()],
    (generator) => {
      const next = generator.next.bind(generator);
      return Array.from({ length: 9 }, () => next());
    },
    (generator) => {
      const delegating = (function* () {
        return yield* generator;
      })();
      return Array.from({ length: 9 }, () => delegating.next());
    },
  ];

  test("any three calls give what they give on a native generator", () => {
    for (const steps of STEPS.flatMap((a) => STEPS.flatMap((b) => STEPS.map((c) => [a, b, c])))) {
      const results = (generator) => steps.map((step) => attempt(() => step(generator)));
      assert.deepEqual(results(lex(css)), results(native()));
    }
  });

  test("an empty text, and a loop that closes its generator, end as they do natively", () => {
    assert.deepEqual(lex("")[Symbol.iterator]().next(), { value: undefined, done: true });
    const lexer = lex(css);
    let count = 0;
    for (const _ of lexer) lexer.return(count++);
    assert.equal(count, 1);
  });

  test("it is its own iterator, inherits the helpers, and ends with undefined", () => {
    const lexer = lex(css);
    assert.equal(lexer[Symbol.iterator](), lexer);
    assert.equal(String(lexer), "[object Generator]");
    assert.ok(Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(native.prototype), lexer));
    let result = lexer.next();
    while (!result.done) result = lexer.next();
    assert.deepEqual(result, { value: undefined, done: true });
  });

  test("lexers run side by side, and each tuple is fresh", () => {
    const texts = [css, `1 ${css}`];
    const lexers = texts.map((text) => lex(text));
    const kept = [[], []];
    for (let active = true; active; ) {
      const results = lexers.map((lexer) => lexer.next());
      for (const [i, result] of results.entries()) if (!result.done) kept[i].push(result.value);
      active = results.some((result) => !result.done);
    }
    assert.deepEqual(
      kept,
      texts.map((text) => Array.from(lex(text), (token) => [...token])),
    );
  });
}
