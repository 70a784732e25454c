// Which question comes next. Each stage goes on from the student's own grammar.

import type { Grammar, Lab, Reading, Stage, Step, TransformOptions } from "cfglab";
import { LabError } from "cfglab";
import { deskFor } from "../../wasm/solution/desk.js";
import type { Desk } from "../../wasm/solution/scene.js";
import type { Wording } from "../../wasm/solution/wording.js";
import { wordingOf } from "../../wasm/solution/wording.js";
import type { Task } from "../convert/conversion.js";

export type SetKind = "nullable" | "generating" | "reachable";
export type Kind = SetKind | "pairs" | "grammar" | "cyk";

/** What the student has got right so far. */
export interface Progress {
  /** The ids of the questions that are done. */
  passed: string[];
  /** Their own grammar after each stage, by the id of its question. */
  grammars: Record<string, Grammar>;
}

export interface Position {
  input: Reading;
  words: Wording;
  /** The stages that are over, and what is to come. */
  route: { step: Step; status: "done" | "idle" | "current" | "later" }[];
  /** The grammar so far. */
  desk: Desk;
  /** Absent at the end. */
  question?: { id: string; kind: Kind; stage?: Stage; options: TransformOptions & { steps: Step[] } };
}

const FIRST_QUESTIONS: Partial<Record<Step, Kind>> = {
  empty: "nullable",
  unit: "pairs",
  generating: "generating",
  reachable: "reachable",
};
const MOST_RULES = 80;
const MOST_VARIABLES = 20;

export function positionOf(lab: Lab, { source, options }: Task, { passed, grammars }: Progress): Position {
  const input = lab.read(source.text, source.options);
  if (input.grammar.rules.length > MOST_RULES || input.variables.length > MOST_VARIABLES) {
    throw new LabError(
      "limit",
      `Practice takes grammars of up to ${MOST_RULES} rules and ${MOST_VARIABLES} variables. Try a new exercise.`,
    );
  }
  const words = wordingOf(lab, options.convention);
  const ours = lab.transform(input.grammar, options);
  if (ours.stages.some(({ grammar }) => grammar.rules.length > 25 * MOST_RULES)) {
    throw new LabError(
      "limit",
      "This conversion grows too large to do by hand. Try another target, or a new exercise.",
    );
  }
  const steps = ours.stages.map(({ step }) => step);
  const method = {
    convention: options.convention,
    emptyWord: ours.notes.some(({ kind }) => kind === "empty-word-dropped") ? "drop" : "keep",
  } as const;

  let grammar = input.grammar;
  let question: Position["question"];
  const route = steps.map((step, at): Position["route"][number] => {
    if (question) return { step, status: "later" };
    const [stage] = lab.transform(grammar, { ...method, steps: [step] }).stages.slice(-1);
    const changes = stage.removed.length > 0 || stage.grammar.rules.length !== grammar.rules.length;
    const kinds = [(changes || step !== "unit") && FIRST_QUESTIONS[step], changes && "grammar"].filter(
      Boolean,
    ) as Kind[];
    const kind = kinds.find((asked) => !passed.includes(`${at}:${asked}`));
    if (kind) question = { id: `${at}:${kind}`, kind, stage, options: { ...method, steps: steps.slice(0, at + 1) } };
    else grammar = grammars[`${at}:grammar`] ?? grammar;
    return { step, status: kind ? "current" : changes ? "done" : "idle" };
  });

  if (!question && !passed.includes("cyk") && lab.analyze(grammar).forms.cnf.holds && cykWord(lab, grammar)) {
    question = { id: "cyk", kind: "cyk", options: { ...method, steps } };
  }
  return { input, words, route, desk: deskFor(input, words, undefined, grammar), question };
}

/** A word for the last question: of four symbols if there is one, and as varied as may be. */
export function cykWord(lab: Lab, grammar: Grammar): string[] | undefined {
  const merit = (word: string[]): number => new Set(word).size - 5 * Math.abs(word.length - 4.2);
  const words = lab.words(grammar, { maxLength: 5, limit: 300 }).filter((word) => word.length >= 2);
  return words.sort((a, b) => merit(b) - merit(a))[0];
}
