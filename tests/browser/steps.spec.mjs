import { GUIDES } from "./support/guides.mjs";
import {
  button,
  choose,
  clickEdge,
  drawnEdges,
  expectValue,
  openFile,
} from "./support/playground.mjs";
import { openSite, PHONE, showView, tableRows } from "./support/playground.mjs";
import { expect, expectAccessible, expectedValue, test } from "./support/test.mjs";

const explanation = (page) => page.getByRole("status", { name: "Explanation" });
const scrubber = (page) => page.getByRole("slider", { name: "Step", exact: true });
const line = (page) =>
  page.getByRole("list", { name: "Pseudocode" }).locator("[aria-current=step]");
const expectStep = (page, step, count) =>
  expect(page.getByText(`Step ${step} of ${count}`, { exact: true })).toBeVisible();
const expectDrawn = (scope, stage, edges) =>
  expect.poll(() => drawnEdges(scope, stage)).toEqual(edges);

async function next(page, ...texts) {
  await button(page, "Next").click();
  for (const text of texts) await expect(explanation(page)).toContainText(text);
}

async function openGuides(page, algorithm) {
  await openSite(page, { view: "steps", algorithm });
  await openFile(page, GUIDES);
  await expect(page.locator("[data-vertex=Ana]")).toBeVisible();
}

test("the heuristic builds three plans, and α decides what is dropped", async ({ page }) => {
  await openGuides(page, "heuristic");
  await expectStep(page, 1, 19);
  await next(page, "w¹(Ana – Town) = max(8, 50% × 9 + 50% × 1) = max(8, 5) = 8");
  await expect(line(page)).toContainText("w¹ ← max");
  await next(page, "holds Ana – Town and Ben – Beach", "8 + 5 = 13");
  await expectDrawn(page, "halo", [0, 1]);
  await scrubber(page).fill("7");
  await expectValue(page, 13);
  await next(page, "the scenario is Sun (50%)", "9 + 8 = 17");
  await expectDrawn(page, 0, [0, 1]);
  await next(page, "1 + 6 = 7");
  await next(page, "S² = 0 + 50% × 17 + 50% × 7 = 12");
  await next(page, "Φ₁(Ana) = 8");
  await next(page, "Φ₂(Ben) = 50% × 8 + 50% × 6 = 7");
  await expect(page.locator("twostage-graph").getByText("Φ₂ = 3")).toBeVisible();
  await next(page, "Ana – Town is kept");
  await next(page, "Ben – Beach is dropped", "at Ben: Φ₁ = 5 < αΦ₂ = 0.8 × 7 = 5.6");
  await expect(line(page)).toContainText("drop F's edges");
  await expectDrawn(page, "first", [0]);
  await expectAccessible(page);

  await page.getByRole("slider", { name: "α (alpha)" }).fill("0.7");
  await expect(explanation(page)).toContainText(
    "70% (α) of what waiting does. So Ben – Beach is kept",
  );
  await expectDrawn(page, "first", [0, 1]);
  await page.getByRole("slider", { name: "α (alpha)" }).fill("0.8");

  await scrubber(page).fill("18");
  await expect(explanation(page)).toContainText("S³ beats S¹ by 2 and beats S² by 3");
  expect(await tableRows(page, "Plans compared")).toEqual([
    ["S¹ commit", "13", "0", "13"],
    ["S² wait", "0", "12", "12"],
    ["S³ commit to less", "8", "7", "15"],
  ]);
  const panel = (name) => page.getByRole("figure", { name });
  await expectDrawn(panel("S¹ = 13"), "first", [0, 1]);
  await expectDrawn(panel("S² = 12"), 1, [0, 2]);
  await expectDrawn(panel("S³ = 15"), "first", [0]);
  await next(page, "the answer is S³");
  await expectValue(page, 15);
});

test("each approximation sets S¹ against S², from its first step", async ({ page }) => {
  await openGuides(page, "myopic");
  for (const [name, count] of [
    ["Myopic", 8],
    ["Apx", 10],
    ["Refined", 12],
  ]) {
    await choose(page, "Algorithm", name);
    await expectStep(page, 1, count);
    await button(page, "Last step").click();
    await expectValue(page, 13);
    await button(page, "Back").click();
    await expect(explanation(page)).toContainText("S¹ beats S² by 1");
  }
});

