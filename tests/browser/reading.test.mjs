import assert from "node:assert/strict";
import { editor, editorText, PHONE, pageTests, paste, replaceText, sees } from "./harness.mjs";

const test = pageTests();

test("a doubtful reading warns, one tap mends it, and the link keeps the choice", async (visit) => {
  const page = await visit({ g: "S -> aSb | e", to: "simplified" });
  await sees(page, ".marked-warning", "e");
  await page.locator(".diagnostics .warning .button").click();
  await sees(page, "[data-result]", "The empty word is in the language");
  await page.waitForURL(/epsilon=e/);
  assert.equal(await page.locator(".diagnostics li").count(), 0);
  await page.getByRole("button", { name: "Undo: e is the empty word" }).click();
  await page.locator(".diagnostics .warning").waitFor();

  await replaceText(page, "S -> aSb | aεb");
  await sees(page, ".marked-warning", "ε");
  await page.locator(".diagnostics .warning .button").click();
  await sees(page, ".cm-line", /a 'ε' ?b$/);
});

test("the strip changes the notation, the start symbol and the kind of a symbol", async (visit) => {
  const page = await visit({ g: "S -> ab | Ac\nA -> dB", to: "simplified" });
  await page.getByRole("button", { name: "Change" }).click();
  await page.locator(".reading-options").getByRole("button", { name: "B", exact: true }).click();
  await sees(page, "[data-result]", "A → dB");
  assert.match(await editorText(page), /\nS -> ab \| Ac\nA -> dB$/);
  await page.getByLabel("Start symbol").selectOption("A");
  await sees(page, "[data-result]", "1 rule");
  await page.getByLabel("Notation").selectOption("json");
  await page.locator(".diagnostics .error").first().waitFor();
  await page.waitForURL(/notation=json&start=A/);
  await page.getByRole("button", { name: "Undo: Read as JSON" }).click();
  await page.locator(".cards:not(.stale)").waitFor();
});

test("all errors come together, and each leads to its place", async (visit) => {
  const page = await visit({ g: "S -> aA\nA aA\nA -> b\naA -> c" });
  await sees(page, ".diagnostics", "line 4");
  assert.equal(await page.locator(".diagnostics .error").count(), 2);
  await page.getByRole("button", { name: /^Error at line 4/ }).click();
  await page.keyboard.type("A");
  await sees(page, ".cm-line", /^A -> c$/);
});

test("a file opens by button on a phone, in any encoding; a binary one is refused", async (visit) => {
  const page = await visit({}, PHONE);
  const choose = async (name, buffer) => {
    await page.getByRole("button", { name: "More", exact: true }).tap();
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      page.getByRole("button", { name: "Open file" }).tap(),
    ]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer });
  };
  await choose("wide.txt", Buffer.from("\ufeffS → xSy | ε\r\n", "utf16le"));
  await sees(page, ".cm-line", "S → xSy | ε");
  await choose("old.txt", Buffer.from("S -> café S | thé", "latin1"));
  await sees(page, ".reading-summary", "café");
  await choose("notes.docx", Buffer.from([0x50, 0x4b, 3, 4, 20, 0, 0, 0, 8, 8, 0x99, 1, 2, 3, 4]));
  await sees(page, "[role=alert]", "It is not a text file");
  assert.equal(await editorText(page), "S -> café S | thé");
});

test("a dropped EBNF file shows its helper variables as a stage", async (visit) => {
  const page = await visit();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["list ::= 'a' (',' 'a')*"], "list.ebnf"));
    return transfer;
  });
  await page.locator(".cm-content").dispatchEvent("drop", { dataTransfer });
  await sees(page, ".reading", "EBNF");
  await sees(page, "[data-step=ebnf] tr", "any number");
  assert.equal(await editorText(page), "list ::= 'a' (',' 'a')*");
});

test("the colours survive replacing the whole text, even by itself", async (visit) => {
  const text = "S → aSb | d";
  const page = await visit({ g: "A → x" });
  await editor(page).locator(".variable").waitFor();
  const styleOfLastCharacter = () =>
    page.locator(".cm-line").evaluate((line) => {
      const { color, fontStyle } = getComputedStyle(line.lastChild.tagName ? line.lastChild : line);
      return { color, fontStyle };
    });
  const terminalStyle = await styleOfLastCharacter();
  assert.equal(terminalStyle.fontStyle, "normal");
  await replaceText(page, text);
  const variables = editor(page).locator(".variable", { hasText: "S" });
  await variables.nth(1).waitFor();
  assert.deepEqual(await styleOfLastCharacter(), terminalStyle);
  await page.keyboard.press("ControlOrMeta+a");
  await paste(page, text);
  assert.equal(await variables.count(), 2);
});
