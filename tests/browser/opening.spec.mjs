/** Opening by picker, drop and paste, and what a failed open must leave alone. */
import { strToU8, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { instanceOf, loadCase, solver } from "../api/support/solver.mjs";
import { TOWNS } from "./support/hosts.mjs";
import {
  button,
  currentInstance,
  expectValue,
  openFile,
  openSite,
  pointOnEdge,
  showView,
  vertex,
  wayIn,
} from "./support/playground.mjs";
import { expect, root, test } from "./support/test.mjs";

const sample = (name) => readFileSync(join(root, "tests/fixtures/inputs", name));
const SAMPLES = Object.entries(JSON.parse(sample("answers.json")));
const TREE = loadCase("paper-tree");
const warnings = (page) => page.locator(".notice.warning");

function workbook(rows) {
  const cell = (value) =>
    typeof value === "number"
      ? `<c><v>${value}</v></c>`
      : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const cells = rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
  return zipSync({
    "xl/workbook.xml": strToU8(
      '<workbook xmlns:r="r"><sheets><sheet name="Edges" r:id="a"/></sheets></workbook>',
    ),
    "xl/_rels/workbook.xml.rels": strToU8(
      '<Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/></Relationships>',
    ),
    "xl/worksheets/sheet1.xml": strToU8(`<worksheet><sheetData>${cells}</sheetData></worksheet>`),
  });
}

const ROWS = [
  ["u", "v", "now", "dry (40%)", "wet (60%)"],
  ...TREE.edges.map(({ u, v, first, second }) => [u, v, first, ...second]),
];
const CELLS = ROWS.map((row) => row.join("\t")).join("\r\n");
/** Its best matching takes the outer edges, for 9. */
const DIMACS = "p edge 4 3\ne 1 2 4\ne 2 3 7\ne 3 4 5\n";
const NODE_LINK = JSON.stringify({
  directed: false,
  nodes: [{ id: 1 }, { id: 2 }, { id: 3 }],
  links: [
    { source: 1, target: 2, weight: 4 },
    { source: 2, target: 3, weight: 7 },
  ],
});

const FILES = [
  ...["json", "csv", "lgf", "graphml"].map((to) => [`a.${to}`, solver.serialize(TREE, to), 9.4]),
  ["a.tsv", CELLS, 9.4],
  ["a.xlsx", workbook(ROWS), 9.4],
  ["a.dimacs", DIMACS, 9],
  ["networkx.json", NODE_LINK, 7],
];

async function drop(page, content, name) {
  const dataTransfer = await page.evaluateHandle(
    ([bytes, name]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [[...Buffer.from(content)], name],
  );
  const target = page.getByRole("heading", { level: 2 });
  await target.dispatchEvent("dragover", { dataTransfer });
  await expect(page.getByText("Drop a file to open it")).toBeVisible();
  await target.dispatchEvent("drop", { dataTransfer });
  await expect(page.getByText("Drop a file to open it")).toHaveCount(0);
}

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("Control+v");
}

test.use({ permissions: ["clipboard-read", "clipboard-write"] });
test.beforeEach(async ({ page }) => {
  await openSite(page);
  await expectValue(page, 31.2);
});

for (const open of [openFile, drop, paste]) {
  test(`every format opens and is solved: ${open.name}`, async ({ page }) => {
    for (const [name, content, optimum] of FILES) {
      if (open === paste && typeof content !== "string") continue;
      await test.step(name, async () => {
        await open(page, content, name);
        await expectValue(page, optimum);
        await page.keyboard.press("Control+z");
        await expectValue(page, 31.2);
      });
    }
  });
}

test("files as people save them open, with every assumption shown", async ({ page }) => {
  for (const [name, { optimum, warns }] of SAMPLES.filter(([, answer]) => !answer.refused)) {
    await openFile(page, sample(name), name);
    await expect(page.getByRole("heading", { name })).toBeVisible();
    await expectValue(page, optimum);
    const assumed = (await solver.parse(sample(name), { name })).warnings;
    if (warns) expect(assumed).not.toEqual([]);
    // The page has a control where the library names an option.
    const shown = assumed.map((text) => text.replace(/ Give others with the option .*/, ""));
    await expect(warnings(page).getByRole("listitem")).toHaveText(shown);
  }
});

test("a failed open says where, and leaves the instance and its history alone", async ({
  page,
}) => {
  await openFile(page, TOWNS);
  await expectValue(page, 6);
  await openFile(page, TREE);
  await expectValue(page, 9.4);
  await button(page, "Undo").click();
  const before = await currentInstance(page);

  for (const [name, content, cause] of [
    ["nan.csv", sample("nan.csv"), /line 8.*dry/i],
    ["odds.csv", sample("odds.csv"), /0\.8/],
    ["cut.json", JSON.stringify(TREE).slice(0, 90), /JSON/],
    ["empty.csv", "", /empty/],
  ]) {
    await openFile(page, content, name);
    await expect(page.getByRole("alert")).toContainText(`Could not open ${name}.`);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expectValue(page, 6);
  }
  expect(await currentInstance(page)).toEqual(before);
  await button(page, "Dismiss").click();
  await button(page, "Redo").click();
  await expectValue(page, 9.4);
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await expectValue(page, 31.2);
  await expect(button(page, "Undo")).toBeDisabled();
});

test("an element whose file is missing waits for no result", async ({ page, embed }) => {
  await embed('<twostage-playground src="missing.csv"></twostage-playground>');
  await expect(page.getByRole("alert")).toContainText("404");
  await expectValue(page, "–");
  await expect(button(page, "Stop")).toHaveCount(0);
  await openFile(page, TOWNS);
  await expectValue(page, 6);
});

test("an empty graph and a single vertex are drawn and solved", async ({ page }) => {
  await openFile(page, { ...TOWNS, edges: [] });
  await expect(page.getByText("0 vertices · 0 edges")).toBeVisible();
  await expectValue(page, 0);
  await openFile(page, { ...TOWNS, edges: [], vertices: [{ id: "alone" }] });
  await expect(vertex(page, "alone")).toBeInViewport();
  await expectValue(page, 0);
});

test("the Paste dialog keeps faulty cells to be mended", async ({ page }) => {
  await showView(page, "Lab");
  await wayIn(page, "Paste");
  const cells = page.getByRole("textbox", { name: "Cells" });
  await expect(cells).toBeFocused();
  const faulty = "u,v,now,dry (40%),wet (60%)\na,b,1,2,3\nb,c,1,lots,3";
  await paste(page, faulty);
  await button(page, "Open these cells").click();
  await expect(page.getByRole("alert")).toContainText(/line 3/i);
  await expect(cells).toHaveValue(faulty);
  await test.step("they outlive the tab", async () => {
    const next = await page.context().newPage();
    await openSite(next);
    await wayIn(next, "Paste");
    await expect(next.getByRole("textbox", { name: "Cells" })).toHaveValue(faulty);
    await next.close();
  });
  await cells.fill(faulty.replace("lots", "12"));
  await button(page, "Open these cells").click();
  await expectValue(page, 6.6);
});

test("a graph with one weight gets the offer to draw scenarios around it", async ({ page }) => {
  await openFile(page, DIMACS, "path.dimacs");
  await expectValue(page, 9);
  await expect(warnings(page)).toContainText(/one.scenario|one weight/i);
  await page.getByRole("spinbutton", { name: "Scenarios" }).fill("4");
  await page.keyboard.press("Enter");
  await expect(page.getByText("3 edges · 4 scenarios")).toBeVisible();
  const { edges } = await currentInstance(page);
  expect(edges.map(({ first }) => first)).toEqual([4, 7, 5]);
  for (const { second } of edges) expect(new Set(second).size).toBeGreaterThan(1);
  await expect(page.getByText("Proven optimal")).toBeVisible();

  await button(page, "Undo").click();
  await expect(button(page, "Draw scenarios")).toBeVisible();
});

test("the forms work in a frame that may not submit forms", async ({ page, site, embed }) => {
  await embed(`<iframe sandbox="allow-scripts" width="1200" height="700" src="${site}/"></iframe>`);
  const frame = page.frameLocator("iframe");
  await wayIn(frame, "Paste");
  await frame.getByRole("textbox", { name: "Cells" }).fill(DIMACS);
  await button(frame, "Open these cells").click();
  await button(frame, "Draw scenarios").click();
  await expect(frame.getByText("3 edges · 3 scenarios")).toBeVisible();
  await wayIn(frame, "Generate");
  await frame.getByLabel("Vertices a side").fill("3");
  await page.keyboard.press("Enter");
  await expect(frame.getByText("6 vertices · 9 edges")).toBeVisible();
});

test("names stay text", async ({ page }) => {
  const [u, v, scenario, name] = ["<b>a</b>", "&amp; ${x}", "<i>wet</i>", "<u>Towns</u>"];
  const scenarios = [{ name: scenario, probability: 1 }];
  const instance = instanceOf([[u, v, 1, 2]], { name, description: "<s>old</s>", scenarios });
  await openFile(page, instance);
  await expectValue(page, 2);
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(name);
  await expect(page.getByText("<s>old</s>")).toBeVisible();
  for (const id of [u, v]) await expect(vertex(page, id)).toHaveText(id);
  await expect(page.getByRole("list", { name: "Legend" })).toContainText(scenario);
  await page.getByText("The plan as a table").click();
  await expect(page.getByRole("cell", { name: `${u} – ${v}` })).toBeVisible();
  await openFile(page, "", "<b>empty</b>.csv");
  await expect(page.getByRole("alert")).toContainText("<b>empty</b>.csv");
  await page.mouse.move(...(await pointOnEdge(page, 0)));
  await expect(page.locator(".tooltip")).toContainText(`${u} – ${v}`);
  await expect(page.locator("b, i, u, s", { hasText: /^(a|wet|Towns|old|empty)$/ })).toHaveCount(0);
});

test("a page's tables may be a matrix for each stage", async ({ page, embed }) => {
  const table = (caption, a, b) => `<table><caption>${caption}</caption>
    <tr><th></th><th>Paint</th><th>Weld</th></tr>
    <tr><th>Ada</th><td>${a}</td><td>—</td></tr><tr><th>Bo</th><td>9</td><td>${b}</td></tr></table>`;
  await embed(`<div id="costs">${table("Now", 4, 7)}${table("Dry (40%)", 1, 2)}${table("Wet (60%)", 9, 3)}</div>
    <twostage-playground src="#costs" problem="full-matching" sense="min"></twostage-playground>`);
  await expectValue(page, 6.6);
});
