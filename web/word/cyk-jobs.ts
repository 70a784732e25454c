import type { Lab } from "cfglab";
import { deskFor } from "../../wasm/solution/desk.js";
import type { Block, Formula, Text } from "../../wasm/solution/document.js";
import type { Expanded } from "../../wasm/solution/pager.js";
import { blocks, count, paragraph, say } from "../../wasm/solution/text.js";
import { rememberLast } from "../engine/remember.js";
import { cnfOf, readingOf, type Subject } from "../engine/subject.js";

export interface CykRequest {
  subject: Subject;
  word: string;
}

export interface Stretch {
  from: number;
  length: number;
}

export interface CykView {
  symbols: Formula[];
  /** cells[length - 1][from] */
  cells: Text[][];
  conclusion: Text;
  grammar: Block;
}

const LONGEST_WORD = 40;
const MOST_VARIABLES = 5;

const tableFor = rememberLast((lab: Lab, { subject, word }: CykRequest) => {
  const { reading, words } = readingOf(lab, subject);
  const symbols = lab.member(reading.grammar, word).word;
  const cnf = cnfOf(lab, subject);
  return { reading, words, symbols, cnf, table: symbols.length > LONGEST_WORD ? [] : lab.cyk(cnf, symbols) };
});

export function cyk(lab: Lab, { request, expanded }: { request: CykRequest; expanded: Expanded }): CykView {
  const { reading, words, symbols, cnf, table } = tableFor(lab, request);
  const { set, before } = deskFor(reading, words, expanded, cnf);
  const start = set.variable(cnf.start);
  const isIn = table.at(-1)?.[0].variables.includes(cnf.start);
  const cellText = (variables: string[]): Text =>
    variables.length === 0
      ? []
      : say`${set.path(variables.slice(0, MOST_VARIABLES), ", ")}${variables.length > MOST_VARIABLES ? ` +${variables.length - MOST_VARIABLES}` : ""}`;
  return {
    symbols: symbols.slice(0, table.length).map(set.terminal),
    cells: table.map((row) => row.map(({ variables }) => cellText(variables))),
    conclusion:
      symbols.length === 0
        ? say`The empty word has no table. It is a word of the Chomsky form only by a rule ${start} → ${words.empty}.`
        : table.length === 0
          ? say`The table is drawn for words of up to ${LONGEST_WORD} symbols.`
          : say`The start symbol ${start} is ${isIn ? "" : "not "}in the top cell, so the word is ${isIn ? "" : "not "}in the language.`,
    grammar: { ...before.block("cnf"), title: "The Chomsky normal form" },
  };
}

/** How a cell is filled, and the cells that it is filled from. */
export function cykCell(
  lab: Lab,
  { request, cell: { from, length } }: { request: CykRequest; cell: Stretch },
): { blocks: Block[]; parts: Stretch[] } {
  const { reading, words, symbols, cnf, table } = tableFor(lab, request);
  const desk = deskFor(reading, words, {}, cnf);
  const { set, before } = desk;
  const { ways, wayCount, variables } = table[length - 1][from];
  const stretch = (begin: number, end: number): Formula => set.word(symbols.slice(from + begin, from + end));
  const splits = length === 1 ? [0] : Array.from({ length: length - 1 }, (_, at) => at + 1);
  const rows = desk.table("Splits", ["Split", "Its cells hold", "Rules that fit"], splits, (split) => {
    const rules = [...before.group(ways.filter((way) => way.split === split).map(({ rule }) => rule))];
    const fitting = rules.flatMap(([head, own], at) => [at > 0 ? ", " : "", before.line(head, own)]);
    const held = (size: number, at: number): Formula => set.variableSet(table[size - 1][at].variables);
    return {
      cells: [
        split === 0 ? [stretch(0, 1)] : say`${stretch(0, split)}\u00a0·\u00a0${stretch(split, length)}`,
        split === 0 ? ["a terminal"] : say`${held(split, from)} · ${held(length - split, from + split)}`,
        fitting.length > 0 ? fitting : [wayCount > ways.length ? "…" : "none"],
      ],
    };
  });
  return {
    blocks: blocks(
      paragraph(
        variables.length > 0
          ? say`${stretch(0, length)} is derived by ${set.variableSet(variables)}.`
          : say`No variable derives ${stretch(0, length)}.`,
      ),
      rows,
      wayCount > ways.length && paragraph(`Not listed: ${count(wayCount - ways.length, "more way")}.`, "quiet"),
    ),
    parts: ways.flatMap(({ split }) =>
      split === 0
        ? []
        : [
            { from, length: split },
            { from: from + split, length: length - split },
          ],
    ),
  };
}
