// The site shows its first result before it loads CodeMirror; the other bundles have it from the start.

import { useEffect, useState } from "preact/hooks";
import { plainSurface } from "./plain-surface.js";
import type { MakeSurface } from "./surface.js";

let best = plainSurface;
const waiting = new Set<() => void>();

export function supplySurface(make: MakeSurface): void {
  best = make;
  for (const wake of waiting) wake();
}

export function useBestSurface(): MakeSurface {
  const [, refresh] = useState({});
  const offered = best;
  useEffect(() => {
    const wake = (): void => refresh({});
    if (best !== offered) wake();
    waiting.add(wake);
    return () => void waiting.delete(wake);
  }, [offered]);
  return offered;
}
