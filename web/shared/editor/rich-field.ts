import { history, historyKeymap, insertNewline, isolateHistory } from "@codemirror/commands";
import { Annotation, EditorState, type Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder as showPlaceholder } from "@codemirror/view";
import { directTyping } from "./direct-typing.js";
import { LateMeasuringView } from "./late-measuring.js";
import { colouring, marking, setMarks, setTokens } from "./marks.js";
import type { EditKind, MakeTextField } from "./text-field.js";

/** Labels a change that `setText` made, so that it is not reported as the user's edit. */
const fromOutside = Annotation.define<boolean>();

function kindOf(edit: Transaction): EditKind {
  if (edit.isUserEvent("fix")) return "fixed";
  let isPasted = ["input.paste", "input.drop", "undo", "redo"].some((event) => edit.isUserEvent(event));
  // A phone's keyboard pastes by inserting text, with no paste event.
  edit.changes.iterChanges((_from, _to, _newFrom, _newTo, inserted) => {
    isPasted ||= inserted.toString().trim().includes("\n");
  });
  return isPasted ? "pasted" : "typed";
}

export const richField: MakeTextField = ({ parent, label, placeholder, text, locked, onEdit, onCaret }) => {
  const view = new LateMeasuringView({
    parent,
    root: parent.getRootNode() as ShadowRoot,
    doc: text,
    extensions: [
      history(),
      keymap.of([...historyKeymap, { key: "Enter", run: insertNewline, shift: insertNewline }]),
      directTyping(),
      lineNumbers(),
      showPlaceholder(placeholder),
      colouring,
      marking,
      EditorState.readOnly.of(locked),
      EditorView.editable.of(!locked),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        "aria-label": label,
        tabindex: "0",
        autocorrect: "off",
        autocapitalize: "off",
      }),
      EditorView.updateListener.of(({ selectionSet, state, transactions }) => {
        const edit = transactions.find(({ docChanged }) => docChanged);
        if (edit && !edit.annotation(fromOutside)) onEdit(state.doc.toString(), kindOf(edit));
        else if (selectionSet) onCaret();
      }),
    ],
  });
  return {
    setText: (insert) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: [fromOutside.of(true), isolateHistory.of("full")],
      }),
    mark(tokens, marks): void {
      view.resumeMeasuring();
      view.dispatch({
        effects: [tokens && setTokens.of(tokens), marks && setMarks.of(marks)].filter((effect) => effect !== undefined),
      });
    },
    selection: () => view.state.selection.main,
    select(anchor, head): void {
      view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
      view.focus();
    },
    caretLine: () => view.state.doc.lineAt(view.state.selection.main.head).number,
    type(typed): void {
      view.dispatch(view.state.replaceSelection(typed), { scrollIntoView: true });
      view.focus();
    },
    replace: (from, to, insert) => view.dispatch({ changes: { from, to, insert }, userEvent: "fix" }),
    destroy: () => view.destroy(),
  };
};
