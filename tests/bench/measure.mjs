// How things are timed. Every run does the whole job from the text: the engine keeps no results.

import { spawnSync } from "node:child_process";

export const PEER_LIMIT_MS = 30_000;

export function percentile(values, share) {
  return [...values].sort((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

/** The median of half a second of runs, or of seven, after as long again for the compiler to finish optimising. */
export function medianMs(job) {
  const timesFor = (leastRuns) => {
    const times = [];
    for (const end = performance.now() + 500; times.length < leastRuns || performance.now() < end; ) {
      const start = performance.now();
      job();
      times.push(performance.now() - start);
    }
    return times;
  };
  timesFor(2);
  return percentile(timesFor(7), 0.5);
}

/** Runs a peer that prints its own time in milliseconds. Returns Infinity if it had to be stopped. */
export function peerMs(command, args, input) {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    input,
    encoding: "utf8",
    timeout: PEER_LIMIT_MS,
  });
  if (error?.code === "ETIMEDOUT") return Number.POSITIVE_INFINITY;
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return Number(stdout);
}

/** The best of three timings of each of two rivals, taken in turn, since a shared machine has slow spells. */
export function inTurn(...timings) {
  const best = timings.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < 3; round++) {
    for (const [at, timing] of timings.entries()) best[at] = Math.min(best[at], timing());
    if (best.includes(Number.POSITIVE_INFINITY)) break;
  }
  return best;
}

export function ms(time) {
  return `${time.toFixed(time < 1 ? 2 : time < 20 ? 1 : 0)} ms`;
}

export function beside(ours, theirs, peer) {
  if (theirs === Number.POSITIVE_INFINITY) return `${ms(ours)}; ${peer} was stopped after 30 s`;
  return `${ms(ours)} against ${ms(theirs)}: ${(theirs / ours).toFixed(theirs < 10 * ours ? 1 : 0)} times`;
}
