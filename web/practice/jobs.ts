import type { Feature, Grammar, Lab } from "cfglab";
import { deskFor } from "../../wasm/solution/desk.js";
import type { Block, Formula, Text } from "../../wasm/solution/document.js";
import { presenterOf } from "../../wasm/solution/steps/index.js";
import { paragraph, say } from "../../wasm/solution/text.js";
import { stepTitles, TARGET_TITLES } from "../../wasm/solution/titles.js";
import type { Task } from "../convert/conversion.js";
import { type Remark, remarksOn } from "../editor/remarks.js";
import { rememberLast } from "../engine/remember.js";
import type { GrammarText } from "../state/source.js";
import { cykWord, type Kind, type Position, type Progress, positionOf } from "./course.js";
import { stepMistakes } from "./step-mistakes.js";
import { type Mistake, tickKeyOf, tickMistakes } from "./ticks.js";

export interface Standing {
  task: Task;
  progress: Progress;
}

export interface Question {
  id: string;
  kind: Kind;
  title: string;
  prompt: Text;
  /** The first hint. */
  method: string;
  variables: { name: string; formula: Formula }[];
  /** For the CYK table. */
  word: Formula[];
  /** What the editor begins with. */
  copy: string;
}

export interface PracticeView {
  goal: string;
  route: { title: string; status: Position["route"][number]["status"] }[];
  grammar: Block;
  question?: Question;
}

/** What the student has entered for the present question. */
export interface Attempt {
  ticks: string[];
  source: GrammarText;
}

export interface Judgement {
  mistakes: Mistake[];
  remarks: Remark[];
  /** Said after a right answer. */
  afterword: Block[];
  /** The student's grammar, if it is right. */
  grammar?: Grammar;
}

const CYK_METHOD =
  "Row 1 holds the variables that derive each terminal. A higher cell gets A if there is a rule A → BC, and some " +
  "split of its stretch has B in the cell of the left part and C in the cell of the right part.";

const positionFor = rememberLast((lab: Lab, { task, progress }: Standing) => positionOf(lab, task, progress));

function promptOf({ desk: { set }, words }: Position, kind: Kind, word: string[], drops: boolean): Text {
  switch (kind) {
    case "grammar":
      return say`Change this copy into the grammar after the step. Any names are fine, and any order with the start symbol first.${drops ? ` The word ${words.empty} is to be dropped.` : ""}`;
    case "pairs":
      return say`Tick each pair in which the row's variable derives the column's by ${words.unit} rules alone. That includes each variable with itself.`;
    case "cyk":
      return say`Fill in the table for ${set.word(word)}: select a cell, then tap its variables.`;
    default:
      return say`Tap every ${kind} variable, if there is any.`;
  }
}

export function practice(lab: Lab, standing: Standing): PracticeView {
  const position = positionFor(lab, standing);
  const { desk, words, route, question } = position;
  const { set, before } = desk;
  const { to = "cnf", steps } = standing.task.options;
  const view: PracticeView = {
    goal: steps ? "The chosen steps" : TARGET_TITLES[to],
    route: route.map(({ step, status }) => ({ title: stepTitles(words)[step], status })),
    grammar: { ...before.block("so far"), title: question ? "The grammar so far" : "Your result" },
  };
  if (!question) return view;
  const { id, kind, stage, options } = question;
  const word = (kind === "cyk" && cykWord(lab, before.grammar)) || [];
  view.question = {
    id,
    kind,
    title: stage ? stepTitles(words)[stage.step] : "Last question: the CYK table",
    prompt: promptOf(
      position,
      kind,
      word,
      options.emptyWord === "drop" && (stage?.step === "empty" || stage?.step === "saturate"),
    ),
    method: stage ? presenterOf(stage.step).method(words) : CYK_METHOD,
    variables: lab.read(before.grammar).variables.map((name) => ({ name, formula: set.variable(name) })),
    word: word.map(set.terminal),
    copy: lab.write(before.grammar),
  };
  return view;
}

/** A shortcut is right too, but a marker may expect the method's own result, so that is shown if it is larger. */
function afterword({ input, words, question }: Position, answer: Grammar): Block[] {
  const ours = question?.stage?.grammar;
  if (!ours || ours.rules.length <= answer.rules.length) return [];
  return [
    paragraph(
      "Yours has the right words and form with fewer rules than the step itself gives: you left out useless ones, or did part of a later step. The step alone gives:",
      "quiet",
    ),
    deskFor(input, words, undefined, ours).before.block("ours"),
  ];
}

export function judge(lab: Lab, { standing, attempt }: { standing: Standing; attempt: Attempt }): Judgement {
  const position = positionFor(lab, standing);
  const { desk, words, question } = position;
  if (question?.kind !== "grammar")
    return { mistakes: tickMistakes(tickKeyOf(lab, position), attempt.ticks), remarks: [], afterword: [] };
  const answer = lab.read(attempt.source.text, { ...attempt.source.options, locate: true });
  const check = lab.checkStep(desk.before.grammar, answer.grammar, question.options);
  return {
    mistakes: stepMistakes(desk, answer, check),
    remarks: remarksOn(answer, check.violations, "error", words),
    afterword: afterword(position, answer.grammar),
    grammar: check.correct ? answer.grammar : undefined,
  };
}

/** The third hint. */
export function modelAnswer(lab: Lab, standing: Standing): { ticks: string[]; text?: string } {
  const position = positionFor(lab, standing);
  const { question } = position;
  if (question?.kind === "grammar" && question.stage) return { ticks: [], text: lab.write(question.stage.grammar) };
  return { ticks: [...tickKeyOf(lab, position).right.keys()] };
}

export function newExercise(lab: Lab, options: { seed: string; features: Feature[] }): string {
  return lab.write(lab.exercise(options).grammar);
}
