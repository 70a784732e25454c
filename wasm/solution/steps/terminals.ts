import type { Presenter } from "../scene.js";
import { count, say } from "../text.js";

export const terminals: Presenter<"terminals"> = {
  summary: ({ changed, working, stage }) =>
    changed
      ? say`${count(working.rules.length, "new variable")}, used in ${count(stage.removed.length, "rule")}.`
      : say`Nothing to do: no terminal stands beside another symbol.`,

  method: () => "In every body of two or more symbols, replace each terminal by a new variable that derives only it.",

  working(scene) {
    const { set, after, working } = scene;
    if (!scene.changed) return [];
    const table = scene.table("New variables", ["Terminal", "Variable"], working.rules, (rule, index) => {
      const { head, body } = after.grammar.rules[rule];
      return { cells: [[set.symbol(body[0])], [set.variable(head)]], key: scene.key("row", index) };
    });
    return [{ ...table, brief: true }];
  },

  whyAdded({ set, before, after, working, key }, { reason, from }, rule) {
    const { head, body } = after.grammar.rules[rule];
    const used = new Set([head, ...body.map((symbol) => ("variable" in symbol ? symbol.variable : ""))]);
    return {
      text:
        reason === "terminal"
          ? say`is new: it stands in for ${set.symbol(body[0])}, first in ${before.rule(from[0])}.`
          : say`is ${before.rule(from[0])} with a variable in place of each terminal.`,
      lit: working.rules.map((proxy, row) => (used.has(after.grammar.rules[proxy].head) ? key("row", row) : undefined)),
    };
  },

  whyRemoved: ({ after, stage }, rule) => ({
    text: say`has a terminal beside other symbols, so it becomes ${after.rule(stage.origins.findIndex(({ from }) => from[0] === rule))}.`,
  }),
};
