/** The preview: a sheet with its reading, which a person changes by pointing at cells. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  button,
  choose,
  currentInstance,
  expectValue,
  openFile,
  openSite,
  PHONE,
  showView,
  wayIn,
} from "./support/playground.mjs";
import { expect, expectAccessible, root, test } from "./support/test.mjs";

const fault = (name) => readFileSync(join(root, "tests/fixtures/faults", name));
const grid = (page) => page.getByRole("grid");
const cell = (page, address) => grid(page).locator(`#${address}`);
const selection = (page) => page.getByLabel("Selected cells", { exact: true });
const summary = (page) => page.locator("twostage-preview").getByRole("status");
const flags = (page) => page.getByRole("textbox", { name: "Flags" });
const accept = (page) => button(page, "Open it this way").click();

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The costs are 1 and 2 on the diagonal, beside supplies that make it a transport problem. */
const TRANSPORT = "<b>Depots</b>\n,X,Y,Supply\nAnn,1,5,20\nBob,7,2,30\nDemand,25,25,";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });
test.beforeEach(({ page }) => openSite(page));

test("a reading is shown on the sheet, and changed with the pointer", async ({ page }) => {
  await test.step("a clean file needs no click, and says what was read", async () => {
    await openFile(page, fault("matrix-labelled.csv"), "staff.csv");
    await expectValue(page, 57);
    await expect(page.getByText(/^Read \d rows \(.+\) × \d columns/)).toBeVisible();
    await expect(button(page, "Change the reading")).toBeVisible();
  });
  await test.step("a bare block becomes a cost matrix", async () => {
    await openFile(page, fault("matrix-bare.csv"), "bare.csv");
    await expect(grid(page).getByRole("columnheader", { name: "C Now" })).toBeVisible();
    await choose(page, "Layout", "Matrices");
    await choose(page.locator("twostage-preview"), "Problem", "Minimum assignment");
    await expect(summary(page)).toHaveText(/^4 rows .* × 4 columns .*1 scenario$/);
    await accept(page);
    await expectValue(page, 15);
  });
  await test.step("the reading is kept, even once its line is dismissed", async () => {
    await button(page, "Dismiss").click();
    await wayIn(page, "Change the reading");
    await expect(flags(page)).toHaveValue(/--layout matrix/);
    await page.keyboard.press("Escape");
    await expect(grid(page)).toHaveCount(0);
  });
  await test.step("costs lead to the full matching", async () => {
    await openFile(page, fault("matrix-stacked.csv"), "vans.csv");
    await expect(button(page, "Open it this way")).toBeFocused();
    await expect(grid(page).getByText("Now", { exact: true }).first()).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await expectValue(page, 13.2);
  });
  await test.step("after a refusal, the costs are selected", async () => {
    await openFile(page, TRANSPORT, "depots.csv");
    await expect(page.getByRole("alert")).toContainText("transport problem");
    await button(page, "Change the reading").click();
    await expect(cell(page, "A1")).toHaveText("<b>Depots</b>");
    await expect(button(page, "Open it this way")).toBeDisabled();
    await cell(page, "A2").dragTo(cell(page, "C4"));
    await expect(selection(page)).toHaveValue("A2:C4");
    await button(page, "Read only these").click();
    await expect(summary(page)).toHaveText("2 rows (Ann, …) × 2 columns (X, …), 1 scenario");
    await expect(flags(page)).toHaveValue("--range A2:C4");
    await grid(page).getByRole("columnheader", { name: "B", exact: true }).click();
    await choose(page, "Role of column B", "Left out");
    await expect(summary(page)).toContainText("1 column (Y)");
    await button(page, "Take back").click();
    await expect(summary(page)).toContainText("2 columns");
    await accept(page);
    await expectValue(page, 12);
  });
  await test.step("a pin stays on its edge in another reading", async () => {
    const element = page.locator("twostage-playground");
    await element.evaluate((it) => it.setAttribute("take", "4"));
    await expectValue(page, 3);
    await wayIn(page, "Change the reading");
    await grid(page).getByRole("columnheader", { name: "B", exact: true }).click();
    await choose(page, "Role of column B", "Left out");
    await expect(summary(page)).toContainText("1 column (Y)");
    await accept(page);
    // Bob has Y, where Ann would bring 5.
    await expectValue(page, 2);
  });
  await test.step("a workbook's sheets, and a graph's attributes", async () => {
    await button(page, "Dismiss").click();
    await openFile(page, fault("matrix-sheets.xlsx"), "book.xlsx");
    await button(page, "Change the reading").or(grid(page)).first().click();
    await page.getByRole("group", { name: "Sheet" }).getByRole("button").nth(1).click();
    await expect(grid(page).getByText("S1", { exact: true })).toBeVisible();
    await page.keyboard.press("Escape");
    const links = [{ source: 1, target: 2, first: 4, dry: 9, wet: 1 }];
    await openFile(page, { directed: false, nodes: [{ id: 1 }, { id: 2 }], links });
    await expectValue(page, 5);
    await button(page, "Change the reading").click();
    await choose(page, "Role of wet", "Left out");
    await accept(page);
    await expectValue(page, 9);
  });
});

