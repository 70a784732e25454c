import type { Grammar, Reading, Transformation, TransformOptions } from "../types/index.js";
import type { Pager } from "./pager.js";
import { Scene } from "./scene.js";
import { Sheet } from "./sheet.js";
import { Typesetter } from "./typesetter.js";
import type { Wording } from "./wording.js";

/** What the engine returned for one grammar and one set of options. */
export interface Conversion {
  input: Reading;
  options: TransformOptions;
  result: Transformation;
  words: Wording;
}

/** The input, then each stage's grammar; the last is the result. A rule's key is "<place here>:<index>". */
export function grammarsOf({ input, result }: Conversion): Grammar[] {
  return [input.grammar, ...(result.stages.length > 0 ? result.stages : [result]).map(({ grammar }) => grammar)];
}

export function stageScenes(conversion: Conversion, pager: Pager): { sheets: Sheet[]; scenes: Scene[] } {
  const { words } = conversion;
  const set = new Typesetter(conversion.input, words.empty);
  const sheets = grammarsOf(conversion).map((grammar, at) => new Sheet(grammar, set, pager, String(at)));
  const scenes = conversion.result.stages.map((stage, at) => new Scene(stage, sheets[at], sheets[at + 1], words));
  return { sheets, scenes };
}
