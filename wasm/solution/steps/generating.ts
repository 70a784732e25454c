import type { GeneratingWorking } from "../../types/index.js";
import type { Text } from "../document.js";
import type { Presenter, Scene } from "../scene.js";
import { blocks, count, listed, paragraph, say } from "../text.js";
import { allAre, roundsOf, variablesIn } from "./rounds.js";

function blameFor({ set, before }: Scene, { rule, blame }: GeneratingWorking["dropped"][number]): Text {
  return variablesIn(before.grammar.rules[rule].body).includes(blame)
    ? say`${set.variable(blame)} derives no word`
    : say`the start symbol ${set.variable(blame)} derives no word, so no rule is of use`;
}

export const generating: Presenter<"generating"> = {
  title: () => "Remove non-generating symbols",

  summary({ set, before, working: { excluded, rounds }, changed, tally }) {
    if (excluded.includes(before.grammar.start)) {
      return say`The start symbol derives no word, so the language is empty.${changed ? ` ${tally}` : ""}`;
    }
    if (changed)
      return say`${listed(excluded, set.variable)} ${excluded.length === 1 ? "derives" : "derive"} no word. ${tally}`;
    const total = rounds.flat().length;
    return say`Nothing to do: ${total === 1 ? "the one variable derives" : `all ${count(total, "variable")} derive`} a word.`;
  },

  method: () =>
    "A variable is generating (or productive, observable) if it derives a word of terminals. " +
    "Drop every rule that has a variable which is not.",

  working(scene) {
    const { before, working, words } = scene;
    const because = (rule: number | null): Text => {
      if (rule === null) return [];
      const { body } = before.grammar.rules[rule];
      const used = variablesIn(body);
      if (used.length > 0) return say`${before.rule(rule)}, and ${allAre(scene, used, "generating")}`;
      return say`${before.rule(rule)}${body.length > 0 ? " has only terminals" : `, and ${words.empty} is a word`}`;
    };
    return blocks(
      working.rounds.length > 0
        ? roundsOf(scene, "generating variables", working.rounds, because)
        : paragraph("No body is free of variables, so the first round finds nothing."),
      working.dropped.length > 0 &&
        scene.table("Dropped rules", ["Rule", "Because"], working.dropped, (row) => ({
          cells: [[before.rule(row.rule)], blameFor(scene, row)],
          key: scene.key("dropped", row.rule),
        })),
    );
  },

  whyRemoved(scene, rule) {
    const [row] = scene.working.dropped.filter((dropped) => dropped.rule === rule);
    return { text: say`is dropped: ${blameFor(scene, row)}.`, lit: [scene.key("dropped", rule)] };
  },
};
