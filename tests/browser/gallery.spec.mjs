import { cell, enter } from "./support/editing.mjs";
import { button, drawnEdges, expectValue, openSite, PHONE } from "./support/playground.mjs";
import { showView } from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

/** tests/api/gallery.test.mjs checks these optima against HiGHS. */
const VALUES = {
  "Assigning repairs": 19.8,
  "A link that may close": 17.4,
  "Playing it safe": 22.5,
  "Cabling a valley": 28.5,
  "When averages mislead": 10,
  "A kidney exchange": 27.5,
  "A courier's air routes": 205.707,
  "The paper's chain": 17,
  "The paper's tree": 9.4,
  "A random assignment": 367.549,
  "Worst case for r scenarios": 7,
  "Worst case for degree Δ": 18,
  "Theorem 1: trees are hard": 10,
  "Remark 2: trees of degree 4": 40,
  "Theorem 3: matching is hard": 10,
  "Theorem 4: matching at degree 3": 16,
  "Staffing a festival": 31.2,
};

const ratios = (page) => page.getByRole("table", { name: "Apx against the optimum" }).locator("td");

test("every card has a picture, and opens its example solved and explained", async ({ page }) => {
  await openSite(page);
  for (const [title, value] of Object.entries(VALUES)) {
    await button(page, "Examples").click();
    await expect(page.locator("twostage-gallery .picture svg")).toHaveCount(19);
    await page.getByRole("button", { name: title }).click();
    await expect(page.getByRole("heading", { name: title })).toBeVisible();
    await expectValue(page, value);
    await expect(page.locator("twostage-example-notes p").first()).toHaveText(/\..*\./);
    if (/^(Theorem|Remark)/.test(title)) {
      await expect(page.locator("twostage-source-graph")).toContainText(
        "independent set {1, 3, 5}. The plan is optimal",
      );
    }
  }
});

test("the slider for r shows the ratio meeting its bound, and is one step to undo", async ({
  page,
}) => {
  await openSite(page, { example: "tight-star" });
  await expect(ratios(page)).toHaveText(["4.01", "7", "57.29%", "57.14%"]);
  const slider = page.getByRole("slider", { name: "Scenarios, r" });
  await slider.press("ArrowRight");
  await expect(ratios(page)).toHaveText(["5.01", "9", "55.67%", "55.56%"]);
  await page.keyboard.press("End");
  await expect(ratios(page)).toHaveText(["12.01", "23", "52.22%", "52.17%"]);
  await expectValue(page, 23);
  await expectAccessible(page);
  await button(page, "Undo").click();
  await expectValue(page, 7);
  await expect(slider).toHaveValue("4");
});

test("the slider for Δ starts at the parameter, on a phone too", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openSite(page, { example: "tight-clique", parameter: 6 });
  await expect(ratios(page)).toHaveText(["21.03", "39", "53.92%", "53.85%"]);
  await page.getByRole("slider", { name: "Degree, Δ" }).press("Home");
  await expect(ratios(page)).toHaveText(["3.01", "5", "60.2%", "60%"]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});

test("the independent set is read from whichever plan is shown", async ({ page }) => {
  await openSite(page, { example: "theorem-3", algorithm: "myopic", theme: "dark" });
  await expectValue(page, 7);
  await expect(page.locator("twostage-source-graph")).toContainText(
    "independent set {}. The plan is not proven optimal",
  );
  await expectAccessible(page);
});

test("the flights have their credit, and a discount that changes the plan", async ({ page }) => {
  await openSite(page, { example: "flights" });
  await expect(page.getByText("U.S. Bureau of Transportation Statistics")).toBeVisible();
  await expect.poll(() => drawnEdges(page, "first")).toHaveLength(7);
  await page.getByRole("slider", { name: "Discount for booking now" }).press("End");
  await expect.poll(() => drawnEdges(page, "first")).toHaveLength(12);
});

test("the notes go when an edit would make them false, and undo brings them back", async ({
  page,
}) => {
  await openSite(page, { example: "paper-chain", view: "edit" });
  await enter(cell(page, "1 – 2, Now"), 6);
  await showView(page, "Solve");
  await expectValue(page, 18);
  await expect(page.getByText("Waiting does not pay")).toHaveCount(0);
  await button(page, "Undo").click();
  await expect(page.getByText("Waiting does not pay")).toBeVisible();
});
