/** The graph: its layouts, lines, labels, and the ways to look at it. */
import { converter, differenceCiede2000, wcagContrast } from "culori";
import { filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit } from "culori";
import { instanceOf, loadCase, solver } from "../api/support/solver.mjs";
import {
  button,
  drawnEdges,
  expectValue,
  graph,
  openFile,
  openSite,
  PHONE,
  pointOnEdge,
  PROJECTOR,
  vertex,
} from "./support/playground.mjs";
import { expect, test } from "./support/test.mjs";

const LAPTOP = { width: 1280, height: 800 };

async function show(page, instance, name = "Shown") {
  await openFile(page, { ...instance, name });
  await expect(page.getByRole("heading", { name, exact: true })).toBeVisible();
  await expect(page.locator("output[aria-busy=false]")).toBeVisible();
}

const centres = (page) =>
  page
    .locator("[data-vertex]")
    .evaluateAll((all) =>
      Object.fromEntries(
        all.map((g) => [
          g.dataset.vertex,
          ["x", "y"].map((axis) => Math.round(g.querySelector("text").getAttribute(axis))),
        ]),
      ),
    );

/** Texts that touch another text or another's vertex, or leave the picture, as the browser sets them. */
const collisions = (page) =>
  graph(page).evaluate((picture) => {
    const frame = picture.getBoundingClientRect();
    const boxes = [
      ...picture.querySelectorAll("[data-vertex] > rect:last-of-type, [data-label] > text"),
    ].map((shape) => ({
      name: shape.parentNode.textContent.trim(),
      pill: shape.localName === "rect",
      ...shape.getBoundingClientRect().toJSON(),
    }));
    const depth = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
    const round = ({ pill, width, height }) => pill && Math.abs(width - height) < 0.5;
    const touch = (a, b) =>
      round(a) && round(b)
        ? Math.hypot(a.x - b.x, a.y - b.y) < a.width - 1
        : depth(a, b, "left", "right") > 1 && depth(a, b, "top", "bottom") > 1;
    const cut = (a) =>
      depth(a, frame, "left", "right") < a.width - 1 ||
      depth(a, frame, "top", "bottom") < a.height - 1;
    return boxes.flatMap((a, i) => [
      ...(cut(a) ? [`${a.name} is cut`] : []),
      ...boxes.slice(0, i).flatMap((b) => (touch(a, b) ? [`${a.name} touches ${b.name}`] : [])),
    ]);
  });

const EXAMPLES = `festival network averages kidneys flights paper-chain paper-tree assignment
  tight-star tight-clique theorem-1 theorem-3 theorem-4 remark-2 repairs bridges callouts`.split(
  /\s+/,
);

for (const [screen, size] of Object.entries({ PHONE, LAPTOP, PROJECTOR })) {
  test(`no label collides on any example: ${screen.toLowerCase()}`, async ({ page }) => {
    await page.setViewportSize(size);
    await openSite(page, { example: "kidneys", controls: "-comparison" });
    const title = page.getByRole("heading", { level: 2 });
    for (const example of EXAMPLES) {
      const before = await title.textContent();
      await page.evaluate((id) => (location.hash = `example=${id}`), example);
      await expect(title).not.toHaveText(before);
      await expect(page.getByText("Proven optimal", { exact: true })).toBeVisible();
      await expect(graph(page).locator("text:not(:empty)").last()).toBeAttached();
      await expect.poll(() => collisions(page), { message: example }).toEqual([]);
    }
  });
}

test("the paper's figures show every weight, even on a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  for (const example of ["paper-chain", "paper-tree"]) {
    await openSite(page, { example });
    await expect(page.locator("[data-label]")).toHaveCount(6);
  }
  await expect(page.locator('[data-label="0"]')).toHaveText("1 | 5, 0");
  await page.getByRole("checkbox", { name: "Weights" }).uncheck();
  await expect(page.locator("[data-label]")).toHaveCount(0);
});

test("the layout suits the graph", async ({ page }) => {
  const bare = (instance) => ({ ...instance, vertices: undefined });
  const distinct = (places, axis) => new Set(Object.values(places).map((at) => at[axis])).size;
  await openSite(page, { picture: "graph" });

  await show(page, bare(loadCase("assignment-correlated")), "Columns");
  expect(distinct(await centres(page), 0)).toBe(2);

  const chain = bare(loadCase("paper-chain"));
  await show(page, { ...chain, edges: chain.edges.toReversed() }, "Line");
  const line = await centres(page);
  expect([distinct(line, 0), distinct(line, 1)]).toEqual([7, 1]);

  await show(page, bare(loadCase("paper-tree")), "Tree");
  const tree = await centres(page);
  for (const { u, v } of loadCase("paper-tree").edges) expect(tree[u][1]).toBeLessThan(tree[v][1]);

  const vertices = [
    [0, 0],
    [4, 1],
    [1, 3],
  ].map(([x, y], i) => ({ id: "abc"[i], x, y }));
  await show(page, instanceOf([["a", "b", 1, 2]], { vertices }), "Given");
  const { a, b, c } = await centres(page);
  expect((b[0] - a[0]) / (c[0] - a[0])).toBeCloseTo(4, 1);
  expect((c[1] - a[1]) / (c[0] - a[0])).toBeCloseTo(3, 1);

  await show(page, bare(solver.generate({ family: "grid", rows: 4, columns: 5 })), "Forces");
  expect(Object.keys(await centres(page))).toHaveLength(20);
  expect(await collisions(page)).toEqual([]);
});

