import type { Analysis, FormName, Lab } from "cfglab";
import { deskFor } from "../../wasm/solution/desk.js";
import type { Block, Card, Text } from "../../wasm/solution/document.js";
import type { Expanded } from "../../wasm/solution/pager.js";
import type { Desk } from "../../wasm/solution/scene.js";
import { cycleTable } from "../../wasm/solution/steps/cycles.js";
import { roundsOf } from "../../wasm/solution/steps/rounds.js";
import { blocks, count, listed, paragraph, say } from "../../wasm/solution/text.js";
import { treeBlock } from "../../wasm/solution/tree.js";
import { rememberLast } from "../engine/remember.js";
import { readingOf, type Subject } from "../engine/subject.js";
import { lookaheadCards } from "./lookahead.js";

const FORMS: Record<FormName, [string, string]> = {
  reduced: ["Reduced", "Every variable takes part in a derivation of some word."],
  nonErasing: ["Non-erasing", "At most the start symbol is nullable, and then it is in no body."],
  cnf: ["Chomsky normal form", "Every body is two variables or one terminal."],
  gnf: ["Greibach normal form", "Every body is one terminal, then only variables."],
  rightLinear: ["Right-linear", "A body has at most one variable, at its end."],
  leftLinear: ["Left-linear", "A body has at most one variable, at its beginning."],
};

function languageCard({ set, before, words }: Desk, { language, hasEmptyWord, reasons }: Analysis): Card {
  const start = set.variable(before.grammar.start);
  const why: Record<typeof language, () => Text> = {
    empty: () => say`The language is empty: no derivation from ${start} ever ends in terminals.`,
    finite: () => say`The language is finite: no useful variable derives itself beside anything that is not empty.`,
    infinite: () =>
      say`The language is infinite: ${before.rule(reasons.infinite ?? 0)} can be used again and again, and the word grows each time.`,
  };
  return {
    title: "The language",
    summary: say`It is ${language}${language === "empty" ? "" : `, and ${words.empty} is ${hasEmptyWord ? "" : "not "}a word`}.`,
    blocks: [
      paragraph(why[language]()),
      paragraph(
        say`${words.empty} is ${hasEmptyWord ? "" : "not "}a word, as ${start} is ${hasEmptyWord ? "" : "not "}nullable.`,
      ),
    ],
  };
}

function uselessTable(desk: Desk, { useless, generating, reachable }: Analysis): Block {
  const [alive, reached] = [generating, reachable].map((rounds) => new Set(rounds.flat()));
  const why = (name: string): string =>
    !alive.has(name)
      ? "it derives no word"
      : reached.has(name)
        ? "it is reached only through rules that derive no word"
        : "the start symbol cannot reach it";
  return desk.table("Useless variables", ["Variable", "Because"], useless, (name) => ({
    cells: [[desk.set.variable(name)], [why(name)]],
  }));
}

function variableCards(desk: Desk, analysis: Analysis): Card[] {
  const { reasons, useless } = analysis;
  const card = (title: string, names: string[], meaning: string, detail: Block | Block[] | false): Card => ({
    title,
    summary: names.length > 0 ? listed(names, desk.set.variable, 12) : ["none"],
    blocks: blocks(paragraph(meaning, "quiet"), detail),
  });
  const set = (title: string, name: "nullable" | "generating" | "reachable", meaning: string): Card =>
    card(title, analysis[name].flat(), meaning, roundsOf(desk, name, reasons[name]));
  const cycling = (
    title: string,
    name: "recursive" | "chainRecursive" | "leftRecursive",
    erased: "none" | "left" | "both",
    meaning: string,
  ): Card =>
    card(
      title,
      analysis[name],
      meaning,
      reasons[name].length > 0 && cycleTable(desk, `${title} variables`, reasons[name], erased),
    );
  return [
    set("Nullable", "nullable", `A nullable variable derives ${desk.words.empty}.`),
    set("Generating", "generating", "A generating (or productive) variable derives some word of terminals."),
    set("Reachable", "reachable", "A reachable symbol is in some string that the start symbol derives."),
    card(
      "Useless",
      useless,
      "A useless variable takes part in no derivation of a word.",
      useless.length > 0 && uselessTable(desk, analysis),
    ),
    cycling("Recursive", "recursive", "none", "A recursive variable derives a string with itself in it."),
    cycling(
      "Left-recursive",
      "leftRecursive",
      "left",
      "A left-recursive variable derives a string that begins with itself, perhaps once nullable symbols (struck out) vanish.",
    ),
    cycling(
      "Chain-recursive",
      "chainRecursive",
      "both",
      "A chain-recursive variable derives just itself, perhaps once nullable symbols (struck out) vanish.",
    ),
  ];
}

function formCards(desk: Desk, { forms }: Analysis): Card[] {
  return (Object.keys(FORMS) as FormName[]).map((name) => {
    const { holds, count: offending, violations } = forms[name];
    const row = ({ index, message }: (typeof violations)[number]): { cells: Text[] } => ({
      cells: [[desk.before.rule(index)], [message]],
    });
    return {
      title: FORMS[name][0],
      summary: [holds ? "Yes." : `No: ${count(offending, "rule breaks", "rules break")} it.`],
      holds,
      blocks: blocks(
        paragraph(FORMS[name][1], "quiet"),
        !holds && desk.table("Offending rules", ["Rule", "Why"], violations, row, name),
      ),
    };
  });
}

const analysisFor = rememberLast((lab: Lab, subject: Subject) =>
  lab.analyze(readingOf(lab, subject).reading.grammar, { convention: subject.convention }),
);

export function ambiguity(lab: Lab, subject: Subject): Card {
  const { reading, words } = readingOf(lab, subject);
  const { set } = deskFor(reading, words, {});
  const { witness, checkedLength, exhausted } = lab.ambiguity(reading.grammar);
  const meaning = paragraph(
    "A grammar is ambiguous if some word has two parse trees. No method decides that for every grammar, so the words are searched by length.",
    "quiet",
  );
  if (!witness) {
    const summary = exhausted
      ? "Unambiguous: the language is finite, and no word has two trees."
      : `No word up to length ${checkedLength} has two trees.`;
    return { title: "Ambiguity", summary: [summary], blocks: [meaning] };
  }
  const items = witness.trees.map((tree, at) => ({
    blocks: [treeBlock(set, tree, at === 0 ? "One tree" : "Another")],
  }));
  return {
    title: "Ambiguity",
    summary: say`Ambiguous: ${set.word(witness.word)} is a shortest word with two trees.`,
    open: true,
    blocks: [{ kind: "gallery", items }],
  };
}

export function properties(
  lab: Lab,
  { subject, expanded }: { subject: Subject; expanded: Expanded },
): { title: string; cards: Card[] }[] {
  const { reading, words } = readingOf(lab, subject);
  const analysis = analysisFor(lab, subject);
  const desk = deskFor(reading, words, expanded);
  return [
    { title: "Language", cards: [languageCard(desk, analysis)] },
    { title: "Variables", cards: variableCards(desk, analysis) },
    { title: "Forms", cards: formCards(desk, analysis) },
    { title: "Top-down parsing", cards: lookaheadCards(desk, analysis.lookahead, reading.terminals) },
  ];
}
