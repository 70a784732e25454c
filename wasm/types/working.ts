// Rules are named by their index in `rules`: "old" ones in the grammar before the step, "new" ones in the stage's own.

import type { Grammar, Sym } from "./grammar.js";

/** A symbol with the old rule that lets it into a set. */
export interface Admission {
  symbol: Sym;
  rule: number | null;
}

export interface VariableGraph {
  nodes: string[];
  edges: { from: string; to: string; onCycle: boolean }[];
}

export interface StartWorking {
  /** An old rule with the old start symbol in its body. */
  usedIn: number | null;
}

export interface EmptyWorking {
  /** The nullable variables. */
  rounds: Admission[][];
  /** Each old rule with a nullable variable, and the new rule left by omitting the given places, if any is left. */
  rows: { rule: number; variants: { omitted: number[]; rule: number | null }[] }[];
  emptyWord: "absent" | "kept" | "kept-by-new-start" | "dropped";
}

export interface UnitPairRow {
  from: string;
  to: string;
  /** 0 for the basis. */
  round: number;
  /** The row that the pair follows from, and the old unit rule that extends it. */
  previous: number | null;
  rule: number | null;
  /** The new rules that it contributes. */
  rules: number[];
}

export interface UnitWorking {
  rows: UnitPairRow[];
  graph: VariableGraph;
}

export interface GeneratingWorking {
  rounds: Admission[][];
  excluded: string[];
  dropped: { rule: number; blame: string }[];
}

export interface ReachableWorking {
  rounds: Admission[][];
  excluded: string[];
  graph: VariableGraph;
}

export interface TerminalsWorking {
  /** The new rules from a variable to its terminal. */
  rules: number[];
}

export interface CascadeRow {
  /** The old rules with this body, and the new first link of each. */
  replaced: number[];
  firsts: number[];
  /** The other links, from the top down. An earlier cascade made the last `shared` of them. */
  links: number[];
  shared: number;
}

export interface CascadeWorking {
  rows: CascadeRow[];
}

export interface Workings {
  start: StartWorking;
  empty: EmptyWorking;
  unit: UnitWorking;
  generating: GeneratingWorking;
  reachable: ReachableWorking;
  terminals: TerminalsWorking;
  cascade: CascadeWorking;
}

export type Step = keyof Workings;

export interface Origin {
  reason:
    | "kept"
    | "new-start"
    | "empty-word"
    | "variant"
    | "unit-pair"
    | "renamed"
    | "terminal"
    | "cascade-top"
    | "cascade-link";
  /** The old rules that made it, the chief one first. */
  from: number[];
  /** The row of the working that shows it. */
  row: number | null;
}

export interface StageOf<S extends Step> {
  step: S;
  grammar: Grammar;
  /** One for each rule. */
  origins: Origin[];
  /** The old rules that are gone. */
  removed: number[];
  working: Workings[S];
}

export type Stage = { [S in Step]: StageOf<S> }[Step];
