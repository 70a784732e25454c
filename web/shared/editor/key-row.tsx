import type { JSX, RefObject } from "preact";
import { useCallback } from "preact/hooks";
import { memoByContent } from "../views/memo.js";
import type { TextField } from "./text-field.js";

/** A phone has room for these three. They fill a short row, so that the keys do not move while the first rules are typed. */
const USUAL_CAPITALS = ["S", "A", "B"];
/** With the five fixed keys, this many fit a tablet. */
const MOST_CAPITALS = 7;

interface Key {
  face: string;
  text: string;
  name: string;
}

/** The keys come in the order of their use, since a narrow row shows only the first ones. */
function keysFor(variables: string[]): Key[] {
  const own = [...new Set(["S", ...variables.flatMap((name) => name.match(/^\p{Lu}/u) ?? [])])].slice(0, MOST_CAPITALS);
  const capitals = [...new Set([...own, ...USUAL_CAPITALS])].slice(0, Math.max(own.length, USUAL_CAPITALS.length));
  return [
    { face: "→", text: " → ", name: "arrow" },
    { face: "|", text: " | ", name: "bar" },
    { face: "ε", text: "ε", name: "epsilon" },
    ...capitals.map((name) => ({ face: name, text: name, name })),
    { face: "′", text: "'", name: "prime" },
    // Every keyboard has this key, so the narrowest phones go without it.
    { face: "↵", text: "\n", name: "new line" },
  ];
}

const Keys = memoByContent(({ variables, type }: { variables: string[]; type(text: string): void }) => (
  <div class="key-row" role="toolbar" aria-label="Keys" onMouseDown={(event) => event.preventDefault()}>
    {keysFor(variables).map(({ face, text, name }) => (
      <button key={name} type="button" tabIndex={-1} aria-label={`Type ${name}`} onClick={() => type(text)}>
        <span>{face}</span>
      </button>
    ))}
  </div>
));

/**
 * Keys that a phone's keyboard hides or lacks. They lie over the reading, beside Clear, while the editor has the focus, so nothing
 * moves when they come or go. Pressing one does not move the focus, so the keyboard stays open.
 */
export function KeyRow({ field, variables }: { field: RefObject<TextField | null>; variables: string[] }): JSX.Element {
  const type = useCallback((text: string) => field.current?.type(text), [field]);
  return <Keys variables={variables} type={type} />;
}
