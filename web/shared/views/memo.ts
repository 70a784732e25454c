import { Component, type ComponentChildren, type ComponentType } from "preact";

/** Compares plain data by content, and functions by identity. */
function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    // Typing mostly changes the end of a list, so a difference is found soonest from there.
    for (let at = a.length - 1; at >= 0; at--) if (!sameData(a[at], b[at])) return false;
    return true;
  }
  const first = a as Record<string, unknown>;
  const second = b as Record<string, unknown>;
  for (const key in first) if (!sameData(first[key], second[key])) return false;
  for (const key in second) if (!(key in first)) return false;
  return true;
}

/**
 * A view that is drawn again only when the content of its props, or a context that it uses, has changed. Each reply of
 * the worker is made of new objects, though a key press changes few of them. The props must hold no element, Map or Set.
 */
export function memoByContent<Props extends object>(view: (props: Props) => ComponentChildren): ComponentType<Props> {
  return class extends Component<Props> {
    override shouldComponentUpdate(next: Props): boolean {
      return !sameData(this.props, next);
    }

    render(): ComponentChildren {
      return view(this.props);
    }
  };
}
