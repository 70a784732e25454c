// Runs one case of limits.test.mjs, named by the argument, and prints its time and the engine's peak memory.

import { assertRefuses, callEveryMethod, HEAVY_REFUSALS, QUICK_REFUSALS } from "../package/refusals.mjs";
import { STRAINING } from "../package/shapes.mjs";
import { watchedLab } from "../package/watched-lab.mjs";

const name = process.argv[2];
const refusal = QUICK_REFUSALS[name] ?? HEAVY_REFUSALS[name];
const input = refusal ? refusal.call() : STRAINING[name](100_000);
const { lab, megabytes } = await watchedLab();
const start = performance.now();
if (refusal) assertRefuses(lab, input, refusal.message);
else callEveryMethod(lab, input);
console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, megabytes: megabytes() }));
