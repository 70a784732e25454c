import type { Lookahead, TableCell } from "cfglab";
import type { Atom, Block, Card, Formula, Text } from "../../wasm/solution/document.js";
import type { Desk } from "../../wasm/solution/scene.js";
import { blocks, count, joined, listed, paragraph, say } from "../../wasm/solution/text.js";
import { mark } from "../../wasm/solution/typesetter.js";

const MOST_COLUMNS = 14;

type Show = (terminal: string | null) => Formula;

function rulesIn({ byFirst, byFollow }: TableCell): number[] {
  return [...byFirst, ...byFollow].sort((a, b) => a - b);
}

function setsTable(desk: Desk, { sets }: Lookahead, show: Show): Block {
  const braces = (terminals: (string | null)[], last?: Atom): Text => [
    desk.set.braces([...terminals.map((name) => show(name).atoms[0]), ...(last ? [last] : [])]),
  ];
  return desk.table(
    "FIRST and FOLLOW",
    ["Variable", "FIRST", "FOLLOW"],
    sets,
    ({ variable, nullable, first, follow }) => ({
      cells: [
        [desk.set.variable(variable)],
        braces(first, nullable ? mark(desk.words.empty) : undefined),
        braces(follow),
      ],
    }),
  );
}

/** A grid while that is readable, and otherwise a list of the filled cells. */
function parseTable(desk: Desk, { sets, table, truncated }: Lookahead, columns: (string | null)[], show: Show): Block {
  const { set, before } = desk;
  if (columns.length > MOST_COLUMNS || truncated) {
    return desk.table("LL(1) table", ["Variable", "Next", "Rules"], table, (cell) => ({
      cells: [[set.variable(cell.variable)], [show(cell.terminal)], [before.line(cell.variable, rulesIn(cell))]],
      flagged: rulesIn(cell).length > 1 ? [2] : [],
    }));
  }
  const grid = desk.table("LL(1) table", ["Variable", ...columns.map(show)], sets, ({ variable }) => {
    const own = table.filter((cell) => cell.variable === variable);
    const rules = columns.map((terminal) => own.filter((cell) => cell.terminal === terminal).flatMap(rulesIn));
    return {
      cells: [
        [set.variable(variable)],
        ...rules.map((cell) =>
          joined(
            cell.slice(0, 8).map((rule) => before.rule(rule)),
            " ",
          ).concat(cell.length > 8 ? ["…"] : []),
        ),
      ],
      flagged: rules.flatMap((cell, at) => (cell.length > 1 ? [at + 1] : [])),
    };
  });
  return { ...grid, grid: true, stacks: false };
}

function conflictTable(desk: Desk, { table }: Lookahead, show: Show): Block {
  const { set, before } = desk;
  const conflicts = table.filter((cell) => rulesIn(cell).length > 1);
  return desk.table(
    "Conflicts",
    ["Variable", "Next", "Because"],
    conflicts,
    ({ variable, terminal, byFirst, byFollow }) => {
      const rules = (ids: number[]): Text => listed(ids, (rule) => before.rule(rule), 4);
      const reasons = [
        byFirst.length > 0 && say`${rules(byFirst)} can begin with ${show(terminal)}`,
        byFollow.length > 0 &&
          say`${rules(byFollow)} can vanish, and ${show(terminal)} can follow ${set.variable(variable)}`,
      ];
      return {
        cells: [
          [set.variable(variable)],
          [show(terminal)],
          joined(
            reasons.filter((reason) => reason !== false),
            "; ",
          ),
        ],
      };
    },
  );
}

export function lookaheadCards(desk: Desk, lookahead: Lookahead | null, terminals: string[]): Card[] {
  if (!lookahead) {
    const reason = paragraph(
      "Variables times terminals passes two million. Try the part of the grammar that matters to you.",
    );
    return [{ title: "FIRST, FOLLOW and LL(1)", summary: ["Too large to list."], blocks: [reason] }];
  }
  const end = terminals.includes("$") ? "⊣" : "$";
  const show: Show = (terminal) => (terminal === null ? { atoms: [mark(end)] } : desk.set.terminal(terminal));
  const { conflicts, truncated } = lookahead;
  return [
    {
      title: "FIRST and FOLLOW",
      summary: ["What each variable can begin with, and what can come after it."],
      blocks: [
        setsTable(desk, lookahead, show),
        paragraph(`${end} is the end of the input. Nothing follows an unreachable variable.`, "quiet"),
      ],
    },
    {
      title: "LL(1)",
      summary: [
        conflicts === 0 ? "Yes: the table has no conflict." : `No: the table has ${count(conflicts, "conflict")}.`,
      ],
      holds: conflicts === 0,
      blocks: blocks(
        paragraph(
          "A rule goes under each terminal that can begin its body and, if the body is nullable, under each that can follow its head. Two rules in a cell are a conflict.",
          "quiet",
        ),
        parseTable(desk, lookahead, [...terminals, null], show),
        truncated && paragraph("Only the first rows of the table are listed.", "quiet"),
        conflicts > 0 && conflictTable(desk, lookahead, show),
      ),
    },
  ];
}