test("pasted cells get their headings, mark and probabilities from the keyboard", async ({
  page,
}) => {
  await wayIn(page, "Paste");
  const cells =
    "Crew\tSite\t2026\t2027\t2028\nA\tX\t1,000\t8,000\t2,000\nA\tY\t3,000\t2,000\t4,000";
  await page.getByRole("textbox", { name: "Cells" }).fill(cells);
  await button(page, "Open these cells").click();
  await grid(page).focus();
  for (const [key, address] of [
    ["Control+End", "E3"],
    ["Shift+ArrowLeft", "D3:E3"],
    ["Control+Home", "A1"],
    ["Shift+Space", "A1:E1"],
  ]) {
    await page.keyboard.press(key);
    await expect(selection(page)).toHaveValue(address);
  }
  await choose(page, "Role of row 1", "Headings");
  await expect(page.getByRole("alert")).toContainText("ambiguous");
  const first = page.getByRole("row", { name: "A – X" }).getByRole("cell");
  await choose(page, "Decimal mark", "Point: 1,234.5");
  await expect(summary(page)).toHaveText(/^2 edges .*2 scenarios$/);
  await expect(first).toHaveText(["1,000", "8,000", "2,000"]);
  await choose(page, "Decimal mark", "Comma: 1.234,5");
  await expect(first).toHaveText(["1", "8", "2"]);
  await page.getByLabel("Probability of 2027").fill("lots");
  await expect(page.getByRole("alert")).toContainText("lots");
  await page.getByLabel("Probability of 2027").fill("25%");
  await expect(page.getByLabel("Probability of 2028")).toHaveAttribute("placeholder", "75%");
  await expect(flags(page)).toHaveValue(/--decimal , .*--header yes --probabilities 0.25,0.75/);
  await expectAccessible(page);
  await accept(page);
  await expectValue(page, 0.25 * 8 + 0.75 * 4);
  await expect(button(page, "Change the reading")).toBeVisible();
});

test("the editor's paste has the same reader, and the same preview", async ({ page }) => {
  await openFile(page, "u,v,now,later (100%)\nAnna,Cut,1,1\nBen,Sew,2,2", "crew.csv");
  await expectValue(page, 3);
  await button(page, "Dismiss").click();
  await showView(page, "Edit");
  const rows = "anna\tSew\t6\t6\nBen\tCut\t7\t7\nTotal\t\t13\t13";
  await page.evaluate((text) => navigator.clipboard.writeText(text), rows);
  await page.getByLabel("New edge, From").press("Control+v");
  await expectValue(page, 13);
  await button(page, "Change the reading").click();
  await cell(page, "A2").click();
  await choose(page, "Role of row 2", "Left out");
  await button(page, "Paste it this way").click();
  await expectValue(page, 6);
  const { edges } = await currentInstance(page);
  expect(edges.map(({ u, v }) => `${u} ${v}`)).toEqual(["Anna Cut", "Ben Sew", "Anna Sew"]);
  await button(page, "Undo").click();
  await expectValue(page, 3);
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("a long sheet draws only the cells in view, and a finger selects", async ({ page }) => {
    const rows = Array.from(
      { length: 200_000 },
      (_, at) => `a${at % 500},b${Math.floor(at / 500)},${at},1,2`,
    );
    await openFile(page, `here,there,now,dry,wet\n${rows.join("\n")}`, "long.csv");
    await cell(page, "A1").tap();
    const touch = await page.context().newCDPSession(page);
    for (const [type, address] of [
      ["touchStart", "A1"],
      ["touchMove", "B2"],
      ["touchMove", "C3"],
      ["touchEnd"],
    ]) {
      const touchPoints = address ? [await centreOf(cell(page, address))] : [];
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await expect(selection(page)).toHaveValue("A1:C3");

    await grid(page).evaluate((box) => box.scrollTo(box.scrollWidth, box.scrollHeight));
    await expect(cell(page, "C200001")).toHaveText("199999");
    await expect(cell(page, "E200001")).toBeInViewport({ ratio: 0.9 });
    expect(await grid(page).getByRole("gridcell").count()).toBeLessThan(100);
    await selection(page).fill("C123457");
    await selection(page).press("Enter");
    await expect(cell(page, "C123457")).toHaveText("123455");
    await expectAccessible(page);
  });
});
