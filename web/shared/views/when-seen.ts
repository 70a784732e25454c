import type { ComponentChildren, RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

/** The user counts as typing for this long after a key press. */
const TYPING_MS = 1000;
/** A pause this long is longer than the gap between key presses, so hidden content is redrawn then. */
const CATCH_UP_MS = 400;

let typedAt = Number.NEGATIVE_INFINITY;
/** For each piece of hidden content that is out of date, the function that redraws it. */
const outdated = new Set<() => void>();
let timer: ReturnType<typeof setTimeout> | undefined;

function catchUp(): void {
  clearTimeout(timer);
  timer = undefined;
  typedAt = Number.NEGATIVE_INFINITY;
  for (const redraw of outdated) redraw();
  outdated.clear();
}

function catchUpInPause(): void {
  timer ??= setTimeout(catchUp, CATCH_UP_MS);
}

// On paper, everything is in sight.
addEventListener("beforeprint", catchUp);

export function noteTyping(): void {
  typedAt = performance.now();
  clearTimeout(timer);
  timer = undefined;
  if (outdated.size > 0) catchUpInPause();
}

export function isTyping(): boolean {
  return performance.now() - typedAt < TYPING_MS;
}

/**
 * What to draw in `box`. While the user types and the box is out of sight, that is what it held before, until there is
 * a pause or the box comes into sight. Meanwhile the box is marked `data-outdated`, and the browser skips its content.
 */
export function useWhenSeen(box: RefObject<Element | null>, children: ComponentChildren): ComponentChildren {
  const [, refresh] = useState({});
  const state = useRef({ drawn: children, seen: true, redraw: () => refresh({}) }).current;
  if (state.seen || !isTyping()) {
    state.drawn = children;
    outdated.delete(state.redraw);
  } else if (state.drawn !== children) {
    outdated.add(state.redraw);
    catchUpInPause();
  }
  const isOutdated = outdated.has(state.redraw);
  useLayoutEffect(() => void box.current?.toggleAttribute("data-outdated", isOutdated), [isOutdated]);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      state.seen = entries[entries.length - 1].isIntersecting;
      if (state.seen && outdated.has(state.redraw)) state.redraw();
    });
    observer.observe(box.current as Element);
    return () => {
      observer.disconnect();
      outdated.delete(state.redraw);
    };
  }, []);
  return state.drawn;
}
