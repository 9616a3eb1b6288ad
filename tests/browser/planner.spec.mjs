/** A planner's questions: capacities, penalties, "why not this pair?" and "the day has come". */
import { loadHighs } from "../bench/support/highs.mjs";
import { enter, field, selection } from "./support/editing.mjs";
import { save } from "./support/hosts.mjs";
import { button, clickEdge, currentInstance, currentResult } from "./support/playground.mjs";
import { drawnEdges, expectValue, graph, openFile, openSite } from "./support/playground.mjs";
import { showView, tableRows, vertex, wayOut } from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

const TECHNICIANS = Array.from({ length: 8 }, (_, at) => `Tech ${at + 1}`);
const JOBS = Array.from({ length: 30 }, (_, at) => `Job ${at + 1}`);
const cost = (t, j, stage) =>
  20 + 6 * Math.sign(stage) + ((t * 17 + j * 29 + t * j * 7 + stage * (j + 3 * t) * 11) % 60);
const penalty = (j) => 100 + 10 * (j % 13);

const ROWS = TECHNICIANS.flatMap((u, t) =>
  JOBS.map((v, j) => ({ u, v, first: cost(t, j, 0), second: [1, 2].map((s) => cost(t, j, s)) })),
);
const SHEET = [
  ["technician", "job", "cost now", "calm", "storm", "max jobs", "penalty"],
  ...ROWS.map(({ u, v, first, second }, at) => [u, v, first, ...second, 3, penalty(at % 30)]),
]
  .map((cells) => cells.join("\t"))
  .join("\n");

/** What the sheet means, or with `today` the costs that came true, in rows of another order. */
const meant = (today) => ({
  format: "twostage/1",
  problem: "full-matching",
  sense: "min",
  scenarios: (today ? ["today"] : ["calm", "storm"]).map((name, _, { length }) => ({
    name,
    probability: 1 / length,
  })),
  vertices: [
    ...TECHNICIANS.map((id) => ({ id, capacity: 3 })),
    ...JOBS.map((id, j) => ({ id, penalty: penalty(j) })),
  ],
  edges: today ? ROWS.map((row) => ({ ...row, second: [row.second[1]] })).reverse() : ROWS,
});

const region = (page, name) => page.getByRole("region", { name, exact: true });
const pinsCost = (page) => page.getByRole("status", { name: "What the pins cost" });

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("the technicians' job, from a pasted sheet to the day itself", async ({ page }) => {
  const optimum = Number((await loadHighs()).solve(meant()).value.toFixed(6));
  await openSite(page);
  await expectValue(page, 31.2);

  await test.step("the sheet is read with its places and penalties", async () => {
    await page.evaluate((text) => navigator.clipboard.writeText(text), SHEET);
    await page.keyboard.press("Control+v");
    await button(page, "Open it this way").click();
    await expectValue(page, optimum);
    await expect(region(page, "Choose now")).toContainText("Left out:");
    await expect(region(page, "Choose now")).toContainText("6 of 30");
    await expect(graph(page).getByText("3 of 3")).toHaveCount(8);
    const split = await tableRows(page, "Value by stage");
    expect(split.map(([name]) => name)).toEqual(["Now", "calm", "storm", "Penalties"]);
    const parts = split.map((row) => Number(row[2].replace(",", "")));
    expect(parts.reduce((sum, part) => sum + part)).toBeCloseTo(optimum);
  });

  const result = await currentResult(page);
  await wayOut(page, "Download");
  const plan = await save(page, "Plan as CSV");
  await page.keyboard.press("Escape");

  await test.step("the plan's rows add up to its value, with six jobs unserved in each scenario", () => {
    const rows = plan.text
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line) => line.split(","));
    expect(rows.reduce((sum, row) => sum + row[2] * row[6], 0)).toBeCloseTo(optimum);
    expect(
      rows
        .filter((row) => !row[3])
        .map((row) => row[1])
        .join(""),
    ).toBe("calm".repeat(6) + "storm".repeat(6));
  });

  await test.step("on the day the plan is matched by name, and completed", async () => {
    await openFile(page, meant(true));
    await expect.poll(async () => (await currentInstance(page)).scenarios.length).toBe(1);
    await openFile(page, plan.bytes, plan.name);
    await expect(region(page, "Already booked")).toBeVisible();
    await expectValue(page, result.firstValue + result.secondValues[1]);
    const { first } = await currentResult(page);
    expect(first.map((edge) => ROWS.length - 1 - edge).reverse()).toEqual(result.first);
    await expect(region(page, "Add today").getByRole("listitem").first()).toContainText("Job");
    await expectAccessible(page);
  });

  await test.step("a plan for another instance names what is missing", async () => {
    await openSite(page, { example: "callouts" });
    await page.evaluate((text) => navigator.clipboard.writeText(text), plan.text);
    await page.keyboard.press("Control+v");
    await expect(page.getByRole("alert")).toContainText(
      /"Tech 1"–"Job \d+".*which the instance lacks/,
    );
    await expectValue(page, 69.4);
  });
});

