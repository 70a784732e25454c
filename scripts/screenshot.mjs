// Retakes the README's picture from the built site.

import { launchChromium, serveSite } from "../tests/browser/harness.mjs";

const [browser, site] = await Promise.all([launchChromium(), serveSite()]);
try {
  const page = await browser.newPage({ viewport: { width: 1320, height: 800 } });
  await page.goto(site.url);
  for (const part of [".verified", ".cm-content .variable", "[data-step=unit] .table"])
    await page.locator(part).first().waitFor();
  await page.screenshot({ path: "docs/screenshot.png" });
} finally {
  await browser.close();
  site.stop();
}
