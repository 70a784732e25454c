import { graphBlock, withGraph } from "../graph.js";
import type { Presenter } from "../scene.js";
import { listed, say } from "../text.js";
import { roundsOf } from "./rounds.js";

export const reachable: Presenter<"reachable"> = {
  summary({ set, before, working: { excluded }, changed, tally }) {
    if (changed)
      return say`${set.variable(before.grammar.start)} cannot reach ${listed(excluded, set.variable)}. ${tally}`;
    return say`Nothing to do: every variable is reachable.`;
  },

  method: () =>
    "The start symbol is reachable, and so is every symbol in a body of a reachable variable. " +
    "Drop the rules of all other variables.",

  working(scene) {
    const { working } = scene;
    const graph = graphBlock(scene, working.graph, {
      title: "Dependency graph",
      dimmed: working.excluded,
      caption: `An arrow leads to each variable in a body.${scene.changed ? " Dotted ones are unreachable." : ""}`,
    });
    return withGraph(scene, roundsOf(scene, "reachable", working.rounds), graph);
  },

  whyRemoved({ set, before, key }, rule) {
    const { head } = before.grammar.rules[rule];
    return {
      text: say`is dropped: no derivation from ${set.variable(before.grammar.start)} reaches ${set.variable(head)}.`,
      lit: [key("node", head)],
    };
  },
};
