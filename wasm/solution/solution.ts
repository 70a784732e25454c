import type { Target } from "../types/index.js";
import { changesOf } from "./changes.js";
import { type Conversion, grammarsOf, stageScenes } from "./conversion.js";
import type { Section, Solution } from "./document.js";
import { expansionSection } from "./expansions.js";
import { type Expanded, Pager } from "./pager.js";
import type { Scene } from "./scene.js";
import { presenterOf } from "./steps/index.js";
import { blocks, paragraph } from "./text.js";

const TITLES: Record<Target, string> = { simplified: "Simplified grammar", cnf: "Chomsky normal form" };
const LARGE_RULE_COUNT = 300;

function sectionOf(scene: Scene): Section {
  const presenter = presenterOf(scene.stage.step);
  return {
    step: scene.stage.step,
    title: presenter.title(scene.words),
    summary: presenter.summary(scene),
    changed: scene.changed,
    blocks: blocks(
      paragraph(presenter.method(scene.words), "quiet"),
      presenter.working(scene),
      scene.changed && changesOf(scene),
    ),
  };
}

/** The worked solution: whole, or with `expanded`, each listing cut to what has been asked for. */
export function solutionOf(conversion: Conversion, expanded?: Expanded): Solution {
  const { options, result } = conversion;
  const large = grammarsOf(conversion).some(({ rules }) => rules.length > LARGE_RULE_COUNT);
  const { sheets, scenes } = stageScenes(conversion, expanded ? new Pager(large ? 12 : 40, expanded) : new Pager());
  return {
    title: options.steps ? "After your steps" : TITLES[options.to ?? "cnf"],
    ruleCount: result.grammar.rules.length,
    input: sheets[0].block("input"),
    result: sheets[sheets.length - 1].block("result"),
    notes: result.notes.map(({ kind, message }) => paragraph(message, kind === "start-in-body" ? "quiet" : "note")),
    preamble: expansionSection(conversion.input.expansions, sheets[0]),
    sections: scenes.map(sectionOf),
    large,
  };
}
