// WebAssembly, through the JavaScript interface, beside the same jobs in the native build.

import { writeFileSync } from "node:fs";
import { inTurn, medianMs, ms, peerMs } from "./measure.mjs";
import { CATALAN } from "./workloads.mjs";

export function* nativeRows(lab, atis) {
  const inWasm = {
    cnf: (text) => lab.transform(text, { working: false }),
    test: (text, words) => lab.members(text, words.split("\n")),
    compare: (text, second) => lab.compare(text, second, { normalise: false }),
  };
  const jobs = [
    atis && ["ATIS to CNF", "cnf", atis.text, ""],
    atis && ["ATIS sentences", "test", atis.text, atis.sentences.map(({ words }) => words.join(" ")).join("\n")],
    ["2,000 symbols", "test", CATALAN, "a".repeat(2000)],
    ["a comparison", "compare", "S -> aSb | cSd | xSy | SS | ε", "S -> aSbS | cSdS | xSyS | ε"],
  ];
  for (const [name, job, text, second] of jobs.filter(Boolean)) {
    writeFileSync("build/release/first.txt", text);
    writeFileSync("build/release/second.txt", second);
    const [native, wasm] = inTurn(
      () =>
        peerMs("build/release/tests/bench/native_bench", [job, "build/release/first.txt", "build/release/second.txt"]),
      () => medianMs(() => inWasm[job](text, second)),
    );
    yield [
      `Wasm beside native: ${name}`,
      "within 2 times",
      `${ms(wasm)} against ${ms(native)}: ${(wasm / native).toFixed(1)} times`,
      wasm <= 2 * native,
    ];
  }
}
