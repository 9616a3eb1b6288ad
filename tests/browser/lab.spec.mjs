import { assertClose } from "../api/support/solver.mjs";
import { output, parseRows, write } from "../api/support/cli.mjs";
import { playground, projectFile, expectView, save } from "./support/hosts.mjs";
import { button, openSite, PHONE, showView, tableRows } from "./support/playground.mjs";
import { expect, expectAccessible, expectedValue, test } from "./support/test.mjs";

const TABLE_3 = "Correlated instances, beside the paper's Table 3";
const TABLE_4 = "Uncorrelated instances, beside the paper's Table 4";
const SMALL = { Sizes: "6", "Scenario counts": "2, 4", "Instances a row": "10" };
const ENDLESS = { "Instances a row": "10000", Workers: { label: "1" } };
const SMALL_OPTIONS = "--sizes 6 --scenarios 2,4 --repetitions 10";

const field = (page, name) => page.getByLabel(name, { exact: true });
const progress = (page) => page.getByRole("status", { name: "Progress" });
const finding = (page, name) => page.getByRole("group", { name }).locator("strong");
const solvedCount = (page) => page.getByRole("progressbar").evaluate(({ value }) => value);
const command = (options, format) => output(`experiment ${options} --format ${format}`);

/** Types text into inputs, picks from lists by label, and ticks boxes for true. */
async function fill(page, settings) {
  if (!(await field(page, "Seed").isVisible())) await button(page, "Settings").click();
  for (const [name, value] of Object.entries(settings)) {
    if (typeof value === "boolean")
      await page.getByRole("checkbox", { name, exact: true }).setChecked(value);
    else if (value.label) await field(page, name).selectOption(value);
    else await field(page, name).fill(value);
  }
}

async function run(page, settings) {
  if (settings) await fill(page, settings);
  await page.getByRole("button", { name: /^(Run|Continue)/ }).click();
  await expect(progress(page)).toHaveText(/^Finished/, { timeout: 100_000 });
}

/** Points at a mark of a plot, and clicks once its tip says this. */
async function pick(page, mark, tip) {
  await mark.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await mark.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await expect(page.locator("[aria-label=tip]").filter({ hasText: tip })).toBeVisible();
  await page.mouse.click(x + width / 2, y + height / 2);
}

async function expectOpened(page, row) {
  await expectView(page, "Solve");
  await expect(page.getByText(`This is instance ${row.instance} of`)).toBeVisible();
  await expect(expectedValue(page)).toHaveText(String(Number(row.value.toPrecision(6))));
}

const worstOf = (rows) => rows.reduce((worst, row) => (row.ratio < worst.ratio ? row : worst));

test.beforeEach(({ page }) => openSite(page, { view: "lab" }));

test("one button gives Tables 3 and 4, and the files of the command line", async ({ page }) => {
  test.slow();
  await run(page);
  await expect(finding(page, "Optima proven")).toHaveText("1,000");

  const csv = (await save(page, "Rows as CSV")).text;
  expect(csv).toBe(command("", "csv"));
  write("paper.csv", csv);
  expect((await save(page, "Markdown")).text).toBe(command("--merge paper.csv", "markdown"));
  expect((await save(page, "LaTeX")).text).toBe(command("--merge paper.csv", "latex"));

  const rows = parseRows(csv);
  await expect(finding(page, "Worst ratio")).toHaveText(worstOf(rows).ratio.toFixed(3));
  const [correlated, uncorrelated] = [
    await tableRows(page, TABLE_3),
    await tableRows(page, TABLE_4),
  ];
  expect([correlated.length, uncorrelated.length]).toEqual([25, 25]);
  expect(correlated[0].slice(0, 2)).toEqual(["r = 2", "Exact"]);
  expect(correlated[0].at(-3)).toBe("48 (0–90)");

  const own = rows.filter((it) => !it.correlated && it.scenarios === 5 && it.algorithm === "apx");
  const mean = (of) => own.reduce((sum, row) => sum + of(row), 0) / own.length;
  const ratio = mean((row) => row.ratio);
  const margin = 1.984217 * Math.sqrt(mean((row) => (row.ratio - ratio) ** 2) / 99);
  const percent = (column) =>
    expect.stringMatching(`^${(100 * mean((row) => row[column])).toFixed(0)} ± `);
  expect(uncorrelated[12]).toEqual([
    "Apx",
    ...[`${ratio.toFixed(4)} ± ${margin.toFixed(4)}`, "0.957"],
    ...[worstOf(own).ratio.toFixed(3), "0.885", "1", "1"],
    ...[expect.stringMatching(`^${own.filter((row) => row.optimal).length}/100 `), "6/100"],
    ...[percent("first_share"), "", percent("deviation"), "36 (0–80)"],
  ]);
});

