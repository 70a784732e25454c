import type { Diagnostic, Lab, Notation, Reading, ReadOptions } from "cfglab";
import type { Formula } from "../../wasm/solution/document.js";
import { Typesetter } from "../../wasm/solution/typesetter.js";

export interface GrammarText {
  text: string;
  options: ReadOptions;
}

export interface Place {
  from: number;
  to: number;
}

export interface SymbolList {
  first: { name: string; formula: Formula }[];
  count: number;
}

export interface ReadingView {
  notation: Notation;
  start: { name: string; formula: Formula };
  variables: SymbolList;
  terminals: SymbolList;
  diagnostics: Diagnostic[];
  tokens: Reading["tokens"];
}

const MOST_LISTED = 200;

export function read(lab: Lab, { text, options }: GrammarText): ReadingView {
  const reading = lab.read(text, { ...options, locate: true });
  const set = new Typesetter(reading);
  const list = (names: string[], show: (name: string) => Formula): SymbolList => ({
    first: names.slice(0, MOST_LISTED).map((name) => ({ name, formula: show(name) })),
    count: names.length,
  });
  return {
    notation: reading.notation,
    start: { name: reading.grammar.start, formula: set.variable(reading.grammar.start) },
    variables: list(reading.variables, set.variable),
    terminals: list(reading.terminals, set.terminal),
    diagnostics: reading.diagnostics,
    tokens: reading.tokens,
  };
}
