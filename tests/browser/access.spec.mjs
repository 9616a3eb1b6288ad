/** Every view on every screen, and the page without a mouse or without motion. */
import { TOWNS } from "./support/hosts.mjs";
import {
  button,
  comparison,
  expectValue,
  graph,
  openSite,
  PHONE,
  pointOnEdge,
  PROJECTOR,
  showView,
  tableRows,
  vertex,
} from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

/** Each view, with something that it shows only once it is ready. */
const VIEWS = {
  Solve: "[data-stage=first]",
  Edit: "[data-stage=first]",
  Steps: "[data-vertex]",
  Play: "[data-vertex]",
  Analysis: "svg text",
  Lab: "button",
  Figure: "[data-stage=first]",
};

async function showReady(page, name) {
  await showView(page, name);
  const view = page.locator(`twostage-${name.toLowerCase()}-view`);
  await expect(view.locator(VIEWS[name]).first()).toBeAttached();
}

/** Controls that stick out of the window, where no box around them scrolls sideways for them. */
const unreachable = (page) =>
  page.locator("button, select, input, textarea, summary, h2").evaluateAll((controls) =>
    controls
      .filter((control) => {
        const { left, right, width } = control.getBoundingClientRect();
        const scrolls = control.closest(".scroll, table, [role=tablist]");
        return width > 0 && !scrolls && (left < -1 || right > innerWidth + 1);
      })
      .map((control) => control.outerHTML),
  );

