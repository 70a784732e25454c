import type { ReadOptions, TransformOptions } from "cfglab";

export const READING_KEYS = ["notation", "start", "epsilon", "slash"] as const;

/** The keys of a link and the attributes of the element, in the order in which a link has them. */
export const KEYS = ["to", "emptyWord", ...READING_KEYS, "theme", "g"] as const;

export type Key = (typeof KEYS)[number];

/** All that the user chose, spelled as in a link. An absent key has its default. */
export type State = { g: string } & Partial<Record<Key, string>>;

export type Update = (change: Partial<State>) => void;

/** Another grammar, without the choices that were made on how to read the old one. */
export function anotherGrammar(g: string): State {
  return { g, notation: undefined, start: undefined, epsilon: undefined, slash: undefined };
}

// The engine checks the values, and names the right ones if a link has a wrong one.

export function readOptionsOf({ notation, start, epsilon, slash }: State): ReadOptions {
  return { notation, start, epsilon, slash } as ReadOptions;
}

export function methodOptionsOf({ to, emptyWord }: State): TransformOptions {
  return { to, emptyWord } as TransformOptions;
}
