import type { Text } from "../document.js";
import type { Presenter, Scene } from "../scene.js";
import type { Sheet } from "../sheet.js";
import { blocks, count, paragraph, say } from "../text.js";
import { derivedSheet, history } from "./derivations.js";
import { emptyWordSentence } from "./empty.js";

function premises({ working }: Scene<"saturate">, sheet: Sheet, rule: number): Text {
  const { from, with: applied } = working.derivations[rule];
  return from === null || applied === null ? [] : say`${sheet.rule(applied)} and ${sheet.rule(from)}`;
}

export const saturate: Presenter<"saturate"> = {
  summary: ({ changed, working, before, tally, words }) =>
    changed
      ? say`Saturating derives ${count(working.saturated - before.grammar.rules.length, "rule")}. In the end, ${tally}`
      : say`Nothing to do: there is no ${words.empty}-rule and no ${words.unit} rule.`,

  method: ({ empty, unit }) =>
    `Until nothing changes: from A → ${empty} and B → xAy, add B → xy unless xy is empty; from A → B and B → x, ` +
    `add A → x. Then the ${empty}-rules and ${unit} rules are not needed, and are dropped.`,

  working(scene) {
    if (!scene.changed) return [];
    const { before, working, words, key } = scene;
    const sheet = derivedSheet(scene);
    const saturated = [...Array(working.saturated).keys()];
    const added = saturated.slice(before.grammar.rules.length);
    const dropped = saturated.filter((rule) => working.derivations[rule].becomes === null);
    return blocks(
      added.length > 0 &&
        scene.table("Added rules", ["Rule", "From"], added, (rule) => ({
          cells: [[sheet.rule(rule)], premises(scene, sheet, rule)],
          key: key("derives", rule),
        })),
      {
        ...sheet.block(key("saturated"), saturated, (rule) => (rule >= added[0] ? "added" : undefined)),
        title: "The saturated grammar",
      },
      {
        ...sheet.block(key("dropped"), dropped, () => "removed"),
        title: `Dropped: ${words.empty}-rules and ${words.unit} rules`,
      },
      paragraph(emptyWordSentence(scene, working.emptyWord)),
      working.emptyWord === "kept-by-new-start" &&
        paragraph(`It also gets a copy of each body of the old one, so that it needs no ${words.unit} rule.`),
    );
  },

  whyAdded: (scene, { row }) =>
    history(scene, row, (sheet, rule, from) =>
      rule >= scene.working.saturated
        ? say`is the new start symbol's copy of ${sheet.rule(from)}.`
        : say`follows from ${premises(scene, sheet, rule)}.`,
    ),

  whyRemoved: ({ before, words }, rule) => ({
    text: say`is dropped: the saturated grammar needs no ${before.grammar.rules[rule].body.length === 0 ? `${words.empty}-rule` : `${words.unit} rule`}.`,
  }),
};
