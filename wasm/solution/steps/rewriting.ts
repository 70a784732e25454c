// The working that left recursion and the two routes to Greibach form share.

import type { Move, Origin, Phase } from "../../types/index.js";
import type { Block, Text } from "../document.js";
import type { Account, Scene } from "../scene.js";
import type { Sheet } from "../sheet.js";
import { blocks, listed, paragraph, say } from "../text.js";
import { derivedSheet, history } from "./derivations.js";
import { variablesIn } from "./rounds.js";

export type RewriteScene = Scene<"left-recursion" | "greibach" | "greibach-compact">;

/** A title and a line of method for each kind of phase that a step has. */
export type PhaseTexts = Partial<Record<Phase["kind"], [string, string]>>;

export const FORWARD: [string, string] = [
  "Substitute forward",
  "Where a body begins with a variable that comes earlier in the order, replace that variable by each of its bodies.",
];

function substitutions(scene: RewriteScene, sheet: Sheet, moves: Move[], id: string): Block {
  const { rules } = sheet.grammar;
  const row = ({ taken: [rule], given, made }: Move): { cells: Text[]; key: string } => ({
    cells: [
      [sheet.rule(rule)],
      [sheet.line(variablesIn(rules[rule].body)[0], given)],
      [made.length > 0 ? sheet.line(rules[rule].head, [...new Set(made)]) : "nothing, so the rule goes"],
    ],
    key: scene.key("move", rule),
  });
  return {
    ...scene.table("Substitutions", ["In", "Replace the first symbol by", "Which gives"], moves, row, id),
    stacks: true,
  };
}

function recursionMove(scene: RewriteScene, sheet: Sheet, { kind, taken, given, made }: Move): Block[] {
  const { set } = scene;
  const { rules } = sheet.grammar;
  const { head } = rules[taken[0]];
  if (kind === "drop-loop") return [paragraph(say`${sheet.rule(taken[0])} derives nothing new, so it is dropped.`)];
  if (kind === "no-base") {
    return [
      paragraph(
        say`Every body of ${sheet.line(head, taken)} is left-recursive. With no base case, ${set.variable(head)} derives no word, and its rules are dropped.`,
        "note",
      ),
    ];
  }
  const bodies = (of: number[], from: number): Text =>
    listed(of, (rule) => set.string(rules[rule].body.slice(from)), 12, "or");
  return [
    paragraph(
      say`In ${sheet.line(head, [...taken, ...given])}, α is ${bodies(taken, 1)}, and β is ${bodies(given, 0)}. That gives:`,
    ),
    sheet.block(scene.key("unrolled", head), made),
  ];
}

function remainderTable(scene: RewriteScene): Block {
  const { set, working } = scene;
  return scene.table(
    "What the new variables stand for",
    ["Variable", "Written", "Derives"],
    working.remainders,
    (row) => ({
      cells: [
        [set.variable(row.variable)],
        say`[${set.path([row.whole, row.corner], "/")}]`,
        say`what is left of ${set.variable(row.whole)} after a leading ${set.variable(row.corner)}`,
      ],
      key: scene.key("remainder", row.variable),
    }),
  );
}

/** Each phase with its moves, then the grammar after it, but for the last, which the stage's own listing shows. */
export function phasesOf(scene: RewriteScene, texts: PhaseTexts): Block[] {
  const { phases } = scene.working;
  const sheet = derivedSheet(scene);
  const { items, more } = scene.pager.take(scene.key("phases"), phases, "phase", 0.4);
  const phaseBlocks = (phase: Phase, at: number): Block[] => {
    const [title, method] = texts[phase.kind] ?? ["", ""];
    const earlier = new Set(at > 0 ? phases[at - 1].rules : scene.before.grammar.rules.keys());
    const moves = scene.pager.take(scene.key("moves", at), phase.kind === "recursion" ? phase.moves : [], "variable");
    return blocks(
      { kind: "heading", text: phases.length > 1 ? `Phase ${at + 1}: ${title}` : title },
      phases.findIndex(({ kind }) => kind === phase.kind) === at && paragraph(method, "quiet"),
      phase.kind === "left-corner" && remainderTable(scene),
      phase.kind !== "recursion" && phase.moves.length > 0 && substitutions(scene, sheet, phase.moves, `phase ${at}`),
      moves.items.flatMap((move) => recursionMove(scene, sheet, move)),
      moves.more && { kind: "more", more: moves.more },
      at + 1 < phases.length && {
        ...sheet.block(scene.key("phase", at), phase.rules, (rule) => (earlier.has(rule) ? undefined : "added")),
        title: `The grammar after phase ${at + 1}`,
      },
    );
  };
  return blocks(
    items.flatMap(phaseBlocks),
    more && { kind: "more", more },
    phases.length > 1 && { kind: "heading", text: "All phases together" },
  );
}

export function whyRewritten(scene: RewriteScene, { row }: Origin): Account {
  const { derivations, remainders } = scene.working;
  const lit: string[] = [];
  const { text } = history(scene, row, (sheet, rule, from) => {
    const { rule: made, with: applied } = derivations[rule];
    lit.push(scene.key("move", from), scene.key("remainder", made.head));
    if (applied !== null)
      return say`comes from ${sheet.rule(from)} by substituting ${sheet.rule(applied)} for its first symbol.`;
    if (remainders.length > 0) return say`is what the left-corner construction makes of ${sheet.rule(from)}.`;
    if (made.head === derivations[from].rule.head)
      return say`is the base case ${sheet.rule(from)}, followed by the repeats.`;
    return say`${made.body.length === 0 ? "ends the repeats of" : "repeats"} the tail α of the left-recursive ${sheet.rule(from)}.`;
  });
  return { text, lit };
}

export function whyReplaced({ working, key }: RewriteScene, rule: number): Account {
  const move = working.phases.flatMap(({ moves }) => moves).find(({ taken }) => taken.includes(rule));
  const reasons: Record<Move["kind"], string> = {
    substitute: "begins with a variable, which is replaced by each of its bodies.",
    unroll: "is left-recursive, so a new variable repeats its tail instead.",
    "no-base": "is dropped: it is left-recursive, and there is no base case.",
    "drop-loop": "is dropped: it derives nothing new.",
  };
  const otherwise =
    working.remainders.length > 0
      ? "gives way to the rules of the left-corner construction."
      : "is a base case β, and gets the new variable at its end.";
  return { text: [move ? reasons[move.kind] : otherwise], lit: [key("move", rule)] };
}