test("the chain's table fills cell by cell, to the paper's Table 1", async ({ page }) => {
  await openSite(page, { example: "paper-chain", algorithm: "chain-dp", view: "steps", step: 9 });
  await expectStep(page, 9, 24);
  const rows = () => tableRows(page, "The chain's table");
  expect((await rows()).slice(2, 4)).toEqual([
    ["4", "5", "?", ""],
    ["5", "", "", ""],
  ]);
  await next(page, "W₂(4) = 2 + max{5} = 2 + 5 = 7");
  await expectDrawn(page, "first", [0, 2]);
  await scrubber(page).fill("19");
  await expect(explanation(page)).toContainText("6 + max{5 + 3, 3 + 2.5, 7, 11} = 6 + 11 = 17");
  await expectAccessible(page);
  await button(page, "Last step").click();
  await expectValue(page, 17);
  expect(await rows()).toEqual([
    ["2", "5", "−∞", "5"],
    ["3", "3", "−∞", "3"],
    ["4", "5", "7", "7"],
    ["5", "9", "11", "11"],
    ["6", "8.5", "11", "11"],
    ["7", "12", "17", "17"],
  ]);
  await page.getByRole("cell", { name: "12", exact: true }).click();
  await expect(explanation(page)).toContainText("W₁(7) = 6 + 6 = 12");
  await page.getByText("opt₁ ← take nothing now").click();
  await expectValue(page, 8.5);
});

test("the tree's table fills to the paper's Table 2, on a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  const settings = { example: "paper-tree", algorithm: "tree-dp", view: "steps", theme: "dark" };
  await openSite(page, { ...settings, step: 999 });
  await expectStep(page, 20, 20);
  expect(await tableRows(page, "The tree's table")).toEqual([
    ["never", "(0,0,0)", "0", "0", "9"],
    ["now", "(1,0,0)", "3", "5", "7"],
    ["s1", "(0,1,0)", "1.6", "0.4", "9.4"],
    ["s2", "(0,0,1)", "2.4", "1.2", "6.6"],
    ["s1 & s2", "(0,1,1)", "4", "1.6", "7"],
  ]);
  await page.getByRole("cell", { name: "9.4" }).click();
  await expect(explanation(page)).toContainText("40% × 5 + W(v2, s2) + W(v3, now)");
  await expect(explanation(page)).toContainText("40% × 5 + 2.4 + 5 = 9.4");
  await expectDrawn(page, "first", [5]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await expectAccessible(page);
});

test("a bound is made from the scenarios apart, and the search tree grows", async ({ page }) => {
  await openGuides(page, "exact");
  await next(page, "The Heuristic, a quick rule, supplies one", "best so far = 15");
  await next(page, "disagree about taking Ana – Town now", "50% × 17 + 50% × 14 = 15.5");
  await expectDrawn(page.getByRole("figure", { name: "Sun alone" }), "first", []);
  await expectDrawn(page.getByRole("figure", { name: "Rain alone" }), "first", [0]);
  await next(page, "50% × 1 + 50% × (-1) = 0", "The bound meets the plan in hand");
  await expectDrawn(page.getByRole("figure", { name: "Sun alone" }), "first", [0]);
  expect(await tableRows(page, "Bounds from solving apart")).toEqual([
    ["None", "1", "15.5"],
    ["After round 1", "0", "15"],
  ]);

  await button(page, "Open one that branches").click();
  await expect(page.locator("[data-vertex=H]").first()).toBeAttached();
  const nodes = (state = "") => page.locator(`.search-tree .node${state}`);
  await page.getByText("else it may hold a better plan").click();
  await expect(explanation(page)).toContainText("The first group holds every plan");
  await expect(nodes()).toHaveCount(1);
  const bound = Number((await nodes().textContent()).replace("≤", ""));
  await expect(explanation(page)).toContainText(`None of them can earn more than ${bound}`);
  await next(page, "the group splits");
  await expect(nodes(".open")).toHaveCount(2);
  await expectAccessible(page);

  await button(page, "Last step").click();
  expect(Number(await expectedValue(page).textContent())).toBeLessThan(bound);
  await expect(nodes(".open")).toHaveCount(0);
  await expect(explanation(page)).toContainText(`took ${await nodes().count()} groups`);
  await nodes(".pruned").last().click();
  await expect(explanation(page)).toContainText("the group is closed");
});