test("your own study gives the rows of the command it shows, on any workers", async ({ page }) => {
  await run(page, {
    ...SMALL,
    Family: { label: "General graph: edges at random" },
    Problem: { label: "Minimum spanning tree" },
    Density: "0.8",
    Correlated: false,
    Myopic: false,
    "α values": "0.5-1:0.5",
    Seed: "42",
    Workers: { label: "1" },
  });
  const options =
    "--family general --problem spanning-tree --sense min --density 0.8 --kinds uncorrelated " +
    `--algorithms apx,refined,heuristic --alphas 0.5,1 --seed 42 ${SMALL_OPTIONS}`;
  const expected = command(options, "csv");
  expect((await save(page, "Rows as CSV")).text).toBe(expected);
  const shown = await page.locator("code").textContent();
  expect(command(shown.replace("twostage experiment", ""), "csv")).toBe(expected);

  await fill(page, { Workers: { label: "4" } });
  await button(page, "Run again").click();
  await button(page, "Delete and run").click();
  await expect(button(page, "Run again")).toBeVisible();
  expect((await save(page, "Rows as CSV")).text).toBe(expected);
});

test("a dot, a minimum and the worst instance open in the playground", async ({ page }) => {
  const rows = parseRows(command(`${SMALL_OPTIONS} --kinds correlated`, "csv"));
  const worstFor = (scenarios, algorithm) =>
    worstOf(rows.filter((row) => row.scenarios === scenarios && row.algorithm === algorithm));
  const back = () => button(page, "Back to the lab").click();
  await run(page, { ...SMALL, Uncorrelated: false });

  const dots = page.locator("twostage-chart circle");
  await expect(dots).toHaveCount(2 * 4 * 10);
  const first = worstFor(2, "myopic");
  await pick(page, dots.and(page.locator("[r='3.5']")).first(), `ratio ${first.ratio.toFixed(4)}`);
  await expectOpened(page, first);
  await expect(field(page, "Algorithm")).toHaveValue("myopic");

  await back();
  await button(page, "Open the worst instance").click();
  await expectOpened(page, worstOf(rows));

  await back();
  await button(page, "Tables").click();
  await page.getByRole("button", { name: /for Apx \(correlated, size 6, r = 4\)/ }).press("Enter");
  await expectOpened(page, worstFor(4, "apx"));
});

test("on the tight star the dots meet the guarantee that is drawn in", async ({ page }) => {
  await run(page, {
    Family: { label: "Star: Apx's worst case for r scenarios" },
    Sizes: "2-4",
    "Instances a row": "1",
    Myopic: false,
    Refined: false,
    Heuristic: false,
  });
  const places = (marks, name) =>
    marks.evaluateAll((all, name) => all.map((it) => Number(it.getAttribute(name))), name);
  const bars = page.locator("twostage-chart [stroke='var(--ts-bad)'] line");
  await expect(bars).toHaveCount(3);
  const [two, three, four] = await places(bars, "x1");
  const ratioAt = (x) => 3 / 5 + ((x - three) / (two - three)) * (2 / 3 - 3 / 5);
  assertClose(ratioAt(four), 4 / 7);
  const dots = await places(page.locator("twostage-chart circle"), "cx");
  [2, 3, 4].forEach((r, at) => assertClose(ratioAt(dots[at]), (r + 0.01) / (2 * r - 1)));

  await page.getByLabel("Show the guarantee").uncheck();
  await expect(bars).toHaveCount(0);
});

test("the presets find the best α, and plot time against size", async ({ page }) => {
  await field(page, "Experiment").selectOption("The best α");
  await run(page, { "Instances a row": "10" });
  const { summary } = JSON.parse(command("--preset alpha --repetitions 10", "json"));
  const best = summary.map(({ scenarios, methods }) => {
    const ranked = methods.slice(1).sort((a, b) => b.measured.ratio.mean - a.measured.ratio.mean);
    return `${ranked[0].alpha} for r = ${scenarios}`;
  });
  await expect(page.getByText(/^The best α is/)).toHaveText(`The best α is ${best.join(", ")}.`);

  await field(page, "Experiment").selectOption("Growth with size");
  await run(page, { Sizes: "15, 20", "Instances a row": "5" });
  const chart = page.getByRole("img", { name: /mean time, ms, against size/ });
  await expect(chart.locator("[aria-label='x-axis tick label'] text")).toHaveText(["15", "20"]);
  const rows = parseRows((await save(page, "Rows as CSV")).text);
  const searches = rows.filter(({ size, algorithm }) => size === 20 && algorithm === "exact");
  const longest = Math.max(...searches.map(({ seconds }) => seconds));
  await pick(page, chart.locator("[fill='var(--ts-ink)'] circle").last(), "size 20");
  const [opened] = (await page.getByText(/This is instance/).textContent()).match(/\d+/);
  expect(searches.find(({ instance }) => instance === Number(opened)).seconds).toBe(longest);
});

