// How things are timed. Every run does the whole job from the text: the engine keeps no results.

import { spawnSync } from "node:child_process";

export const PEER_LIMIT_MS = 30_000;

export function percentile(values, share) {
  return [...values].sort((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

/** The median in milliseconds, after runs that let the compiler finish optimising. */
export function medianMs(job, runs = 9, warmUps = 5) {
  const times = Array.from({ length: warmUps + runs }, () => {
    const start = performance.now();
    job();
    return performance.now() - start;
  });
  return percentile(times.slice(warmUps), 0.5);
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

export function ms(time) {
  return `${time.toFixed(time < 20 ? 1 : 0)} ms`;
}

export function beside(ours, theirs, peer) {
  if (theirs === Number.POSITIVE_INFINITY) return `${ms(ours)}; ${peer} was stopped after 30 s`;
  return `${ms(ours)} against ${ms(theirs)}: ${(theirs / ours).toFixed(theirs < 10 * ours ? 1 : 0)} times`;
}
