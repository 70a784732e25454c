import type { Lab } from "../index.js";

/** The words that courses disagree on. */
export interface Wording {
  empty: string;
  /** As in "unit rule". "chain" also means chain sets in place of unit pairs. */
  unit: "unit" | "chain";
  graphsFirst: boolean;
}

export function unitWord(convention?: string): Wording["unit"] {
  return convention === "sudkamp" ? "chain" : "unit";
}

export function wordingOf(lab: Lab, convention = "standard"): Wording {
  return {
    empty: lab.conventions().find(({ name }) => name === convention)?.emptyMark ?? "ε",
    unit: unitWord(convention),
    graphsFirst: convention === "linz",
  };
}