test("pins are priced, named when they conflict, exported, saved and undone", async ({ page }) => {
  await openSite(page, { example: "callouts" });
  await expectValue(page, 69.4);
  const pin = async (edge, way) => {
    await clickEdge(page, edge, 0.75);
    await button(page, way).click();
  };

  await pin(2, "Take now");
  await expectValue(page, 89.6);
  await expect(pinsCost(page)).toContainText(/costs 20.2 against\s+the free optimum, 69.4/);
  await expect(pinsCost(page)).toContainText(/no longer takes Van A\s– Boiler now/);
  expect(await drawnEdges(page, "halo")).toEqual([0, 2]);

  await wayOut(page, "Download");
  const program = await save(page, "Instance as LP");
  await page.keyboard.press("Escape");
  const { default: highs } = await import("highs");
  expect((await highs()).solve(program.text).ObjectiveValue).toBeCloseTo(89.6);

  await pin(4, "Take now");
  await pin(3, "Take now");
  await expect(page.getByRole("alert")).toContainText('"Van A"–"Lift" and "Van B"–"Lift" share');
  await button(page, "Undo").click();
  await expectValue(page, 89.6);

  await page.reload();
  await expectValue(page, 89.6);
  await showView(page, "Play");
  await expect(page.getByText("Play ignores the pins")).toBeVisible();
  await button(page, "Remove the pins").click();
  await showView(page, "Solve");
  await expectValue(page, 69.4);

  await graph(page).press("ArrowRight");
  await page.keyboard.press("Enter");
  await expectAccessible(page);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(region(page, "What if?")).toContainText("Not now: Van A – Boiler");
  await expect(graph(page)).toBeFocused();
  // Waiting with the boiler costs 60% × 16 + 40% × 18 in place of 10.
  await expectValue(page, 76.2);
});

test("an assignment with no plan is given a price, and Edit sets places", async ({ page }) => {
  const edges = ["Pump", "Gate"].map((v, at) => ({ u: "Van", v, first: 3 + at, second: [8] }));
  const vertices = ["Pump", "Gate"].map((id) => ({ id, required: true }));
  await openSite(page);
  await openFile(page, { ...meant(true), vertices, edges });
  await page.getByLabel("Price of leaving someone out").fill("50");
  await button(page, "Set this penalty").click();
  await expectValue(page, 3 + 50);

  await showView(page, "Edit");
  await page.getByText("Places and penalties").click();
  await enter(field(page, "Penalty of Pump and Gate"), 20);
  await expectValue(page, 3 + 20);
  await vertex(page, "Van").first().click();
  await enter(field(selection(page), "Places"), "1.5");
  await expect(page.getByRole("alert")).toContainText("whole number");
  await enter(field(selection(page), "Places"), 2);
  await expectValue(page, 3 + 4);

  // No solver takes several places at both ends, but a reload must not lose the work.
  await enter(field(page, "Places of Pump and Gate"), 2);
  await expect(page.getByRole("alert")).toContainText("Pump");
  await page.reload();
  await expect(field(page, "Places of Pump and Gate")).toHaveValue("2");
});
