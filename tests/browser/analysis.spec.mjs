import { instanceOf, solver } from "../api/support/solver.mjs";
import { save, UNPROVABLE } from "./support/hosts.mjs";
import { button, drawnEdges, expectValue, openFile, openSite } from "./support/playground.mjs";
import {
  choose,
  currentResult,
  PHONE,
  showView,
  tableRows,
  wayOut,
} from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

const SCALE = "Expected values on one scale";
const OUTCOMES = "Outcome by scenario";
const ALPHA = "The heuristic's value against α";
const PROBABILITY = "The optimum against a probability";
const FRONTIER = "The frontier of risk";
const SAMPLES = "Promise and result against the size of the sample";
const CHARTS = {
  Values: SCALE,
  Risk: FRONTIER,
  "Sample size": SAMPLES,
  "Heuristic's α": ALPHA,
  Probability: PROBABILITY,
};

/** Signing the charter earns 6. Waiting earns 10 in s1 and 5 in s2, so it wins if p(s1) > 20%. */
const SHIP = instanceOf([
  ["ship", "charter", 6, 0, 0],
  ["ship", "east", 0, 10, 0],
  ["ship", "west", 0, 0, 5],
]);

const measure = (page, name) => page.getByRole("status", { name, exact: true });
const chart = (page, name) => page.getByRole("img", { name, exact: true }).locator("svg");
const slider = (page, name) => page.getByRole("slider", { name, exact: true });
const expectRows = (page, name, rows) => expect.poll(() => tableRows(page, name)).toEqual(rows);

async function expectWorth(page, evpi, vss) {
  await expect(measure(page, "EVPI")).toHaveText(evpi);
  await expect(measure(page, "VSS")).toHaveText(vss);
}

async function analyse(page, instance, attributes = {}) {
  await openSite(page, { view: "analysis", ...attributes });
  await expectWorth(page, "0.8", "4.2");
  await openFile(page, instance);
}

/** The x of each dot of the chart, as a share of the way from the leftmost to the rightmost. */
async function dotShares(page, name) {
  const xs = await chart(page, name)
    .locator("[aria-label=dot] > *")
    .evaluateAll((dots) =>
      dots.map((dot) => dot.getBoundingClientRect()).map(({ x, width }) => x + width / 2),
    );
  const [low, high] = [Math.min(...xs), Math.max(...xs)];
  return xs.map((x) => Number(((x - low) / (high - low)).toFixed(2)));
}

test("the values stand on one scale, and the graph compares the two plans", async ({ page }) => {
  await analyse(page, SHIP);
  await expectWorth(page, "0.5", "1.5");
  await expectRows(page, SCALE, [
    ["Wait-and-see", "8"],
    ["Best plan", "7.5"],
    ["Mean-value plan", "6"],
  ]);
  await expect.poll(() => dotShares(page, SCALE)).toEqual([1, 0.75, 0]);
  await expectValue(page, 7.5);
  await expect.poll(() => drawnEdges(page, 0)).toEqual([1]);

  await button(page, "Mean-value plan").click();
  await expectValue(page, 6);
  await expect.poll(() => drawnEdges(page, "first")).toEqual([0]);
  expect(await drawnEdges(page, "halo")).toEqual([0]);
});

test("outcomes are given by scenario, and costs turn the signs", async ({ page }) => {
  await openSite(page, { view: "analysis", example: "network" });
  await expectWorth(page, "1.9", "3.5");
  await expect(chart(page, SCALE)).toContainText("lower is better");
  await page.getByText("The chart as a table").click();
  await expectRows(page, OUTCOMES, [
    ["Mild (50%)", "25", "25", "32", "0"],
    ["Flood (30%)", "29", "30", "32", "1"],
    ["Landslide (20%)", "27", "35", "32", "8"],
  ]);
  await expect
    .poll(() => dotShares(page, OUTCOMES))
    .toEqual([0, 0.4, 0.2, 0, 0.5, 1, 0.7, 0.7, 0.7]);
  await expect(page.getByText("with probability 20% the mean-value plan")).toBeVisible();
});

