import type { Admission, Sym } from "../../types/index.js";
import type { Block, Text } from "../document.js";
import type { Scene } from "../scene.js";
import { capitalised, listed, paragraph, say } from "../text.js";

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
export function allAre({ set }: Pick<Scene, "set">, names: string[], property: string): Text {
  return say`${listed(names, set.variable)} ${names.length === 1 ? "is" : "are"} ${property}`;
}

/** A set round by round, with the rule that admits each member, then the finished set. */
export function roundsOf(
  scene: Scene,
  name: string,
  rounds: Admission[][],
  because: (rule: number | null) => Text,
): Block[] {
  const entries: Entry[] = [];
  rounds.forEach((admissions, round) => {
    admissions.forEach(({ symbol, rule }, at) => {
      if (at > 0 && admissions[at - 1].rule === rule) entries[entries.length - 1].symbols.push(symbol);
      else entries.push({ round: round + 1, first: at === 0, symbols: [symbol], rule });
    });
  });
  const table = scene.table(capitalised(name), ["Round", "Adds", "Because"], entries, (entry) => ({
    cells: [
      entry.first ? say`${entry.round}` : [],
      listed(entry.symbols, (s) => scene.set.symbol(s), 12),
      because(entry.rule),
    ],
    key: scene.key("admits", entry.rule),
    first: entry.first,
  }));
  const result = scene.set.set(members(rounds));
  return [table, paragraph(say`Round ${rounds.length + 1} adds nothing, so the ${name} are ${result}.`)];
}
