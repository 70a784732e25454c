// One worker serves every element on the page, one job at a time.

import { Engine } from "./engine.js";
import type { Outcome } from "./outcome.js";
import type { JobName, RequestOf, ValueOf } from "./worker.js";

/** An abandoned job may run this long in all, since a new worker costs about as much. */
const GRACE_MS = 120;

interface Job {
  name: JobName;
  request: unknown;
  done?: (outcome: Outcome<never>) => void;
  startedAt?: number;
}

const queue: Job[] = [];
let engine: Engine | undefined;
let running: Job | undefined;

function engineFailure(job: Job, { message: cause }: Error): Outcome<never> {
  const message =
    job.startedAt === undefined
      ? `The engine could not start: ${cause}. It needs a browser from 2023 or later, on a site that allows ` +
        "WebAssembly (script-src 'wasm-unsafe-eval') and workers (worker-src blob:)."
      : `The engine stopped (${cause}) and has been replaced. Your text is safe.`;
  return { failure: { code: "engine", message, diagnostics: [] } };
}

async function perform(job: Job): Promise<Outcome<never> | undefined> {
  try {
    if (!engine) {
      engine = new Engine();
      await engine.call((service) => service.start());
    }
    if (!job.done) return undefined;
    job.startedAt = performance.now();
    return (await engine.call<unknown>((service) => service.run(job.name, job.request))) as Outcome<never>;
  } catch (error) {
    engine?.stop();
    engine = undefined;
    return engineFailure(job, error as Error);
  }
}

async function work(): Promise<void> {
  for (running = queue.shift(); running; running = queue.shift()) {
    const outcome = await perform(running);
    if (outcome) running.done?.(outcome);
  }
}

/** Queues a job, and returns the function that abandons it. A long job is abandoned by replacing the worker. */
export function submit<Name extends JobName>(
  name: Name,
  request: RequestOf<Name>,
  done: (outcome: Outcome<ValueOf<Name>>) => void,
): () => void {
  const job: Job = { name, request, done };
  queue.push(job);
  if (!running) void work();
  return () => {
    job.done = undefined;
    if (queue.includes(job)) queue.splice(queue.indexOf(job), 1);
    if (running !== job || job.startedAt === undefined) return;
    setTimeout(() => running === job && engine?.stop(), job.startedAt + GRACE_MS - performance.now());
  };
}

/** For one-off jobs behind a button. Rejects with the failure's message. */
export function ask<Name extends JobName>(name: Name, request: RequestOf<Name>): Promise<ValueOf<Name>> {
  return new Promise((resolve, reject) => {
    submit(name, request, ({ value, failure }) => (failure ? reject(new Error(failure.message)) : resolve(value)));
  });
}
