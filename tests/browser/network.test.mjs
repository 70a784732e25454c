import assert from "node:assert/strict";
import { editor, pageTests, replaceText, sees } from "./harness.mjs";
import { siteFiles, startHost } from "./host.mjs";

const test = pageTests();

test("the first result needs at most 300 kB, and the text can be edited before the editor has come", async (_, {
  newPage,
  t,
}) => {
  const host = await startHost(siteFiles());
  t.after(host.stop);
  const page = await newPage();
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  let resultCameFirst;
  await page.route(/editor-/, async (route) => {
    resultCameFirst = (await page.locator("[data-result]").count()) === 1;
    await held;
    await route.continue();
  });
  await page.goto(host.url);
  await page.locator("[data-result]").waitFor();
  const bytes = host.requests.reduce((sum, request) => sum + request.bytes, 0);
  assert(bytes <= 300_000, `${bytes} bytes`);

  await page.getByRole("textbox", { name: "Grammar" }).fill("S -> aSb | a");
  await sees(page, "[data-result]", "5 rules");
  release();
  await editor(page).waitFor();
  await page.keyboard.type("b");
  await sees(page, ".cm-line", "S -> aSb | ab");
  assert(resultCameFirst);
});

test("no request goes to another origin, and none carries the grammar", async (_, { newPage, url }) => {
  const page = await newPage({ serviceWorkers: "allow" });
  const requests = [];
  page.context().on("request", (request) => requests.push(request));
  await page.goto(`${url}#g=S->secretS|x&notation=compact`);
  await replaceText(page, "S -> secretS | y");
  for (const tab of await page.getByRole("tab").all()) await tab.click();
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("radio", { name: "Frame" }).check();
  await page.locator("dialog .card-list").first().waitFor();
  await page.reload();
  await editor(page).waitFor();
  assert(requests.length >= 4);
  for (const request of requests) {
    // A fragment is not sent.
    const sent = request.url().split("#")[0];
    assert(sent.replace(/^blob:/, "").startsWith(url), sent);
    assert.doesNotMatch(JSON.stringify([sent, request.postData(), request.headers()]), /secret/);
  }
});

test("it is installable, works offline after one visit, and an update replaces the cached release whole", async (_, {
  newPage,
  t,
}) => {
  const files = siteFiles();
  const host = await startHost(files);
  t.after(host.stop);
  const page = await newPage({ serviceWorkers: "allow" });
  await page.goto(host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const devtools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
  assert.deepEqual(
    installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"),
    [],
  );

  const [oldCache] = await page.evaluate(() => caches.keys());
  const oldScript = Object.keys(files).find((name) => name.startsWith("site-"));
  files["site-next.js"] = `${files[oldScript]};document.title = "next";`;
  files["index.html"] = String(files["index.html"]).replace(oldScript, "site-next.js");
  files["offline.js"] = String(files["offline.js"])
    .replace(oldScript, "site-next.js")
    .replace(oldCache.split(" ").at(-1), "next");
  await page.evaluate(async () => {
    const changed = new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", resolve));
    await (await navigator.serviceWorker.ready).update();
    await changed;
  });

  host.stop();
  await page.goto("about:blank");
  await page.goto(`${host.url}#g=S->aSb|ab`);
  await sees(page, "[data-result]", "5 rules");
  await editor(page).waitFor();
  assert.equal(await page.title(), "next");
  assert.deepEqual(await page.evaluate(() => caches.keys()), [oldCache.replace(/\w+$/, "next")]);
});
