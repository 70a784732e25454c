import type { Presenter } from "../scene.js";
import { paragraph, say } from "../text.js";

export const start: Presenter<"start"> = {
  summary: ({ set, after }) => say`${set.variable(after.grammar.start)} is the start symbol now.`,

  method: ({ empty }) =>
    `A new start symbol leads to the old one and is in no body, so it alone can keep a rule for ${empty} later on.`,

  working({ set, before, working }) {
    const old = set.variable(before.grammar.start);
    return [
      paragraph(
        working.usedIn === null
          ? say`${old} is in no body, so this is only a precaution: later steps treat every grammar alike.`
          : say`It is needed here, because ${old} is in the body of ${before.rule(working.usedIn)}.`,
      ),
    ];
  },

  whyAdded: () => ({ text: say`leads from the new start symbol to the old one.` }),
};
