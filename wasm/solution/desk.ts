import type { Grammar, Reading } from "../types/index.js";
import { type Expanded, pagerFor } from "./pager.js";
import { Desk } from "./scene.js";
import { Sheet } from "./sheet.js";
import { Typesetter } from "./typesetter.js";
import type { Wording } from "./wording.js";

/** For working on a grammar that was read, or on one made from it, whose rules cannot be selected. */
export function deskFor(
  reading: Reading,
  words: Wording,
  expanded?: Expanded,
  grammar: Grammar = reading.grammar,
  name = "",
): Desk {
  return new Desk(new Sheet(grammar, new Typesetter(reading, words.empty), pagerFor([grammar], expanded)), words, name);
}
