/** The solve view: what is asked, and the numbers that come back. */
import { ANSWERS, loadCase, solver } from "../api/support/solver.mjs";
import { TOWNS } from "./support/hosts.mjs";
import {
  button,
  choose,
  comparison,
  currentInstance,
  drawnEdges,
  expectValue,
  openFile,
  openSite,
  PHONE,
  showView,
  tableRows,
  wayIn,
  wayOut,
} from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

test("opens on a solved example, explained in two sentences", async ({ page }) => {
  await openSite(page);
  await expectValue(page, 31.2);
  await expect(page.getByText("Proven optimal")).toBeVisible();
  await expect(page.getByText(/^Choose some edges now[^.]+\. [^.]+\.$/)).toBeInViewport();
  expect(await drawnEdges(page, "first")).toHaveLength(2);
  const answer = page.getByRole("region", { name: "Choose now" });
  await expect(answer.getByRole("listitem")).toHaveText([/Crew A – Gate\s+8/, /B – Stage\s+7/]);
  await expect(answer).toContainText("Decide later: Crew C and Crew D.");
  await expect(page.getByRole("table", { name: "Algorithms compared" })).toHaveCount(0);

  await page.setViewportSize(PHONE);
  await expect(answer).toBeInViewport({ ratio: 1 });
});

test("says who must be matched, and who is left out", async ({ page }) => {
  // Worker w is cheapest now at job w. The last does better by waiting, for job 29 or job 30.
  const later = (w, j) => [29, 30].map((best) => (w === 8 && j === best ? 1 : 50));
  const edges = Array.from({ length: 8 * 30 }, (_, i) => {
    const [w, j] = [Math.floor(i / 30) + 1, (i % 30) + 1];
    return { u: `w${w}`, v: `Job ${j}`, first: w === j ? 5 : 20, second: later(w, j) };
  });
  const vertices = [{ id: "w1", label: "Ana" }];
  await openSite(page);
  await openFile(page, { ...TOWNS, problem: "full-matching", sense: "min", vertices, edges });
  await expectValue(page, 36);
  await expect(
    page.getByText("Ana, w2, w3 and 5 more must be matched; the other 30 may be left out."),
  ).toBeVisible();
  const answer = page.getByRole("region", { name: "Choose now" });
  await expect(answer).toContainText(/Ana – Job 1.*and 2 more\s+Decide later: w8\./s);
  await expect(answer).toContainText(
    "Left out: 22 of 30. Always Job 8, Job 9, Job 10, Job 11 and 17 more; in some scenarios Job 29 and Job 30.",
  );
  await button(page, "Show all").click();
  await expect(answer.getByRole("listitem")).toHaveCount(7);
  await expect(answer).toContainText("Job 27 and Job 28;");
});

test("splits the value by stage, and lists the plan as a table", async ({ page }) => {
  await openSite(page, { example: "paper-tree" });
  await expectValue(page, 9.4);
  expect(await tableRows(page, "Value by stage")).toEqual([
    ["Now", "", "5"],
    ["s1", "40% × 5", "2"],
    ["s2", "60% × 4", "2.4"],
  ]);
  await page.getByText("The plan as a table").click();
  await expect
    .poll(() => tableRows(page, "The plan"))
    .toEqual([
      ["Now", "v3 – v7", "5"],
      ["s1 (40%)", "v1 – v2", "5"],
      ["s2 (60%)", "v2 – v5", "4"],
    ]);
});

test("compares the algorithms that apply, with no time under a millisecond", async ({ page }) => {
  await openSite(page);
  await openFile(page, loadCase("tight-star"));
  await expectValue(page, 7);
  const rows = await comparison(page);
  expect(rows.map((row) => row.slice(0, 4))).toEqual([
    ["Myopic", "4.01", "57.3%", "50%"],
    ["Apx", "4.01", "57.3%", "57.1%"],
    ["Refined", "4.01", "57.3%", "57.1%"],
    ["Heuristic", "7", "100%", "57.1%"],
    ["Tree DP", "7", "100%", "100%"],
    ["Exact", "7", "100%", "100%"],
  ]);
  for (const row of rows) expect(row[4] ?? "").toMatch(/^([1-9][\d.]* m?s)?$/);

  await choose(page, "Algorithm", "Apx");
  await expectValue(page, 4.01);
  await expect(page.locator("tr[aria-current=true]")).toContainText("Apx");
  await expect(page.getByText("Found by Apx")).toBeVisible();
});

test("α changes the heuristic's plan and its row", async ({ page }) => {
  await openSite(page, { algorithm: "heuristic" });
  await expectValue(page, 31.2);
  await page.getByRole("slider", { name: "alpha" }).fill("0");
  const { value } = solver.solve(await currentInstance(page), { algorithm: "heuristic", alpha: 0 });
  expect(value).toBeLessThan(31);
  await expectValue(page, value);
  expect((await comparison(page))[3].slice(0, 2)).toEqual(["Heuristic", String(value)]);
});

