import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const EXPRESSION = "E -> T | E+T\nT -> F | T*F\nF -> I | (E)\nI -> a | b | Ia | Ib | I0 | I1";
export const CATALAN = "S -> SS | a";

export function lines(count, line) {
  return Array.from({ length: count }, (_, at) => line(at)).join("\n");
}

export const UNIT_CHAIN = `%start A0\n${lines(500, (at) => `A${at} -> A${at + 1} | 'a${at}'`)}\nA500 -> 'z'`;

/** A word of the expression grammar, for a multiple of 10. */
export function expressionWord(length) {
  return `${"(a+b0)*a1+".repeat(length / 10 - 1)}(a+b0)*a10`;
}

/** NLTK's ATIS grammar, and the sentences with their tree counts from atis_sentences.txt beside it. */
export function loadAtis(path) {
  const listed = readFileSync(join(dirname(path), "atis_sentences.txt"), "latin1").matchAll(/^(\d+) : (.*)$/gm);
  const sentences = [...listed].map(([, count, text]) => ({ count: Number(count), words: text.trim().split(/ +/) }));
  return { text: readFileSync(path, "latin1"), sentences };
}
