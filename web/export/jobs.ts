import type { Format, Lab } from "cfglab";
import { grammarsOf } from "../../wasm/solution/conversion.js";
import { toLatex } from "../../wasm/solution/latex.js";
import { toMarkdown } from "../../wasm/solution/markdown.js";
import { solutionOf } from "../../wasm/solution/solution.js";
import { stepTitles } from "../../wasm/solution/titles.js";
import { conversionFor, type Task } from "../convert/conversion.js";

export function stageTitles(lab: Lab, task: Task): string[] {
  const { result, words } = conversionFor(lab, task);
  return result.stages.map(({ step }) => stepTitles(words)[step]);
}

/** The grammar after a stage, counted from 1; 0 is the input, and -1 the result. */
export function stageText(lab: Lab, { task, stage, format }: { task: Task; stage: number; format?: Format }): string {
  const grammar =
    stage === 0
      ? lab.read(task.source.text, task.source.options).grammar
      : grammarsOf(conversionFor(lab, task)).slice(stage)[0];
  return lab.write(grammar, { format }).trimEnd();
}

export function solutionText(lab: Lab, { task, format }: { task: Task; format: "latex" | "markdown" }): string {
  return (format === "latex" ? toLatex : toMarkdown)(solutionOf(conversionFor(lab, task)));
}
