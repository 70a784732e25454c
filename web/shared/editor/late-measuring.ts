// After every key, CodeMirror measures its lines in the next frame, to align the line numbers and to scroll to the
// caret. A character or Backspace seldom changes either, so the measuring waits until the answer has been painted.

import { EditorView, type EditorViewConfig } from "@codemirror/view";

/** However slow the answer is, the caret is brought into view after this long. */
const LONGEST_WAIT_MS = 150;

export class LateMeasuringView extends EditorView {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(config: EditorViewConfig) {
    super(config);
    // CodeMirror asks to measure before it runs any handler of the key, so this listener captures.
    this.dom.addEventListener("keydown", (event) => this.noteKey(event), true);
  }

  override requestMeasure(request?: Parameters<EditorView["requestMeasure"]>[0]): void {
    if (request || this.timer === undefined) super.requestMeasure(request);
  }

  /** Ends the wait, if there is one. */
  resumeMeasuring(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.requestMeasure();
  }

  private noteKey({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    const isTyped = (key.length === 1 || key === "Backspace") && !ctrlKey && !metaKey;
    // Of a long text, only the lines near the caret are drawn, and the editor could be blank until it has scrolled there.
    const isDrawnWhole = this.viewport.to - this.viewport.from === this.state.doc.length;
    if (isTyped && isDrawnWhole) this.timer ??= setTimeout(() => this.resumeMeasuring(), LONGEST_WAIT_MS);
    else this.resumeMeasuring();
  }
}
