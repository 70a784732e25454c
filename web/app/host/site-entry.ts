// The site's main script. Each `import()` in the page's code becomes a script of its own. preload-entry.ts requests
// those that the first result needs; the others are fetched after it, or sooner if they are needed.

import { firstJobsDone, loadWholeWorker } from "../../shared/engine/client.js";
import { supplyWorkers } from "../../shared/engine/worker-supply.js";
import { loadAllModules } from "../../shared/views/lazy-module.js";
import { afterPaint } from "../../shared/views/use-after-paint.js";
import { defineElement } from "./element.js";

/** A page that is out of sight is never painted, so the wait for a paint ends after this long. */
const PAINT_TIMEOUT_MS = 1000;

function nextPaint(): Promise<void> {
  return new Promise((resolve) => {
    afterPaint(resolve);
    setTimeout(resolve, PAINT_TIMEOUT_MS);
  });
}

async function loadTheRest(): Promise<void> {
  await Promise.all([loadAllModules(), loadWholeWorker()]);
  // A framed page installs no service worker, since its visitor did not choose this site. It then needs the network.
  // Nor does a tab that a sandboxed frame has opened, where merely naming `serviceWorker` throws.
  if (parent === window && origin !== "null") navigator.serviceWorker?.register("offline.js").catch(() => {});
}

supplyWorkers({
  small: async () => (await import("page:small-worker")).default,
  whole: async () => (await import("page:whole-worker")).default,
});
defineElement();
void firstJobsDone.then(nextPaint).then(() => {
  void loadTheRest();
  addEventListener("online", loadTheRest);
});
