import { GUIDES } from "./support/guides.mjs";
import {
  button,
  choose,
  clickEdge,
  currentInstance,
  drawnEdges,
  wayOut,
} from "./support/playground.mjs";
import { expectValue, graph, openFile, openSite, PHONE } from "./support/playground.mjs";
import { pointOnEdge, showView, tableRows } from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

const feedback = (page) => page.getByRole("status", { name: "Feedback" });
const expectDrawn = (page, stage, edges) =>
  expect.poll(() => drawnEdges(page, stage)).toEqual(edges);

/** A triangle with a loop. Waiting costs (3 + 3) / 2, and nothing is better. */
const TRIANGLE = {
  ...GUIDES,
  name: "Triangle",
  problem: "spanning-tree",
  sense: "min",
  edges: [
    { u: "a", v: "b", first: 2, second: [1, 9] },
    { u: "b", v: "c", first: 3, second: [2, 2] },
    { u: "c", v: "a", first: 4, second: [9, 1] },
    { u: "a", v: "a", first: 0, second: [0, 0] },
  ],
};

async function play(page, instance = GUIDES, waiting = 12, attributes = {}) {
  await openSite(page, { view: "play", ...attributes });
  await openFile(page, instance);
  await expectValue(page, waiting);
  await expect(button(page, "Hint")).toBeEnabled();
}

test("picks are completed in each scenario, and scored", async ({ page }) => {
  await play(page);
  await clickEdge(page, 1);
  await expectValue(page, 10);
  await expectDrawn(page, "first", [1]);
  await expectDrawn(page, 1, [0]);
  await expect(page.getByText("5 from the best")).toBeVisible();
  await clickEdge(page, 0);
  await expectValue(page, 13);
  await clickEdge(page, 1);
  await expectValue(page, 15);
  await expect(feedback(page)).toContainText("Your plan is optimal.");
  await expectDrawn(page, 0, [1]);
  await expectDrawn(page, 1, [2]);
  expect(await tableRows(page, "Score")).toEqual([
    ["Optimum", "15", "100%"],
    ["You", "15", "100%"],
    ["Heuristic", "15", "100%"],
    ...["Refined", "Apx", "Myopic", "Obvious choice"].map((name) => [name, "13", "86.7%"]),
  ]);
  await expectAccessible(page);

  await test.step("they are undone one at a time", async () => {
    await page.keyboard.press("Control+z");
    await expectValue(page, 13);
    await page.keyboard.press("Control+z");
    await expectDrawn(page, "first", [1]);
    await button(page, "Redo").click();
    await expectValue(page, 13);
  });

  await test.step("they outlive another view and a reload, and travel in a link", async () => {
    await showView(page, "Solve");
    await showView(page, "Play");
    await expectDrawn(page, "first", [0, 1]);
    await page.reload();
    await expectValue(page, 13);
    await wayOut(page, "Share");
    const link = page.getByRole("textbox", { name: "Link" });
    await expect(link).toHaveValue(/picks=1\+2/);
    const address = await link.inputValue();
    await page.keyboard.press("Escape");
    await button(page, "Start again").click();
    await expectValue(page, 12);
    await page.goto(address);
    await expectValue(page, 13);
    await page.goto(address.replace("picks=1+2", "picks=2+3"));
    await expect(page.getByRole("alert")).toContainText("Your picks are not a plan yet.");
    await clickEdge(page, 2);
    await expectValue(page, 10);
  });
});

/** Waiting costs (2 + 2 + 5 + 5) / 2, and in a strike Bo cannot do the roof. */
const JOBS = {
  ...GUIDES,
  name: "Jobs",
  problem: "full-matching",
  sense: "min",
  scenarios: [
    { name: "Calm", probability: 0.5 },
    { name: "Strike", probability: 0.5 },
  ],
  edges: [
    { u: "Al", v: "Roof", first: 3, second: [2, 5] },
    { u: "Al", v: "Wall", first: 1, second: [9, 9] },
    { u: "Bo", v: "Roof", first: 4, second: [9, null] },
    { u: "Bo", v: "Wall", first: null, second: [2, 5] },
  ],
};

