import type { Diagnostic, Fix } from "cfglab";
import type { JSX, RefObject } from "preact";
import type { Remark } from "./remarks.js";
import type { Surface } from "./surface.js";

interface Props {
  diagnostics: Remark[];
  surface: RefObject<Surface | null>;
  /** They belong to an earlier text, so their positions cannot be used. */
  outdated: boolean;
  locked: boolean;
  setOption(option: string, value: string): void;
}

const SEVERITIES = { error: "Error", warning: "Warning", note: "Note" };

export function Diagnostics({ diagnostics, surface, locked, outdated, setOption }: Props): JSX.Element {
  const goTo = ({ from, to }: Diagnostic): void => {
    if (!outdated) surface.current?.select(from, to);
  };
  const apply = (fix: Fix): void => {
    if (outdated) return;
    if ("option" in fix) setOption(fix.option, fix.value);
    else surface.current?.replace(fix.from, fix.to, fix.insert);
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
            {fix && !locked && (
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
