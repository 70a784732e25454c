// A key press takes short cuts: plain keys bypass the browser's editing, and what is out of sight waits.

import assert from "node:assert/strict";
import { EXPRESSION, editor, editorText, fragment, pageTests, sees } from "./harness.mjs";

const test = pageTests();

test("keys edit the text as they do in the browser's own text area", async (visit) => {
  const text = "S -> aSb | 𝑎\n  A -> b";
  const keys = [
    "ControlOrMeta+End Backspace c Space | d Home Backspace Enter",
    "ArrowRight ArrowRight Backspace ArrowUp End Backspace x",
    "Shift+ArrowLeft Shift+ArrowLeft y ControlOrMeta+Home Backspace Shift+ArrowRight Backspace T",
    "End Shift+ArrowDown z ControlOrMeta+a a",
  ];
  const [page, plain] = await Promise.all([visit({ g: text }), visit()]);
  await plain.setContent(`<textarea style="font: 16px monospace" cols="60">${text}</textarea>`);
  await editor(page).click();
  await plain.locator("textarea").click();
  for (const key of keys.join(" ").split(" ")) {
    await Promise.all([page, plain].map(({ keyboard }) => keyboard.press(key)));
    assert.equal(await editorText(page), await plain.locator("textarea").inputValue(), `after ${key}`);
  }
});

test("typed keys and composed text both reach the result, and can be undone", async (visit) => {
  const page = await visit({ g: "S -> a" });
  await editor(page).click();
  await page.keyboard.type(" | b | ");
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
  await devtools.send("Input.insertText", { text: "é" });
  await sees(page, "[data-result] .grammar", "S → a | b | é");
  while ((await editorText(page)).length > "S -> a".length) await page.keyboard.press("ControlOrMeta+z");
  await sees(page, "[data-result] .grammar", /^S → a$/);
});

test("the line numbers and the scrolling follow a key that wraps a line, even if no answer comes", async (visit) => {
  const page = await visit({ g: `${"S -> a\n".repeat(30)}S -> b\nS -> c` });
  await page.locator(".verified").waitFor();
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.press("ArrowUp");
  const line = await page.locator(".cm-line", { hasText: "S -> b" }).elementHandle();
  const number = await page.locator(".cm-gutterElement", { hasText: "31" }).elementHandle();
  for (const isAnswered of [true, false]) {
    if (!isAnswered) await page.evaluate(() => Object.assign(Worker.prototype, { postMessage() {} }));
    const { height } = await line.boundingBox();
    while ((await line.boundingBox()).height < height + 50) await page.keyboard.type("bbbbb");
    await page.waitForFunction(
      (elements) => {
        const [text, gutter, frame] = [...elements, elements[0].closest(".cm-scroller")].map((element) =>
          element.getBoundingClientRect(),
        );
        return Math.abs(text.height - gutter.height) < 1 && text.bottom <= frame.bottom + 1;
      },
      [line, number],
    );
  }
});

test("a step that is out of sight keeps its room while it waits, and is up to date when it is seen", async (_, tools) => {
  const page = await tools.newPage();
  await page.clock.install();
  await page.goto(`${tools.url}#${fragment({ g: EXPRESSION })}`);
  await page.locator(".verified").waitFor();
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.clock.pauseAt(Date.now() + 60_000);
  const step = page.locator("[data-step=cascade]");
  const { height } = await step.boundingBox();

  await page.keyboard.type("a");
  await sees(page, "[data-result]", "42 rules");
  await page.locator("[data-step=cascade][data-outdated]").waitFor();
  assert.equal((await step.boundingBox()).height, height);
  assert.equal(await step.locator(".stage-head").isVisible(), false);

  await step.evaluate((card) => card.scrollIntoView());
  await step.locator(".stage-head", { hasText: "42 rules" }).waitFor();
  await page.clock.runFor(1000);
  await page.locator("[data-outdated]").first().waitFor({ state: "detached" });
});
