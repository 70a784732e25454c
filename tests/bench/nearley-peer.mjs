// Times nearley on the grammar object and word given as JSON on standard input, and prints the milliseconds.

import { readFileSync } from "node:fs";
import nearley from "nearley";
import { medianMs } from "./measure.mjs";

const { grammar, word } = JSON.parse(readFileSync(0, "utf8"));
// It builds the tree that cfglab gives, and is spared reading the grammar and counting the trees.
const rules = grammar.rules.map(({ head, body }) => ({
  name: head,
  symbols: body.map((symbol) => symbol.variable ?? { literal: symbol.terminal }),
  postprocess: (parts) => ({
    variable: head,
    children: parts.map((part) => (typeof part === "string" ? { terminal: part } : part)),
  }),
}));
console.log(
  medianMs(() => {
    const parser = new nearley.Parser(nearley.Grammar.fromCompiled({ ParserRules: rules, ParserStart: grammar.start }));
    if (parser.feed(word).results.length === 0) throw new Error("The word was rejected.");
  }),
);
