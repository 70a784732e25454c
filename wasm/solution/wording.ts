/** The words that courses disagree on. */
export interface Wording {
  empty: string;
  /** As in "unit rule". */
  unit: string;
}

export const standardWording: Wording = { empty: "ε", unit: "unit" };
