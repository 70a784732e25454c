import assert from "node:assert/strict";
import { EXPRESSION, editorText, pageTests, replaceText, sees } from "./harness.mjs";

const test = pageTests();

test("the link holds the grammar and the options, and reload loses nothing", async (visit) => {
  const page = await visit();
  await replaceText(page, "S -> a+S | ε");
  await page.getByRole("radio", { name: "Simplified" }).check();
  await page.getByLabel("Empty word").selectOption("drop");
  await page.reload();
  await sees(page, "[data-result]", "was dropped");
  await page.waitForURL(/to=simplified&emptyWord=drop&g=/);
  const other = await visit(page.url().split("#")[1]);
  await sees(other, "[data-result]", "Simplified grammar");
  assert.equal(await editorText(other), "S -> a+S | ε");
});

test("a reload that asks for an outdated address still brings back the last edit", async (visit) => {
  const page = await visit({ g: "S -> a" });
  await replaceText(page, "S -> b");
  await page.waitForURL(/%20b/);
  await page.evaluate(() => {
    history.replaceState(null, "", "#g=S->a");
    addEventListener("pagehide", () => history.replaceState(null, "", "#g=S->b"), { capture: true });
  });
  await page.reload();
  assert.equal(await editorText(page), "S -> b");
});

test("a link written by hand opens, with + as a plus and unknown keys ignored", async (visit) => {
  const page = await visit("x=1&g=E->E+a|a&to=simplified");
  await sees(page, "[data-result]", "E → E+a | a");
});

test("a wrong option is named, and can be reset", async (visit) => {
  const page = await visit({ g: EXPRESSION, to: "chomsky" });
  await sees(page, ".status", "There is no target “chomsky”");
  await page.getByRole("button", { name: "Reset the options" }).click();
  await sees(page, "[data-result]", "41 rules");
});

test("Back undoes the choice of an example", async (visit) => {
  const page = await visit({ g: "S -> xSy | z" });
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("button", { name: /^Palindromes/ }).click();
  await page.waitForURL(/0P0/);
  await page.goBack();
  await sees(page, ".cm-line", "S -> xSy | z");
});

test("a draft outlives opening and editing a link", async (visit, { url }) => {
  const page = await visit();
  await replaceText(page, "S -> mS | n");
  await page.waitForURL(/mS/);
  await page.goto(`${url}#g=T->xT|y`);
  await sees(page, ".cm-line", "T->xT|y");
  await page.goto(url);
  await sees(page, ".cm-line", "S -> mS | n");
  await page.goto(`${url}#g=T->xT|y`);
  await sees(page, ".cm-line", "T->xT|y");
  await replaceText(page, "T -> zT | y");
  await page.waitForURL(/zT/);
  await page.getByRole("button", { name: "Examples" }).click();
  await sees(page, ".menu-items button", "S -> mS | n");
});

test("Undo brings back the grammar, the options and the answer that an example replaced", async (visit) => {
  const page = await visit({ g: "S -> xS | y", tab: "check", answer: "X -> y" });
  await page.getByRole("button", { name: "Examples" }).press("Enter");
  await page.locator(".menu-items").waitFor();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL(/emptyWord=drop/);
  await page.getByRole("button", { name: "Undo" }).click();
  await page.waitForURL(/&tab=check&answer=X[^&]*&g=S%20-%3E%20xS/);
});
