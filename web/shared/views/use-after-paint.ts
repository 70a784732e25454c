import { useEffect, useRef, useState } from "preact/hooks";

/**
 * Runs `work` after the next frame, and returns the function that cancels it. On a slow device, `useEffect` gives up
 * waiting and runs before the frame.
 */
export function afterPaint(work: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const frame = requestAnimationFrame(() => {
    timer = setTimeout(work);
  });
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
}

/**
 * The value as it was when the page was last painted, so that what depends on it holds nothing else up. With `atOnce`,
 * a new value is not held back.
 */
export function useAfterPaint<Value>(value: Value, atOnce: boolean): Value | undefined {
  const shown = useRef<Value>(undefined);
  const [, refresh] = useState({});
  if (atOnce) shown.current = value;
  useEffect(() => {
    if (shown.current === value) return;
    shown.current = value;
    refresh({});
  }, [value]);
  return shown.current;
}
