import { history, historyKeymap, insertNewline, isolateHistory } from "@codemirror/commands";
import { Annotation } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { colouring, type Mark, marking, setMarks, setTokens } from "./marks.js";

interface Props {
  label: string;
  hint: string;
  text: string;
  /** Both belong to `text`; while they are absent, the old ones stay. */
  tokens?: Uint32Array;
  marks?: Mark[];
  view: RefObject<EditorView | null>;
  onEdit(text: string): void;
}

const fromOutside = Annotation.define<boolean>();

export function Editor({ label, hint, text, tokens, marks, view, onEdit }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const latest = useRef({ text, onEdit });
  latest.current.onEdit = onEdit;

  useLayoutEffect(() => {
    const parent = box.current as HTMLDivElement;
    const editor = new EditorView({
      parent,
      root: parent.getRootNode() as ShadowRoot,
      doc: latest.current.text,
      extensions: [
        history(),
        keymap.of([...historyKeymap, { key: "Enter", run: insertNewline, shift: insertNewline }]),
        lineNumbers(),
        placeholder(hint),
        colouring,
        marking,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          "aria-label": label,
          tabindex: "0",
          autocorrect: "off",
          autocapitalize: "off",
        }),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (!docChanged || transactions.some((change) => change.annotation(fromOutside))) return;
          latest.current.text = state.doc.toString();
          latest.current.onEdit(latest.current.text);
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [label, hint, view]);

  useLayoutEffect(() => {
    if (text === latest.current.text) return;
    latest.current.text = text;
    view.current?.dispatch({
      changes: { from: 0, to: view.current.state.doc.length, insert: text },
      annotations: [fromOutside.of(true), isolateHistory.of("full")],
    });
  }, [text, view]);

  useLayoutEffect(() => {
    const effects = [tokens && setTokens.of(tokens), marks && setMarks.of(marks)].filter(
      (effect) => effect !== undefined,
    );
    if (effects.length > 0) view.current?.dispatch({ effects });
  }, [tokens, marks, view]);

  return <div class="editor" ref={box} />;
}
