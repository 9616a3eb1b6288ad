/** A long exact search: watching it, stopping it, and overtaking it. */
import { assertFeasible, solver } from "../api/support/solver.mjs";
import { expectView, TOWNS, UNPROVABLE } from "./support/hosts.mjs";
import {
  button,
  choose,
  currentResult,
  expectValue,
  openFile,
  openSite,
  showView,
  tableRows,
} from "./support/playground.mjs";
import { expect, expectAccessible, expectedValue, test } from "./support/test.mjs";

const chart = (page) => page.getByRole("img", { name: "The best plan and the bound over time" });
const shownBound = async (page) =>
  Number(await page.locator(".figures strong").first().textContent());
const shownValue = async (page) => Number(await expectedValue(page).textContent());

const setAttribute = (page, ...pair) =>
  page.locator("twostage-playground").evaluate((host, pair) => host.setAttribute(...pair), pair);

async function startSearch(page, limit = "none") {
  await openSite(page, { "time-limit": limit });
  await expectValue(page, 31.2);
  await openFile(page, UNPROVABLE);
  await expect(chart(page)).toBeVisible();
}

test("plan and bound are shown live, and Stop keeps the best plan", async ({ page }) => {
  await startSearch(page);
  const early = await shownBound(page);
  const course = chart(page).locator("polyline.bound");
  await expect(course).not.toHaveAttribute("points", await course.getAttribute("points"));
  await expect(page.getByText(/\d\d nodes in/)).toBeVisible();
  expect(await shownBound(page)).toBeLessThanOrEqual(early);
  const seen = await shownValue(page);

  await page.getByText("Compare the algorithms").click();
  await button(page, "Stop").click();
  await expect(page.getByText("Stopped", { exact: true })).toBeVisible();
  const result = await currentResult(page);
  assertFeasible(UNPROVABLE, result);
  expect(result.status).toBe("feasible");
  expect(result.value).toBeGreaterThanOrEqual(seen - 1e-3);
  expect(result.value).toBeGreaterThan(
    solver.solve(UNPROVABLE, { algorithm: "heuristic" }).value - 1e-6,
  );
  expect(result.bound).toBeGreaterThan(result.value);
  expect(await shownValue(page)).toBeCloseTo(result.value, 3);
  expect(await shownBound(page)).toBeCloseTo(result.bound, 1);
  await expect(page.getByRole("columnheader", { name: "Share of bound" })).toBeVisible();
  expect((await tableRows(page, "Algorithms compared")).at(-1)[2]).not.toBe("100%");
  await expectAccessible(page);

  await expect(button(page, "Search on")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(button(page, "Stop")).toBeVisible();
});

test("a search outlives all that the reader does meanwhile, and goes on from there", async ({
  page,
}) => {
  await startSearch(page);
  await expect(page.getByText(/\d\d nodes in/)).toBeVisible();
  const stop = async () => {
    await button(page, "Stop").click();
    await expect(page.getByText("Stopped", { exact: true })).toBeVisible();
    return currentResult(page);
  };
  const stopped = await stop();
  const detours = {
    Steps: () => showView(page, "Steps").then(() => showView(page, "Solve")),
    Myopic: async () => {
      await setAttribute(page, "algorithm", "myopic");
      await expect(page.getByText("Found by Myopic")).toBeVisible();
      await setAttribute(page, "algorithm", "exact");
    },
    risk: async () => {
      await choose(page, "Plan for", "the worst 20%");
      await expect(button(page, "Stop")).toBeVisible();
      await choose(page, "Plan for", "the average");
    },
    "another file": async () => {
      await openFile(page, TOWNS);
      await expectValue(page, 6);
      await button(page, "Undo").click();
    },
    reload: () => page.reload(),
    "a reload in Steps": async () => {
      await showView(page, "Steps");
      await page.reload();
      await expectView(page, "Steps");
      await showView(page, "Solve");
    },
  };
  for (const [name, detour] of Object.entries(detours)) {
    await detour();
    await expect(button(page, "Search on"), name).toBeVisible();
    await expect.poll(() => currentResult(page), name).toEqual(stopped);
  }

  // One that is still running goes on after a reload, and Edit can stop it.
  await button(page, "Search on").click();
  await showView(page, "Edit");
  await page.reload();
  await expect(expectedValue(page)).toHaveText(/\d/);
  const later = await stop();
  assertFeasible(UNPROVABLE, later);
  expect(later.value).toBeGreaterThanOrEqual(stopped.value);
  expect(later.bound).toBeLessThanOrEqual(stopped.bound);
  expect(later.nodes).toBeGreaterThanOrEqual(stopped.nodes);
});

test("a link's search that does not fit its instance is dropped", async ({ page }) => {
  await openSite(page, { "ui-search": "stopped 99 100 5 5 1" });
  await expectValue(page, 31.2);
  await expect(page.getByText("Proven optimal")).toBeVisible();
});

test("the time limit ends a search with its plan and bound", async ({ page }) => {
  await startSearch(page, "1");
  await expect(page.getByText("Time limit reached")).toBeVisible();
  assertFeasible(UNPROVABLE, await currentResult(page));
  expect(await shownBound(page)).toBeGreaterThan(await shownValue(page));
});

test("a new question does not wait for a search without end", async ({ page }) => {
  await startSearch(page);
  await choose(page, "Algorithm", "Myopic");
  await expect(page.getByText("Found by Myopic")).toBeVisible();
  await expect(chart(page)).toHaveCount(0);

  await choose(page, "Algorithm", "Exact");
  await expect(chart(page)).toBeVisible();
  await openFile(page, TOWNS);
  await expectValue(page, 6);
  await expect(button(page, "Stop")).toHaveCount(0);
});
