import { type Conversion, stageScenes } from "./conversion.js";
import type { Text } from "./document.js";
import { Pager } from "./pager.js";
import type { Account } from "./scene.js";
import type { Sheet } from "./sheet.js";
import { presenterOf } from "./steps/index.js";
import { say } from "./text.js";

export interface Explanation {
  /** From the selected rule back to the input. Stages count from 1, and 0 is the input. */
  lines: { stage: number; text: Text }[];
  /** The keys of the rules, rows, nodes and edges involved. */
  lit: string[];
  /** Where the input's rules that made it stand in the text. */
  places: { from: number; to: number }[];
}

/** Traces the rule with this key through every stage. If the stage `seenIn` removes it, that is explained first. */
export function explain(conversion: Conversion, key: string, seenIn: number): Explanation {
  const { sheets, scenes } = stageScenes(conversion, new Pager(20));
  const explanation: Explanation = { lines: [], lit: [], places: [] };
  const light = (keys: (string | undefined)[] = []): void => {
    for (const lit of keys) if (lit !== undefined) explanation.lit.push(lit);
  };
  const tell = (stage: number, sheet: Sheet, rule: number, account?: Account): void => {
    if (account) explanation.lines.push({ stage, text: say`${sheet.rule(rule)} ${account.text}` });
    light(account?.lit);
  };

  const [stage, selected] = key.split(":").map(Number);
  if (stage > scenes.length) {
    tell(0, sheets[stage], selected, { text: say`cannot be traced, because no working was recorded.` });
    return explanation;
  }
  const next = scenes[stage];
  if (seenIn === stage + 1 && next?.stage.removed.includes(selected)) {
    tell(seenIn, next.before, selected, presenterOf(next.stage.step).whyRemoved?.(next, selected));
  }

  // The first of the ancestors is the chief one, which the sentences follow.
  let ancestors = [selected];
  for (const [at, scene] of [...scenes.slice(0, stage).entries()].reverse()) {
    if (ancestors.length === 0) break;
    light(ancestors.map((rule) => scene.after.key(rule)));
    const origin = scene.stage.origins[ancestors[0]];
    if (origin.reason !== "kept") {
      tell(at + 1, scene.after, ancestors[0], presenterOf(scene.stage.step).whyAdded?.(scene, origin, ancestors[0]));
    }
    ancestors = [...new Set(ancestors.flatMap((rule) => scene.stage.origins[rule].from))];
  }

  for (const rule of ancestors.slice(0, 6)) {
    const [from, to, line] = conversion.input.places?.subarray(3 * rule) ?? [];
    tell(0, sheets[0], rule, { text: say`is on line ${line} of your grammar.`, lit: [sheets[0].key(rule)] });
    explanation.places.push({ from, to });
  }
  return explanation;
}
