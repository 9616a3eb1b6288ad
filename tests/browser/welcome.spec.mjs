/** The first screen: a question for a newcomer, and nothing in anyone else's way. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { solver } from "../api/support/solver.mjs";
import { button, currentInstance, currentResult, expectValue } from "./support/playground.mjs";
import { expect, expectAccessible, expectedValue, root, test } from "./support/test.mjs";

const question = (page) => page.getByRole("heading", { name: /^Decide now, or wait/ });

test("a newcomer meets the question before the answer, and only once", async ({ page }) => {
  await page.goto("/");
  await expect(question(page)).toBeInViewport();
  await expectValue(page, 31.2);
  await expect(expectedValue(page)).not.toBeInViewport();
  const course = page.getByRole("link", { name: "Start the course" });
  await expect(course).toHaveAttribute("href", /\/course\/index\.html$/);
  await expectAccessible(page);

  // Its numbers are those of Crew B alone, who waits; among the others Crew B is booked.
  const instance = await currentInstance(page);
  const edges = instance.edges.filter(({ u }) => u === "Crew B");
  const { value, first, secondValues } = solver.solve({ ...instance, edges });
  const now = Math.max(...edges.map((edge) => edge.first));
  expect(first).toEqual([]);
  expect((await currentResult(page)).first.map((e) => instance.edges[e].u)).toContain("Crew B");
  await page.getByRole("button", { name: new RegExp(`Book it today.*earns ${now}`) }).click();
  const sum = `60% × ${secondValues[0]} + 40% × ${secondValues[1]} = ${value.toFixed(1)}`;
  await expect(page.getByText(sum)).toBeVisible();

  await button(page, "Go to the solver").click();
  await expect(expectedValue(page)).toBeInViewport();
  await page.reload();
  await expect(expectedValue(page)).toBeInViewport();
  await expect(question(page)).toHaveCount(0);
});

test("a link to something in particular opens on that", async ({ page }) => {
  await page.goto("/#algorithm=myopic");
  await expectValue(page, 27);
  await expect(question(page)).toHaveCount(0);
});

test("the single file has a way in of its own, and names the paper", async ({ page }) => {
  await page.goto(pathToFileURL(join(root, "dist/twostage.html")).href);
  await page.getByRole("button", { name: "Start with the basics" }).click();
  const guide = page.locator("twostage-guide");
  await expect(guide).toContainText("Escoffier");
  await expectAccessible(page);
  await button(guide, "Try it").click();
  await expect(page.getByRole("tab", { name: "Play", selected: true })).toBeVisible();
  await expect(question(page)).toHaveCount(0);
});
