// The engine's side of the page. Every job is a function of its request alone, so a worker can be replaced at any time.

import { type Lab, LabError, load } from "cfglab";
import { expose } from "comlink";
import * as checkJobs from "../check/jobs.js";
import * as convertJobs from "../convert/jobs.js";
import * as editorJobs from "../editor/jobs.js";
import * as exportJobs from "../export/jobs.js";
import * as practiceJobs from "../practice/jobs.js";
import * as propertiesJobs from "../properties/jobs.js";
import * as wordJobs from "../word/jobs.js";
import type { Outcome } from "./outcome.js";

const jobs = {
  ...editorJobs,
  ...convertJobs,
  ...wordJobs,
  ...checkJobs,
  ...propertiesJobs,
  ...practiceJobs,
  ...exportJobs,
};
let engine: Lab;

const service = {
  async start(): Promise<void> {
    engine = await load();
  },

  async run(name: keyof typeof jobs, request: unknown): Promise<Outcome<unknown>> {
    try {
      return { value: (jobs[name] as (lab: Lab, request: unknown) => unknown)(engine, request) };
    } catch (error) {
      if (!(error instanceof LabError)) throw error;
      return { failure: { code: error.code, message: error.message, diagnostics: error.diagnostics } };
    }
  },
};
expose(service);

export type Service = typeof service;
export type JobName = keyof typeof jobs;
export type RequestOf<Name extends JobName> = Parameters<(typeof jobs)[Name]>[1];
export type ValueOf<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;
