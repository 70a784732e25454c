import type { Admission, Sym } from "../../types/index.js";
import type { Block, Text } from "../document.js";
import type { Desk } from "../scene.js";
import { capitalised, listed, paragraph, say } from "../text.js";

export type SetName = "nullable" | "generating" | "reachable";

interface Entry {
  round: number;
  first: boolean;
  symbols: Sym[];
  rule: number | null;
}

export function variablesIn(symbols: readonly Sym[]): string[] {
  return [...new Set(symbols.flatMap((symbol) => ("variable" in symbol ? [symbol.variable] : [])))];
}

export function members(rounds: Admission[][]): Sym[] {
  return rounds.flat().map(({ symbol }) => symbol);
}

/** "A is nullable", "A and B are nullable". */
export function allAre({ set }: Desk, names: string[], property: string): Text {
  return say`${listed(names, set.variable)} ${names.length === 1 ? "is" : "are"} ${property}`;
}

function because(desk: Desk, name: SetName, rule: number | null): Text {
  if (rule === null) return ["it is the start symbol"];
  const line = desk.before.rule(rule);
  const { body } = desk.before.grammar.rules[rule];
  const used = variablesIn(body);
  if (name === "reachable" || (name === "nullable" && body.length === 0)) return [line];
  if (used.length > 0) return say`${line}, and ${allAre(desk, used, name)}`;
  return say`${line}${body.length > 0 ? " has only terminals" : `, and ${desk.words.empty} is a word`}`;
}

/** A set round by round, with the rule that admits each member, then the finished set. */
export function roundsOf(desk: Desk, name: SetName, rounds: Admission[][]): Block[] {
  if (rounds.length === 0) {
    const lack = name === "nullable" ? `No body is ${desk.words.empty}` : "No body is free of variables";
    return [paragraph(`${lack}, so the first round finds no ${name} variable.`)];
  }
  const entries: Entry[] = [];
  rounds.forEach((admissions, round) => {
    admissions.forEach(({ symbol, rule }, at) => {
      if (at > 0 && admissions[at - 1].rule === rule) entries[entries.length - 1].symbols.push(symbol);
      else entries.push({ round: round + 1, first: at === 0, symbols: [symbol], rule });
    });
  });
  const title = `${name} ${name === "reachable" ? "symbols" : "variables"}`;
  const table = desk.table(capitalised(title), ["Round", "Adds", "Because"], entries, (entry) => ({
    cells: [
      entry.first ? say`${entry.round}` : [],
      listed(entry.symbols, (s) => desk.set.symbol(s), 12),
      because(desk, name, entry.rule),
    ],
    key: desk.key("admits", entry.rule),
    first: entry.first,
  }));
  return [
    table,
    paragraph(say`Round ${rounds.length + 1} adds nothing, so the ${title} are ${desk.set.set(members(rounds))}.`),
  ];
}
