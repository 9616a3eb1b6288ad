import { cell, centreOf, editFestival, enter, field, places } from "./support/editing.mjs";
import { rows, selection } from "./support/editing.mjs";
import { UNPROVABLE } from "./support/hosts.mjs";
import { button, clickEdge, drawnEdges, expectValue, graph } from "./support/playground.mjs";
import { openFile, openSite, PHONE, pointOnEdge, vertex } from "./support/playground.mjs";
import { expect, expectAccessible, expectedValue, test } from "./support/test.mjs";

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

async function spot(page, across, down) {
  const { x, y, width, height } = await graph(page).boundingBox();
  return [x + across * width, y + down * height];
}

const expectAt = (page, id, [x, y]) =>
  expect
    .poll(async () => {
      const at = await centreOf(page, id);
      return Math.hypot(at[0] - x, at[1] - y);
    })
    .toBeLessThan(2);

test("a graph is drawn from nothing with the mouse", async ({ page }) => {
  await editFestival(page);
  await button(page, "New graph").click();
  await expect(page.getByText("There are no vertices yet.")).toBeVisible();
  const spots = [
    await spot(page, 0.2, 0.3),
    await spot(page, 0.8, 0.3),
    await spot(page, 0.5, 0.8),
  ];
  const [a, b, c] = spots;
  await page.mouse.click(...a);
  await page.mouse.click(...b);
  await expect(page.getByText("There are no edges yet.")).toBeVisible();
  await drag(page, a, b);
  await expectValue(page, 1);
  await enter(field(selection(page), "A – B, Now"), 5);
  await expectValue(page, 5);

  // An edge that ends nowhere makes its own vertex.
  await drag(page, b, c);
  await enter(field(selection(page), "B – C, s1"), 12);
  await expectValue(page, 6.5);
  await page.mouse.click(...c);
  await page.mouse.click(...a);
  expect(await rows(page)).toEqual(["A B 5 1 1", "B C 1 12 1", "C A 1 1 1"]);
  for (const [i, id] of [..."ABC"].entries()) await expectAt(page, id, spots[i]);

  await button(page, "Erase").click();
  await clickEdge(page, 1);
  await expectValue(page, 5);
  await page.mouse.click(...b);
  await expectValue(page, 1);
  expect(await rows(page)).toEqual(["C A 1 1 1"]);
});

test("moving, renaming and deleting leave the rest in place, and each undoes", async ({ page }) => {
  await openSite(page, { view: "edit", example: "paper-tree" });
  await expectValue(page, 9.4);
  const start = await places(page);
  const target = await spot(page, 0.15, 0.15);
  await drag(page, await centreOf(page, "v4"), target);
  await expectAt(page, "v4", target);
  const moved = await places(page);
  expect({ ...moved, v4: start.v4 }).toEqual(start);

  await page.mouse.dblclick(...(await centreOf(page, "v7")));
  await page.keyboard.type("v1\n");
  await expect(page.getByRole("alert")).toHaveText("Another vertex is named “v1”.");
  await enter(field(page, "Vertex name"), "<b>&_%");
  await expect(vertex(page, "<b>&_%")).toHaveText("<b>&_%");
  await expect(cell(page, "v3 – <b>&_%, Now")).toHaveValue("5");

  // v1 – v3 now and v2 – v5 later give 3 + 4; v3 – v6 later gives 0.4 · 6 + 0.6 · 6 at most.
  await button(selection(page), "Delete").click();
  await expectValue(page, 7);
  expect({ ...(await places(page)), v7: start.v7 }).toEqual(moved);
  await button(page, "Add scenario").click();
  expect({ ...(await places(page)), v7: start.v7 }).toEqual(moved);

  for (let step = 0; step < 4; step++) await page.keyboard.press("Control+z");
  await expectValue(page, 9.4);
  expect(await places(page)).toEqual(start);
  await expect(button(page, "Undo")).toBeDisabled();
  for (let step = 0; step < 3; step++) await page.keyboard.press("Control+Shift+z");
  await expectValue(page, 7);
});

