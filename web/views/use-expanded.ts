import { useCallback, useState } from "preact/hooks";
import type { Expanded } from "../../wasm/solution/pager.js";

const NONE: Expanded = {};

/** Which listings have been asked for more. Another `subject` starts afresh. */
export function useExpanded(subject: unknown): [Expanded, (id: string) => void] {
  const [state, setState] = useState({ subject, expanded: NONE });
  const expanded = state.subject === subject ? state.expanded : NONE;
  const showMore = useCallback(
    (id: string) => setState({ subject, expanded: { ...expanded, [id]: (expanded[id] ?? 0) + 1 } }),
    [subject, expanded],
  );
  return [expanded, showMore];
}
