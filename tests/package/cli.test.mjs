import assert from "node:assert/strict";
import { test } from "node:test";
import { cli, EXPRESSION } from "./helpers.mjs";

test("convert prints the grammar, and its notes apart", () => {
  const { status, stdout, stderr } = cli(
    ["convert", "-", "--to", "simplified", "--empty-word", "drop"],
    "S -> aSb | ε",
  );
  assert.deepEqual([status, stdout], [0, "S → aSb | ab\n"]);
  assert.match(stderr, /note: The empty word ε was dropped/);
});

test("convert takes steps, and prints JSON or the working", () => {
  assert.equal(cli(["convert", "-", "--steps", "unit,reachable"], "S -> A\nA -> a").stdout, "S → a\n");
  assert.equal(JSON.parse(cli(["convert", "-", "--json"], EXPRESSION).stdout).grammar.rules.length, 41);
  assert(
    cli(["convert", "-", "--working"], EXPRESSION).stdout.includes("| `(E,T)` | `(E,E)` and `E → T` | `E → T*F` |"),
  );
});

test("bad input and bad usage exit with 2 and name the cause", () => {
  for (const [args, input, message] of [
    [["convert", "-"], "S -> a\nA a", /^-:2:1: error: /],
    [["convert", "missing.txt"], "", /^missing.txt: There is no such file/],
    [["convert", "-", "--to", "x"], "S -> a", /There is no target “x”/],
    [["convert", "-", "--colour"], "", /--colour/],
    [["serve", "--port", "x"], "", /port must be a number/],
    [[], "", /Usage/],
  ]) {
    const { status, stdout, stderr } = cli(args, input);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  }
});
