import type { GeneratingWorking } from "../../types/index.js";
import type { Text } from "../document.js";
import type { Presenter, Scene } from "../scene.js";
import { blocks, listed, say } from "../text.js";
import { roundsOf, variablesIn } from "./rounds.js";

function blameFor({ set, before }: Scene, { rule, blame }: GeneratingWorking["dropped"][number]): Text {
  return variablesIn(before.grammar.rules[rule].body).includes(blame)
    ? say`${set.variable(blame)} derives no word`
    : say`the start symbol ${set.variable(blame)} derives no word, so no rule is of use`;
}

export const generating: Presenter<"generating"> = {
  summary({ set, before, working: { excluded }, changed, tally }) {
    if (excluded.includes(before.grammar.start)) {
      return say`The start symbol derives no word, so the language is empty.${changed ? ` ${tally}` : ""}`;
    }
    if (changed)
      return say`${listed(excluded, set.variable)} ${excluded.length === 1 ? "derives" : "derive"} no word. ${tally}`;
    return say`Nothing to do: every variable derives a word.`;
  },

  method: () =>
    "A variable is generating (or productive, observable) if it derives a word of terminals. " +
    "Drop every rule that has a variable which is not.",

  working(scene) {
    const { before, working } = scene;
    return blocks(
      roundsOf(scene, "generating", working.rounds),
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
