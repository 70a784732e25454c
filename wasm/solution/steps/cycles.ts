import type { Cycle } from "../../types/index.js";
import type { Block, Text } from "../document.js";
import type { Desk } from "../scene.js";
import { listed, say } from "../text.js";

/** Which symbols of a body must vanish for the cycle to count: none, those to the left, or all the others. */
export type Erased = "none" | "left" | "both";

export function cycleTable(desk: Desk, title: string, cycles: Cycle[], erased: Erased): Block {
  const { set, before } = desk;
  const linkText = ({ rule, place }: Cycle["links"][number]): Text => {
    const places = [...before.grammar.rules[rule].body.keys()];
    const struck = places.filter((at) => erased !== "none" && (at < place || (erased === "both" && at > place)));
    return say`${{ ...before.rule(rule), bodies: [before.alternative(rule, undefined, struck)] }}`;
  };
  return desk.table(title, ["Variable", "Comes back to itself by"], cycles, ({ variable, links }) => ({
    cells: [[set.variable(variable)], links.length > 0 ? listed(links, linkText) : ["a cycle that is not listed"]],
  }));
}
