// Ten times the input, for reading and for each step, on inputs whose output grows in proportion.

import { watchedLab } from "../package/watched-lab.mjs";
import { medianMs } from "./measure.mjs";
import { lines } from "./workloads.mjs";

/** Variables in the smaller input, which has up to five times as many rules. */
const SIZES = [400, 4000];
const chain = (n) => `${lines(n, (at) => `A${at} -> a A${at + 1} b | B${at} c | a\nB${at} -> b | ε`)}\nA${n} -> a`;
const units = (n) => `${lines(n, (at) => `A${at} -> a A${at + 1} | B${at}\nB${at} -> b`)}\nA${n} -> a`;
const leftRecursive = (n) => `${lines(n, (at) => `A${at} -> A${at} a | b A${at + 1}`)}\nA${n} -> a`;
const chomsky = (n) => `${lines(n, (at) => `A${at} -> B A${at + 1} | a`)}\nA${n} -> a\nB -> b`;

const reading = (format) => (lab, n) => {
  const text = lab.write(units(n), { format });
  return (fresh) => fresh.read(text);
};
const readingText = (textOf) => (_, n) => {
  const text = textOf(n);
  return (fresh) => fresh.read(text);
};
const step = (name, textOf) => (lab, n) => {
  const { grammar } = lab.read(textOf(n));
  return (fresh) => fresh.transform(grammar, { steps: [name], working: false });
};

const JOBS = {
  ...Object.fromEntries(["text", "bnf", "nltk", "json"].map((format) => [`reading ${format}`, reading(format)])),
  "reading one line": readingText((n) => `S -> ${"aSb".repeat(5 * n)}`),
  "reading EBNF": readingText((n) => lines(n, (at) => `r${at}x ::= ('a' | 'b')* r${(at + 1) % n}x?`)),
  "reading yacc": readingText((n) => `%%\n${lines(n, (at) => `r${at} : 'a' r${(at + 1) % n} { x(); } | 'b' ;`)}`),
  "reading JFLAP": readingText(
    (n) =>
      `<structure><type>grammar</type>${lines(n, (at) => `<production><left>S</left><right>${at}S</right></production>`)}</structure>`,
  ),
  ...Object.fromEntries(
    ["start", "empty", "generating", "reachable", "terminals", "cascade", "saturate", "left-factor"].map((name) => [
      name,
      step(name, chain),
    ]),
  ),
  unit: step("unit", units),
  "left-recursion": step("left-recursion", leftRecursive),
  greibach: step("greibach", chomsky),
  "greibach-compact": step("greibach-compact", chomsky),
};

/** The bytes that a job writes past where a fresh engine's memory ends. */
async function memoryOf(job) {
  const { lab, memory } = await watchedLab();
  const end = () => 4 * new Uint32Array(memory.buffer).findLastIndex((word) => word !== 0);
  lab.read("S -> a");
  const before = end();
  job(lab);
  return end() - before;
}

async function* rowsFrom(lab, size) {
  const ratios = [];
  for (const [name, prepare] of Object.entries(JOBS)) {
    const [small, large] = [size, 10 * size].map((n) => prepare(lab, n));
    const time = medianMs(() => large(lab)) / medianMs(() => small(lab));
    ratios.push({ name, time, memory: (await memoryOf(large)) / (await memoryOf(small)) });
  }
  const [smallJson, largeJson] = [size, 10 * size].map((n) => JSON.stringify(lab.read(chain(n)).grammar));
  const floor = medianMs(() => JSON.parse(largeJson)) / medianMs(() => JSON.parse(smallJson));
  for (const kind of ["time", "memory"]) {
    const sorted = [...ratios].sort((a, b) => b[kind] - a[kind]);
    const over = sorted.filter((row) => row[kind] > 13).length;
    const aside = kind === "time" ? `; \`JSON.parse\` of such a grammar ${floor.toFixed(1)}` : "";
    const median = sorted[sorted.length >> 1][kind].toFixed(1);
    yield [
      `From ${size.toLocaleString("en")} to ${(10 * size).toLocaleString("en")} variables, ${sorted.length} readers and steps: ${kind}`,
      "13 times",
      `median ${median}; most ${sorted[0][kind].toFixed(1)} (${sorted[0].name}); ${over} above 13${aside}`,
      sorted[0][kind] <= 13,
    ];
  }
}

export async function* scalingRows(lab) {
  for (const size of SIZES) yield* rowsFrom(lab, size);
}
