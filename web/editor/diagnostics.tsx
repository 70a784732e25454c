import type { EditorView } from "@codemirror/view";
import type { Diagnostic, Fix } from "cfglab";
import type { JSX, RefObject } from "preact";
import type { Remark } from "./remarks.js";

interface Props {
  diagnostics: Remark[];
  view: RefObject<EditorView | null>;
  /** They belong to an earlier text, so their positions cannot be used. */
  outdated: boolean;
  setOption(option: string, value: string): void;
}

const SEVERITIES = { error: "Error", warning: "Warning", note: "Note" };

export function Diagnostics({ diagnostics, view, outdated, setOption }: Props): JSX.Element {
  const goTo = ({ from, to }: Diagnostic): void => {
    if (outdated) return;
    view.current?.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    view.current?.focus();
  };
  const apply = (fix: Fix): void => {
    if (outdated) return;
    if ("option" in fix) setOption(fix.option, fix.value);
    else view.current?.dispatch({ changes: { from: fix.from, to: fix.to, insert: fix.insert } });
  };
  return (
    <ul class="diagnostics" aria-live="polite">
      {diagnostics.map((diagnostic) => {
        const { severity, line, column, message, fix, title } = diagnostic;
        return (
          <li class={severity}>
            <button type="button" class="where" onClick={() => goTo(diagnostic)}>
              {title ?? `${SEVERITIES[severity]} at line ${line}, column ${column}`}
            </button>
            <p>{message}</p>
            {fix && (
              <button type="button" class="button" onClick={() => apply(fix)}>
                {fix.label}
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