test("parallel edges and a loop each have their own line and weights", async ({ page }) => {
  await openSite(page);
  const rows = [
    ["a", "b", 11, 1],
    ["b", "a", 12, 2],
    ["a", "b", 13, 3],
    ["b", "b", 14, 4],
  ];
  await show(page, instanceOf(rows));
  expect(await drawnEdges(page, "first")).toEqual([2]);
  for (const [index, [, , now, later]] of rows.entries()) {
    await expect(page.locator(`[data-label="${index}"]`)).toHaveText(`${now} | ${later}`);
    await page.mouse.move(...(await pointOnEdge(page, index)));
    await expect(page.locator(".tooltip")).toContainText(new RegExp(`Now\\s+${now}`));
  }
  expect(await collisions(page)).toEqual([]);
});

test("shows all scenarios, one, or a panel for each", async ({ page }) => {
  const stages = async (scope) => Promise.all(["first", 0, 1].map((s) => drawnEdges(scope, s)));
  const legend = page.getByRole("list", { name: "Legend" });
  await openSite(page, { example: "paper-tree" });
  await expect.poll(() => stages(page)).toEqual([[5], [0], [3]]);
  await expect(legend).toContainText(/Chosen now.*s1 \(40%\).*s2 \(60%\).*Not chosen/s);

  await button(page, "s2").click();
  await expect.poll(() => stages(page)).toEqual([[5], [], [3]]);
  await expect(page.locator('[data-label="0"]')).toHaveText("1 | 0");
  await expect(legend).not.toContainText("s1");

  await button(page, "Panels").click();
  const panels = page.getByRole("figure");
  await expect(panels).toContainText([/s1 \(40%\)\s+adds 5/, /s2 \(60%\)\s+adds 4/]);
  await expect.poll(() => stages(panels.nth(0))).toEqual([[5], [0], []]);
  await expect.poll(() => stages(panels.nth(1))).toEqual([[5], [], [3]]);
});

test("pointing at an edge shows its weights, and when it is chosen", async ({ page }) => {
  await openSite(page, { example: "paper-tree" });
  await expectValue(page, 9.4);
  await page.mouse.move(...(await pointOnEdge(page, 3, 0.3)));
  await expect(page.locator(".tooltip")).toHaveText(
    /v2 – v5\s*Now\s+3\s+s1 \(40%\)\s+4\s+s2 \(60%\)\s+4/,
  );
  await expect(page.locator(".tooltip .chosen")).toHaveText([/s2/]);
  await page.mouse.move(0, 0);
  await expect(page.locator(".tooltip")).toHaveCount(0);
});

test("zooms about the pointer, pans, and fits again", async ({ page }) => {
  await openSite(page, { example: "paper-tree" });
  await expectValue(page, 9.4);
  const fitted = await centres(page);
  const moveOf = async (id) => (await centres(page))[id].map((at, i) => at - fitted[id][i]);

  await vertex(page, "v1").hover();
  await page.mouse.down();
  const { x, y, width, height } = await vertex(page, "v1").boundingBox();
  await page.mouse.move(x + width / 2 + 30, y + height / 2 + 20, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => Math.hypot(...(await moveOf("v3")))).toBeGreaterThan(33);
  await button(page, "Fit the graph").click();
  await expect.poll(() => centres(page)).toEqual(fitted);

  await vertex(page, "v1").hover();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await moveOf("v3"))[0]).toBeGreaterThan(20);
  expect(Math.hypot(...(await moveOf("v1")))).toBeLessThan(2);
});

for (const theme of ["light", "dark"]) {
  test(`stages differ in dash, and in colour to colour-blind readers: ${theme}`, async ({
    page,
  }) => {
    await openSite(page, { example: "tight-star", theme });
    await expectValue(page, 7);
    const pens = await page.locator("path[data-stage]:not([data-stage=idle])").evaluateAll((all) =>
      all.map((path) => {
        const { stroke, strokeDasharray } = getComputedStyle(path);
        return { colour: stroke, dash: strokeDasharray };
      }),
    );
    expect(new Set(pens.map(({ dash }) => dash)).size).toBe(5);
    const paper = await page.locator(".shell").evaluate((e) => getComputedStyle(e).backgroundColor);
    for (const { colour } of pens) expect(wcagContrast(colour, paper)).toBeGreaterThan(4.5);

    const difference = differenceCiede2000();
    for (const filter of [filterDeficiencyProt, filterDeficiencyDeuter, filterDeficiencyTrit]) {
      const seen = pens.map(({ colour }) => filter(1)(converter("rgb")(colour)));
      const gaps = seen.flatMap((a, i) => seen.slice(0, i).map((b) => difference(a, b)));
      expect(Math.min(...gaps), filter.name).toBeGreaterThan(10);
    }
  });
}
