import type { CheckOptions, Lab } from "cfglab";
import { agreementText } from "../../wasm/solution/comparison.js";
import { deskFor } from "../../wasm/solution/desk.js";
import type { Block } from "../../wasm/solution/document.js";
import type { Expanded } from "../../wasm/solution/pager.js";
import { blocks, count, paragraph } from "../../wasm/solution/text.js";
import type { GrammarText } from "../editor/jobs.js";
import { type Remark, remarksOn } from "../editor/remarks.js";
import { readingOf, type Subject } from "../engine/subject.js";
import { differenceBlocks } from "./differences.js";

export interface CheckRequest {
  subject: Subject;
  answer: GrammarText;
  form: string;
  maxLength?: number;
  expanded: Expanded;
}

export interface CheckView {
  correct: boolean;
  headline: string;
  blocks: Block[];
  /** The rules that break the form, and advice, to be marked in the answer. */
  remarks: Remark[];
  /** A length to go on to, if the comparison could go further. */
  further?: number;
}

const FORM_NAMES: Record<string, string> = {
  simplified: "simplified",
  cnf: "in Chomsky normal form",
  gnf: "in Greibach normal form",
  "no-left-recursion": "free of left recursion",
};

export function checkAnswer(lab: Lab, { subject, answer, form, maxLength, expanded }: CheckRequest): CheckView {
  const { reading: given, words } = readingOf(lab, subject);
  const reading = lab.read(answer.text, { ...answer.options, locate: true });
  const options = { form, convention: subject.convention, emptyWord: subject.emptyWord, maxLength } as CheckOptions;
  const { correct, violations, advice, comparison } = lab.check(given.grammar, reading.grammar, options);
  const { verdict, checkedLength } = comparison;
  const differs = verdict === "different";
  const broken = violations.length > 0;
  const lostEmptyWord = !differs && lab.member(given.grammar, []).accepted && !lab.member(reading.grammar, []).accepted;
  const formText = broken
    ? `It is not ${FORM_NAMES[form]}: ${count(violations.length, "rule breaks", "rules break")} the form, as marked above.`
    : `It is ${FORM_NAMES[form]}.`;
  return {
    correct,
    headline: correct
      ? verdict === "equal"
        ? "Correct."
        : `Correct, as far as length ${checkedLength}.`
      : `Not yet: ${[broken && "the form is missed", differs && "the language has changed"].filter(Boolean).join(", and ")}.`,
    blocks: blocks(
      form !== "none" && paragraph(formText),
      differs
        ? differenceBlocks(lab, comparison, deskFor(given, words, expanded), deskFor(reading, words, expanded))
        : paragraph(agreementText(comparison)),
      lostEmptyWord && paragraph(`That is apart from ${words.empty}, which is dropped here.`),
    ),
    remarks: [
      ...remarksOn(reading, violations, "error", words),
      ...remarksOn(reading, advice, "note", words, "This rule is allowed, but of no use. "),
    ],
    further:
      verdict === "equal-so-far" && checkedLength >= (maxLength ?? 0) && checkedLength < 1000
        ? checkedLength + 10
        : undefined,
  };
}
