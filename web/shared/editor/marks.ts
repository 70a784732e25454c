// Colours and underlines from the engine's reading. Until the next reading comes, they move with the edits.

import { type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { type Mark, TOKEN_CLASSES } from "./text-field.js";

/** A terminal has the line's own style. Without an element of its own, it is quicker to type. */
const TOKEN_STYLES = TOKEN_CLASSES.map((name) => name !== "terminal" && Decoration.mark({ class: name }));

export const setTokens = StateEffect.define<Uint32Array>();
export const setMarks = StateEffect.define<Mark[]>();

/**
 * Only what is in view is coloured, since a large grammar has a million tokens. They are sorted triples of from, to and
 * kind, so a binary search finds the first one in view.
 */
function visibleTokens(view: EditorView, tokens: Uint32Array): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  for (const { from, to } of view.visibleRanges) {
    let [low, high] = [0, tokens.length / 3];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tokens[3 * middle + 1] <= from) low = middle + 1;
      else high = middle;
    }
    for (let at = 3 * low; at < tokens.length && tokens[at] < to; at += 3) {
      const style = TOKEN_STYLES[tokens[at + 2]];
      if (style && tokens[at] < tokens[at + 1]) ranges.push(style.range(tokens[at], tokens[at + 1]));
    }
  }
  return Decoration.set(ranges, true);
}

class Colouring {
  decorations = Decoration.none;
  private tokens?: Uint32Array;

  update({ view, docChanged, viewportChanged, changes, transactions, startState, state }: ViewUpdate): void {
    // Pasting a text over itself starts no new reading, so the tokens are kept unless the text really changed.
    if (docChanged && !state.doc.eq(startState.doc)) {
      this.tokens = undefined;
      this.decorations = this.decorations.map(changes);
    }
    const fresh = transactions.flatMap(({ effects }) => effects).find((effect) => effect.is(setTokens));
    if (fresh) this.tokens = fresh.value;
    if (this.tokens && (fresh || viewportChanged)) this.decorations = visibleTokens(view, this.tokens);
  }
}

export const colouring = ViewPlugin.fromClass(Colouring, { decorations: (plugin) => plugin.decorations });

export const marking = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { changes, effects, newDoc, startState }): DecorationSet {
    const fresh = effects.find((effect) => effect.is(setMarks));
    if (!fresh) return newDoc.eq(startState.doc) ? marks : marks.map(changes);
    const ranges = (fresh.value as Mark[]).flatMap(({ from, to, kind }) => {
      // An empty range is shown on the character before it.
      const end = Math.min(Math.max(to, 1), newDoc.length);
      const start = Math.min(from, end - 1);
      return start < 0 ? [] : Decoration.mark({ class: `marked-${kind}` }).range(start, end);
    });
    return Decoration.set(ranges, true);
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});