test("in a matrix of costs, a pick that a scenario cannot complete is refused", async ({
  page,
}) => {
  await play(page, JOBS, 7, { picture: "matrix" });
  await expect(page.getByText("lower is better")).toBeVisible();
  await page.getByText("Pick from a list").click();
  await page.getByRole("checkbox", { name: "Bo – Wall" }).click();
  await expect(page.getByRole("alert")).toContainText("Bo – Wall: it is not available now.");

  const click = async (edge) => {
    const { x, y, width, height } = await page
      .locator(`rect[data-edge="${edge}"]`)
      .first()
      .boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
  };
  await click(1);
  await expect(page.getByRole("alert")).toContainText(
    'cannot take Al – Wall. In scenario "Strike", "Bo"',
  );
  await expectValue(page, 7);
  await button(page, "Try it anyway").click();
  await expectValue(page, "–");
  await button(page, "Hint").click();
  await button(page, "Take it").click();
  await expectValue(page, 5);
  await expect(feedback(page)).toContainText("Your plan is optimal");

  await test.step("where waiting is no plan, it says so", async () => {
    const edges = JOBS.edges.with(0, { ...JOBS.edges[0], second: [2, null] });
    await openFile(page, { ...JOBS, edges });
    await expect(page.getByText(/Strike/).and(page.locator(".message p"))).toBeVisible();
    await click(2);
    await expectValue(page, 13);
  });
});

test("with a risk set, the score, the ranking and the hint follow it", async ({ page }) => {
  // Rain is the worst case. There waiting earns 1 + 6, and booking Ana now 8 + 6.
  const score = page.getByRole("status", { name: "Cautious value, for the worst case" });
  await openSite(page, { view: "play", tail: 0 });
  await openFile(page, GUIDES);
  await expect(score).toHaveText("7");
  await button(page, "Hint").click();
  await expect(feedback(page)).toContainText(
    "Take Ana – Town. Then your plan is 7 better for the worst case.",
  );
  await button(page, "Take it").click();
  await expect(score).toHaveText("14");
  await expect(page.getByText("Its expected value is 15")).toBeVisible();
  expect((await tableRows(page, "Score")).slice(0, 2)).toEqual([
    ["Optimum", "14", "100%"],
    ["You", "14", "100%"],
  ]);
});

test("a pick that meets another is explained, and can be swapped in", async ({ page }) => {
  await play(page);
  await clickEdge(page, 1);
  await expectValue(page, 10);
  await clickEdge(page, 2);
  await expect(page.getByRole("alert")).toContainText(
    "You cannot take Ben – Museum: Ben is already matched by Ben – Beach",
  );
  await expectDrawn(page, "halo", [1, 2]);
  await expectDrawn(page, "first", [1]);
  await button(page, "Swap").click();
  await expectValue(page, 9);
  await expectDrawn(page, "first", [2]);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a cycle and a loop are explained, and less is better in a minimum tree", async ({ page }) => {
  await play(page, TRIANGLE, 3);
  await expect(feedback(page)).toContainText("waiting is optimal");
  await page.getByText("Pick from a list").click();
  const box = (name) => page.getByRole("checkbox", { name });
  await box("a – b").click();
  await box("b – c").click();
  await expectValue(page, 5);
  await box("c – a").click();
  await expect(page.getByRole("alert")).toContainText("c – a: it closes a cycle with");
  await expectDrawn(page, "halo", [0, 1, 2]);
  await expect(box("c – a")).not.toBeChecked();
  await box("a – a").click();
  await expect(page.getByRole("alert")).toContainText("it joins a to itself");
  expect((await tableRows(page, "Score")).slice(-2)).toEqual([
    ["You", "5", "+66.7%"],
    ["Obvious choice", "6", "+100%"],
  ]);
  await button(page, "Hint").click();
  await expect(feedback(page)).toContainText(
    "Give up b – c. The total now falls by 3 and the expected total later rises by 1.5, " +
      "so your plan is 1.5 better.",
  );
  await expectAccessible(page);
});