test("the problem can be changed, and undo changes it back", async ({ page }) => {
  await openSite(page);
  await openFile(page, TOWNS);
  await expectValue(page, 6);
  // Both edges are needed, each at its better stage: a – b is 5 or 3.5, and b – c is 1 or 3.
  await choose(page, "Problem", "Maximum spanning tree");
  await expectValue(page, 8);
  await choose(page, "Problem", "Minimum spanning tree");
  await expectValue(page, 4.5);
  await button(page, "Undo").click();
  await expectValue(page, 8);
  await page.keyboard.press("Control+z");
  await expectValue(page, 6);
  await page.keyboard.press("Control+Shift+z");
  await expectValue(page, 8);
});

test("an algorithm that does not apply says why, and offers one that does", async ({ page }) => {
  await openSite(page, { example: "paper-tree", algorithm: "chain-dp" });
  await expect(page.getByRole("alert")).toContainText("chain");
  await expectValue(page, "–");
  expect(await drawnEdges(page, "first")).toEqual([]);
  await button(page, "Use Exact").click();
  await expectValue(page, 9.4);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a graph that no tree spans names what is cut off", async ({ page }) => {
  await openSite(page);
  await choose(page, "Problem", "Maximum spanning tree");
  await expect(page.getByRole("alert")).toContainText("Crew");
  await expectValue(page, "–");
});

test("holds every known optimum to its last digit", async ({ page }) => {
  await openSite(page);
  for (const [name, { optimum }] of Object.entries(ANSWERS)) {
    await openFile(page, { ...loadCase(name), name });
    await expect(page.getByRole("heading", { name, exact: true })).toBeVisible();
    const output = page.locator("output[aria-busy=false]");
    const text = await output.evaluate((it) => it.firstElementChild?.title ?? it.textContent);
    const shown = Number(text.replaceAll(",", ""));
    expect(Math.abs(shown - optimum), name).toBeLessThanOrEqual(1e-8 * Math.abs(optimum));
  }
});

test("Generate opens the library's instance for a seed", async ({ page }) => {
  await openSite(page);
  await wayIn(page, "Generate");
  const dialog = page.locator("twostage-dialog");
  await choose(dialog, "Family", "Grid: rows and columns of neighbours");
  await dialog.getByLabel("Rows").fill("3");
  // A solve that ends behind the dialog redraws it, and must leave a half-typed number alone.
  await page.locator("twostage-generator").evaluate((form) => form.requestUpdate());
  await expect(dialog.getByLabel("Rows")).toHaveValue("3");
  await dialog.getByLabel("Scenarios", { exact: true }).fill("0");
  await button(dialog, "Generate").click();
  await expect(dialog.getByRole("alert")).toContainText(/scenarios/i);

  await dialog.getByLabel("Scenarios", { exact: true }).fill("2");
  await dialog.getByLabel("Seed").fill("7");
  await button(dialog, "Generate").click();
  await expect(dialog).toHaveCount(0);
  const { edges } = solver.generate({
    family: "grid",
    problem: "spanning-tree",
    rows: 3,
    columns: 5,
    scenarios: 2,
    seed: 7,
    weights: "integer",
    correlated: false,
  });
  expect((await currentInstance(page)).edges).toEqual(edges);
  await expect(page.getByText("Proven optimal")).toBeVisible();
});

test("every family generates with the dialog's own numbers", async ({ page }) => {
  await openSite(page, { view: "lab" });
  const dialog = page.locator("twostage-dialog");
  for (let index = 0, count = 1; index < count; index++) {
    await wayIn(page, "Generate");
    const family = dialog.getByRole("combobox", { name: "Family" });
    await family.selectOption({ index });
    count = await family.locator("option").count();
    await button(dialog, "Generate").click();
    await expect(dialog).toHaveCount(0);
    await expect(page.getByText("Proven optimal")).toBeVisible();
  }
});

test("a long value is rounded and grouped, and gives all its digits on demand", async ({
  page,
}) => {
  await openSite(page);
  await openFile(page, {
    ...TOWNS,
    edges: [{ u: "a", v: "b", first: 12345.6789, second: [0, 0] }],
  });
  await expectValue(page, "12,345.7");
  await button(page, "all digits").click();
  await expect(button(page, "12,345.6789")).toBeVisible();
});

test("an example opens on the plan that its notes describe", async ({ page }) => {
  await openSite(page);
  await choose(page, "Algorithm", "Myopic");
  await expect(page.getByText("The picture shows Myopic's plan.")).toBeVisible();
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "Cabling a valley" }).click();
  await expectValue(page, 28.5);
  await expect(page.getByText("The picture shows")).toHaveCount(0);
});

