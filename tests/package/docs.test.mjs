import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "cfglab";
import { root } from "./helpers.mjs";

test("every grammar in the manual reads without a warning", async () => {
  const lab = await load();
  const examples = [...readFileSync(`${root}docs/notation.md`, "utf8").matchAll(/```grammar\n(.*?)```/gs)];
  assert(examples.length > 4);
  for (const [, text] of examples) assert.deepEqual(lab.read(text).diagnostics, [], text);
});
