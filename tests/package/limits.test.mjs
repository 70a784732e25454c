import assert from "node:assert/strict";
import { test } from "node:test";
import { EXPRESSION } from "./helpers.mjs";
import { assertRefuses, callEveryMethod, QUICK_REFUSALS } from "./refusals.mjs";
import { allNullable, nested, STRAINING } from "./shapes.mjs";
import { watchedLab } from "./watched-lab.mjs";

test("a limit is enforced before the memory is spent, and the lab works afterwards", async () => {
  const { lab, megabytes } = await watchedLab();
  for (const [name, { call, message }] of Object.entries(QUICK_REFUSALS)) {
    assertRefuses(lab, call(), message);
    assert(megabytes() < 100, `${name} took ${megabytes()} MB`);
  }
});

test("input that just meets a limit is taken", async () => {
  const { lab } = await watchedLab();
  for (const [notation, text] of Object.entries(nested)) {
    assert.equal(lab.read(text(200)).notation, notation);
    assertRefuses(lab, ["read", text(201)], /200 levels/);
  }
  assert(lab.member("S -> aS | a", "a".repeat(5000)).accepted);
});

test("nothing recurses on the depth of a grammar", async () => {
  const { lab } = await watchedLab();
  for (const name of ["a chain of unit rules", "a cycle of left recursion", "an exponential tree of ε"]) {
    callEveryMethod(lab, STRAINING[name](12_000));
  }
});

test("10,000 calls, failing ones included, leave the engine's memory flat", async () => {
  const { lab, megabytes } = await watchedLab();
  // The memory has megabytes to spare at first, so each call carries enough to show if it is kept.
  const name = "x".repeat(4000);
  const grammar = { start: "S", rules: [{ head: "S", body: [{ terminal: name }, { variable: "S" }] }] };
  const explosive = allNullable(22);
  const calls = [
    () => lab.transform(EXPRESSION),
    () => lab.analyze(grammar),
    () => lab.write(grammar, { format: "json" }),
    () => lab.member(EXPRESSION, ["a", name]),
    () => lab.words(EXPRESSION, { limit: 5 }),
    () => lab.compare(grammar, "S -> aS | b", { maxLength: 3 }),
    () => lab.ambiguity("S -> SS | a"),
    () => assert.throws(() => lab.read(`S -> a\n-> '${name}`), { code: "syntax" }),
    () => assert.throws(() => lab.transform(grammar, { to: name }), { code: "option" }),
    () => assert.throws(() => lab.transform(explosive, { steps: ["empty"] }), { code: "limit" }),
  ];
  for (const call of calls) call();
  const before = megabytes();
  for (let count = 0; count < 10_000; count++) calls[count % calls.length]();
  assert.equal(megabytes(), before);
});
