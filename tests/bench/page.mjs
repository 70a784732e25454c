// The built site in Chromium. Its throttling slows the page's main thread only, not the worker.

import { editor, launchChromium, SCREEN } from "../browser/harness.mjs";
import { siteFiles, startHost } from "../browser/host.mjs";
import { ms, percentile } from "./measure.mjs";

const WIDE = { viewport: { width: 1320, height: 900 } };
const SLOW_NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 90_000 };

/** Runs in the page. `nextResult()` resolves to the time when a changed result has been painted. */
function instrument() {
  window.nextResult = async (selector = "[data-result] .grammar") => {
    await customElements.whenDefined("cfg-lab");
    const root = document.querySelector("cfg-lab").shadowRoot;
    const text = () => root.querySelector(selector)?.textContent;
    const before = text();
    await new Promise((changed) => {
      const observer = new MutationObserver(() => text() !== before && changed(observer.disconnect()));
      observer.observe(root, { subtree: true, childList: true, characterData: true });
    });
    await new Promise(requestAnimationFrame);
    await scheduler.postTask(() => {}, { priority: "user-blocking" });
    return performance.now();
  };
  window.firstResult = window.nextResult();
}

async function openPage(browser, url, slowdown, { network, screen = WIDE } = {}) {
  const context = await browser.newContext({ ...screen, serviceWorkers: "block" });
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  if (network) await devtools.send("Network.emulateNetworkConditions", network);
  await page.addInitScript(instrument);
  await page.goto(url, { waitUntil: "commit" });
  return page;
}

const COLD_VISITS = 7;

/** The time of the first result, and the bytes of all that the page had requested by then. */
async function coldVisit(browser, host) {
  host.requests.length = 0;
  const page = await openPage(browser, host.url, 4, { network: SLOW_NETWORK });
  const time = await page.evaluate(() => window.firstResult);
  // The browser lists a request only once it has finished, so a request that is still under way counts as early.
  await page.locator(".verified").waitFor();
  await editor(page).waitFor();
  const later = await page.evaluate(
    (painted) =>
      performance.getEntriesByType("resource").flatMap(({ name, startTime }) => (startTime > painted ? name : [])),
    time,
  );
  await page.context().close();
  const early = host.requests.filter(({ name }) => !later.includes(host.url + name));
  return { time, bytes: early.reduce((sum, { bytes }) => sum + bytes, 0) };
}

/** The target is met only if every visit meets it. */
async function loadRow(browser, host) {
  const visits = [];
  while (visits.length < COLD_VISITS) visits.push(await coldVisit(browser, host));
  const times = visits.map(({ time }) => time);
  const worstTime = Math.max(...times);
  const worstBytes = Math.max(...visits.map(({ bytes }) => bytes));
  return [
    "The first result at 1.6 Mbit/s, 150 ms, CPU slowed four times",
    "2.5 s and 250 kB",
    `median ${ms(percentile(times, 0.5))}, worst ${ms(worstTime)} of ${COLD_VISITS} visits; ${Math.round(worstBytes / 1000)} kB`,
    worstTime <= 2500 && worstBytes <= 250_000,
  ];
}

const RESULT = "[data-result] .grammar";

/** `parts` gives, for the name of each row, the selector of what must be painted. */
async function keyPressRows(browser, host, screen, parts) {
  const page = await openPage(browser, host.url, 4, { screen });
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.evaluate((selectors) => {
    window.delays = [];
    addEventListener(
      "keydown",
      ({ timeStamp }) =>
        window.delays.push(
          Promise.all(selectors.map(async (selector) => (await window.nextResult(selector)) - timeStamp)),
        ),
      true,
    );
  }, Object.values(parts));
  for (let press = 0; press < 60; press++) {
    await page.keyboard.press(press % 2 === 0 ? "ab01"[(press / 2) % 4] : "Backspace");
    await page.evaluate(() => window.delays.at(-1));
    await page.waitForTimeout(120);
  }
  const delays = await page.evaluate(() => Promise.all(window.delays));
  await page.context().close();
  return Object.keys(parts).map((what, at) => {
    const [median, slow] = [0.5, 0.95].map((share) =>
      percentile(
        delays.map((both) => both[at]),
        share,
      ),
    );
    return [
      `A key press to ${what}, CPU slowed four times`,
      "100 ms at the 95th percentile",
      `${ms(slow)}; median ${ms(median)}`,
      slow <= 100,
    ];
  });
}

async function pasteRow(browser, host, text) {
  const page = await openPage(browser, host.url, 1);
  await page.locator(".verified").waitFor();
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  const time = await editor(page).evaluate(async (content, pasted) => {
    window.tasks = [];
    new PerformanceObserver((list) => window.tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: "longtask",
    });
    await new Promise((resume) => setTimeout(resume, 50));
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    const [start, result] = [performance.now(), window.nextResult()];
    content.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    return (await result) - start;
  }, text);
  await page.locator(".verified").waitFor();
  await page.locator("[data-step=unit] .stage-head").click();
  const frames = await page.locator(".cm-scroller").evaluate(async (scroller) => {
    const gaps = [];
    for (let last = await new Promise(requestAnimationFrame); gaps.length < 120; ) {
      scroller.scrollBy(0, -60);
      scrollBy(0, 15);
      const now = await new Promise(requestAnimationFrame);
      gaps.push(now - last);
      last = now;
    }
    return gaps;
  });
  const longest = Math.max(0, ...(await page.evaluate(() => window.tasks)));
  await page.context().close();
  const frame = percentile(frames, 0.95);
  const measured = `${ms(time)}; longest task ${longest ? ms(longest) : "under 50 ms"}; 95% of frames within ${ms(frame)}`;
  return [
    "ATIS pasted into the page, then scrolled",
    "1 s; no task over 100 ms; smooth",
    measured,
    time <= 1000 && longest <= 100 && frame <= 34,
  ];
}

export async function* pageRows(_lab, atis) {
  const [browser, host] = await Promise.all([launchChromium(), startHost(siteFiles())]);
  try {
    yield* await keyPressRows(browser, host, WIDE, {
      "the result": RESULT,
      "the working in view": "[data-step=unit] .table",
    });
    yield* await keyPressRows(browser, host, SCREEN, { "the result at 390 × 664": RESULT });
    if (atis) yield await pasteRow(browser, host, atis.text);
    yield await loadRow(browser, host);
  } finally {
    await browser.close();
    host.stop();
  }
}
