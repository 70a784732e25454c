import type { Text } from "../document.js";
import type { Account, Scene } from "../scene.js";
import { Sheet } from "../sheet.js";
import { say } from "../text.js";

type DerivingScene = Scene<"saturate" | "left-recursion" | "greibach" | "greibach-compact">;

const MOST_MOVES_TOLD = 6;

/** Every rule that the step met. Those that are old or new rules too can be selected as such. */
export function derivedSheet({ before, after, set, pager, working: { derivations } }: DerivingScene): Sheet {
  const grammar = { start: before.grammar.start, rules: derivations.map(({ rule }) => rule) };
  return new Sheet(grammar, set, pager, `${after.name}-derived`, (rule) => {
    const { from, becomes } = derivations[rule];
    return becomes !== null ? after.key(becomes) : from === null ? before.key(rule) : undefined;
  });
}

/** Follows a derived rule back to an old one, move by move. `tell` goes on from "<rule> ". */
export function history(
  scene: DerivingScene,
  derived: number | null,
  tell: (sheet: Sheet, rule: number, from: number) => Text,
): Account {
  const { derivations } = scene.working;
  const sheet = derivedSheet(scene);
  const text: Text = [];
  const lit: string[] = [];
  for (
    let rule = derived ?? 0, { from } = derivations[rule];
    from !== null;
    rule = from, { from } = derivations[rule]
  ) {
    if (lit.length === MOST_MOVES_TOLD) {
      text.push(" Earlier moves are in the working.");
      break;
    }
    text.push(...say`${lit.length > 0 ? say` Before that, ${sheet.rule(rule)} ` : ""}${tell(sheet, rule, from)}`);
    lit.push(scene.key("derives", rule));
  }
  return { text, lit };
}
