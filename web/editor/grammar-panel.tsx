import type { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { useJob } from "../engine/use-job.js";
import type { State, Update } from "../state/state.js";
import { Diagnostics } from "./diagnostics.js";
import { Editor } from "./editor.js";
import type { GrammarText, Place } from "./jobs.js";
import { ChosenOptions, ReadingStrip } from "./reading-strip.js";

interface Props {
  source: GrammarText;
  /** The stretches of text that the selected rule came from. */
  places?: Place[];
  onEdit(text: string): void;
  update: Update;
  open(state: State): void;
}

/** The editor, and under it what the engine made of the text. */
export function GrammarPanel({ source, places, onEdit, update, open }: Props): JSX.Element {
  const view = useRef<EditorView>(null);
  const { value, last, failure, settled } = useJob("read", source);
  const errors = failure?.code === "syntax" && source.text.trim() !== "" ? failure.diagnostics : [];
  const diagnostics = failure ? errors : (last?.value.diagnostics ?? []);
  const marks = useMemo(
    () =>
      settled
        ? [
            ...diagnostics.map(({ from, to, severity }) => ({ from, to, kind: severity })),
            ...(places ?? []).map((place) => ({ ...place, kind: "origin" })),
          ]
        : undefined,
    [settled, value, failure, places],
  );
  return (
    <section class="card grammar-panel" aria-label="Your grammar">
      <Editor
        label="Grammar"
        hint="S -> aSb | eps"
        text={source.text}
        tokens={value?.tokens}
        marks={marks}
        view={view}
        onEdit={onEdit}
      />
      <Diagnostics
        diagnostics={diagnostics}
        view={view}
        outdated={!settled}
        setOption={(option, chosen) => update({ [option]: chosen })}
      />
      {failure ? (
        <ChosenOptions options={source.options} update={update} />
      ) : (
        last && <ReadingStrip reading={last.value} source={last.request} update={update} open={open} />
      )}
    </section>
  );
}
