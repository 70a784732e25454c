// The built site in Chromium. Its throttling slows the page's main thread only, not the worker.

import { editor, launchChromium } from "../browser/harness.mjs";
import { siteFiles, startHost } from "../browser/host.mjs";
import { ms, percentile } from "./measure.mjs";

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

async function openPage(browser, url, slowdown, network) {
  const context = await browser.newContext({ viewport: { width: 1320, height: 900 }, serviceWorkers: "block" });
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  if (network) await devtools.send("Network.emulateNetworkConditions", network);
  await page.addInitScript(instrument);
  await page.goto(url, { waitUntil: "commit" });
  return page;
}

async function loadRow(browser, host) {
  const times = [];
  let bytes;
  for (let visit = 0; visit < 5; visit++) {
    host.requests.length = 0;
    const page = await openPage(browser, host.url, 4, SLOW_NETWORK);
    times.push(await page.evaluate(() => window.firstResult));
    bytes = host.requests
      .filter(({ name }) => !name.startsWith("editor"))
      .reduce((sum, request) => sum + request.bytes, 0);
    await page.context().close();
  }
  const time = percentile(times, 0.5);
  return [
    "The first result at 1.6 Mbit/s, 150 ms, CPU slowed four times",
    "2.5 s and 300 kB",
    `${ms(time)}, ${Math.round(bytes / 1000)} kB`,
    time <= 2500 && bytes <= 300_000,
  ];
}

async function keyPressRows(browser, host) {
  const page = await openPage(browser, host.url, 4);
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.evaluate(() => {
    window.delays = [];
    addEventListener(
      "keydown",
      ({ timeStamp }) =>
        window.delays.push(
          Promise.all(
            [undefined, "[data-step=unit] .table"].map(
              async (selector) => (await window.nextResult(selector)) - timeStamp,
            ),
          ),
        ),
      true,
    );
  });
  for (let press = 0; press < 60; press++) {
    await page.keyboard.press(press % 2 === 0 ? "ab01"[(press / 2) % 4] : "Backspace");
    await page.evaluate(() => window.delays.at(-1));
    await page.waitForTimeout(120);
  }
  const delays = await page.evaluate(() => Promise.all(window.delays));
  await page.context().close();
  return ["the result", "the working in view"].map((what, at) => {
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
    yield* await keyPressRows(browser, host);
    if (atis) yield await pasteRow(browser, host, atis.text);
    yield await loadRow(browser, host);
  } finally {
    await browser.close();
    host.stop();
  }
}