test("a partial result outlives Stop and a reload, and the command line reads it", async ({
  page,
}) => {
  await fill(page, ENDLESS);
  await button(page, "Run").click();
  await expect(finding(page, "Optima proven")).toBeVisible();
  await expect(progress(page)).toHaveText("Running:");

  // Leaving the view ends the workers, and coming back goes on.
  await showView(page, "Solve");
  await showView(page, "Lab");
  const paused = await solvedCount(page);
  await expect.poll(() => solvedCount(page)).toBeGreaterThan(paused);

  const stop = async () => {
    await button(page, "Stop").click();
    await expect(progress(page)).toHaveText(/^Solved [\d,]+ of 100,000 instances/);
    const done = await solvedCount(page);
    await expect(finding(page, "Optima proven")).toHaveText(done.toLocaleString("en-US"));
    const { text } = await save(page, "Rows as CSV");
    const rows = parseRows(text);
    expect([rows.length, new Set(rows.map((row) => row.instance)).size]).toEqual([5 * done, done]);
    return { done, text };
  };
  const before = await stop();
  const stopped = await progress(page).textContent();
  await page.reload();
  await expect(progress(page)).toHaveText(stopped);
  expect((await save(page, "Rows as CSV")).text).toBe(before.text);
  await button(page, "Continue").click();
  await expect.poll(() => solvedCount(page)).toBeGreaterThan(before.done);
  const after = await stop();

  write("before.csv", before.text);
  write("after.csv", after.text);
  expect(command("--merge before.csv after.csv --partial", "csv")).toBe(after.text);
  expect((await save(page, "Markdown")).text).toContain(
    `Partial: ${after.done.toLocaleString("en-US")} of 100,000 instances.`,
  );

  // A tab that is closed while it runs leaves its results to the next.
  await button(page, "Continue").click();
  await expect.poll(() => solvedCount(page)).toBeGreaterThan(after.done + 200);
  const next = await page.context().newPage();
  await page.close();
  await openSite(next, { view: "lab" });
  await expect(button(next, "Continue")).toBeVisible();
  expect(await solvedCount(next)).toBeGreaterThan(after.done);
});

test("no run is lost without a question, and more repetitions add to it", async ({ page }) => {
  const rowsNow = async () => (await save(page, "Rows as CSV")).text;
  await run(page, SMALL);
  const first = await rowsNow();
  await field(page, "Seed").press("Enter");
  await button(page, "Keep them").click();

  await field(page, "Experiment").selectOption("Spanning trees");
  await expect(progress(page)).toHaveText("1,000 instances to solve.");
  await field(page, "Experiment").selectOption("Your own");
  await expect(progress(page)).toHaveText(/^Finished 40 /);
  await fill(page, { Seed: "2" });
  await field(page, "Seed").press("Enter");
  await expect(page.getByText("Kept runs (2)")).toBeVisible();
  await expect(progress(page)).toHaveText(/^Finished 40 /);

  await page.reload();
  await page.getByText("Kept runs (2)").click();
  await page.getByRole("button", { name: /^Your own.*seed 1/ }).click();
  await expect(field(page, "Seed")).toHaveValue("1");
  await expect(finding(page, "Optima proven")).toHaveText("40");
  expect(await rowsNow()).toBe(first);

  await fill(page, { "Instances a row": "13" });
  await field(page, "Seed").focus();
  await expect(progress(page)).toHaveText("Solved 40 of 52 instances.");
  await run(page);
  expect(await rowsNow()).toBe(command("--sizes 6 --scenarios 2,4 --repetitions 13", "csv"));

  await button(page, "Delete Your own, size 6").first().click();
  await expectAccessible(page);
  await button(page, "Delete for good").click();
  await expect(progress(page)).toHaveText("52 instances to solve.");
  await page.reload();
  await expect(page.getByText("Kept runs (1)")).toBeVisible();
});

test("the run that release 1.0.0 kept opens, and grows", async ({ page }) => {
  const records = JSON.parse(projectFile("tests/fixtures/saved-work/lab-1.0.0.json"));
  records[0][1].release = JSON.parse(projectFile("package.json")).version;
  await page.goto("/licences.txt");
  await page.evaluate(async (records) => {
    const opening = indexedDB.open("twostage-lab");
    opening.onupgradeneeded = () => opening.result.createObjectStore("runs/1");
    await new Promise((done) => (opening.onsuccess = done));
    const writing = opening.result.transaction("runs/1", "readwrite");
    for (const [key, value] of records) writing.objectStore("runs/1").put(value, key);
    await new Promise((done) => (writing.oncomplete = done));
  }, records);
  await openSite(page, { view: "lab" });
  await expect(finding(page, "Optima proven")).toHaveText("2");
  await run(page, { "Instances a row": "2" });
  await page.reload();
  await expect(page.getByText("Kept runs (1)")).toBeVisible();
  const { text } = await save(page, "Rows as CSV");
  expect(text).toBe(command("--sizes 3 --scenarios 2 --repetitions 2", "csv"));
});

