// The main job, by real keys and clicks, in each browser engine. Leaves pictures in build/screenshots/.

import { mkdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { serveSite } from "../browser/harness.mjs";
import { root } from "../package/helpers.mjs";
import { browsers, until } from "./drivers.mjs";

/** Runs in the page: scrolls to the first match that has the text, and returns a point on it. */
function locate(selector, text) {
  const matches = document.querySelector("cfg-lab").shadowRoot.querySelectorAll(selector);
  const found = [...matches].find((each) => (each.ariaLabel ?? "").includes(text) || each.textContent.includes(text));
  if (!found) return null;
  found.scrollIntoView({ block: "nearest", behavior: "instant" });
  const { x, y, width, height } = found.getBoundingClientRect();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

async function mainJob(browser, url, pictureName) {
  const sees = (selector, text = "") => until(`${selector} ${text}`, () => browser.evaluate(locate, selector, text));
  const click = async (selector, text) => browser.click(await sees(selector, text));
  const picture = async (name) =>
    writeFileSync(`${root}build/screenshots/${pictureName}-${name}.png`, await browser.screenshot());

  await browser.open(url);
  await sees("[data-result]");
  await click('.cm-content[aria-label="Grammar"]');
  await browser.selectAll();
  await browser.type("S -> aSb | T\nT -> cT | cd");
  await sees(".cards:not(.stale) [data-result]", "10 rules");
  await browser.backspace();
  await sees(".cards:not(.stale) [data-result]", "9 rules");

  await click("[data-result] button", "T → c");
  await sees(".explanation", "line 2");
  await picture("convert");

  await click("[role=tab]", "word");
  await click(".word-input textarea");
  await browser.type("aacbb\naacb");
  await sees("[data-verdict=accepted]", "aacbb");
  await sees("[data-verdict=rejected]", "It ends too soon");
  await sees(".triangle");
  await picture("word");
}

mkdirSync(`${root}build/screenshots`, { recursive: true });
for (const [name, launch] of Object.entries(browsers)) {
  test(`the main job in ${name}`, async (t) => {
    const site = await serveSite();
    t.after(site.stop);
    const browser = await launch();
    t.after(browser.close);
    t.diagnostic(browser.version);
    const file = pathToFileURL(`${root}dist/site/cfglab.html`).href;
    await t.test("on the served site", () => mainJob(browser, site.url, `${name}-site`));
    await t.test("in the single file", () => mainJob(browser, file, `${name}-file`));
  });
}
