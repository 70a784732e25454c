// Times nearley on the grammar object and word given as JSON on standard input, and prints the milliseconds.

import { readFileSync } from "node:fs";
import nearley from "nearley";
import { medianMs } from "./measure.mjs";

const { grammar, word } = JSON.parse(readFileSync(0, "utf8"));
// Building no trees is nearley's best case.
const rules = grammar.rules.map(({ head, body }) => ({
  name: head,
  symbols: body.map((symbol) => symbol.variable ?? { literal: symbol.terminal }),
  postprocess: () => null,
}));
console.log(
  medianMs(() => {
    const parser = new nearley.Parser(nearley.Grammar.fromCompiled({ ParserRules: rules, ParserStart: grammar.start }));
    if (parser.feed(word).results.length === 0) throw new Error("The word was rejected.");
  }),
);
