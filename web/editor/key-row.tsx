import type { JSX, RefObject } from "preact";
import type { Surface } from "./surface.js";

const MOST_CAPITALS = 7;

/** What a phone's keyboard hides or lacks. Pressing a key leaves the focus, and so the keyboard, where it is. */
export function KeyRow({
  surface,
  variables,
}: {
  surface: RefObject<Surface | null>;
  variables: string[];
}): JSX.Element {
  const own = [...new Set(variables.flatMap((name) => name.match(/^\p{Lu}/u) ?? []))].slice(0, MOST_CAPITALS);
  const capitals = own.length > 0 ? own : ["S", "A", "B"];
  const keys = [
    ["→", " → ", "arrow"],
    ["|", " | ", "bar"],
    ["ε", "ε", "epsilon"],
    ...capitals.map((capital) => [capital, capital, capital]),
    ["′", "'", "prime"],
    ["↵", "\n", "new line"],
  ];
  const type = (text: string): void => {
    if (!surface.current) return;
    const { from, to } = surface.current.selection();
    surface.current.replace(from, to, text);
    surface.current.select(from + text.length, from + text.length);
  };
  return (
    <div class="key-row" style={{ "--keys": keys.length, "--half": Math.ceil(keys.length / 2) }}>
      {keys.map(([face, text, name]) => (
        <button
          key={name}
          type="button"
          tabIndex={-1}
          aria-label={`Type ${name}`}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => type(text)}
        >
          <span>{face}</span>
        </button>
      ))}
    </div>
  );
}
