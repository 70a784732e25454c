import type { Diagnostic, Grammar, ReadOptions } from "./grammar.js";
import type { Stage, Step } from "./working.js";

export type Target = "simplified" | "cnf";
export type Convention = "standard";

export interface TransformOptions extends ReadOptions {
  /** "cnf" by default. */
  to?: Target;
  /** In place of `to`; never rearranged. */
  steps?: readonly (Step | (string & {}))[];
  convention?: Convention | (string & {});
  /** By default, as the convention has it. */
  emptyWord?: "keep" | "drop";
  /** `false` leaves the stages out. */
  working?: boolean;
}

/** Something about a result that may surprise. Each is among the diagnostics too. */
export interface Note {
  kind: "empty-language" | "empty-word-kept" | "empty-word-dropped" | "start-in-body" | "route" | "no-working";
  message: string;
}

export interface Transformation {
  grammar: Grammar;
  stages: Stage[];
  notes: Note[];
  diagnostics: Diagnostic[];
}
