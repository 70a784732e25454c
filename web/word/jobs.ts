import { type Lab, LabError, type Membership } from "cfglab";
import { deskFor } from "../../wasm/solution/desk.js";
import type { Block, Formula, Text } from "../../wasm/solution/document.js";
import { countText, derivationBlocks, rejectionText } from "../../wasm/solution/membership.js";
import type { Expanded } from "../../wasm/solution/pager.js";
import { blocks, figure, paragraph, say } from "../../wasm/solution/text.js";
import { treeBlock } from "../../wasm/solution/tree.js";
import { Typesetter } from "../../wasm/solution/typesetter.js";
import { cnfOf, readingOf, type Subject } from "../engine/subject.js";

export { cyk, cykCell } from "./cyk-jobs.js";

export interface Verdict {
  /** The line as typed. */
  typed: string;
  word: Formula;
  accepted: boolean;
  reason: Text;
}

const MOST_WORDS = 200;

/** A word to a line, or between commas where no terminal has one. Nothing at all is the empty word. */
export function verdicts(
  lab: Lab,
  { subject, text }: { subject: Subject; text: string },
): { verdicts: Verdict[]; untested: number } {
  const { reading, words } = readingOf(lab, subject);
  const set = new Typesetter(reading, words.empty);
  const between = reading.terminals.some((name) => name.includes(",")) ? "\n" : /[\n,]/;
  const typed = text.split(between).filter((line) => line.trim() !== "");
  const lines = typed.length > 0 ? typed.slice(0, MOST_WORDS) : [text.split("\n")[0]];
  const verdictOf = (result: Membership, at: number): Verdict => ({
    typed: lines[at],
    word: set.word(result.word),
    accepted: result.accepted,
    reason: result.accepted ? say`It has ${countText(result)}.` : rejectionText(set, result),
  });
  return {
    verdicts: lab.members(reading.grammar, lines).map(verdictOf),
    untested: Math.max(0, typed.length - MOST_WORDS),
  };
}

export interface TreeRequest {
  subject: Subject;
  word: string;
  inCnf: boolean;
  treeNumber: number;
  expanded: Expanded;
}

export function parseTree(
  lab: Lab,
  { subject, word, inCnf, treeNumber, expanded }: TreeRequest,
): { count: number; total: string; blocks: Block[] } {
  const { reading, words } = readingOf(lab, subject);
  const grammar = inCnf ? cnfOf(lab, subject) : reading.grammar;
  const desk = deskFor(reading, words, expanded, grammar);
  const symbols = inCnf ? lab.member(reading.grammar, word).word : word;
  const result = lab.member(grammar, symbols, { treeNumber, derivations: true });
  const { accepted, tree, leftmost, rightmost, treeCount } = result;
  return {
    count: treeCount,
    total: countText(result).replace(/ parse trees?$/, ""),
    blocks: !accepted
      ? [
          paragraph(
            inCnf && result.word.length === 0
              ? `This convention drops ${words.empty}, so the Chomsky form has no tree for it.`
              : "The word has no tree.",
          ),
        ]
      : blocks(
          treeBlock(desk.set, tree),
          treeCount === Number.POSITIVE_INFINITY &&
            paragraph(
              "A variable in this tree can derive just itself, any number of times, so the trees never end.",
              "quiet",
            ),
          leftmost && derivationBlocks(desk, "Leftmost derivation", leftmost),
          rightmost && derivationBlocks(desk, "Rightmost derivation", rightmost),
        ),
  };
}

export interface Sample {
  words: { typed: string; formula: Formula }[];
  /** Whether there are more. */
  more: boolean;
  blocks: Block[];
}

export function shortestWords(lab: Lab, { subject, limit }: { subject: Subject; limit: number }): Sample {
  const { reading, words } = readingOf(lab, subject);
  const desk = deskFor(reading, words, {});
  const counts = lab.wordCounts(reading.grammar);
  const lengths = [...counts.entries()].filter(([, total]) => total !== "0");
  const table = blocks(
    lengths.length > 0 &&
      desk.table("Words of each length", ["Length", "Words"], lengths, ([length, total]) => ({
        cells: [say`${length}`, [figure(total)]],
      })),
    lengths.length < counts.length &&
      paragraph(`Up to length ${counts.length - 1}, there is no ${lengths.length > 0 ? "other " : ""}word.`, "quiet"),
  );
  const separator = reading.terminals.some((name) => [...name].length > 1) ? " " : "";
  try {
    const found = lab.words(reading.grammar, { limit: limit + 1 });
    return {
      words: found.slice(0, limit).map((word) => ({ typed: word.join(separator), formula: desk.set.word(word) })),
      more: found.length > limit,
      blocks: found.length > 0 ? table : [paragraph("The language is empty.")],
    };
  } catch (error) {
    if (!(error instanceof LabError)) throw error;
    return { words: [], more: false, blocks: [paragraph(error.message, "note"), ...table] };
  }
}
