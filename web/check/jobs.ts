import type { CheckOptions, Lab } from "cfglab";
import { agreementText } from "../../wasm/solution/comparison.js";
import { deskFor } from "../../wasm/solution/desk.js";
import type { Block } from "../../wasm/solution/document.js";
import type { Expanded } from "../../wasm/solution/pager.js";
import { blocks, count, paragraph, say } from "../../wasm/solution/text.js";
import { type Remark, remarksOn } from "../editor/remarks.js";
import { dropsEmptyWord, readingOf, type Subject } from "../engine/subject.js";
import type { GrammarText } from "../state/source.js";
import { differenceBlocks, strangeTerminals } from "./differences.js";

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
  const [hadEmptyWord, hasEmptyWord] = [given, reading].map(({ grammar }) => lab.member(grammar, []).accepted);
  const drops = form !== "no-left-recursion" && dropsEmptyWord(lab, subject);
  const answerDesk = deskFor(reading, words, expanded);
  const faults = [broken && `it is not ${FORM_NAMES[form]}`, differs && "its language is different"].filter(Boolean);
  return {
    correct,
    headline: correct
      ? verdict === "equal"
        ? "Correct."
        : `Correct, as far as length ${checkedLength}.`
      : `Not yet: ${faults.join(", and ")}.`,
    blocks: blocks(
      form !== "none" &&
        paragraph(
          broken
            ? `${count(violations.length, "rule breaks", "rules break")} the form, as marked above.`
            : `It is ${FORM_NAMES[form]}.`,
        ),
      differs && strangeTerminals(given, reading, answerDesk),
      differs
        ? differenceBlocks(lab, comparison, deskFor(given, words, expanded), answerDesk)
        : paragraph(agreementText(comparison)),
      !differs &&
        hadEmptyWord &&
        !hasEmptyWord &&
        paragraph(`That is apart from ${words.empty}, which is dropped here.`),
      correct &&
        drops &&
        hasEmptyWord &&
        paragraph(
          `Your answer keeps ${words.empty}, where this setting drops it. Your course may want that rule left out.`,
          "warning",
        ),
      !correct &&
        advice.length > 0 &&
        paragraph(
          say`Some of your rules take part in no word. The start symbol was read as ${answerDesk.set.variable(reading.grammar.start)}; if you meant another, put its line first.`,
          "quiet",
        ),
    ),
    // Advice would only crowd the faults of a wrong answer.
    remarks: correct
      ? remarksOn(reading, advice, "note", words, "This rule is allowed, but of no use. ")
      : remarksOn(reading, violations, "error", words),
    further:
      verdict === "equal-so-far" && checkedLength >= (maxLength ?? 0) && checkedLength < 1000
        ? checkedLength + 10
        : undefined,
  };
}
