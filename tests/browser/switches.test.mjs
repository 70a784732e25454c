import assert from "node:assert/strict";
import {
  button,
  chooseFromMenu,
  editor,
  fragment,
  overflowsSideways,
  PHONE,
  pageTests,
  replaceText,
  sees,
  violations,
} from "./harness.mjs";

const test = pageTests();
const NESTED = "S -> aSb | ab";
const MUTUAL = "S -> AA | a\nA -> SS | b";

const radio = (page, name) => page.getByRole("radio", { name, exact: true });
const openDialog = (page) => chooseFromMenu(page, "Course convention", "Match my course");
const showsCourse = (page, text) => button(page, `Course convention: ${text}`).waitFor();
const hasStep = (page, step) => page.locator(`[data-step=${step}]`).waitFor();
const follow = (page, state) => page.evaluate((hash) => location.assign(`#${hash}`), fragment(state));

test("Greibach form takes the course's route when it is chosen, and the link's when it is linked", async (visit) => {
  const page = await visit({ g: NESTED });
  // The choice waits for the table of courses, which `check` would not do.
  await radio(page, "Greibach").click();
  await sees(page, "[data-result]", "3 rules");
  await page.waitForURL(/to=gnf&greibach=direct/);
  for (const [course, step] of [
    ["Hopcroft", "greibach"],
    ["Linz", "greibach-direct"],
    ["Sudkamp", "greibach"],
    ["Sipser", "greibach-direct"],
    ["Compact", "greibach-compact"],
  ]) {
    await chooseFromMenu(page, "Course convention", course);
    await hasStep(page, step);
    await showsCourse(page, course);
  }
  await chooseFromMenu(page, "Course convention", "Hopcroft");
  await chooseFromMenu(page, "Examples", "Greibach");
  await hasStep(page, "greibach");
  await chooseFromMenu(page, "Course convention", "Standard");
  await radio(page, "Chomsky").check();
  await chooseFromMenu(page, "Examples", "Greibach");
  await hasStep(page, "greibach-direct");
  await radio(page, "My steps").click();
  await page.waitForURL(/steps=empty,unit,generating,reachable,greibach-direct,generating,reachable,later-terminals/);

  await follow(page, { g: NESTED, to: "gnf" });
  await sees(page, "[data-result]", "5 rules");
  await button(page, "Take the direct route").click();
  await sees(page, "[data-result]", "3 rules");
  await follow(page, { g: NESTED, steps: "greibach" });
  await button(page, "Take the direct route").click();
  await page.waitForURL(/steps=greibach-direct,later-terminals/);

  await follow(page, { g: "S -> aA | bB\nA -> c\nB -> c", shortest: "1" });
  await sees(page, "[data-result] .remark", /5 rules in place of 6, with: equal variables merged/);
  await showsCourse(page, "Standard, shortest");
  await radio(page, "My steps").click();
  await page.waitForURL(/steps=.*cascade,merge/);
});

