import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { noteTyping } from "../views/when-seen.js";
import type { Mark, Surface } from "./surface.js";
import { useBestSurface } from "./surface-supply.js";

interface Props {
  label: string;
  hint: string;
  text: string;
  locked: boolean;
  /** Both belong to `text`; while they are absent, the old ones stay. */
  tokens?: Uint32Array;
  marks?: Mark[];
  surface: RefObject<Surface | null>;
  onEdit(text: string): void;
}

export function Editor({ label, hint, text, locked, tokens, marks, surface, onEdit }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const makeSurface = useBestSurface();
  const latest = useRef<{ text: string; onEdit: Props["onEdit"]; focusAt?: { from: number; to: number } }>({
    text,
    onEdit,
  });
  latest.current.onEdit = onEdit;

  useLayoutEffect(() => {
    const parent = box.current as HTMLDivElement;
    const edited = (changed: string): void => {
      noteTyping();
      latest.current.text = changed;
      latest.current.onEdit(changed);
    };
    const made = makeSurface({ parent, label, hint, locked, text: latest.current.text, onEdit: edited });
    surface.current = made;
    // Whoever is typing when one surface gives way to another goes on where they were.
    if (latest.current.focusAt) made.select(latest.current.focusAt.from, latest.current.focusAt.to);
    return () => {
      latest.current.focusAt = parent.matches(":focus-within") ? made.selection() : undefined;
      made.destroy();
    };
  }, [makeSurface, label, hint, locked, surface]);

  useLayoutEffect(() => {
    if (text === latest.current.text) return;
    latest.current.text = text;
    surface.current?.setText(text);
  }, [text, surface]);

  useLayoutEffect(() => {
    if (tokens || marks) surface.current?.mark(tokens, marks);
  }, [tokens, marks, surface, makeSurface, locked]);

  return <div class="editor" ref={box} />;
}
