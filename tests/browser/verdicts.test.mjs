import assert from "node:assert/strict";
import {
  chooseFromMenu,
  editor,
  editorText,
  overflowsSideways,
  PHONE,
  pageTests,
  replaceText,
  sees,
  violations,
} from "./harness.mjs";

const test = pageTests();
const SAME = { tab: "check", form: "none" };
const PROVED = { ...SAME, g: "S -> SS | (S) | ε", answer: "S -> (S)S | ε" };
const WRONG = { ...SAME, g: "S -> aSb | ab", answer: "S -> aSb | ba" };
/** The answer's one extra word has 10⁸ symbols. It is too long to be shown, and no better search can find a proof. */
const UNPROVED = {
  ...SAME,
  g: "S -> aSb | ε",
  answer: [
    "S -> T | A\nT -> aTb | ε",
    ...[..."ABCDEFGH"].map((head, at) => `${head} -> ${"BCDEFGHa"[at].repeat(10)}`),
  ].join("\n"),
};
const HIDDEN = { ...SAME, g: "A -> Ax | Ay | B", answer: "A -> BZ\nZ -> xZ | ε" };

const card = (kind) => `.verdict-card[data-verdict-kind=${kind}]`;
const press = (page, name) => page.getByRole("button", { name }).click();

for (const colorScheme of ["light", "dark"]) {
  test(`the verdicts differ in words, icon and colour, and axe finds nothing, in ${colorScheme}`, async (visit) => {
    const looks = [];
    for (const [state, kind, hook, headline, button] of [
      [PROVED, "proved", "correct", "✓Correct, and proved", "See why"],
      [WRONG, "wrong", "incorrect", "✗Not yet: the word ab is missing", "Show the change"],
      [UNPROVED, "unproved", "correct", "≈No difference found up to length"],
    ]) {
      const page = await visit(state, { ...PHONE, colorScheme });
      await sees(page, `${card(kind)}[data-verdict=${hook}] h2`, headline);
      looks.push(await page.locator(card(kind)).evaluate((element) => getComputedStyle(element).backgroundColor));
      if (button) {
        await press(page, button);
        await page.locator("[data-detail]").waitFor();
      }
      assert.deepEqual(await violations(page), [], kind);
      assert.equal(await overflowsSideways(page), false);
    }
    assert.equal(new Set(looks).size, 3);
  });
}

test("the quick comparison comes first and is never green, and a proof outlives a typed space", async (visit) => {
  const page = await visit({ ...SAME, g: "S -> aSb | ε", answer: "S -> a" });
  await page.locator(card("wrong")).waitFor();
  await page.locator(".verdict-card").evaluate((element) => {
    window.kinds = [];
    const record = () => window.kinds.push([element.dataset.verdictKind, element.offsetHeight]);
    new MutationObserver(record).observe(element, { attributeFilter: ["data-verdict-kind"] });
  });
  const kindsUntil = async (text, last) => {
    await replaceText(page, text, "Your answer");
    await page.locator(card(last)).waitFor();
    return page.evaluate(() => window.kinds.splice(0));
  };
  const [[first, height], ...rest] = await kindsUntil("S -> aaSbb | ab | ε", "proved");
  assert.deepEqual([first, rest], ["searching", [["proved", height]]]);

  await page.keyboard.type("  ");
  await page.waitForURL(/%CE%B5%20%20/);
  const kinds = await kindsUntil(`S -> aSb | ε | ${"a".repeat(25)}`, "wrong");
  assert.deepEqual(
    kinds.map(([kind]) => kind),
    ["searching", "wrong"],
  );
  await sees(page, card("wrong"), `the word ${"a".repeat(25)} is extra`);
});

test("without a proof, the comparison goes further on request", async (visit) => {
  const page = await visit(UNPROVED);
  const further = page.getByRole("button", { name: "Compare up to length" });
  const reached = async () => Number((await page.locator(`${card("unproved")} h2`).textContent()).match(/\d+/)[0]);
  const before = await reached();
  await further.click();
  await page.locator(`${card("unproved")} h2`, { hasNotText: `length ${before}` }).waitFor();
  assert((await reached()) > before);
});

test("a proof is shown as lemmas, and the rest of them on demand", async (visit) => {
  const page = await visit({
    ...SAME,
    g: "S -> SS | aSb | bSa | ε",
    answer: "S -> aB | bA | ε\nA -> aS | bAA\nB -> bS | aBB",
  });
  await press(page, "See why");
  await sees(
    page,
    "[data-detail=proof]",
    /No word is missing.*Every word of the given S is a word of your S.*No word is extra.*separate checker/,
  );
  const lemmas = page.locator("[data-detail=proof] .titled");
  const atFirst = await lemmas.count();
  assert(atFirst <= 6);
  await page.locator("[data-detail=proof] button.more").first().click();
  await lemmas.nth(atFirst).waitFor();
});

test("a repair is shown on request, and can be applied and undone", async (visit) => {
  const page = await visit({ ...WRONG, answer: "S -> aSb / ba", answerSlash: "separator" });
  await press(page, "Show the change");
  await sees(page, "[data-detail=repair] .added", "ab");
  await sees(page, "[data-detail=repair] .removed", "ba");
  await press(page, "Apply the change");
  await page.locator(card("proved")).waitFor();
  await press(page, "Undo the change");
  await page.locator(card("wrong")).waitFor();
  assert.equal(await editorText(page, "Your answer"), "S -> aSb / ba");
  await page.waitForURL(/answerSlash=separator/);
});

test("“Same language” drops ε only when asked to, and the headline says so", async (visit) => {
  const page = await visit({ ...SAME, convention: "hopcroft", g: "S -> aS | ε", answer: "S -> aS | a" });
  await sees(page, card("wrong"), "the empty word ε is missing");
  assert.equal(await page.getByLabel("Empty word").inputValue(), "keep");
  await page.getByLabel("Empty word").selectOption("drop");
  await sees(page, `${card("proved")} h2`, "Correct apart from ε, and proved");
});

test("a variable without rules is named first, with what it hides", async (visit) => {
  await sees(await visit(HIDDEN), card("caution"), /^!B has no rules.*the word .B.y is missing/);
});

test("the answer's reading options outlive a reload", async (visit) => {
  const page = await visit({ g: "S -> aS | ε", tab: "check", answer: "A -> a\nS -> AS | a\nS0 -> AS | a | ε" });
  await press(page, "Start from S0");
  await page.waitForURL(/answerStart=S0/);
  await page.reload();
  await editor(page).waitFor();
  await page.locator(card("proved")).waitFor();
});

test("an answer that must be unambiguous is shown its two trees, and is proved once it is repaired", async (visit) => {
  const page = await visit({ ...SAME, g: "S -> aSb | ε", answer: "S -> aSb | ab | ε" }, PHONE);
  await sees(page, card("proved"), "Correct, and proved");
  await chooseFromMenu(page, "Form to reach", "Unambiguous");
  await sees(page, card("wrong"), "ab has two parse trees");
  await press(page, "See the two trees");
  await page
    .getByRole("img", { name: /^Parse tree/ })
    .nth(1)
    .waitFor();
  await press(page, "Show the change");
  await press(page, "Apply the change");
  await sees(page, card("proved"), "It is proved unambiguous");
  await page.waitForURL(/unambiguous=1/);
});