test("the keyboard alone adds, joins, weighs, moves, renames and deletes", async ({ page }) => {
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await editFestival(page);
  await button(page, "Add vertex").focus();
  await keys("Tab", "Tab", "Tab", "Tab", "Tab");
  await expect(graph(page)).toBeFocused();
  await keys("n", "e", "n", "Enter");
  await page.keyboard.type("7\n");
  await expectValue(page, 38.2);
  await expect(graph(page)).toBeFocused();

  // From an edge, ↑ goes to the last vertex.
  const [x, y] = await centreOf(page, "B");
  await keys("ArrowUp", "Shift+ArrowLeft", "Shift+ArrowLeft");
  await expectAt(page, "B", [x - 32, y]);
  await keys("F2");
  await page.keyboard.type("Bar\n");
  await keys("e", "ArrowDown", "e");
  expect((await rows(page)).slice(8)).toEqual(["A Bar 7 1 1", "Bar Crew A 1 1 1"]);

  // Without Crew A's 8 at the gate. A second press must not delete the next edge.
  await keys("ArrowRight", "Delete", "Delete");
  expect(await rows(page)).toHaveLength(9);
  await expectValue(page, 30.2);
  await keys("Control+z");
  await expectValue(page, 38.2);
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true, colorScheme: "dark" });

  test("a finger adds, joins, moves and deletes", async ({ page, context }) => {
    const device = await context.newCDPSession(page);
    const swipe = async (from, to) => {
      const touch = (type, ...points) =>
        device.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: points.map(([x, y]) => ({ x, y })),
        });
      await touch("touchStart", from);
      await touch("touchMove", [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
      await touch("touchMove", to);
      await touch("touchEnd");
    };
    await openSite(page, { view: "edit", example: "averages" });
    await expectValue(page, 10);
    const [first, second] = [await spot(page, 0.15, 0.85), await spot(page, 0.25, 0.1)];
    await button(page, "Draw").tap();
    await page.touchscreen.tap(...first);
    await swipe(first, await centreOf(page, "Charter"));
    await expectValue(page, 11);
    await field(selection(page), "A – Charter, Now").fill("4");
    await expectValue(page, 14);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);

    await button(page, "Select").tap();
    await swipe(await centreOf(page, "A"), second);
    await expectAt(page, "A", second);
    await page.touchscreen.tap(...(await pointOnEdge(page, 1)));
    await button(selection(page), "Delete").tap();
    await expectValue(page, 9);
  });
});

test("a spanning tree in parts says what it lacks, and nothing shifts", async ({ page }) => {
  await openSite(page, { view: "edit", example: "network" });
  await expectValue(page, 28.5);
  const boxes = () =>
    Promise.all([graph(page), cell(page, "Town – Mill, Now")].map((part) => part.boundingBox()));
  const [picture, row] = await boxes();
  await button(page, "Add vertex").click();
  await expect(page.getByRole("alert")).toContainText("but A is cut off. Draw 1 more edge");
  await expectValue(page, "–");
  expect(await drawnEdges(page, "first")).toEqual([]);
  expect(await boxes()).toEqual([picture, row]);
  await button(page, "Add vertex").click();
  await expect(page.getByRole("alert")).toContainText("A and B are cut off. Draw 2 more edges");
  expect(await boxes()).toEqual([picture, row]);
  await expectAccessible(page);

  for (const id of ["A", "B"]) {
    await page.mouse.click(...(await centreOf(page, id)));
    await button(page, "Join to…").click();
    await page.mouse.click(...(await centreOf(page, "Port")));
  }
  await expectValue(page, 30.5);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a long search never reports over a later change", async ({ page }) => {
  await editFestival(page);
  await openFile(page, UNPROVABLE);
  await expect(expectedValue(page)).toHaveText(/^2\d\d/);
  await expect(expectedValue(page)).toHaveAttribute("aria-busy", "true");
  await page.evaluate(() => {
    window.values = [];
    addEventListener("solved", ({ detail }) => window.values.push(detail.value));
  });
  await button(page, "Undo").click();
  await cell(page, "Crew A – Gate, Now").fill("");
  await page.keyboard.type("1234");
  await expectValue(page, 1257.2);
  const values = await page.evaluate(() => window.values);
  // Some may be overtaken before they are solved, but none comes out of turn.
  const inTurn = [31.2, 28.2, 35.2, 146.2, 1257.2];
  const shown = values.map((value) => Number(value.toFixed(6)));
  expect(shown).toEqual(inTurn.filter((value) => shown.includes(value)));
});