for (const [screen, viewport, colorScheme] of [
  ["a phone", PHONE, "dark"],
  ["a projector", PROJECTOR, "light"],
]) {
  test.describe(`on ${screen}, ${colorScheme}`, () => {
    test.use({ viewport, colorScheme, reducedMotion: "reduce" });

    async function expectUsable(page) {
      await expectAccessible(page);
      expect(await unreachable(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    }

    test("every view fits, holds still and passes axe", async ({ page }) => {
      await openSite(page);
      for (const name of Object.keys(VIEWS)) {
        await test.step(name, async () => {
          await showReady(page, name);
          await expectUsable(page);
          const moving = await page
            .locator("twostage-app *")
            .evaluateAll((all) =>
              all
                .flatMap((element) => element.getAnimations())
                .filter(({ effect }) => effect.getTiming().duration > 1),
            );
          expect(moving).toHaveLength(0);
        });
      }
    });

    test("every dialog fits, passes axe and gives the focus back", async ({ page }) => {
      await openSite(page, { scenario: "panels" });
      await expectValue(page, 31.2);
      await comparison(page);
      await expectUsable(page);
      for (const [name, ...keys] of [
        ["Open", "ArrowDown", "Enter"],
        ["Open", "End", "Enter"],
        ["Examples"],
        ["Export", "Enter"],
        ["Export", "ArrowDown", "Enter"],
      ]) {
        await test.step([name, ...keys].join(", "), async () => {
          await button(page, name).press("Enter");
          if (keys[0] === "End") await expectUsable(page);
          for (const key of keys) await page.keyboard.press(key);
          await expect(page.getByRole("dialog")).toBeVisible();
          await expectUsable(page);
          await page.keyboard.press("Escape");
          await expect(page.locator("twostage-dialog")).toHaveCount(0);
          await expect(button(page, name)).toBeFocused();
        });
      }
    });
  });
}

test("the toolbar has 13 controls, and its menus close as menus do", async ({ page }) => {
  await openSite(page);
  await expect(page.locator(".shell > .bar button:visible")).toHaveCount(13);
  const [open, list] = [button(page, "Open"), page.getByRole("menu")];
  for (const close of [
    () => page.keyboard.press("Escape"),
    () => page.keyboard.press("Tab"),
    () => page.keyboard.press("Shift+Tab"),
    () => open.click(),
    () => page.getByRole("heading", { level: 2 }).click(),
  ]) {
    await open.click();
    await expect(list.getByRole("menuitem")).toHaveText([/File/, /Paste/, /Generate/]);
    await close();
    await expect(list).toHaveCount(0);
  }
  await open.click();
  await button(page, "Export").click();
  await expect(list.getByRole("menuitem")).toHaveText([/Download/, /Share/, /Figure/]);
});

test("text and graph grow on a projector, and all of the view is in sight", async ({ page }) => {
  const heights = async () => [
    (await page.getByRole("heading", { level: 2 }).boundingBox()).height,
    (await vertex(page, "Gate").locator("text").boundingBox()).height,
  ];
  await openSite(page);
  await expectValue(page, 31.2);
  const [title, name] = await heights();
  await page.setViewportSize(PROJECTOR);
  await expect.poll(async () => (await heights())[1]).toBeGreaterThan(1.25 * name);
  expect((await heights())[0]).toBeGreaterThan(1.25 * title);
  await expect(page.getByRole("list", { name: "Legend" })).toBeInViewport({ ratio: 1 });
  await expect(page.getByText("The plan as a table")).toBeInViewport();
});

test("the theme follows the system until it is switched", async ({ page }) => {
  await openSite(page);
  const expectPaper = async (colour) => {
    for (const part of ["body", ".shell"]) {
      await expect(page.locator(part)).toHaveCSS("background-color", colour);
    }
  };
  await expectPaper("rgb(255, 255, 255)");
  await page.emulateMedia({ colorScheme: "dark" });
  await expectPaper("rgb(20, 24, 31)");
  await button(page, "Switch between light and dark").click();
  await expectPaper("rgb(255, 255, 255)");
});

test("the keyboard alone opens, chooses, reads the graph and changes view", async ({ page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  async function tabTo(target, key = "Tab") {
    for (let stop = 0; stop < 40; stop++) {
      if (await target.evaluate((element) => element.matches(":focus-visible"))) return;
      await press(key);
    }
    throw new Error(`${key} never reaches ${target}`);
  }
  // The browser starts to hand over file choosers only some time after it is asked to.
  const choosing = page.waitForEvent("filechooser", { timeout: 0 });
  await openSite(page);
  await tabTo(button(page, "Open"));
  await press("Enter", "Enter");
  const chooser = await choosing;
  const buffer = Buffer.from(JSON.stringify(TOWNS));
  await chooser.setFiles({ name: "towns.json", mimeType: "application/json", buffer });
  await expectValue(page, 6);

  await tabTo(graph(page));
  const spoken = page.locator("twostage-graph [aria-live]");
  await press("ArrowRight", "ArrowRight");
  await expect(spoken).toHaveText("Edge b – c. Now: 1. dry (25%): 12, chosen. wet (75%): 0.");
  await press("ArrowDown");
  await expect(spoken).toHaveText("Vertex a. 1 neighbour.");

  await tabTo(page.getByRole("combobox", { name: "Problem" }));
  await press("ArrowDown", "ArrowDown");
  await expectValue(page, 8);

  await tabTo(page.getByRole("tab", { name: "Solve" }), "Shift+Tab");
  await press("End");
  await expect(page.getByRole("tab", { name: "Lab" })).toBeFocused();
  await tabTo(button(page, "Export"));
  await press("Enter", "End", "Enter");
  await expect(page.getByRole("tab")).toHaveCount(0);
  await expect
    .poll(() => tableRows(page, "The plan"))
    .toEqual([
      ["Now", "a – b", "5"],
      ["dry (25%)", "b – c", "12"],
      ["wet (75%)", "b – c", "0"],
    ]);
  await tabTo(button(page, "Show the controls"));
  await press("Enter");
  await expect(page.getByRole("tab", { name: "Solve" })).toBeFocused();
});

test.describe("by touch", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("a tap on an edge shows its weights within the screen", async ({ page }) => {
    await openSite(page, { example: "paper-tree" });
    await expectValue(page, 9.4);
    await page.touchscreen.tap(...(await pointOnEdge(page, 5)));
    await expect(page.locator(".tooltip")).toContainText("v3 – v7");
    await expect(page.locator(".tooltip")).toBeInViewport({ ratio: 1 });
  });
});