test("the heuristic's value steps where α drops an edge", async ({ page }) => {
  await analyse(page, solver.generate({ family: "tight-star", size: 4, epsilon: 0.02 }));
  await expectWorth(page, "0", "2.98");
  await button(page, "Heuristic's α").click();
  await page.getByText("The chart as a table").click();
  await expectRows(page, ALPHA, [
    ["0 to 0.255", "2", "4.02", "4.02"],
    ["0.255 to 1", "1", "7", "7"],
  ]);
  await expect(page.getByText("it does best, 7, for α from 0.255 to 1")).toBeVisible();

  await slider(page, "α").fill("0.26");
  await expectValue(page, 7);
  await slider(page, "α").press("ArrowLeft");
  await expectValue(page, 4.02);
  await expect.poll(() => drawnEdges(page, "first")).toHaveLength(2);
  await chart(page, ALPHA).click();
  await expectValue(page, 7);
});

test("the optimum against a probability marks where the first stage changes", async ({ page }) => {
  await analyse(page, SHIP);
  await button(page, "Probability").click();
  await expectRows(page, PROBABILITY, [
    ["0% to 20%", "ship – charter", "6 to 6"],
    ["20% to 100%", "Nothing", "6 to 10"],
  ]);
  await expect(chart(page, PROBABILITY).locator("[aria-label=dot] > *")).toHaveCount(1);

  await slider(page, "Its probability").fill("0.21");
  await expectValue(page, 6.05);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await expectValue(page, 6);
  await expect.poll(() => drawnEdges(page, "first")).toEqual([0]);
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("s2 (81%)");

  await page.getByLabel("Scenario to vary").selectOption({ label: "s2" });
  await expectRows(page, PROBABILITY, [
    ["0% to 80%", "Nothing", "10 to 6"],
    ["80% to 100%", "ship – charter", "6 to 6"],
  ]);
  await slider(page, "Its probability").fill("0.9");
  await showView(page, "Solve");
  await expectValue(page, 7.5);
});

test("foresight, risk and samples each answer their question", async ({ page }) => {
  await analyse(page, SHIP);
  await test.step("the wait-and-see plans disagree", async () => {
    await button(page, "Wait-and-see").click();
    await page.getByText("The chart as a table").click();
    await expectRows(page, OUTCOMES, [
      ["s1 (50%)", "10", "10", "6", "0"],
      ["s2 (50%)", "6", "5", "6", "1"],
    ]);
    const panels = page.locator(".foreseen figure");
    await expect.poll(() => drawnEdges(panels.nth(1), "halo")).toEqual([0]);
    expect(await drawnEdges(panels.nth(0), "first")).toEqual([]);
    await expectAccessible(page);
  });
  await test.step("the frontier has a plan to click at each end", async () => {
    await button(page, "Risk").click();
    await expectValue(page, 7.5);
    const second = await chart(page, FRONTIER).getByText("2", { exact: true }).boundingBox();
    await page.mouse.move(second.x + 2, second.y + 2);
    await expect(chart(page, FRONTIER)).toHaveClass(/pointing/);
    await page.mouse.click(second.x + 2, second.y + 2);
    await expect(page.getByText("gives up 1.5 on average and is 1 better")).toBeVisible();
    await expectValue(page, 6);
    await expectRows(page, FRONTIER, [
      ["1", "Nothing", "7.5", "5", "0% to 60%"],
      ["2", "ship – charter", "6", "6", "60% to 100%"],
    ]);
  });
  await test.step("that plan is exported and Solve's, and the chart follows Plan for", async () => {
    await wayOut(page, "Download");
    const saved = JSON.parse((await save(page, "Plan as JSON")).text);
    expect(saved).toMatchObject({ first: [0], value: 6 });
    await page.keyboard.press("Escape");
    await button(page, "Open plan 2 in Solve").click();
    await expectValue(page, 6);
    expect((await currentResult(page)).first).toEqual([0]);
    await choose(page, "Plan for", "the average");
    await showView(page, "Analysis");
    await expectValue(page, 7.5);
    await slider(page, "Guard against").fill("0.9");
    await expect(page.getByText("there is nothing to trade")).toBeVisible();
  });
  await test.step("one scenario promises about 8 and gets about 6.75", async () => {
    await button(page, "Sample size").click();
    // Totals of 10 and 5 spread by 2.5, so the mean of 100 is off by about 0.2.
    await expect(page.getByText(/more than 100 scenarios: .* still off by 0\.[12]/)).toBeVisible();
    const [[, promised, got]] = await tableRows(page, SAMPLES);
    expect(parseFloat(promised)).toBeCloseTo(8, 0);
    expect(parseFloat(got)).toBeCloseTo(6.75, 0);
  });
  await test.step("without a mean-value plan there is no VSS", async () => {
    const rows = [
      ["a", "x", null, 1, null],
      ["a", "y", null, null, 3],
    ];
    await button(page, "Values").click();
    await openFile(page, instanceOf(rows, { problem: "full-matching", sense: "min" }));
    await expectWorth(page, "0", "–");
    await expect(page.getByText("There is no mean-value plan")).toBeVisible();
    await expect(button(page, "Mean-value plan")).toHaveCount(0);
  });
});

