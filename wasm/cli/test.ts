import { load, type Membership } from "cfglab";
import { countText, rejectionText } from "../solution/membership.js";
import { plainText } from "../solution/text.js";
import { Typesetter } from "../solution/typesetter.js";
import { Exit, parse, readGrammar, sharedFlags, UsageError } from "./shell.js";

export async function test(args: string[]): Promise<number> {
  const { values, positionals } = parse(args, sharedFlags);
  const [file, ...words] = positionals;
  if (words.length === 0) throw new UsageError('Give a grammar file and one or more words; "" is the empty word.');
  const lab = await load();
  const reading = await readGrammar(lab, file, values);
  const set = new Typesetter(reading);
  const line = (result: Membership): string =>
    `${plainText([set.word(result.word)])}: ${result.accepted ? `yes, with ${countText(result)}` : `no. ${plainText(rejectionText(set, result))}`}`;

  const results = lab.members(reading.grammar, words);
  for (const result of results) console.log(values.json ? jsonLine(result) : line(result));
  return results.every(({ accepted }) => accepted) ? Exit.yes : Exit.no;
}

/** `JSON.stringify` recurses, so a tree too deep for it is left out. */
function jsonLine(result: Membership): string {
  try {
    return JSON.stringify(result);
  } catch {
    return JSON.stringify({ ...result, tree: undefined });
  }
}
