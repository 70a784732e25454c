import type { Note } from "../types/index.js";
import { changesOf } from "./changes.js";
import { type Conversion, grammarsOf, stageScenes } from "./conversion.js";
import type { Remark, Section, Solution } from "./document.js";
import { expansionSection } from "./expansions.js";
import { type Expanded, isLarge, pagerFor } from "./pager.js";
import type { Scene } from "./scene.js";
import type { Sheet } from "./sheet.js";
import { presenterOf } from "./steps/index.js";
import { blocks, paragraph } from "./text.js";
import { stepTitles, TARGET_TITLES } from "./titles.js";
import type { Wording } from "./wording.js";

function sectionOf(scene: Scene): Section {
  const presenter = presenterOf(scene.stage.step);
  return {
    step: scene.stage.step,
    title: stepTitles(scene.words)[scene.stage.step],
    summary: presenter.summary(scene),
    changed: scene.changed,
    size: scene.after.size,
    blocks: blocks(
      paragraph(presenter.method(scene.words), "quiet"),
      presenter.working(scene),
      scene.changed && changesOf(scene),
    ),
  };
}

function remarkOf({ kind, message, rules, remedy }: Note, index: number, result: Sheet, words: Wording): Remark {
  const isMistake = kind === "leftover";
  const titles: Record<string, string> = stepTitles(words);
  // The engine calls steps by their short names, which a reader of the solution never sees.
  const text = isMistake ? message.replace(/(?<=“)[a-z-]+(?=”)/g, (step) => titles[step]) : message;
  return {
    blocks: blocks(
      paragraph(text, kind === "start-in-body" ? "quiet" : isMistake ? "warning" : "note"),
      rules.length > 0 && {
        ...result.block(`note:${index}`, rules),
        title: isMistake ? "Left behind" : "Useless rules",
      },
      isMistake && paragraph(`A safe order: ${remedy.map((step, at) => `${at + 1}.\u00a0${titles[step]}.`).join(" ")}`),
    ),
    remedy:
      remedy.length > 0
        ? { label: isMistake ? "Use the safe order" : "Remove useless symbols", steps: remedy }
        : undefined,
  };
}

/** The worked solution: whole, or with `expanded`, each listing cut to what has been asked for. */
export function solutionOf(conversion: Conversion, expanded?: Expanded): Solution {
  const { options, result } = conversion;
  const grammars = grammarsOf(conversion);
  const { sheets, scenes } = stageScenes(conversion, pagerFor(grammars, expanded));
  return {
    title: options.steps ? "Result of the chosen steps" : TARGET_TITLES[options.to ?? "cnf"],
    ruleCount: result.grammar.rules.length,
    input: sheets[0].block("input"),
    result: sheets[sheets.length - 1].block("result"),
    inputSize: sheets[0].size,
    remarks: result.notes.map((note, at) => remarkOf(note, at, sheets[sheets.length - 1], conversion.words)),
    preamble: expansionSection(conversion.input.expansions, sheets[0]),
    sections: scenes.map(sectionOf),
    large: isLarge(grammars),
  };
}