test("Steps starts on an easy algorithm, unless one was chosen or linked", async ({ page }) => {
  const algorithm = page.getByRole("combobox", { name: "Algorithm" });
  await openSite(page);
  await showView(page, "Steps");
  await expect(algorithm).not.toHaveValue("exact");
  await showView(page, "Solve");
  await expectValue(page, 31.2);
  await choose(page, "Algorithm", "Apx");
  await showView(page, "Steps");
  await expect(algorithm).toHaveValue("apx");

  await openSite(page, { view: "steps" });
  await expect(algorithm).toHaveValue("exact");
  await openSite(page, { algorithm: "exact" });
  await showView(page, "Steps");
  await expect(algorithm).toHaveValue("exact");
});

test("Escape leaves the figure for the view before it", async ({ page }) => {
  await openSite(page, { view: "edit" });
  await showView(page, "Figure");
  await expect(page.getByRole("tab")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tab", { name: "Edit", selected: true })).toBeFocused();
});

test("an assignment may be of costs, and its plans are compared as dearer", async ({ page }) => {
  await openSite(page);
  await choose(page, "Problem", "Minimum assignment");
  const instance = await currentInstance(page);
  expect(instance).toMatchObject({ problem: "full-matching", sense: "min" });
  const { value } = solver.solve(instance);
  await expectValue(page, Number(value.toFixed(4)));
  await expect(page.getByText("(lower is better)")).toBeVisible();

  await test.step("it survives a reload", async () => {
    await page.reload();
    await expectValue(page, Number(value.toFixed(4)));
  });
  await choose(page, "Problem", "Maximum matching");
  await expectValue(page, 31.2);

  await page.goto("/#example=repairs");
  await expectValue(page, 19.8);
  await expect(page.getByText("Weights are costs. Everyone must be matched.")).toBeVisible();
  expect((await comparison(page))[0].slice(0, 3)).toEqual(["Myopic", "23.8", "+20.2%"]);
});

test("an assignment with no plan names who lacks partners, and where", async ({ page }) => {
  const edge = (u, v, second) => ({ u, v, first: null, second });
  await openSite(page);
  await openFile(page, {
    ...TOWNS,
    problem: "full-matching",
    vertices: undefined,
    edges: [
      edge("Cook", "Grill", [1, 1]),
      edge("Baker", "Grill", [1, 1]),
      edge("Baker", "Oven", [1, null]),
    ],
  });
  await expect(page.getByRole("alert")).toContainText(/Cook.*Baker.*Grill/);
  await expect(page.getByRole("alert")).toContainText(TOWNS.scenarios[1].name);
  await expectValue(page, "–");
  await button(page, "Let some go unmatched").click();
  await expect(page.getByText("Proven optimal")).toBeVisible();

  await test.step("an algorithm that finds no plan says so, and Exact finds one", async () => {
    const edges = [{ u: "a", v: "x", first: 1, second: [null, null] }, edge("b", "y", [2, 2])];
    await choose(page, "Algorithm", "Myopic");
    await openFile(page, { ...TOWNS, problem: "full-matching", vertices: undefined, edges });
    await button(page, "Use Exact").click();
    await expectValue(page, 3);
    expect((await comparison(page))[0].slice(0, 2)).toEqual(["Myopic", "no plan"]);
  });
});

test("planning for the worst changes the plan, and a link keeps it", async ({ page }) => {
  await openSite(page, { example: "cautious" });
  await expectValue(page, 22.5);
  await choose(page, "Plan for", "the worst 20%");
  await expectValue(page, 18);
  expect(await drawnEdges(page, "first")).toHaveLength(3);
  expect((await comparison(page)).at(-1).slice(0, 3)).toEqual(["Exact", "18", "100%"]);
  await wayOut(page, "Share");
  const link = page.getByRole("textbox", { name: /^Link/ });
  await expect(link).toHaveValue(/tail=0\.2/);
  await page.goto(await link.inputValue());
  await expectValue(page, 18);
});

test("the model shows the scenario tree, and the program in numbers", async ({ page }) => {
  await openSite(page, { example: "averages" });
  await expectValue(page, 10);
  await button(page, "Show the model").click();
  const model = page.locator("twostage-model");
  const branches = model.getByRole("list", { name: "Scenarios" }).getByRole("listitem");
  await expect(branches).toHaveText([/50%.*Ship.–.East.*Total\s+10/s, /50%.*Ship.–.West/s]);
  await expect(model.locator("mark")).toHaveText([/^10\sy2,1$/, /^10\sy3,2$/]);
  await expectAccessible(page);
});
