import { useMemo } from "preact/hooks";
import type { GrammarText } from "../state/source.js";
import type { State } from "../state/state.js";
import type { Subject } from "./subject.js";

export function useSubject(source: GrammarText, { convention, emptyWord }: State): Subject {
  return useMemo(() => ({ source, convention, emptyWord }), [source, convention, emptyWord]);
}
