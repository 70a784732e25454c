// Left alone, the browser edits the page for a key, and CodeMirror then works out from the page what has changed. For a
// character or Backspace the change is known beforehand, so it is applied directly, which is quicker.

import { deleteCharBackwardStrict } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";

/** Text that is not just the pressed key's, as from an input method or a suggestion, is left to the browser. */
export function directTyping(): Extension {
  let pressed: string | undefined;
  return [
    keymap.of([{ key: "Backspace", run: deleteCharBackwardStrict }]),
    EditorView.domEventObservers({
      keydown({ key, ctrlKey, metaKey }): void {
        pressed = ctrlKey || metaKey ? undefined : key;
      },
    }),
    EditorView.domEventHandlers({
      beforeinput({ inputType, data, cancelable }, view): boolean {
        const key = pressed;
        pressed = undefined;
        if (inputType !== "insertText" || data !== key || !cancelable || view.compositionStarted) return false;
        view.dispatch(view.state.replaceSelection(data), { scrollIntoView: true, userEvent: "input.type" });
        return true;
      },
    }),
  ];
}