test("an unproven optimum gives intervals, and a newer instance overtakes it", async ({ page }) => {
  await analyse(page, UNPROVABLE, { "time-limit": "none" });
  await expectWorth(page, /^[\d.,]+ to [\d.,]+$/, /^[\d.,]+ to [\d.,]+$/);
  await expect(page.getByText(/The optimum is unproven: [\d.,]+ to [\d.,]+/)).toBeVisible();
  await button(page, "Search longer").click();
  await expect(measure(page, "EVPI")).toHaveAttribute("aria-busy", "true");
  await expect(button(page, "Stop")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(measure(page, "EVPI")).toHaveAttribute("aria-busy", "false");
  await expect(measure(page, "EVPI")).toContainText(" to ");

  await button(page, "Search longer").click();
  await openFile(page, SHIP);
  await expectWorth(page, "0.5", "1.5");
  await expect(page.getByText("unproven")).toHaveCount(0);
});

test("it follows changes made in other views, and says what is missing", async ({ page }) => {
  const apart = instanceOf([
    ["a", "b", 1, 4],
    ["c", "d", 2, 0],
  ]);
  await analyse(page, apart);
  await expectValue(page, 6);
  await expectWorth(page, "0", "0");
  await button(page, "Probability").click();
  await expect(page.getByText("no probability to vary")).toBeVisible();

  await showView(page, "Solve");
  await page.getByLabel("Problem", { exact: true }).selectOption("spanning-tree");
  await showView(page, "Analysis");
  await expect(page.getByRole("alert")).toContainText("disconnected");
  await expectWorth(page, "–", "–");
  await button(page, "Undo").click();
  await expectValue(page, 6);
});

test("a hundred scenarios are drawn as distributions", async ({ page }) => {
  const instance = solver.generate({ family: "chain", size: 6, scenarios: 100 });
  await analyse(page, instance);
  await expect(chart(page, OUTCOMES).locator("[aria-label=line] path")).toHaveCount(3);
  await page.getByText("The chart as a table").click();
  const rows = await tableRows(page, OUTCOMES);
  const mean = rows.reduce((sum, row) => sum + row[2] / 100, 0);
  expect(mean).toBeCloseTo(solver.solve(instance, { algorithm: "chain-dp" }).value, 6);
});

for (const [theme, viewport] of [["light"], ["dark", PHONE]]) {
  test(`every chart is accessible and fits, ${theme}`, async ({ page }) => {
    if (viewport) await page.setViewportSize(viewport);
    const name = "<b>a_1 & a scenario with a very long name</b>";
    const scenarios = [{ ...SHIP.scenarios[0], name }, SHIP.scenarios[1]];
    await analyse(page, { ...SHIP, scenarios }, { theme });
    await expectWorth(page, "0.5", "1.5");
    for (const [topic, label] of Object.entries(CHARTS)) {
      await button(page, topic).press("Enter");
      await expect(chart(page, label)).toBeVisible();
      if (!viewport || topic === "Risk") await expectAccessible(page);
      const side = page.locator(".side");
      expect(await side.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
    }
    await expect(chart(page, PROBABILITY)).toContainText("Probability of <b>a_1 & a");
  });
}
