import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { load } from "cfglab";
import { cli } from "../package/helpers.mjs";
import { EXPRESSION, PHONE, pageTests, sees } from "./harness.mjs";

const test = pageTests();

async function saved(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.locator("dialog").getByRole("button", { name }).first().click(),
  ]);
  return readFileSync(await download.path());
}

test("any grammar is exported in each format, and the solution as the command line gives it", async (visit) => {
  const lab = await load();
  const page = await visit({ g: EXPRESSION });
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByLabel("Grammar to export").selectOption({ label: "After 2. Remove unit rules" });
  const { grammar } = lab.transform(EXPRESSION, { steps: ["unit"] });
  for (const format of ["ascii", "bnf", "latex", "json", "nltk", "jflap", "text"]) {
    await page.getByLabel("Format").selectOption(format);
    assert.deepEqual(lab.read(await saved(page, "Download")).grammar, grammar, format);
  }
  assert.equal(String(await saved(page, "Markdown")), cli(["convert", "-", "--working"], EXPRESSION).stdout);
  assert.equal(
    String(await saved(page, "LaTeX document")),
    cli(["convert", "-", "--working", "--format", "latex"], EXPRESSION).stdout,
  );
});

test("a tree is saved as SVG and PNG, in light colours and with its text as text", async (visit) => {
  const page = await visit({ g: `S -> "<b>" S | "x"`, tab: "word", word: "<b> x" }, { colorScheme: "dark" });
  await page.locator(".drawing").waitFor();
  await page.getByRole("button", { name: "Export" }).click();
  const svg = String(await saved(page, /^SVG of Parse tree/));
  assert.match(svg, /^<svg [^>]*xmlns=.*fill="rgb\(28, 30, 36\)"[^>]*>&lt;b&gt;<\/text>/);
  const png = await saved(page, /^PNG of Parse tree/);
  assert.deepEqual(
    [png.toString("latin1", 1, 4), png.readUInt32BE(20)],
    ["PNG", 3 * Number(svg.match(/height="(\d+)"/)[1])],
  );
});

test("printing opens the working and leaves out the controls", async (visit) => {
  const page = await visit({ g: EXPRESSION }, PHONE);
  await sees(page, "[data-result]", "41 rules");
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.getByRole("table", { name: "Unit pairs" }).waitFor();
  assert.equal(await page.getByRole("button", { name: /Copy|Share/ }).count(), 0);
});