test("a reveal shows the optimum against the picks, and keeps them", async ({ page }) => {
  await play(page);
  await clickEdge(page, 1);
  await button(page, "Reveal").click();
  await expect(feedback(page)).toContainText(
    "The best plan takes Ana – Town now. Its expected value is 15, which is 5 better than your plan.",
  );
  await expectDrawn(page, "first", [0]);
  await expectDrawn(page, "halo", [0, 1]);
  await button(page, "Myopic").click();
  await expectDrawn(page, "first", [0, 1]);
  await button(page, "Back to my plan").click();
  await expectDrawn(page, "first", [1]);
  await expectValue(page, 10);
});

test("the dice draw a scenario by its probability, and keep a mean", async ({ page }) => {
  const scenarios = [
    { name: "Sun", probability: 0.25 },
    { name: "Rain", probability: 0.75 },
  ];
  await play(page, { ...GUIDES, scenarios }, 9.5);
  await clickEdge(page, 0);
  await expectValue(page, 14.5);
  const roll = async (luck) => {
    await page.evaluate((luck) => (Math.random = () => luck), luck);
    await button(page, "Roll the dice").click();
  };
  await roll(0.24);
  await expect(feedback(page)).toContainText(
    "Sun (25%). You add Ben – Beach, and end with 8 + 8 = 16",
  );
  await expectDrawn(page, 1, []);
  await roll(0.26);
  await expect(feedback(page)).toContainText(
    "Rain (75%). You add Ben – Museum, and end with 8 + 6 = 14",
  );
  await expect(feedback(page)).toContainText("2 rolls is 15; in the long run it tends to 14.5");
  await expectDrawn(page, 0, []);
});

test("on an exercise the obvious choice loses, and hints lead to the optimum", async ({ page }) => {
  await play(page);
  const heading = (name) => expect(page.getByRole("heading", { name, exact: true })).toBeVisible();
  await button(page, "New exercise").click();
  await heading("Exercise 1");
  const first = await currentInstance(page);
  await button(page, "Reveal").click();
  const [optimum, ...others] = await tableRows(page, "Score");
  expect(others).toHaveLength(6);
  for (const [, value] of others) expect(optimum[1] - value).toBeGreaterThan(0.999);

  const edges = (await drawnEdges(page, "first")).length;
  for (let hints = 0; hints < edges; hints++) {
    await button(page, "Hint").click();
    await button(page, "Take it").click();
    await expect(feedback(page)).not.toContainText("The total now");
  }
  await expectValue(page, optimum[1]);
  await button(page, "Hint").click();
  await expect(feedback(page)).toContainText(
    "No hint is left to give. Your plan is optimal, and beats",
  );

  await button(page, "New exercise").click();
  await heading("Exercise 2");
  await expectDrawn(page, "first", []);
  expect((await currentInstance(page)).edges).not.toEqual(first.edges);
  await page.getByRole("spinbutton", { name: "Number" }).fill("1");
  await page.keyboard.press("Enter");
  await heading("Exercise 1");
  expect(await currentInstance(page)).toEqual(first);
  await choose(page, "Problem", "Minimum spanning tree");
  await choose(page, "Size", "Large");
  await heading("Large exercise 1");
  expect(await currentInstance(page)).toMatchObject({ problem: "spanning-tree", sense: "min" });
});

test("the keyboard alone picks edges", async ({ page }) => {
  await play(page);
  await graph(page).focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expectValue(page, 15);
  await page.keyboard.press("Space");
  await expectValue(page, 12);
});

test("an instance with no plan says what is missing", async ({ page }) => {
  await play(page);
  await showView(page, "Solve");
  await choose(page, "Problem", "Maximum spanning tree");
  await showView(page, "Play");
  await expect(page.getByRole("alert")).toContainText("connected");
  await expect(button(page, "Hint")).toBeDisabled();
  await button(page, "Undo").click();
  await expectValue(page, 12);
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("a tap picks an edge", async ({ page }) => {
    await play(page, GUIDES, 12, { theme: "dark" });
    await page.touchscreen.tap(...(await pointOnEdge(page, 0)));
    await expectValue(page, 15);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    await expectAccessible(page);
  });
});
