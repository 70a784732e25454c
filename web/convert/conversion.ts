import type { Lab, TransformOptions } from "cfglab";
import type { Conversion } from "../../wasm/solution/conversion.js";
import { wordingOf } from "../../wasm/solution/wording.js";
import { rememberLast } from "../engine/remember.js";
import type { GrammarText } from "../state/source.js";

export interface Task {
  source: GrammarText;
  options: TransformOptions;
}

export const conversionFor = rememberLast((lab: Lab, { source, options }: Task): Conversion => {
  const input = lab.read(source.text, { ...source.options, locate: true });
  const result = lab.transform(source.text, { ...source.options, ...options });
  return { input, options, result, words: wordingOf(lab, options.convention) };
});
