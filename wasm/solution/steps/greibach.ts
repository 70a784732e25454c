import type { Text } from "../document.js";
import type { Presenter } from "../scene.js";
import { blocks, count, paragraph, say } from "../text.js";
import { FORWARD, phasesOf, type RewriteScene, whyReplaced, whyRewritten } from "./rewriting.js";

const GOAL = "In Greibach normal form, every body is one terminal and then only variables.";
const NEW_VARIABLES: [string, string] = [
  "Substitute in the new variables",
  "Every body of an old variable now begins with a terminal, so one more substitution does the same for the new ones.",
];

function summary({ changed, working, tally }: RewriteScene): Text {
  return changed
    ? say`${count(working.phases.length, "phase")}. ${tally}`
    : say`Nothing to do: every body begins with a terminal.`;
}

export const greibach: Presenter<"greibach"> = {
  summary,

  method: () =>
    `${GOAL} Order the variables. Going forward, make each body begin with a terminal or a later variable. ` +
    "Then the last variable is done, and going back finishes the others.",

  working: (scene) =>
    blocks(
      scene.changed &&
        paragraph(say`The order is ${scene.set.path(scene.working.orders[0], " < ")}, as the variables are listed.`),
      phasesOf(scene, {
        forward: FORWARD,
        recursion: [
          "Remove left recursion",
          `A → Aα | β becomes A → β | βA′ and A′ → α | αA′, for each α and β. That needs no ${scene.words.empty}-rule.`,
        ],
        backward: [
          "Substitute back",
          "Every body of the last variable begins with a terminal. From the last variable to the first, replace a leading variable by each of its bodies.",
        ],
        "new-variables": NEW_VARIABLES,
      }),
    ),

  whyAdded: whyRewritten,
  whyRemoved: whyReplaced,
};

export const greibachCompact: Presenter<"greibach-compact"> = {
  summary,

  method: () =>
    `${GOAL} Rosenkrantz's construction reads each derivation upwards from its first terminal, ` +
    "and is at most cubic in the size of the Chomsky normal form.",

  working: (scene) =>
    scene.changed
      ? phasesOf(scene, {
          "left-corner": [
            "Left corners",
            "For each B that an A can begin with, B → a gives A → a[A/B], and C → BD gives [A/B] → D[A/C]. Where B, or C, " +
              "is A itself, the last symbol may be left out. Only what the start symbol needs is built.",
          ],
          "new-variables": NEW_VARIABLES,
        })
      : [],

  whyAdded: whyRewritten,
  whyRemoved: whyReplaced,
};
