import type { Diagnostic, Lab, Notation, Reading, Sym } from "cfglab";
import type { Formula, Text } from "../../wasm/solution/document.js";
import { listed, say } from "../../wasm/solution/text.js";
import { Typesetter } from "../../wasm/solution/typesetter.js";
import type { GrammarText } from "../state/source.js";

export interface SymbolList {
  first: { name: string; formula: Formula; hasRules: boolean }[];
  count: number;
}

export interface ReadingView {
  notation: Notation;
  start: { name: string; formula: Formula };
  variables: SymbolList;
  terminals: SymbolList;
  /** What would surprise someone who reads the lists alone. */
  remark?: Text;
  diagnostics: Diagnostic[];
  tokens: Reading["tokens"];
}

const MOST_LISTED = 200;

function remarkOn({ notation, terminals, expansions }: Reading, set: Typesetter): Text | undefined {
  const whole = notation === "compact" ? terminals.filter((name) => [...name].length > 1) : [];
  if (whole.length > 0)
    return say`${listed(whole, set.terminal, 4)} ${whole.length > 1 ? "are each" : "is"} one terminal.`;
  if (expansions.length > 0)
    return say`${listed(expansions, ({ variable, text }) => say`${set.variable(variable)} stands for ${text}`, 3)}.`;
  return undefined;
}

export function read(lab: Lab, { text, options }: GrammarText): ReadingView {
  const reading = lab.read(text, { ...options, locate: true });
  const set = new Typesetter(reading);
  const heads = new Set([reading.grammar.start, ...reading.grammar.rules.map(({ head }) => head)]);
  const list = (names: string[], show: (name: string) => Formula): SymbolList => ({
    first: names.slice(0, MOST_LISTED).map((name) => ({ name, formula: show(name), hasRules: heads.has(name) })),
    count: names.length,
  });
  return {
    notation: reading.notation,
    start: { name: reading.grammar.start, formula: set.variable(reading.grammar.start) },
    variables: list(reading.variables, set.variable),
    terminals: list(reading.terminals, set.terminal),
    remark: remarkOn(reading, set),
    diagnostics: reading.diagnostics,
    tokens: reading.tokens,
  };
}

export function decode(lab: Lab, bytes: Uint8Array): string {
  return lab.decode(bytes).replace(/^\ufeff/, "");
}

/** The new text, with the reading options that still apply to it. */
export function reclassify(lab: Lab, { source, symbol }: { source: GrammarText; symbol: Sym }): GrammarText {
  const text = lab.reclassify(source.text, symbol, source.options);
  return { text, options: text.endsWith(source.text) ? source.options : {} };
}
