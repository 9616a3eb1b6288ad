/**
 * The longest task on the page's main thread while a large graph is used.
 *
 * The built site runs in Chromium without a GPU, at 1280 × 800. A JSON file is opened through the
 * file picker and solved by the exact search, which is stopped if it is still running after 3 s.
 * Then the picture is dragged, zoomed with Ctrl and the wheel, pointed at, switched to its
 * diagonal order or its first stage, and shown as panels.
 * Tasks are read from Chromium's own trace, so they include style, layout and painting.
 */
import { chromium } from "@playwright/test";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../../../wasm/scripts/run.mjs";
import { buildWeb } from "../../../web/scripts/build.mjs";
import { fileHandler, listen } from "../../../web/scripts/serve.mjs";
import { launchOptions } from "../../browser/support/chromium.mjs";
import { button, graph, openSite } from "../../browser/support/playground.mjs";

export const title = "The page with 10,000 edges";

const GRAPHS = [
  ["graph", { family: "general", size: 1000, density: 0.0202, scenarios: 10 }],
  ["matrix", { family: "assignment", size: 100, scenarios: 20 }],
  ["graph", { family: "assignment", size: 100, scenarios: 20 }],
  ["matrix", { family: "assignment", size: 100, scenarios: 100 }],
  ["graph", { family: "assignment", size: 100, scenarios: 100 }],
  ["graph", { family: "grid", rows: 71, columns: 72, scenarios: 8, problem: "spanning-tree" }],
  ["graph", { family: "tree", size: 10_001, scenarios: 5 }],
  ["matrix", { family: "tree", size: 10_001, scenarios: 5 }],
];

/** The longest task, in milliseconds by the clock and of the processor's time. */
async function longestTask(page, act) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await act();
  await page.locator("canvas[aria-busy=true]").first().waitFor({ state: "detached" });
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const thread = ({ pid, tid }) => `${pid} ${tid}`;
  const main = traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(thread);
  const tasks = traceEvents.filter((e) => e.name === "RunTask" && main.includes(thread(e)));
  if (!tasks.length) throw new Error("The trace holds no task of the main thread.");
  const longest = (key) => tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000;
  return { clock: longest("dur"), processor: longest("tdur") };
}

function actions(page, file, name) {
  const middle = async () => {
    const { x, y, width, height } = await graph(page).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    return [x + width / 2, y + height / 2];
  };
  return {
    async "Load and solve"() {
      await page.locator("input[type=file]").setInputFiles(file);
      await page.getByRole("heading", { name }).waitFor();
      const ended = page.locator("output[aria-busy=false]");
      // The search may end at any moment, so the button is pressed only if it is still there.
      const stop = () =>
        page.locator(".search button").evaluateAll((all) => all.forEach((one) => one.click()));
      await ended.waitFor({ timeout: 3000 }).catch(stop);
      await ended.waitFor();
    },
    async Pan() {
      const [x, y] = await middle();
      await page.mouse.down();
      await page.mouse.move(x + 120, y + 40, { steps: 20 });
      await page.mouse.up();
    },
    async Zoom() {
      await middle();
      await page.keyboard.down("Control");
      for (let turn = 0; turn < 20; turn++) await page.mouse.wheel(0, turn < 14 ? -100 : 100);
      await page.keyboard.up("Control");
    },
    async Point() {
      await button(page, "Fit the graph").click();
      const [x, y] = await middle();
      await page.mouse.move(x + 100, y + 60, { steps: 10 });
    },
    async Switch() {
      // A matrix is sorted for its diagonal. A graph, which has no such switch, goes to "Now".
      const diagonal = page.getByLabel("Diagonal");
      await ((await diagonal.isVisible()) ? diagonal : button(page, "Now")).click();
    },
    async Panels() {
      await button(page, "Panels").click();
      await graph(page).nth(1).waitFor();
    },
  };
}

export async function run({ solver, quick }) {
  await buildWeb();
  const server = await listen(fileHandler(join(root, "dist/site")));
  const browser = await chromium.launch(launchOptions);
  const folder = mkdtempSync(join(tmpdir(), "twostage-"));
  try {
    const rows = [];
    let names = [];
    for (const [picture, options] of quick ? GRAPHS.slice(0, 2) : GRAPHS) {
      const instance = solver.generate({ ...options, seed: 1 });
      const file = join(folder, "instance.json");
      writeFileSync(file, JSON.stringify(instance));
      const viewport = { width: 1280, height: 800 };
      const page = await browser.newPage({ baseURL: server.origin, viewport });
      page.setDefaultTimeout(180_000);
      await openSite(page, { picture });
      // Chromium starts several processes for a new window, and they would take the cores.
      await page.waitForTimeout(3000);
      const steps = actions(page, file, instance.name);
      names = Object.keys(steps);
      const cells = [];
      for (const act of Object.values(steps)) {
        const { clock, processor } = await longestTask(page, act);
        cells.push(`${Math.round(clock)} (${Math.round(processor)})`);
      }
      rows.push([
        instance.name,
        instance.edges.length,
        instance.scenarios.length,
        picture,
        ...cells,
      ]);
      await page.close();
    }
    return {
      columns: ["Graph", "Edges", "Scenarios", "Picture", ...names],
      rows,
      notes: [
        "Each cell is the longest main-thread task in milliseconds, with processor time in brackets. The limit is 200.",
      ],
    };
  } finally {
    await browser.close();
    server.close();
    rmSync(folder, { recursive: true });
  }
}
