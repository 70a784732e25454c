import type { JSX } from "preact";
import { useJob } from "../engine/use-job.js";
import type { State, Update } from "../state/state.js";
import type { GrammarText, Place } from "./jobs.js";
import { ChosenOptions, ReadingStrip } from "./reading-strip.js";
import type { Remark } from "./remarks.js";
import { TextPanel } from "./text-panel.js";

interface Props {
  label: string;
  hint: string;
  source: GrammarText;
  remarks?: Remark[];
  places?: Place[];
  onEdit(text: string): void;
  /** Sets reading options. */
  update: Update;
  /** Replaces the text, and the reading options with it. */
  open(state: State): void;
}

/** An editor, and under it what the engine made of the text. */
export function GrammarPanel({ source, update, open, ...editing }: Props): JSX.Element {
  const reading = useJob("read", source);
  const { last, failure } = reading;
  return (
    <TextPanel {...editing} text={source.text} reading={reading} setOptions={update}>
      {failure ? (
        <ChosenOptions options={source.options} update={update} />
      ) : (
        last && <ReadingStrip reading={last.value} source={last.request} update={update} open={open} />
      )}
    </TextPanel>
  );
}
