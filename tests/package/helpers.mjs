import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const EXPRESSION = "E -> T | E+T\nT -> F | T*F\nF -> I | (E)\nI -> a | b | Ia | Ib | I0 | I1";

export function cli(args, input = "") {
  return spawnSync(process.execPath, [`${root}dist/cli.js`, ...args], { input, encoding: "utf8" });
}
