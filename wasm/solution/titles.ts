import type { Step, Target } from "../types/index.js";
import type { Wording } from "./wording.js";

export const TARGET_TITLES: Record<Target, string> = {
  simplified: "Simplified grammar",
  cnf: "Chomsky normal form",
  gnf: "Greibach normal form",
  "no-left-recursion": "Without left recursion",
};

export function stepTitles({ empty, unit }: Pick<Wording, "empty" | "unit">): Record<Step, string> {
  return {
    start: "Add a new start symbol",
    empty: `Remove ${empty}-rules`,
    unit: `Remove ${unit} rules`,
    generating: "Remove non-generating symbols",
    reachable: "Remove unreachable symbols",
    terminals: "Give terminals their own variables",
    cascade: "Break long bodies into cascades",
    saturate: `Saturate, then drop ${empty}- and ${unit} rules`,
    "left-recursion": "Remove left recursion",
    "left-factor": "Factor out common prefixes",
    greibach: "Reach Greibach form by substitution",
    "greibach-compact": "Reach Greibach form by left corners",
  };
}
