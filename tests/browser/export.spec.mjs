import Papa from "papaparse";
import { output } from "../api/support/cli.mjs";
import { solver } from "../api/support/solver.mjs";
import { elementsOf } from "../api/support/xml.mjs";
import { playground, save, TOWNS } from "./support/hosts.mjs";
import {
  button,
  currentResult,
  expectValue,
  graph,
  openFile,
  openSite,
  showView,
  wayOut,
} from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

const [A, B, C] = ["a_1 & b", "50% <x>", '=Zoë, "$#"'];
/** Waiting is best, as in TOWNS: B–C when dry, A–B when wet. */
const AWKWARD = {
  ...TOWNS,
  name: "R&D_50% <plan>",
  scenarios: [
    { name: "dry_&<", probability: 0.25 },
    { name: "wet%", probability: 0.75 },
  ],
  edges: [
    { u: A, v: B, first: 5, second: [2, 4] },
    { u: B, v: C, first: 1, second: [12, 0] },
  ],
};

/** A picture's size, the colours along its border, and all of its colours. */
const pixelsOf = (page, bytes, type) =>
  page.evaluate(
    async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.drawImage(image, 0, 0);
      const colours = (...box) => [
        ...new Set(new Uint32Array(context.getImageData(...box).data.buffer)),
      ];
      const hex = (abgr) => `#${abgr.toString(16).match(/../g).slice(1).reverse().join("")}`;
      const sides = [
        [0, 0, width, 1],
        [0, 0, 1, height],
        [0, height - 1, width, 1],
        [width - 1, 0, 1, height],
      ];
      const border = [...new Set(sides.flatMap((side) => colours(...side)))].map(hex);
      return { width, height, border, colours: colours(0, 0, width, height).map(hex) };
    },
    `data:${type};base64,${bytes.toString("base64")}`,
  );

