import { type Context, createContext, type RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

const WIDE_PX = 640;

/** Whether the element, not the window, is wider than a phone. */
export const WideContext: Context<boolean> = createContext(true);

export function useWide(box: RefObject<HTMLElement | null>): boolean {
  const [wide, setWide] = useState(true);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWide(contentRect.width >= WIDE_PX));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, [box]);
  return wide;
}
