import { type Check, type CheckOptions, LabError, load, type Reading } from "cfglab";
import { agreementText } from "../solution/comparison.js";
import { count, plainText } from "../solution/text.js";
import { Typesetter } from "../solution/typesetter.js";
import { Exit, FileError, parse, readGrammar, sharedFlags, UsageError } from "./shell.js";

function verdictLine({ correct, violations, comparison }: Check, given: Reading, answer: Reading): string {
  if (correct) return `correct. ${agreementText(comparison)}`;
  const set = new Typesetter(given);
  const { onlyInFirst, onlyInSecond } = comparison;
  const [first] = violations;
  const faults = [
    first &&
      `${count(violations.length, "rule breaks", "rules break")} the form, first on line ${answer.places?.[3 * first.index + 2]}: ${first.message}`,
    onlyInFirst && `It lacks the word ${plainText([set.word(onlyInFirst)])}.`,
    onlyInSecond && `It has the extra word ${plainText([set.word(onlyInSecond)])}.`,
  ];
  return `wrong. ${faults.filter(Boolean).join(" ")}`;
}

/** Prints one line for each answer. A bad file gets its line too, and the rest go on. */
export async function check(args: string[]): Promise<number> {
  const { values, positionals } = parse(args, {
    ...sharedFlags,
    form: { type: "string" },
    convention: { type: "string" },
    "empty-word": { type: "string" },
    "max-length": { type: "string" },
  });
  const [file, ...answers] = positionals;
  if (answers.length === 0) throw new UsageError("Give the grammar's file, then one or more answer files.");
  const maxLength = values["max-length"] === undefined ? undefined : Number(values["max-length"]);
  const options = {
    form: values.form,
    convention: values.convention,
    emptyWord: values["empty-word"],
    maxLength,
  } as CheckOptions;

  const lab = await load();
  const given = await readGrammar(lab, file, values);
  let status: number = Exit.yes;
  for (const name of answers) {
    try {
      const answer = await readGrammar(lab, name, {});
      const result = lab.check(given.grammar, answer.grammar, options);
      const json = { file: name, ...result, diagnostics: given.diagnostics, answerDiagnostics: answer.diagnostics };
      console.log(values.json ? JSON.stringify(json) : `${name}: ${verdictLine(result, given, answer)}`);
      status = Math.max(status, result.correct ? Exit.yes : Exit.no);
    } catch (error) {
      if (!(error instanceof FileError) && !(error instanceof LabError && error.code === "limit")) throw error;
      const message = error.message.replaceAll("\n", " ");
      console.log(values.json ? JSON.stringify({ file: name, error: message }) : `${name}: unreadable. ${message}`);
      status = Exit.bad;
    }
  }
  return status;
}
