/** Using the playground as a person does. A `scope` is a page, or a locator within one. */
import { expect, expectedValue } from "./test.mjs";

export const PHONE = { width: 390, height: 844 };
export const PROJECTOR = { width: 1920, height: 1080 };

/** Opens the site with the element's attributes, such as `{ example: "paper-tree", view: "play" }`. */
export async function openSite(page, attributes = { view: "solve" }) {
  const query = new URLSearchParams(attributes);
  await page.goto(`/?${query}`);
  await page.waitForFunction(() => document.querySelector("twostage-playground").instance);
}

/** Gives the file picker text, bytes, or an instance as JSON. */
export function openFile(scope, content, name = "instance.json") {
  const raw = typeof content === "string" || content instanceof Uint8Array;
  const buffer = Buffer.from(raw ? content : JSON.stringify(content));
  return scope.getByLabel("Instance file").setInputFiles({ name, mimeType: "", buffer });
}

/** Waits until solving has ended with this value. */
export async function expectValue(scope, value) {
  const settled = expectedValue(scope).and(scope.locator("[aria-busy=false]"));
  await expect(settled).toHaveText(value.toLocaleString("en-US", { maximumFractionDigits: 9 }));
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

const fromMenu = (menu) => async (scope, name) => {
  await button(scope, menu).click();
  await scope.getByRole("menuitem", { name: new RegExp(`^${name} `) }).click();
};
/** Takes one of the toolbar's ways in: "File", "Paste" or "Generate". */
export const wayIn = fromMenu("Open");
/** Takes one of its ways out: "Download", "Share" or "Figure". */
export const wayOut = fromMenu("Export");

export const showView = (scope, name) =>
  name === "Figure" ? wayOut(scope, name) : scope.getByRole("tab", { name, exact: true }).click();

export const graph = (scope) => scope.locator("twostage-graph").getByRole("application");

export const vertex = (scope, id) => scope.locator(`[data-vertex=${JSON.stringify(id)}]`);

/** Indices of the edges drawn at a stage: "first", "idle", "later", "halo" or a scenario's index. */
export const drawnEdges = (scope, stage) =>
  scope
    .locator(`[data-edge][data-stage="${stage}"]`)
    .evaluateAll((shapes) =>
      [...new Set(shapes.map((shape) => Number(shape.dataset.edge)))].sort((a, b) => a - b),
    );

/** A point on an edge's line, or in its cell, in the window's pixels, for `page.mouse` and `page.touchscreen`. */
export async function pointOnEdge(scope, index, along = 0.5) {
  await graph(scope).first().scrollIntoViewIfNeeded();
  return scope
    .locator(`[data-edge="${index}"]`)
    .first()
    .evaluate((path, along) => {
      const box = path.getBBox();
      const point =
        path.localName === "rect"
          ? new DOMPoint(box.x + box.width / 2, box.y + box.height / 2)
          : path.getPointAtLength(path.getTotalLength() * along);
      const { x, y } = point.matrixTransform(path.getScreenCTM());
      return [x, y];
    }, along);
}

export const clickEdge = async (page, index, along) =>
  page.mouse.click(...(await pointOnEdge(page, index, along)));

/** The text of each cell in the body of the table with this name. */
export async function tableRows(scope, name) {
  const rows = scope.getByRole("table", { name, exact: true }).locator("tbody tr");
  // evaluateAll does not wait, and would read a table that is yet to come as empty.
  await rows.first().waitFor({ state: "attached" });
  return rows.evaluateAll((all) =>
    all.map((row) => [...row.cells].map((cell) => cell.textContent.replace(/\s+/g, " ").trim())),
  );
}

export const choose = (scope, name, label) =>
  scope.getByRole("combobox", { name, exact: true }).selectOption({ label });

/** Unfolds Solve's comparison of algorithms, and gives its rows once they are final. */
export async function comparison(scope) {
  const summary = scope.getByText("Compare the algorithms");
  if (!(await summary.evaluate((it) => it.parentElement.open))) await summary.click();
  const table = scope.getByRole("table", { name: "Algorithms compared" });
  await expect(table).toHaveAttribute("aria-busy", "false");
  return tableRows(scope, "Algorithms compared");
}

const property = (name) => (scope) =>
  scope.locator("twostage-playground").evaluate((element, name) => element[name], name);
export const currentInstance = property("instance");
export const currentResult = property("result");
