import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { Worker } from "node:worker_threads";
import { load } from "cfglab";
import { EXPRESSION, root } from "./helpers.mjs";

const lab = await load();
const anbn = {
  start: "S",
  rules: [
    { head: "S", body: [{ terminal: "a" }, { variable: "S" }, { terminal: "b" }] },
    { head: "S", body: [] },
  ],
};

test("text, bytes and objects are sources alike", () => {
  for (const source of ["S -> aSb | ε", Buffer.from("xxS -> aSb | ε").subarray(2), anbn]) {
    assert.deepEqual(lab.read(source).grammar, anbn);
    assert.equal(lab.write(source).trim(), "S → aSb | ε");
  }
});

test("analyze gives rounds and unit pairs", () => {
  const { generating, reachable, nullable, unitPairs, truncated } = lab.analyze(EXPRESSION);
  assert.deepEqual(generating, [["I"], ["F"], ["T"], ["E"]]);
  assert.deepEqual(reachable, [["E"], ["T"], ["F"], ["I"]]);
  assert.deepEqual([nullable, unitPairs.length, truncated], [[], 10, false]);
});

test("transform gives plain stages with origins, or none with working off", () => {
  const result = lab.transform(EXPRESSION);
  assert.deepEqual(
    result.stages.map(({ step }) => step),
    ["empty", "unit", "generating", "reachable", "terminals", "cascade"],
  );
  assert.deepEqual(result.stages[1].origins[1], { reason: "unit-pair", from: [3], row: 1 });
  assert.deepEqual(JSON.parse(JSON.stringify(result)), result);
  assert.deepEqual(lab.transform(EXPRESSION, { working: false }), { ...result, stages: [] });
});

test("any name crosses the boundary whole", () => {
  const names = ['"', "\\", "\0", "a\nb", "𝑆", "\ufeffx", "__proto__", "[", ":"];
  const grammar = {
    start: names[0],
    rules: names.map((name) => ({ head: name, body: [{ terminal: name }, { variable: name }] })),
  };
  assert.deepEqual(lab.transform(grammar, { steps: [] }).grammar, grammar);
});

test("a failure has a code and diagnostics, and the lab goes on working", () => {
  assert.throws(
    () => lab.read("S -> a\nA a"),
    (error) => error.code === "syntax" && error.diagnostics[0].line === 2,
  );
  for (const source of [null, 7, {}, { start: "S", rules: [{ head: "S", body: ["a"] }] }, { start: "", rules: [] }]) {
    assert.throws(() => lab.read(source), { code: "syntax" });
  }
  for (const options of [
    { to: "x" },
    { steps: "unit" },
    { steps: ["x"] },
    { working: 1 },
    { to: "cnf", steps: [] },
    { start: "Q" },
    "cnf",
  ]) {
    assert.throws(() => lab.transform(anbn, options), { code: "option" });
  }
  const explosive = `S -> ${"AB".repeat(30)}\nA -> a | ε\nB -> b | ε`;
  assert.throws(() => lab.transform(explosive, { steps: ["empty"] }), { code: "limit", message: /2,000,000 rules/ });
  assert.equal(lab.transform(EXPRESSION).grammar.rules.length, 41);
});

test("the module runs in a worker", async () => {
  const script = `import(${JSON.stringify(`${root}dist/index.js`)}).then(({ load }) => load()).then((lab) =>
    require("node:worker_threads").parentPort.postMessage(lab.read("S -> aSb | ε").grammar))`;
  assert.deepEqual(await once(new Worker(script, { eval: true }), "message"), [anbn]);
});

test("a symbol changes its kind by a declaration, or else by writing the grammar anew", () => {
  assert.equal(lab.reclassify("S -> aB // mine", { variable: "B" }), "Terminals: {B}\nS -> aB // mine");
  const quoted = lab.read(lab.reclassify("S -> 'x' S | 'y'", { terminal: "x" })).grammar;
  assert.deepEqual(quoted.rules[0].body, [{ variable: "x" }, { variable: "S" }]);
  assert.throws(() => lab.reclassify("S -> a", { variable: "S" }), { code: "option" });
});

test("a damaged or foreign encoding is not read in silence", () => {
  const stray = lab.read(Buffer.concat([Buffer.from("S → 'café' S | 'x"), Buffer.from([0xff, 0x27])]));
  assert.equal(stray.terminals[0], "café");
  assert.match(stray.diagnostics.map(({ message }) => message).join(), /was damaged/);
  const greek = lab.read(Buffer.from("S -> aSb | \xe5", "latin1"));
  assert.equal(greek.diagnostics[0].fix.option, "epsilon");
});
