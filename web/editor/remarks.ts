import type { Diagnostic, Reading, Violation } from "cfglab";
import { deskFor } from "../../wasm/solution/desk.js";
import { plainText } from "../../wasm/solution/text.js";
import type { Wording } from "../../wasm/solution/wording.js";

/** With a title, it is shown under that in place of its line and column. */
export type Remark = Diagnostic & { title?: string };

const MOST_REMARKS = 50;

/** Findings about rules, placed where the rules are written. The reading must have been located. */
export function remarksOn(
  reading: Reading,
  findings: Violation[],
  severity: Diagnostic["severity"],
  words: Wording,
  lead = "",
): Remark[] {
  const { before } = deskFor(reading, words, {});
  return findings.slice(0, MOST_REMARKS).map(({ index, message }) => {
    const [from, to, line] = reading.places?.subarray(3 * index) ?? [];
    return {
      severity,
      message: lead + message,
      title: `Line ${line}: ${plainText([before.rule(index)])}`,
      from,
      to,
      line,
      column: 1,
    };
  });
}
