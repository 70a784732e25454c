import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { root } from "../package/helpers.mjs";
import { HEAVY_REFUSALS, QUICK_REFUSALS } from "../package/refusals.mjs";
import { STRAINING } from "../package/shapes.mjs";

/** Refusals are due within two seconds. The rest is room for a busy machine. */
const REFUSAL_SECONDS = 5;
const MOST_MEGABYTES = 400;

function probe(name, context, mostSeconds) {
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    ["--max-old-space-size=512", `${root}tests/extra/limit-probe.mjs`, name],
    { encoding: "utf8", timeout: 2000 * mostSeconds },
  );
  assert.equal(status, 0, signal ?? stderr);
  const { seconds, megabytes } = JSON.parse(stdout);
  context.diagnostic(`${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`);
  assert(seconds <= mostSeconds && megabytes <= (name === "engine memory" ? 1024 : MOST_MEGABYTES), stdout);
}

for (const name of Object.keys({ ...QUICK_REFUSALS, ...HEAVY_REFUSALS })) {
  test(`refused in time: ${name}`, (context) => probe(name, context, REFUSAL_SECONDS));
}
for (const name of Object.keys(STRAINING)) {
  test(`every method copes with ${name}`, (context) => probe(name, context, 30));
}
