/** Many edges and many scenarios. How long their tasks take is measured in the benchmark. */
import { solver } from "../api/support/solver.mjs";
import {
  button,
  choose,
  currentResult,
  drawnEdges,
  graph,
  openFile,
  openSite,
  tableRows,
} from "./support/playground.mjs";
import { expect, test } from "./support/test.mjs";

/** How many of the canvas's pixels have about this colour. */
const pixelsOf = (page, colour) =>
  page.locator("canvas[aria-busy=false]").evaluate((canvas, colour) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let i = 0; i < data.length; i += 4) {
      count += Number(data[i + 3] > 200 && colour.every((c, k) => Math.abs(data[i + k] - c) < 12));
    }
    return count;
  }, colour);

test("10,000 edges go on a canvas, thinned until one zooms in", async ({ page }) => {
  const instance = solver.generate({
    family: "general",
    size: 1000,
    density: 0.0202,
    scenarios: 2,
  });
  expect(instance.edges.length).toBeGreaterThan(9900);
  await openSite(page, { algorithm: "heuristic", controls: "-comparison" });
  await openFile(page, instance);
  await expect(page.getByRole("heading", { name: instance.name })).toBeVisible();
  await expect(page.getByText("Found by Heuristic")).toBeVisible();
  expect((await currentResult(page)).value).toBe(
    solver.solve(instance, { algorithm: "heuristic" }).value,
  );
  await expect.poll(() => pixelsOf(page, [0x15, 0x35, 0x9c])).toBeGreaterThan(500);
  await expect(page.locator("path[data-edge]")).toHaveCount(0);

  await button(page, "Switch between light and dark").click();
  await expect.poll(() => pixelsOf(page, [0x6e, 0xa2, 0xff])).toBeGreaterThan(500);

  const thinned = page.getByText(/unchosen edges hidden/);
  await expect(thinned).toBeVisible();
  for (let turn = 0; turn < 11; turn++) await graph(page).press("+");
  await graph(page).blur();
  await expect(thinned).toBeHidden();

  await graph(page).press("ArrowRight");
  const [{ u, v }] = instance.edges;
  await expect(page.locator(".tooltip")).toContainText(`${u} – ${v}`);
});

test("100 scenarios share one legend entry, and their panels come in pages", async ({ page }) => {
  const instance = solver.generate({ family: "assignment", size: 4, scenarios: 100 });
  await openSite(page);
  await openFile(page, instance);
  const legend = page.getByRole("list", { name: "Legend" }).getByRole("listitem");
  await expect(legend).toContainText(["Chosen now", "Added later", "Not chosen", "mean later"]);
  await expect(legend).toHaveCount(4);
  await expect(page.getByText("Proven optimal")).toBeVisible();
  const { second } = await currentResult(page);
  const added = [...new Set(second.flat())].sort((a, b) => a - b);
  expect(added).not.toEqual([]);
  expect(await drawnEdges(page, "later")).toEqual(added);

  expect((await tableRows(page, "Value by stage")).map(([name]) => name)).toEqual(["Now", "Later"]);
  await page.getByText("Each scenario", { exact: true }).click();
  await expect.poll(() => tableRows(page, "Value by scenario")).toHaveLength(100);

  await choose(page, "Scenario", "s100 (1%)");
  await expect.poll(() => drawnEdges(page, 99)).toEqual(second[99]);

  await button(page, "Panels").click();
  await button(page, "Next scenarios").click();
  await expect(page.getByText("7 to 12 of 100")).toBeVisible();
  await expect(page.getByRole("figure")).toHaveCount(6);
  await expect.poll(() => drawnEdges(page.getByRole("figure").first(), 6)).toEqual(second[6]);
});

test("120,000 weights reach the workers, the storage and the next visit unchanged", async ({
  page,
}) => {
  const instance = solver.generate({ family: "assignment", size: 20, scenarios: 300 });
  instance.edges[7].note = "Tür <1>";
  const { value } = solver.solve(instance);
  const expectWhole = async () => {
    await expect(page.getByRole("heading", { name: instance.name })).toBeVisible();
    await expect(page.getByText("Proven optimal")).toBeVisible();
    expect((await currentResult(page)).value).toBe(value);
    const edges = await page.evaluate(() =>
      JSON.stringify(document.querySelector("twostage-playground").instance.edges),
    );
    expect(edges === JSON.stringify(solver.parse(JSON.stringify(instance)).instance.edges)).toBe(
      true,
    );
  };
  const shelved = () =>
    page.evaluate(async () => {
      const done = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      if (!(await indexedDB.databases()).some(({ name }) => name === "twostage")) return false;
      const store = (await done(indexedDB.open("twostage")))
        .transaction("work/1")
        .objectStore("work/1");
      return (await done(store.getAll())).some((work) => work instanceof ArrayBuffer);
    });
  await openSite(page);
  await openFile(page, instance);
  await expectWhole();
  await expect.poll(shelved).toBe(true);
  await page.reload();
  await expectWhole();
});
