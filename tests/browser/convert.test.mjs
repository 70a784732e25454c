import assert from "node:assert/strict";
import { EXPRESSION, editor, editorText, overflowsSideways, PHONE, pageTests, replaceText, sees } from "./harness.mjs";

const test = pageTests();

test("typing the expression grammar shows its 10 unit pairs, 3 cascades and 41 rules", async (visit) => {
  const page = await visit({ g: "" });
  await editor(page).click();
  await page.keyboard.type(EXPRESSION);
  await sees(page, "[data-result]", "41 rules");
  // The working is painted after the result.
  await sees(page, "[data-step=cascade]", "41 rules");
  assert.equal(await page.locator("[data-result] .body").count(), 41);
  const pairs = page.getByRole("table", { name: "Unit pairs" }).locator("tbody tr");
  assert.deepEqual(
    await pairs.locator("td:first-child").allTextContents(),
    "(E,E) (E,T) (E,F) (E,I) (T,T) (T,F) (T,I) (F,F) (F,I) (I,I)".split(" "),
  );
  assert.deepEqual(await pairs.nth(2).locator("td").allTextContents(), ["(E,F)", "(E,T) and T → F", "E → (E)"]);
  await page
    .getByRole("img", { name: /^Cascade/ })
    .nth(2)
    .waitFor();
  assert.equal(await page.getByRole("img", { name: /^Cascade/ }).count(), 3);
  await page.getByRole("img", { name: "Unit graph: E to T; T to F; F to I." }).waitFor();
  await sees(page, ".cm-content .variable", "I");
  await sees(page, ".cm-content .mark", "|");

  // Typing redraws only what changed and is in view, but must end in the page that a fresh visit draws.
  const drawn = async () => {
    await page.locator(".verified").waitFor();
    await sees(page, "[data-step=cascade]", "41 rules");
    return page.locator(".cards").textContent();
  };
  const typed = await drawn();
  await page.reload();
  assert.equal(typed, await drawn());
});

test("a selected rule is traced through every stage to its line", async (visit) => {
  const page = await visit({ g: EXPRESSION });
  await page.locator("[data-result]").getByRole("button", { name: "E → TC2" }).click();
  await sees(page, ".explanation", "line 2");
  const lines = await page.locator(".explanation li").allTextContents();
  assert.deepEqual(
    lines.map((line) => line.match(/^(Step \d|Input)/)[0]),
    ["Step 6", "Step 5", "Step 2", "Input"],
  );
  await sees(page, "tr.highlighted", "(E,T)");
  assert.deepEqual(await page.locator(".node.highlighted").allTextContents(), ["E", "T"]);
  await page.locator(".marked-origin").first().waitFor();
  assert.equal((await page.locator(".marked-origin").allTextContents()).join(""), "T*F");
});

test("every example converts without a warning", async (visit) => {
  const page = await visit();
  const examples = page.getByRole("button", { name: "Examples" });
  await examples.click();
  const total = await page.locator(".menu-items button").count();
  await examples.click();
  for (let at = total - 1; at >= 0; at--) {
    await examples.click();
    await page.locator(".menu-items button").nth(at).click();
    await page.locator(".cards:not(.stale) [data-result]").waitFor();
    await page.locator(".reading").first().waitFor();
    assert.equal(await page.locator(".diagnostics .warning, .diagnostics .error").count(), 0);
  }
});

test("an error is located, and the last result stays, marked as out of date", async (visit) => {
  const page = await visit({ g: EXPRESSION });
  await sees(page, "[data-result]", "41 rules");
  await replaceText(page, "S -> aA\nA aA");
  await sees(page, ".diagnostics", "Error at line 2");
  await sees(page, ".status", "Out of date");
  await sees(page, ".stale [data-result]", "41 rules");
  assert.equal(await editorText(page), "S -> aA\nA aA");
});

