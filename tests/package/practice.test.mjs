import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "cfglab";

const lab = await load();

test("a seed gives the same exercise as in the native tests", () => {
  const features = ["empty", "unit", "unit-cycle", "useless", "long", "left-recursion"];
  for (const seed of [7, "7"])
    assert.equal(
      lab.write(lab.exercise({ seed, features }).grammar),
      "S → SBS | cbB | C\nA → b | cA | ε | Ab\nB → Sbab | b | ε\nC → Bb | S | bD\nD → aD",
    );
  assert.throws(() => lab.exercise({ seed: 7, features: ["hard"] }), { code: "option" });
});