test("switches are set by touch, remembered for the next grammar and visit, and never for a link", async (visit, {
  url,
}) => {
  const page = await visit({ g: "S -> aA | AAb\nA -> a" }, { ...PHONE, viewport: { width: 320, height: 640 } });
  await openDialog(page);
  await sees(page, "dialog", "Standard: 6 rules");
  const shown = () => page.locator("[data-switch]").evaluateAll((all) => all.map(({ dataset }) => dataset.switch));
  assert.deepEqual(await shown(), ["cascades", "reuse", "polynomial", "useless", "merge"]);
  await radio(page, "Reuse it").tap();
  await sees(page, "[data-switch=reuse]", /gives\s*S → AA/);
  await radio(page, "From left").tap();
  await sees(page, "dialog", "5 rules");
  assert.deepEqual(await violations(page), []);
  await button(page, "Close").tap();
  await showsCourse(page, "Standard +2");
  await page.waitForURL(/reuse=1&cascades=left/);
  assert.equal(await overflowsSideways(page), false);

  await chooseFromMenu(page, "Examples", "Palindromes");
  await sees(page, "[data-result]", "P");
  await showsCourse(page, "Standard +2");
  await follow(page, { g: NESTED });
  await showsCourse(page, "Standard");
  await page.goto(url);
  await showsCourse(page, "Standard +2");
  await page.evaluate(() =>
    document.body.replaceChildren(Object.assign(document.createElement("cfg-lab"), { textContent: "S -> aA\nA -> a" })),
  );
  await showsCourse(page, "Standard");
  await page.locator("cfg-lab").evaluate((element) => element.setAttribute("reuse", ""));
  await sees(page, "[data-result]", "2 rules");

  await page.goto(url);
  await openDialog(page);
  await button(page, "Reset the switches").tap();
  await button(page, "Close").tap();
  await showsCourse(page, "Standard");
  assert.doesNotMatch(await page.evaluate(() => localStorage["cfglab.course"]), /reuse|cascades/);

  // A released draft keeps its route, until the student says how their course works.
  const drafts = JSON.stringify([{ g: NESTED, to: "gnf" }]);
  await page.evaluate(
    (stored) => Object.assign(localStorage, { "cfglab.course": null, "cfglab.drafts": stored }) && 0,
    drafts,
  );
  await page.waitForURL(/#n=/);
  await page.goto(url);
  await sees(page, "[data-result]", "5 rules");
  await chooseFromMenu(page, "Course convention", "Linz");
  await page.waitForURL(/linz/);
  await page.goto(url);
  await sees(page, "[data-result]", "3 rules");
});

test("the order is set by keyboard and survives edits, and an example finds its course or says why not", async (visit) => {
  const page = await visit({ g: "S -> Aa | b\nA -> Sc | d", to: "no-left-recursion" }, { colorScheme: "dark" });
  await sees(page, "[data-result]", "S → Aa | b");
  await openDialog(page);
  await button(page, "Move down: S").press("Enter");
  await page.waitForURL(/order=A,S/);
  await sees(page, "[data-result]", "A → Sc | d");
  assert.equal(await page.locator("dialog :focus").getAttribute("aria-label"), "Move up: S");
  assert.deepEqual(await violations(page), []);
  assert.doesNotMatch(await page.evaluate(() => localStorage["cfglab.course"]), /order/);
  await page.keyboard.press("Escape");
  await replaceText(page, "E -> E+a | a");
  await sees(page, "[data-result]", "E → aE′");
  assert.equal(await page.locator(".banner.warning").count(), 0);
  await page.getByRole("tab", { name: "Practice" }).click();
  await button(page, "Hint: the method").waitFor();
  await page.getByRole("tab", { name: "Convert" }).click();

  await openDialog(page);
  await radio(page, "From an example").check();
  const find = async (question, answer, said) => {
    await page.getByLabel("The example's question").fill(question);
    await page.getByLabel("Its final answer").fill(answer);
    await button(page, "Find my course").click();
    await sees(page, "dialog [role=status]", said);
  };
  await find(
    NESTED,
    "S -> aSB | aB\nB -> b | c",
    /example itself is wrong.*answer derives ac, and its question does not/,
  );
  await find(NESTED, "S -> aT\nT -> aTB | b\nB -> b", /No setting gives this answer.*Greibach/);
  await find(NESTED, NESTED.replace("ab", "T\nT -> ab"), "none of the forms");
  await find(NESTED, "aSb", "The answer cannot be read, on line 1");
  await showsCourse(page, "Standard +1");
  await find("A -> Ab | c", "A -> c | cZ\nZ -> b | bZ", /Matched.*free of left recursion.*with tails without ε/);
  await sees(page, "[data-result]", "E → a | aE′");
  await find(NESTED, "S -> XB | AB\nX -> AS\nA -> a\nB -> b", /Chomsky normal form.*cascades from the left/);
  assert.deepEqual(await violations(page), []);
  await button(page, "Open the example").click();
  await page.waitForURL(/to=cnf&convention=standard&tails=nonempty&cascades=left&g=S/);
});

test("Check offers the working of a right answer, and one tap allows a looser start rule", async (visit) => {
  const state = { tab: "check", g: MUTUAL.replace("AA", "AAS"), answer: "S -> XS | a\nX -> AA\nA -> SS | b" };
  const page = await visit(state, PHONE);
  await button(page, "Show its working").tap();
  await sees(page, "[data-result]", /C1 → AA/);
  await page.waitForURL(/tab=convert.*cascades=left/);
  assert.equal(await page.evaluate(() => localStorage["cfglab.course"]), undefined);
  await page.goBack();
  await editor(page, "Your answer").waitFor();

  await follow(page, { tab: "check", g: "S -> aS | ε", answer: "S -> AS | ε\nA -> a" });
  await sees(page, "[data-verdict=incorrect]", "some courses allow: S → ε with S on a right-hand side");
  assert.deepEqual(await violations(page), []);
  await button(page, "My course allows it").tap();
  await sees(page, "[data-verdict-kind=proved]", "This setting allows S → ε");
  await page.waitForURL(/startRule=loose/);
  await button(page, "My course forbids it").tap();
  await page.locator("[data-verdict=incorrect]").waitFor();
});
