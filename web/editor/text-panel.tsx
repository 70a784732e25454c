import type { EditorView } from "@codemirror/view";
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { JobState } from "../engine/use-job.js";
import type { Update } from "../state/state.js";
import { Diagnostics } from "./diagnostics.js";
import { Editor } from "./editor.js";
import type { Place } from "./jobs.js";
import type { Remark } from "./remarks.js";

interface Props {
  label: string;
  hint: string;
  text: string;
  reading: JobState<"read">;
  /** Findings about this very text, beyond those of reading it. */
  remarks?: Remark[];
  /** The stretches of text that a selected rule came from. */
  places?: Place[];
  onEdit(text: string): void;
  setOptions: Update;
  children?: ComponentChildren;
}

/** An editor, and under it what is wrong or doubtful in its text. */
export function TextPanel({
  label,
  hint,
  text,
  reading,
  remarks,
  places,
  onEdit,
  setOptions,
  children,
}: Props): JSX.Element {
  const view = useRef<EditorView>(null);
  const { value, last, failure, settled } = reading;
  const errors = failure?.code === "syntax" && text.trim() !== "" ? failure.diagnostics : [];
  const diagnostics = failure ? errors : [...(last?.value.diagnostics ?? []), ...(remarks ?? [])];
  const marks = useMemo(
    () =>
      settled
        ? [
            ...diagnostics.map(({ from, to, severity }) => ({ from, to, kind: severity })),
            ...(places ?? []).map((place) => ({ ...place, kind: "origin" })),
          ]
        : undefined,
    [settled, value, failure, remarks, places],
  );
  return (
    <section class="card grammar-panel" aria-label={`${label} editor`}>
      <Editor label={label} hint={hint} text={text} tokens={value?.tokens} marks={marks} view={view} onEdit={onEdit} />
      <Diagnostics
        diagnostics={diagnostics}
        view={view}
        outdated={!settled}
        setOption={(option, chosen) => setOptions({ [option]: chosen })}
      />
      {children}
    </section>
  );
}
