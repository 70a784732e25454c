import type { Derivation, Membership } from "../types/index.js";
import type { Block, Formula, Text } from "./document.js";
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
  const quoted = (formula: Formula): Text => say`“${formula}”`;
  const options = listed(expected, (name) => quoted(set.terminal(name)), 12, "or");
  if (word.length === 0) return say`Every word begins with ${options}.`;
  const before = say`${prefix > 20 ? "…" : ""}${quoted(set.word(word.slice(Math.max(0, prefix - 20), prefix)))}`;
  if (prefix === word.length) return say`It ends too soon: after ${before} must come ${options}.`;
  const found = quoted(set.terminal(word[prefix]));
  if (prefix === 0)
    return say`${lacking}No word begins with ${found}${expected.length > 0 ? say`, only with ${options}` : ""}.`;
  const instead =
    expected.length === 0
      ? ["the word must end"]
      : say`only ${options} can come${couldEnd ? ", or the word can end" : ""}`;
  return say`${lacking}It goes wrong at symbol ${prefix + 1}, ${found}: after ${before} ${instead}.`;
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