test("the sets are shown round by round, and surprises are explained", async (visit) => {
  const page = await visit({ g: "S → aSb | AB\nA → ε\nB → AA" });
  await sees(page, "[data-step=empty] tr", /^2BB → AA, and A is nullable$/);
  await sees(page, "[data-result]", "The empty word is in the language");
  await page.getByLabel("Empty word").selectOption("drop");
  await sees(page, "[data-result]", "The empty word ε was dropped");
  await replaceText(page, "S -> aS");
  await sees(page, "[data-result]", "The language is empty");
});

test("a stage can be copied, or sent to the editor and undone", async (visit) => {
  const page = await visit({ g: "S -> A\nA -> a" }, { permissions: ["clipboard-read", "clipboard-write"] });
  // The plain field that stands in for the editor at first hands on no history to undo.
  await editor(page).waitFor();
  const card = page.locator("[data-step=unit]");
  await card.getByRole("button", { name: "Copy this grammar" }).click();
  await sees(page, "button", "Copied");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "S → a\nA → a");
  await card.getByRole("button", { name: "Send to editor" }).click();
  await sees(page, ".cm-line", "S → a");
  await editor(page).press("ControlOrMeta+z");
  assert.equal(await editorText(page), "S -> A\nA -> a");
});

test("a large result shows its first part, and more on demand", async (visit) => {
  const page = await visit({
    g: Array.from({ length: 400 }, (_, at) => `A${at} -> a A${(at + 1) % 400} | b`).join("\n"),
  });
  await page.locator("[data-result]").getByRole("button", { name: "391 more variables" }).click();
  await sees(page, "[data-result]", "371 more variables");
});

test("markup in a grammar stays text", async (visit) => {
  const page = await visit({ g: `S -> "<img src=x onerror=alert(1)>" S S | "a"` });
  await sees(page, "[data-result]", "<img src=x onerror=alert(1)>");
  assert.equal(await page.locator("img[src]").count(), 0);
});

test("a phone gets one column, a short list of steps, and rules that a thumb can hit", async (visit) => {
  const page = await visit({ g: EXPRESSION }, PHONE);
  await sees(page, ".working-head", "Working, in 6 steps");
  const hooks = () => page.locator("[data-step]").evaluateAll((steps) => steps.map(({ dataset }) => dataset.step));
  const steps = ["empty", "unit", "generating", "reachable", "terminals", "cascade"];
  assert.deepEqual(await page.locator(".steps .number").allTextContents(), ["1", "2", "3–4", "5", "6"]);
  assert.deepEqual(await hooks(), steps);
  await sees(page, "[data-step=reachable]", "every variable is reachable");
  assert.equal((await page.locator("[data-step=unit] .summary").textContent()).trim(), "10 unit pairs.");

  await page.getByRole("button", { name: "Open all" }).tap();
  await sees(page, "[data-step=generating] table", "Round");
  assert.deepEqual(await hooks(), steps);
  const plain = (step) => page.locator(`[data-step=${step}] .outcome .rule-line`).allTextContents();
  assert.equal((await plain("unit"))[2], "F → (E) | a | b | Ia | Ib | I0 | I1");
  assert.deepEqual(await plain("cascade"), await page.locator("[data-result] .rule-line").allTextContents());
  assert.equal(await overflowsSideways(page), false);
  await page.getByRole("button", { name: "Close all" }).tap();
  assert.equal(await page.locator(".steps .card-body").count(), 0);

  const [input, result] = [
    await page.locator(".grammar-panel").boundingBox(),
    await page.locator("[data-result]").boundingBox(),
  ];
  assert(result.x === input.x && result.y > input.y + input.height);
  // Each rule must be what a touch finds, up to 15 px from its centre in every direction.
  const missed = await page.locator("[data-result] button.body").evaluateAll((rules) =>
    rules.flatMap((rule) => {
      rule.scrollIntoView({ block: "center" });
      const { x, y, width, height } = rule.getBoundingClientRect();
      const isHit = (right, down) =>
        rule.contains(rule.getRootNode().elementFromPoint(x + width / 2 + right, y + height / 2 + down));
      return [-15, 15].every((far) => isHit(far, 0) && isHit(0, far)) ? [] : rule.ariaLabel;
    }),
  );
  assert.deepEqual(missed, []);
});
