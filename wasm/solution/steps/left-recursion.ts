import type { Presenter } from "../scene.js";
import { blocks, listed, paragraph, say } from "../text.js";
import { cycleTable } from "./cycles.js";
import { FORWARD, phasesOf, whyReplaced, whyRewritten } from "./rewriting.js";
import { allAre } from "./rounds.js";

export const leftRecursion: Presenter<"left-recursion"> = {
  summary(scene) {
    const { changed, working, tally } = scene;
    if (!changed) return say`Nothing to do: no variable is left-recursive.`;
    if (working.orders.length === 0) return say`By a left-corner construction. ${tally}`;
    return say`${allAre(scene, working.orders.flat(), "left-recursive")}. ${tally}`;
  },

  method: () =>
    "A variable is left-recursive if it derives a string that begins with itself. Only the variables on such cycles " +
    "are rewritten, so that they recur on the right instead.",

  working(scene) {
    const { set, working, words } = scene;
    if (!scene.changed) return [];
    const groups = working.orders.filter((order) => order.length > 1);
    return blocks(
      cycleTable(scene, "Cycles", working.cycles, "left"),
      groups.length > 0 &&
        paragraph(
          say`Put the variables that lead to each other in order: ${listed(groups, (order) => set.path(order, " < "))}.`,
        ),
      phasesOf(scene, {
        forward: FORWARD,
        recursion: [
          "Remove direct left recursion",
          `A → Aα | β becomes A → βA′ and A′ → αA′ | ${words.empty}, for each α and β.`,
        ],
        "left-corner": [
          "Left corners",
          `Within a group, B → β that begins outside it gives A → β[A/B]; C → Bα gives [A/B] → α[A/C]; and [A/A] → ${words.empty}.`,
        ],
      }),
    );
  },

  whyAdded: whyRewritten,
  whyRemoved: whyReplaced,
};