test("it asks before it tells: an edge, a value, the winner and a cell", async ({ page }) => {
  await openGuides(page, "myopic");
  const type = async (text) => {
    await page.getByRole("textbox", { name: "Your answer" }).fill(text);
    await page.keyboard.press("Enter");
  };
  await page.getByLabel("Ask me first").check();
  await next(page, "Which edge is in the best matching?");
  await expectDrawn(page, "halo", []);
  await clickEdge(page, 0, 0.3);
  await expect(explanation(page)).toContainText(/^\s*Right\..*8 \+ 5 = 13/s);

  await next(page, "What is its expected value?");
  await expect(expectedValue(page)).toHaveText("–");
  expect((await tableRows(page, "Plans compared"))[0]).toEqual(["S¹ commit", "", "", ""]);
  await expectAccessible(page);
  await expect(page.getByRole("textbox", { name: "Your answer" })).toBeFocused();
  await type("thirteen");
  await type("12,5");
  await expect(explanation(page)).toContainText("Not 12.5.");
  await expectValue(page, 13);
  await expect(button(page, "Next")).toBeFocused();

  await scrubber(page).fill("5");
  await next(page, "Which plan wins?");
  await button(page, "S¹ commit").click();
  await expect(explanation(page)).toContainText("Right.");

  await page.goto("/#example=paper-chain&algorithm=chain-dp&view=steps&step=8&ask=on");
  await expectStep(page, 8, 24);
  await next(page, "What is W₁(4)?");
  expect((await tableRows(page, "The chain's table"))[2]).toEqual(["4", "?", "", ""]);
  await button(page, "Show").click();
  await expect(explanation(page)).toContainText("W₁(4) = 2 + 3 = 5");
  await expectStep(page, 9, 24);

  await page.goto("/#example=branching&view=steps&algorithm=apx&ask=on&step=6");
  await expect(page.getByText(/Step 6 of/)).toBeVisible();
  await next(page, "Which edge is among the best to add?");
  await page.keyboard.press("Enter");
  await page.reload();
  await page.getByRole("button", { name: /^E\s– F$/ }).click();
  await expect(explanation(page)).toContainText(/Right\.\s+E\s– F is in an equally good solution/);
});

test("the keyboard steps, and playing runs to the end or pauses", async ({ page }) => {
  await page.clock.install();
  await openSite(page, { example: "paper-chain", algorithm: "chain-dp", view: "steps" });
  await button(page, "Next").focus();
  for (const [key, step] of [
    ["Enter", 2],
    ["ArrowRight", 3],
    ["End", 24],
    ["ArrowRight", 24],
    ["ArrowLeft", 23],
    ["Home", 1],
  ]) {
    await page.keyboard.press(key);
    await expectStep(page, step, 24);
  }
  await expect(button(page, "Next")).toBeFocused();

  await page.clock.pauseAt(Date.now() + 3_600_000);
  await button(page, "Play").click();
  await expectStep(page, 2, 24);
  await page.clock.runFor(4000);
  await expectStep(page, 3, 24);
  await button(page, "Pause").click();
  await page.clock.runFor(20_000);
  await expectStep(page, 3, 24);
  await page.clock.resume();

  await choose(page, "Speed", "16×");
  await scrubber(page).fill("20");
  await button(page, "Play").click();
  await expectStep(page, 24, 24);
  await expect(button(page, "Play")).toBeVisible();
  await showView(page, "Solve");
  await showView(page, "Steps");
  await expectStep(page, 24, 24);
});

test("the buttons and the graph stay in place from step to step", async ({ page }) => {
  await openSite(page, { view: "steps", algorithm: "heuristic", example: "assignment" });
  const places = async () => [
    await button(page, "Next").boundingBox(),
    await page.locator("twostage-graph").first().boundingBox(),
  ];
  const start = await places();
  for (const step of ["2", "5", "25", "48"]) {
    await scrubber(page).fill(step);
    expect(await places()).toEqual(start);
  }
});

test("an algorithm that does not apply says why, and offers an instance", async ({ page }) => {
  await openSite(page, { example: "paper-tree", algorithm: "chain-dp", view: "steps" });
  await expect(page.getByRole("alert")).toContainText("chain");
  await button(page, "Open the paper's chain").click();
  await expectStep(page, 1, 24);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a long trace is capped, says so, and ends on the result", async ({ page }) => {
  await openSite(page, { view: "steps" });
  const edges = Array.from({ length: 801 }, (_, i) => ({
    u: `${i}`,
    v: `${i + 1}`,
    first: 2,
    second: [1, 1],
  }));
  await openFile(page, { ...GUIDES, edges });
  await expect(page.locator("canvas")).toBeVisible();
  await choose(page, "Algorithm", "Chain DP");
  await expectStep(page, 1, "2,002");
  await expect(page.getByText("too long to show whole")).toBeVisible();
  await scrubber(page).fill("1001");
  await expect(page.locator("td[aria-current=step]")).toBeInViewport();
  await button(page, "Last step").click();
  await expect(explanation(page)).toContainText("ends after 2,001 steps");
  await expectValue(page, 802);
});
