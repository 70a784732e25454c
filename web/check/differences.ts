import type { Comparison, Lab } from "cfglab";
import type { Block } from "../../wasm/solution/document.js";
import { derivationBlocks } from "../../wasm/solution/membership.js";
import type { Desk } from "../../wasm/solution/scene.js";
import { blocks, paragraph, say } from "../../wasm/solution/text.js";

/** The shortest missing word and the shortest extra one, each derived in the grammar that has it. */
export function differenceBlocks(
  lab: Lab,
  { onlyInFirst, onlyInSecond, checkedLength }: Comparison,
  given: Desk,
  answer: Desk,
): Block[] {
  const side = (word: string[] | undefined, desk: Desk, kind: string, has: string, lacks: string): Block[] => {
    if (!word) return [paragraph(`No word is ${kind} up to length ${checkedLength}.`, "quiet")];
    const { leftmost } = lab.member(desk.before.grammar, word, { derivations: true });
    const shown = word.length === 0 ? say`the empty word ${desk.set.word(word)}` : [desk.set.word(word)];
    return blocks(
      paragraph(say`The shortest ${kind} word is ${shown}: ${has} derives it, and ${lacks} does not.`, "warning"),
      leftmost && derivationBlocks(desk, `In ${has}`, leftmost),
    );
  };
  const sides = [
    side(onlyInFirst, given, "missing", "the given grammar", "your answer"),
    side(onlyInSecond, answer, "extra", "your answer", "the given grammar"),
  ];
  return (onlyInFirst ? sides : sides.reverse()).flat();
}
