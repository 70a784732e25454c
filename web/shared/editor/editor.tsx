import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { afterPaint } from "../views/use-after-paint.js";
import { noteTyping } from "../views/when-seen.js";
import { useBestField } from "./rich-field-supply.js";
import type { EditKind, Mark, TextField } from "./text-field.js";

interface Props {
  label: string;
  placeholder: string;
  text: string;
  locked: boolean;
  /** `tokens` and `marks` describe `text`. While they are absent, the earlier colours and underlines stay. */
  tokens?: Uint32Array;
  marks?: Mark[];
  field: RefObject<TextField | null>;
  onEdit(text: string, kind: EditKind): void;
  /** The field keeps the first one that it is given. */
  onCaret(): void;
  onBlur(): void;
}

export function Editor({
  label,
  placeholder,
  text,
  locked,
  tokens,
  marks,
  field,
  onEdit,
  onCaret,
  onBlur,
}: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const makeField = useBestField();
  const latest = useRef<{ text: string; onEdit: Props["onEdit"]; focusAt?: { from: number; to: number } }>({
    text,
    onEdit,
  });
  latest.current.onEdit = onEdit;

  useLayoutEffect(() => {
    const parent = box.current as HTMLDivElement;
    const edited = (changed: string, kind: EditKind): void => {
      noteTyping();
      latest.current.text = changed;
      latest.current.onEdit(changed, kind);
    };
    const made = makeField({ parent, label, placeholder, locked, text: latest.current.text, onEdit: edited, onCaret });
    field.current = made;
    // If the user was typing when CodeMirror replaced the text area, the new field takes the focus and the selection.
    if (latest.current.focusAt) made.select(latest.current.focusAt.from, latest.current.focusAt.to);
    return () => {
      latest.current.focusAt = parent.matches(":focus-within") ? made.selection() : undefined;
      made.destroy();
    };
  }, [makeField, label, placeholder, locked, field]);

  useLayoutEffect(() => {
    if (text === latest.current.text) return;
    latest.current.text = text;
    field.current?.setText(text);
  }, [text, field]);

  // Colouring makes the editor measure itself, so it waits until the answer has been painted. By then another key may
  // have changed the text.
  useLayoutEffect(() => {
    if (tokens || marks) return afterPaint(() => text === latest.current.text && field.current?.mark(tokens, marks));
  }, [tokens, marks, field, makeField, locked]);

  return <div class="editor" ref={box} onFocusOut={onBlur} />;
}
