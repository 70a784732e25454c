import type { Grammar, Lab } from "cfglab";
import { wordingOf } from "../../wasm/solution/wording.js";
import type { GrammarText } from "../state/source.js";
import { rememberLast } from "./remember.js";

/** A grammar, as a course sees it. */
export interface Subject {
  source: GrammarText;
  convention?: string;
  emptyWord?: string;
}

export const readingOf = rememberLast((lab: Lab, { source, convention }: Subject) => ({
  reading: lab.read(source.text, source.options),
  words: wordingOf(lab, convention),
}));

/** The same grammar as the Convert tab shows. */
export const cnfOf = rememberLast((lab: Lab, subject: Subject): Grammar => {
  const options = { convention: subject.convention, emptyWord: subject.emptyWord as "keep" | "drop", working: false };
  return lab.transform(readingOf(lab, subject).reading.grammar, options).grammar;
});

export function dropsEmptyWord(lab: Lab, { convention, emptyWord }: Omit<Subject, "source">): boolean {
  return (emptyWord ?? lab.conventions().find(({ name }) => name === convention)?.emptyWord) === "drop";
}
