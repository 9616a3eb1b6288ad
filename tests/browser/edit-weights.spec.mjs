import { cell, editFestival, enter, field, places, rows } from "./support/editing.mjs";
import { TOWNS, UNPROVABLE } from "./support/hosts.mjs";
import { button, drawnEdges, expectValue, openFile, openSite } from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

/** Rows a b 5 2 4 and b c 1 12 0, with dry at 25% and wet at 75%. */
async function editTowns(page) {
  await editFestival(page);
  await openFile(page, TOWNS);
  await expectValue(page, 6);
}

async function paste(input, text) {
  await input.focus();
  await input.evaluate((_, text) => navigator.clipboard.writeText(text), text);
  await input.press("Control+v");
}

const percents = (page) =>
  page
    .getByRole("textbox", { name: "in percent" })
    .evaluateAll((inputs) => inputs.map(({ value }) => Number(value)));

test("typing solves at each key, moves like a spreadsheet and undoes by the cell", async ({
  page,
}) => {
  await editTowns(page);
  await cell(page, "a – b, Now").click();
  await page.keyboard.type("12");
  await expectValue(page, 12);
  expect(await drawnEdges(page, "first")).toEqual([0]);
  await page.keyboard.type("\n13,5");
  await expectValue(page, 13.5);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("-1/4");
  await page.keyboard.press("Tab");
  await page.keyboard.type("1e2");
  await expectValue(page, 75.5);
  expect(await rows(page)).toEqual(["a b 12 2 4", "b c 13.5 -0.25 1e2"]);
  await page.keyboard.press("Enter");
  for (const value of [13.5, 13.5, 12, 6]) {
    await page.keyboard.press("Control+z");
    await expectValue(page, value);
  }
});

test("a weight that is no number is refused, and the old one stays", async ({ page }) => {
  await editTowns(page);
  const weight = cell(page, "a – b, Now");
  for (const text of ["12x", "NaN", "1e999", "1,234"]) {
    await weight.click();
    await weight.selectText();
    await page.keyboard.type(`${text}\n`);
    await expect(weight).toHaveAttribute("aria-invalid", "true");
    await page.keyboard.press("Tab");
    await expect(page.getByRole("alert")).toContainText("It stays 5.");
    await expect(weight).toHaveValue("5");
    await expectValue(page, 6);
  }
  await expectAccessible(page);
  await enter(weight, "6.125");
  await weight.fill("99");
  await page.keyboard.press("Escape");
  await expectValue(page, 6.125);
});

test("cells from a spreadsheet land where they are pasted", async ({ page }) => {
  await editTowns(page);
  await paste(cell(page, "a – b, dry"), "8\t6,5\r\n20\t0\r\n");
  await expectValue(page, 0.25 * 20 + 0.75 * 6.5);
  await paste(cell(page, "a – b, Now"), "Now\n30\n2\n");
  await expectValue(page, 30);
  await paste(page.getByLabel("New edge, From"), "New York\tc\t3\t1\t1\nd\te\t0\t4\t8\n");
  await expectValue(page, 40);
  expect(await rows(page)).toEqual(["a b 30 8 6.5", "b c 2 20 0", "New York c 3 1 1", "d e 0 4 8"]);
  await button(page, "Undo").click();
  await expectValue(page, 30);

  await paste(cell(page, "Edge 1, From"), "u\tv\tfirst\tlow 10%\thigh 90%\na\tb\t1\t10\t20\n");
  await expectValue(page, 19);
  expect(await percents(page)).toEqual([10, 90]);
  await expect(
    page.getByText("Replaced the table with 1 edge and 2 scenarios.").last(),
  ).toBeVisible();
});

test("a paste that does not fit changes nothing, and names the cause", async ({ page }) => {
  await editTowns(page);
  for (const [text, cause] of [
    ["1\t2\n3\t#REF!\n", /row 2, column 2.*#REF!/i],
    ["1\t\t3\n4\t5\t6\n", /row 1, column 2/i],
    ["1\t2\t3\t4\n", /4 wide/],
    ["Now\twet\tdry\n1\t2\t3\n", /headings here are Now, dry, wet/],
    ["1\n2\n3\n", /3 tall/],
    ["1\n\n3\n", /Row 2 is empty/],
  ]) {
    await paste(cell(page, "a – b, Now"), text);
    await expect(page.getByRole("alert")).toHaveText(cause);
    expect(await rows(page)).toEqual(["a b 5 2 4", "b c 1 12 0"]);
  }
});

test("dragging a probability solves on the way, and is one step to undo", async ({ page }) => {
  await editTowns(page);
  const before = await places(page);
  const { x, y, width, height } = await page.getByLabel("Probability of dry").boundingBox();
  await page.mouse.move(x + width / 4, y + height / 2);
  await page.mouse.down();
  for (const [across, value, dry] of [
    [1, 12, 100],
    [0.5, 8, 50],
    [0, 5, 0],
  ]) {
    await page.mouse.move(x + across * width, y + height / 2, { steps: 3 });
    await expectValue(page, value);
    expect(await percents(page)).toEqual([dry, 100 - dry]);
  }
  await page.mouse.up();
  expect(await drawnEdges(page, "first")).toEqual([0]);
  expect(await places(page)).toEqual(before);
  await button(page, "Undo").click();
  await expectValue(page, 6);
});

test("scenarios are added, named, weighted and removed", async ({ page }) => {
  await editTowns(page);
  await button(page, "Add scenario").click();
  expect(await percents(page)).toEqual([16.7, 50, 33.3]);
  await enter(field(page, "Name of scenario 3"), "snow");
  await enter(cell(page, "b – c, snow"), 20);
  await enter(field(page, "dry in percent"), 20);
  await enter(field(page, "wet in percent"), "3/10");
  expect(await percents(page)).toEqual([20, 30, 50]);
  await expectValue(page, 13.6);
  await enter(field(page, "snow in percent"), 150);
  await expect(page.getByRole("alert")).toHaveText("A probability lies between 0% and 100%.");
  await button(page, "Make equal").click();
  await expectValue(page, 12);
  await button(page, "Remove wet").click();
  await expectValue(page, 16);
  await button(page, "Remove dry").click();
  await expectValue(page, 20);
  await expect(button(page, "Remove snow")).toBeDisabled();
  expect(await rows(page)).toEqual(["a b 5 4", "b c 1 20"]);
});

test("10,000 edges are paged, searched and edited", async ({ page }) => {
  const edges = Array.from({ length: 10_000 }, (_, i) => {
    return { u: `u${i}`, v: `v${i}`, first: 1, second: [0, 0] };
  });
  await openSite(page, { view: "edit", algorithm: "apx" });
  await openFile(page, { ...TOWNS, edges });
  await expectValue(page, 10_000);
  await button(page, "Previous edges").click();
  expect((await rows(page)).at(-1)).toBe("u9999 v9999 1 0 0");
  await page.getByRole("searchbox").fill("v77");
  expect(await rows(page)).toEqual(["u77 v77 1 0 0"]);
  await enter(cell(page, "u77 – v77, Now"), 6);
  await expectValue(page, 10_005);
});

test("a long search can be stopped, and keeps its plan", async ({ page }) => {
  await openSite(page, { view: "edit", "time-limit": "none" });
  await expectValue(page, 31.2);
  await openFile(page, UNPROVABLE);
  await expect(page.getByText(/nodes? in/)).toBeVisible();
  await button(page, "Stop").click();
  await expect(page.getByText("Stopped", { exact: true })).toBeVisible();
  await expect(page.locator("output#value")).toHaveText(/^[\d,.]+$/);
});