test("when its workers die it says so, and continues with what it had", async ({ page }) => {
  await fill(page, ENDLESS);
  await button(page, "Run").click();
  await expect(finding(page, "Optima proven")).toBeVisible();
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(() => close())));
  await expect(page.locator("twostage-lab-view").getByRole("alert")).toContainText("is kept");
  await expect(progress(page)).toHaveText(/^Solved/);
  const kept = await solvedCount(page);
  expect(kept).toBeGreaterThan(0);
  await button(page, "Continue").click();
  await expect.poll(() => solvedCount(page)).toBeGreaterThan(kept);
});

test("an unproven optimum is marked, and its ratios are against the bound", async ({ page }) => {
  const hard = { Sizes: "40", "Scenario counts": "10", "Instances a row": "2", Correlated: false };
  await run(page, { ...hard, "Work limit": "0.002" });
  await expect(finding(page, "Optima proven")).toHaveText("0");
  await expect(page.getByText("† The optimum of 2 instances is unproven.")).toBeVisible();
  await expect(page.locator("twostage-chart circle[fill=none]")).toHaveCount(2 * 5);

  const { text } = await save(page, "Rows as CSV");
  const options = "--sizes 40 --scenarios 10 --repetitions 2 --kinds uncorrelated";
  expect(text).toBe(command(`${options} --work-limit 0.002`, "csv"));
  const { value, reference } = worstOf(parseRows(text).filter((it) => it.algorithm === "myopic"));
  await button(page, "Tables").click();
  const [exact, myopic] = await tableRows(page, "Uncorrelated instances");
  expect([exact[0], myopic[2]]).toEqual(["r = 10 †", (value / reference).toFixed(3)]);
});

test("bad settings are named, and the lab goes on", async ({ page }) => {
  await run(page, SMALL);
  const worst = await finding(page, "Worst ratio").textContent();
  await fill(page, { Sizes: "6, ten" });
  await field(page, "Sizes").press("Enter");
  await expect(page.getByRole("alert").filter({ hasText: "Sizes" })).toHaveText(
    'Each of “Sizes” must be a number, not "ten".',
  );
  await expect(field(page, "Sizes")).toHaveAttribute("aria-invalid", "true");
  await expect(finding(page, "Worst ratio")).toHaveText(worst);

  await fill(page, { Sizes: "6", "Chain DP": true });
  await field(page, "Seed").press("Enter");
  await expect(page.getByRole("alert").filter({ hasText: /size 6.*chain/ })).toBeVisible();
  await fill(page, { "Chain DP": false });
  await expect(finding(page, "Worst ratio")).toHaveText(worst);
});

test("a study of many rows is shown a page at a time", async ({ page }) => {
  const many = { Sizes: "2", "Scenario counts": "1-30", "Instances a row": "1" };
  await run(page, { ...many, Correlated: false });
  await button(page, "Tables").click();
  await button(page, "Next rows").click();
  await expect(page.getByText("25 to 30 of 30 rows")).toBeVisible();
  const rows = await tableRows(page, "Uncorrelated instances");
  expect([rows.length, rows[0][0]]).toEqual([6 * 5, "r = 25"]);
});

test("where workers are forbidden it runs with a time limit, and says so", async ({
  page,
  embed,
  site,
}) => {
  const policy = `script-src ${site} 'wasm-unsafe-eval'; worker-src 'none'`;
  await embed(playground('view="lab"'), { headers: { "content-security-policy": policy } });
  await run(page, SMALL);
  await expect(page.getByText("seed 1, at most 0.25 s a search.")).toBeVisible();
  const values = (csv) => parseRows(csv).flatMap((it) => (it.algorithm === "apx" ? it.value : []));
  const { text } = await save(page, "Rows as CSV");
  expect(values(text)).toEqual(values(command(SMALL_OPTIONS, "csv")));
});

test("it fits a phone in the dark, and axe finds nothing serious", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ colorScheme: "dark" });
  await run(page, { "Scenario counts": "2, 5", "Instances a row": "5", Correlated: false });
  for (const display of ["Tables", "Distributions", "Means", "Times"]) {
    await button(page, display).click();
    await expect(
      page.locator("twostage-lab-results").locator("table, twostage-chart svg"),
    ).toBeVisible();
    const spill = await page.locator(".page").evaluate((it) => it.scrollWidth - it.clientWidth);
    expect(spill).toBe(0);
    await expectAccessible(page);
  }
});
