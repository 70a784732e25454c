// The questions that are answered by tapping. A tick is a variable, a unit pair, or a variable in a CYK cell.

import type { Lab } from "cfglab";
import type { Text } from "../../wasm/solution/document.js";
import type { Desk } from "../../wasm/solution/scene.js";
import { allAre, variablesIn } from "../../wasm/solution/steps/rounds.js";
import { say } from "../../wasm/solution/text.js";
import { cykWord, type Position, type SetKind } from "./course.js";
import { tickOf } from "./tick.js";

/** `what` names the kind of mistake, and `where` is the second hint. */
export interface Mistake {
  what: Text;
  where: Text;
}

export interface TickKey {
  /** The right ticks, those that can be found first coming first. */
  right: Map<string, () => Mistake>;
  extra(tick: string): Mistake;
}

function setKey(lab: Lab, desk: Desk, kind: SetKind): TickKey {
  const { set, before, words } = desk;
  const missed = (name: string, rule: number | null): Mistake => {
    if (rule === null)
      return {
        what: say`The start symbol is missing: it is always reachable.`,
        where: say`Look at ${set.variable(name)}.`,
      };
    const used = kind === "reachable" ? [] : variablesIn(before.grammar.rules[rule].body);
    const direct = {
      nullable: `has the body ${words.empty}`,
      generating: "has a body without variables",
      reachable: "is in a body of a reachable variable",
    };
    return {
      what: say`A variable is missing: one that ${used.length > 0 ? `is ${kind} only through other variables. Go on until a round adds nothing` : direct[kind]}.`,
      where: say`Look at ${before.rule(rule)}${used.length > 0 ? say`, where ${allAre(desk, used, kind)}` : ""}.`,
    };
  };
  const reasons = {
    nullable: "each of its bodies has a terminal, or a variable that is not nullable",
    generating: "each of its bodies has a variable that derives no word",
    reachable: "it is in no body of a reachable variable",
  };
  const admissions = lab.analyze(before.grammar).reasons[kind].flat();
  return {
    right: new Map(
      admissions.flatMap(({ symbol, rule }) =>
        "variable" in symbol ? [[tickOf(symbol.variable), () => missed(symbol.variable, rule)]] : [],
      ),
    ),
    extra: (tick) => ({
      what: say`One that you tapped is not ${kind}: ${reasons[kind]}.`,
      where: say`Look at ${set.variable(JSON.parse(tick)[0])}.`,
    }),
  };
}

function pairKey({ desk: { set, before, words }, question }: Position): TickKey {
  const rows = question?.stage?.step === "unit" ? question.stage.working.rows : [];
  const missed = ({ from, to, round, previous, rule }: (typeof rows)[number]): Mistake =>
    previous === null || rule === null
      ? {
          what: say`Each variable makes a pair with itself, as it derives itself in no steps. Tick all of those.`,
          where: say`Look at ${set.pair(from, to)}.`,
        }
      : {
          what: say`A unit pair is missing: one that ${round > 1 ? `is reached through a chain of ${round} ${words.unit} rules` : `a ${words.unit} rule gives directly`}.`,
          where: say`Go on from ${set.pair(from, rows[previous].to)} by ${before.rule(rule)}.`,
        };
  return {
    right: new Map(
      [...rows].sort((a, b) => a.round - b.round).map((row) => [tickOf(row.from, row.to), () => missed(row)]),
    ),
    extra: (tick) => ({
      what: say`One that you ticked is no unit pair. Only ${words.unit} rules count, and only from head to body.`,
      where: say`Look at ${set.pair(...(JSON.parse(tick) as [string, string]))}.`,
    }),
  };
}

function cykKey(lab: Lab, { set, before }: Desk): TickKey {
  const word = cykWord(lab, before.grammar) ?? [];
  const cell = (from: number, length: number): Text =>
    say`cell ${from + 1} of row ${length}, for ${set.word(word.slice(from, from + length))}`;
  const right: TickKey["right"] = new Map();
  for (const [row, cells] of lab.cyk(before.grammar, word).entries()) {
    for (const [from, { ways }] of cells.entries()) {
      for (const { rule, split } of ways) {
        right.set(tickOf(from, row + 1, before.grammar.rules[rule].head), () => ({
          what: say`A cell in row ${row + 1} lacks a variable. ${row === 0 ? "Several variables may derive one terminal." : "Try every split, with every pair from its two cells."}`,
          where: say`Look at ${cell(from, row + 1)}${split > 0 ? `, split after symbol ${split}` : ""}.`,
        }));
      }
    }
  }
  return {
    right,
    extra(tick): Mistake {
      const [from, length] = JSON.parse(tick) as [number, number];
      return {
        what: say`A cell in row ${length} has a variable that does not derive its stretch.`,
        where: say`Look at ${cell(from, length)}.`,
      };
    },
  };
}

export function tickKeyOf(lab: Lab, position: Position): TickKey {
  const kind = position.question?.kind;
  return kind === "pairs"
    ? pairKey(position)
    : kind === "cyk"
      ? cykKey(lab, position.desk)
      : setKey(lab, position.desk, kind as SetKind);
}

/** The first missing tick and the first extra one. */
export function tickMistakes({ right, extra }: TickKey, ticks: string[]): Mistake[] {
  const missing = [...right].find(([tick]) => !ticks.includes(tick));
  const wrong = ticks.find((tick) => !right.has(tick));
  return [...(missing ? [missing[1]()] : []), ...(wrong === undefined ? [] : [extra(wrong)])];
}
