import type { Derivation, Membership } from "../types/index.js";
import type { Block, Text } from "./document.js";
import type { Desk } from "./scene.js";
import { blocks, count, listed, paragraph, say } from "./text.js";
import { mark, type Typesetter } from "./typesetter.js";

export function countText({ treeCount }: Membership): string {
  if (treeCount === Number.POSITIVE_INFINITY) return "infinitely many parse trees";
  return `${treeCount > Number.MAX_SAFE_INTEGER ? "more than " : ""}${count(Math.min(treeCount, Number.MAX_SAFE_INTEGER), "parse tree")}`;
}

/** Where a rejected word went wrong, and what could have come there. */
export function rejectionText(set: Typesetter, { word, rejection }: Membership): Text {
  if (!rejection) return [];
  const { prefix, expected, couldEnd, unknown } = rejection;
  const lacking =
    unknown.length > 0 ? say`The grammar has no terminal ${listed(unknown, set.terminal, 8, "or")}. ` : "";
  if (expected.length === 0 && !couldEnd) return say`${lacking}The language is empty.`;
  const options = listed(
    [...expected.map(set.terminal), ...(couldEnd ? ["the end"] : [])],
    (option) => option,
    12,
    "or",
  );
  if (word.length === 0) return say`The empty word is not in the language: every word begins with ${options}.`;
  const before = set.word(word.slice(Math.max(0, prefix - 20), prefix));
  const where = prefix === 0 ? "at the beginning" : say`after ${prefix > 20 ? "…" : ""}${before}`;
  if (prefix === word.length) return say`It ends too soon: ${where} must come ${options}.`;
  return say`${lacking}It goes wrong at symbol ${prefix + 1}, ${set.terminal(word[prefix])}: ${where} only ${options} can come.`;
}

/** S ⇒ aSb ⇒ ab, with the variable that is replaced next underlined. */
export function derivationBlocks(desk: Desk, title: string, { steps, truncated }: Derivation): Block[] {
  const { set, before, pager } = desk;
  const forms = [[{ variable: before.grammar.start }], ...steps.map(({ form }) => form)];
  const { items, more } = pager.take(desk.key("derivation", title), forms, "step");
  const text = items.flatMap((form, at): Text => {
    const { atoms } = set.string(form);
    const next = atoms[(steps[at]?.place ?? -1) * (set.spaced ? 2 : 1)];
    if (next) next.underlined = true;
    const shown = atoms.length > 200 ? [...atoms.slice(0, 200), mark("…")] : atoms;
    return [{ atoms: at === 0 ? shown : [mark("⇒\u00a0"), ...shown] }, " "];
  });
  return blocks(
    { kind: "text", title, text },
    more && { kind: "more", more },
    truncated && !more && paragraph("The rest is too long to list.", "quiet"),
  );
}
