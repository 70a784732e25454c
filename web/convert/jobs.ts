import type { ConventionInfo, Lab } from "cfglab";
import type { Solution, Text } from "../../wasm/solution/document.js";
import { type Explanation, explain } from "../../wasm/solution/explain.js";
import type { Expanded } from "../../wasm/solution/pager.js";
import { solutionOf } from "../../wasm/solution/solution.js";
import { say } from "../../wasm/solution/text.js";
import { Typesetter } from "../../wasm/solution/typesetter.js";
import { dropsEmptyWord } from "../engine/subject.js";
import { conversionFor, type Task } from "./conversion.js";

export function solve(lab: Lab, { task, expanded }: { task: Task; expanded: Expanded }): Solution {
  return solutionOf(conversionFor(lab, task), expanded);
}

export function trace(lab: Lab, { task, key, stage }: { task: Task; key: string; stage: number }): Explanation {
  return explain(conversionFor(lab, task), key, stage);
}

export function conventions(lab: Lab, _request: null): ConventionInfo[] {
  return lab.conventions();
}

/** Compares the result with the input by their words alone, so that a faulty step cannot vouch for itself. */
export function verify(lab: Lab, task: Task): { fault: boolean; text: Text } {
  const { input, result, words } = conversionFor(lab, task);
  const dropped = result.notes.some(({ kind }) => kind === "empty-word-dropped");
  const { witness, checkedLength } = lab.compare(input.grammar, result.grammar, {
    normalise: false,
    emptyWord: dropsEmptyWord(lab, task.options) ? "drop" : "keep",
  });
  if (!witness)
    return {
      fault: false,
      text: say`Same words as yours up to length ${checkedLength}${dropped ? `, but for ${words.empty}` : ""}`,
    };
  const word = new Typesetter(input, words.empty).word(witness.word);
  const change = witness.onlyIn === "first" ? "lost" : "gained";
  return {
    fault: true,
    text: say`This result is wrong, and the fault is cfglab's, not yours: it has ${change} the word ${word}. Do not use it, and please report this page's link.`,
  };
}
