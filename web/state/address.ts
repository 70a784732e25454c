// Ties a store to the address bar and to the drafts. Only the site's own page does this, never an embedded element.

import { loadDrafts, saveDraft, stateFrom } from "./drafts.js";
import { readLink, writeLink } from "./link.js";
import { cleared, type State } from "./state.js";
import { store as keep, loadStored } from "./storage.js";
import type { Store } from "./store.js";

/** Safari allows 100 changes of the address in 30 seconds. */
const PAUSE_MS = 350;

async function openAddress(store: Store, fallback: State): Promise<void> {
  const unsaved = loadStored("unsaved", "sessionStorage") as { hash?: string; state?: unknown } | null;
  keep("unsaved", null, "sessionStorage");
  const resumed = unsaved?.hash === location.hash && stateFrom(unsaved.state);
  if (resumed) return store.replace(resumed, "edit");

  const { hash } = location;
  const { state, problem } = await readLink(hash);
  if (location.hash !== hash) return;
  const base = state.g !== undefined || problem ? {} : (hash.length <= 1 && loadDrafts()[0]) || fallback;
  store.replace({ g: "", ...base, ...state }, "restore", problem);
}

export async function followAddress(store: Store): Promise<void> {
  const fallback = store.state;
  let [dirty, pushing, writing] = [false, false, false];
  /** The text of the draft that the present work goes on from. */
  let draft: string | undefined;
  let typed = false;

  const saveWork = (state: State): void => {
    if (!typed || state.embed === "1") return;
    saveDraft({ ...state, ...cleared(["readonly", "tabs", "theme"]) }, draft);
    draft = state.g;
  };
  const write = async (): Promise<void> => {
    writing = true;
    while (dirty) {
      const { state } = store;
      const link = await writeLink(state);
      if (!dirty) break;
      try {
        history[pushing ? "pushState" : "replaceState"](null, "", `#${link}`);
      } catch {
        // A sandboxed frame has no address of its own.
      }
      [dirty, pushing] = [store.state !== state, false];
      saveWork(store.state);
      await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    }
    writing = false;
  };

  store.subscribe((cause, before) => {
    if (store.state === before) return;
    if (cause === "edit") {
      typed ||= store.state.g !== before.g || store.state.answer !== before.answer;
    } else {
      saveWork(before);
      [draft, typed] = [store.state.g, false];
    }
    dirty = cause !== "restore";
    // A frame shares its history with the page around it, and must not fill that.
    pushing = dirty && (pushing || cause === "open") && parent === window;
    if (!writing) void write();
  });
  addEventListener("hashchange", () => void openAddress(store, fallback));
  addEventListener("pagehide", () => {
    if (!dirty) return;
    saveWork(store.state);
    keep("unsaved", { hash: location.hash, state: store.state }, "sessionStorage");
  });
  await openAddress(store, fallback);
}
