/** The matrix picture in each view, and the editor's matrices and marks. */
import { solver } from "../api/support/solver.mjs";
import { cell, enter, field, places, selection } from "./support/editing.mjs";
import { save } from "./support/hosts.mjs";
import {
  button,
  clickEdge,
  currentResult,
  drawnEdges,
  expectValue,
  wayOut,
} from "./support/playground.mjs";
import { graph, openFile, openSite, showView, vertex } from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const expectPicture = (page, kind) =>
  expect(graph(page).first()).toHaveAttribute("aria-roledescription", kind);
const expectEdges = (scope, stage, edges) =>
  expect.poll(() => drawnEdges(scope, stage)).toEqual(edges);

test("an assignment opens as a matrix, which every view and export has", async ({ page }) => {
  const instance = solver.generate({ family: "assignment", size: 6, scenarios: 3, seed: 1 });
  const { first, second } = solver.solve(instance);
  await openSite(page, { controls: "-comparison" });
  await openFile(page, instance);
  await expectPicture(page, "matrix");
  await expectEdges(page, "first", first);
  await expectAccessible(page);

  await test.step("the switch, the order and the scenarios", async () => {
    await button(page, "Graph").click();
    await expectPicture(page, "graph");
    await button(page, "Matrix").click();
    await page.getByLabel("Diagonal").check();
    await graph(page).press("ArrowRight");
    await expect(page.locator(".tooltip .chosen")).toContainText("Now");
    await page.getByLabel("Diagonal").uncheck();
    await button(page, "Now").click();
    await expectEdges(page, 1, []);
    await button(page, "Panels").click();
    await expectEdges(page.getByRole("figure").nth(1), 1, second[1]);
    await button(page, "All scenarios").click();
  });

  await test.step("the exports", async () => {
    await wayOut(page, "Download");
    const { text: svg } = await save(page, "Picture as SVG");
    expect(svg.match(/<rect[^>]*data-stage="first"/g)).toHaveLength(first.length);
    const { text: tikz } = await save(page, "Picture as TikZ");
    // One more is the key's.
    expect(tikz.match(/\\path\[first stage cell/g)).toHaveLength(first.length + 1);
    await button(page, "Close").click();
  });

  await test.step("picks by pointer and by keys", async () => {
    await showView(page, "Play");
    await expect(button(page, "Start again")).toBeEnabled();
    await clickEdge(page, 35);
    await expectEdges(page, "first", [35]);
    for (const key of ["ArrowRight", "ArrowRight", "ArrowDown", "Enter"])
      await graph(page).press(key);
    await expectEdges(page, "first", [7, 35]);
  });

  await showView(page, "Steps");
  await expectPicture(page, "matrix");
});

test("a cost assignment is pasted as matrices, and its obstacle is marked", async ({ page }) => {
  const paste = async (input, text) => {
    await input.focus();
    await input.evaluate((_, text) => navigator.clipboard.writeText(text), text);
    await input.press("Control+v");
  };
  const stage = (name) => button(page.getByRole("group", { name: "Stage of the matrix" }), name);
  await openSite(page, { view: "edit" });
  await button(page, "New graph").click();
  await page.getByLabel("Problem").selectOption("Minimum assignment");
  await button(page, "As matrices").click();
  await paste(cell(page, "Row 1 – Column 1, Now"), "\tX\tY\nAnn\t1\t5\nBob\t2\t9\n");
  await expectValue(page, 7);
  await stage("s2").click();
  await enter(cell(page, "Bob – Y, s2"), 1);
  // Waiting costs 7 in s1 and 2 in s2.
  await expectValue(page, 4.5);

  await button(selection(page), "Unavailable: s2").click();
  await expect(cell(page, "Bob – Y, s2")).toHaveValue("×");
  await expectValue(page, 7);
  await expectAccessible(page);

  await button(page, "Select").click();
  await vertex(page, "Y").click();
  await button(selection(page), "Absent in s2").click();
  await stage("Now").click();
  await enter(cell(page, "Ann – Y, Now"), "x");
  await enter(cell(page, "Bob – Y, Now"), "x");
  await expect(page.getByRole("alert")).toContainText(/s2.*Ann.*Bob|Ann.*Bob.*s2/);
  await expect(page.locator("[data-cross]")).toHaveCount(2);
  await expect(vertex(page, "Ann").locator("rect")).toHaveCount(2);

  await vertex(page, "Ann").click();
  await selection(page).getByLabel("Must be matched").uncheck();
  await expectValue(page, 2);
  expect((await currentResult(page)).status).toBe("optimal");
});

test("a graph typed edge by edge is laid out as it grows, and keeps its long names", async ({
  page,
}) => {
  const towns = ["Newcastle upon Tyne", "Middlesbrough", "Kingston upon Hull", "Stoke-on-Trent"];
  await openSite(page, { view: "edit" });
  await button(page, "New graph").click();
  for (const [from, to] of [
    [0, 1],
    [2, 3],
    [1, 2],
  ]) {
    await page.getByLabel("New edge, From").fill(towns[from]);
    await enter(page.getByLabel("New edge, To"), towns[to]);
  }
  await expectValue(page, 2);
  const at = await places(page);
  expect(new Set(towns.map((town) => at[town][1])).size).toBe(1);
  const cut = (input) => input.scrollWidth > input.clientWidth;
  for (const width of [1280, 700]) {
    await page.setViewportSize({ width, height: 800 });
    await expect.poll(() => field(page, "Edge 1, From").evaluate(cut)).toBe(false);
  }
});