test("awkward names survive every export", async ({ page }) => {
  await openSite(page);
  await openFile(page, AWKWARD);
  await expectValue(page, 6);
  await wayOut(page, "Download");
  await expectAccessible(page);

  const svg = await save(page, "Picture as SVG");
  expect(svg.name).toBe("R-D_50-plan.svg");
  expect(svg.text).not.toContain("var(");
  const shapes = elementsOf(svg.text);
  expect(shapes.map(({ text }) => text)).toEqual(
    expect.arrayContaining([AWKWARD.name, A, B, C, "dry_&< (25%)", "wet% (75%)"]),
  );
  const stages = shapes.filter((shape) => shape.name === "path" && shape["data-edge"]);
  expect(stages.map((path) => [path["data-edge"], path["data-stage"]]).sort()).toEqual([
    ["0", "1"],
    ["1", "0"],
  ]);

  const tikz = (await save(page, "Picture as TikZ")).text;
  expect(tikz).toContain(String.raw`at (a-1-b) {a\_1 \& b};`);
  expect(tikz).toContain(String.raw`at (50-x) {50\% \textless{}x\textgreater{}};`);
  expect(tikz).toContain(String.raw`\draw[scenario 2] (a-1-b) -- (50-x);`);
  expect(tikz).toContain(String.raw`\draw[scenario 1] (50-x) -- (Zoe);`);
  expect(tikz.split("\\begin{document}")[1].replace(/^ *%.*/gm, "")).not.toMatch(/(?<!\\)[_%&<#]/);

  const choices = [
    { stage: "second", scenario: "dry_&<", probability: 0.25, edge: 1, u: B, v: C, weight: 12 },
    { stage: "second", scenario: "wet%", probability: 0.75, edge: 0, u: A, v: B, weight: 4 },
  ].map((choice) => ({ ...choice, u_label: choice.u, v_label: choice.v }));
  expect(JSON.parse((await save(page, "Plan as JSON")).text)).toMatchObject({
    format: "twostage-plan/1",
    instance: AWKWARD.name,
    value: 6,
    status: "optimal",
    first: [],
    second: [[1], [0]],
    choices,
  });

  const csv = (await save(page, "Plan as CSV")).text;
  expect(csv[0], "the mark that tells Excel the encoding").toBe("\uFEFF");
  expect(Papa.parse(csv.trim(), { header: true, dynamicTyping: true }).data).toEqual([
    { ...choices[0], v: `'${C}`, v_label: `'${C}` },
    choices[1],
  ]);
});

test("the plan's CSV has labels, and every CSV says that it is UTF-8", async ({ page }) => {
  await openSite(page);
  const vertices = [{ id: "w1", label: "Zoë" }];
  const edges = [{ u: "w1", v: "Küche", first: 5, second: [2, 4] }];
  await openFile(page, { ...TOWNS, vertices, edges });
  await expectValue(page, 5);
  await wayOut(page, "Download");
  expect((await save(page, "Plan as CSV")).text).toBe(
    "\uFEFFstage,scenario,probability,edge,u,v,weight,u_label,v_label\nfirst,,1,0,w1,Küche,5,Zoë,Küche\n",
  );
  for (const format of ["CSV", "Matrices"]) {
    expect((await save(page, `Instance as ${format}`)).text, format).toMatch(/^\uFEFF[^\uFEFF]+$/);
  }

  await test.step("the Lab offers nothing of the open instance", async () => {
    await button(page, "Close").click();
    await showView(page, "Lab");
    await wayOut(page, "Download");
    const panel = page.locator("twostage-export");
    await expect(panel).toContainText("The Lab saves its rows");
    await expect(panel.locator("canvas, button")).toHaveCount(0);
  });
});

test("an exported instance opens again as it was", async ({ page }) => {
  await openSite(page);
  await openFile(page, AWKWARD);
  await expectValue(page, 6);
  await wayOut(page, "Download");
  const files = [];
  for (const format of ["JSON", "CSV", "LGF", "GraphML"]) {
    files.push(await save(page, `Instance as ${format}`));
  }
  expect((await save(page, "Instance as LP")).text).toMatch(/^Maximize/im);
  expect((await save(page, "Instance as MPS")).text).toMatch(/^ENDATA/m);
  await button(page, "Close").click();

  const element = page.locator("twostage-playground");
  for (const { name, bytes } of files) {
    await openFile(page, { ...TOWNS, problem: "spanning-tree" });
    await expectValue(page, 8);
    await openFile(page, bytes, name);
    await expectValue(page, 6);
    expect(await element.evaluate(({ instance }) => instance), name).toMatchObject(AWKWARD);
  }
});

test("pictures are whole at any zoom, and have the host's colours", async ({ page, embed }) => {
  const long = "A name that is far too long for the place that it has been given";
  const edges = [
    { u: long, v: "b", first: 9, second: [2, 4] },
    { u: long, v: long, first: 1, second: [1, 1] },
  ];
  await embed(
    playground('theme="dark" style="--twostage-first: rebeccapurple"', { ...TOWNS, edges }),
  );
  await expectValue(page, 9);
  await wayOut(page, "Download");
  const unzoomed = await save(page, "Picture as PNG");
  await button(page, "Close").click();

  await graph(page).hover();
  for (let i = 0; i < 4; i++) await button(page, "Zoom in").click();
  await wayOut(page, "Download");
  const png = await save(page, "Picture as PNG");
  expect(png.bytes.equals(unzoomed.bytes)).toBe(true);
  const dark = await pixelsOf(page, png.bytes, "image/png");
  expect(dark.width).toBeGreaterThan(2000);
  expect(dark.border).toEqual(["#14181f"]);
  expect(dark.colours).toContain("#663399");

  await page.getByLabel("On white").check();
  const white = await pixelsOf(page, (await save(page, "Picture as SVG")).bytes, "image/svg+xml");
  expect(white.border).toEqual(["#ffffff"]);
});

test("the picture is what the view shows, and what the command draws", async ({ page, embed }) => {
  await embed(playground('example="paper-chain" scenario="panels"'));
  await expectValue(page, 17);
  await wayOut(page, "Download");
  const { text } = await save(page, "Picture as TikZ");
  expect(text.match(/\\begin\{scope\}/g)).toHaveLength(2);
  expect(text.match(/\\coordinate/g)).toHaveLength(14);

  // The dialog stays open, and follows the element.
  const element = page.locator("twostage-playground");
  const general = solver.generate({ family: "general", size: 16, density: 0.2, scenarios: 8 });
  const costs = solver.generate({
    family: "costs",
    size: 30,
    scenarios: 2,
    unavailable: 0.1,
  });
  const blank = { scenario: "overlay", order: "given", weights: "show", theme: "light" };
  for (const [instance, settings] of [
    [AWKWARD, {}],
    [general, { scenario: "panels", weights: "hide" }],
    [costs, { scenario: "2", order: "diagonal", theme: "dark" }],
  ]) {
    await element.evaluate((it, instance) => void (it.instance = instance), instance);
    await expect.poll(() => currentResult(page)).toEqual(solver.solve(instance));
    await element.evaluate(
      (it, attributes) => attributes.forEach((pair) => it.setAttribute(...pair)),
      Object.entries({ ...blank, ...settings }),
    );
    const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);
    for (const format of ["SVG", "TikZ"]) {
      const drawn = output(["draw", "-", "--format", format, ...flags], JSON.stringify(instance));
      expect((await save(page, `Picture as ${format}`)).text, instance.name).toBe(drawn);
    }
  }

  await test.step("with a pin, which the element counts from 1, and what it changes", async () => {
    const [edge] = solver.solve(costs).first;
    const flags = `--avoid ${edge} --scenario 2 --order diagonal --theme dark`;
    const drawn = output(`draw - ${flags}`, JSON.stringify(costs));
    expect(drawn).toContain("Changed by the pins");
    // The dialog stays open, so it has to follow the view.
    await element.evaluate((it, edge) => it.setAttribute("avoid", edge + 1), edge);
    await expect(page.locator("twostage-legend")).toContainText("Changed by the pins");
    expect((await save(page, "Picture as SVG")).text).toBe(drawn);
  });
});

test("a chart is saved whole, with its key", async ({ page }) => {
  await openSite(page, { view: "analysis", theme: "dark" });
  await openFile(page, AWKWARD);
  await expectValue(page, 6);
  await expect(page.locator("twostage-chart").getByText("dry_&<")).toBeVisible();
  await wayOut(page, "Download");
  await page.getByLabel("Chart to save").selectOption("Outcome by scenario");

  const { text } = await save(page, "Chart as SVG");
  expect(text).not.toContain("var(");
  const words = elementsOf(text).flatMap(({ name, text }) => (name === "text" ? [text] : []));
  expect(words).toEqual(expect.arrayContaining([expect.stringMatching(/^dry_&</), "Best plan"]));
  const png = await pixelsOf(page, (await save(page, "Chart as PNG")).bytes, "image/png");
  expect(png.border).toEqual(["#14181f"]);
  expect(png.colours.length).toBeGreaterThan(10);
});
