import type { Diagnostic } from "./grammar.js";

export interface Analysis {
  /** The variables that each round adds. */
  nullable: string[][];
  generating: string[][];
  reachable: string[][];
  /** The first 100,000. */
  unitPairs: [string, string][];
  truncated: boolean;
  diagnostics: Diagnostic[];
}
