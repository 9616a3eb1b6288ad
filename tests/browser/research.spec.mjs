/** A research student's questions: where does an algorithm fail, how good is the bound, and what of my files? */
import { instanceOf, solver } from "../api/support/solver.mjs";
import { button, choose, currentInstance, openFile, showView } from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

const status = (page, name) => page.getByRole("status", { name, exact: true });
const lowest = (page) => page.getByRole("group", { name: "Lowest ratio" });
const alert = (page) => page.getByRole("alert").filter({ hasText: /\S/ });

/** Each scenario pays 6 if one of two vertices is free. The optimum is 8, but half of each booking gives 9. */
const STAR = instanceOf([
  ...["AX", "BY", "CZ"].map(([u, v]) => [u, v, 2, 0, 0, 0]),
  ["A", "Hub", 0, 6, 6, 0],
  ["B", "Hub", 0, 0, 6, 6],
  ["C", "Hub", 0, 6, 0, 6],
]);
/** Myopic earns 10 of 20. */
const TWO_JOBS = instanceOf([
  ["A", "X", 10, 0, 0],
  ["B", "X", 0, 0, 0],
  ["B", "Y", 0, 10, 10],
]);
const FILES = {
  "star.json": JSON.stringify(STAR),
  "broken.json": '{"edges": [',
  "jobs.json": JSON.stringify(TWO_JOBS),
};

test("a student breaks an algorithm, looks at the relaxation, and studies files", async ({
  page,
}) => {
  test.slow();
  await page.goto("/#example=paper-chain&view=lab");

  await test.step("the search meets Myopic's guarantee on the API's instance", async () => {
    await page.getByText("Find a worse instance").click();
    await choose(page, "Algorithm to test", "Myopic");
    await page.getByLabel("Seed of the search").fill("3");
    await button(page, "Search").click();
    await expect(status(page, "Search")).toContainText("Finished", { timeout: 60_000 });
    await expect(lowest(page)).toContainText(/0\.500\s+On 2 edges.*guarantee is 0\.500/s);
    await expectAccessible(page);
    await button(page, "Open it in Steps").click();
    await expect(page.locator("twostage-steps-view")).toBeVisible();
    const { edges } = solver.worstCase({ algorithm: "myopic", seed: 3 }).instance;
    expect((await currentInstance(page)).edges).toEqual(edges);
    await button(page, "Back to the lab").click();
    await expect(lowest(page)).toContainText("0.500");
  });

  await test.step("the reader's code waits for Run, and a stop keeps what was found", async () => {
    await choose(page, "Experiment", "Your own");
    await page.getByLabel("Instances a row").fill("1");
    await button(page, "Write your own algorithm").click();
    await choose(page, "Algorithm to test", "Yours");
    await expect(status(page, "Search")).toHaveText("Press Run on your code first.");
    await expect(button(page, "Search")).toHaveCount(0);
    await expect(page.locator("iframe")).toHaveCount(0);
    await button(page, "Run").click();
    await button(page, "Search").click();
    await expect(lowest(page)).toContainText(/ 0\.[0-4]\d\d\s+On.*Apx's guarantee is 0\.667/s);
    await button(page, "Stop searching").click();
    await expect(status(page, "Search")).toContainText("Stopped");
    await button(page, "Open it in Solve").click();
    await expect(page.getByText("Found by your algorithm")).toBeVisible();
  });

  await test.step("the relaxation's halves are drawn beside its gap", async () => {
    await choose(page, "Algorithm", "Exact");
    await openFile(page, FILES["star.json"]);
    await page.getByText("The linear relaxation").click();
    await expect(status(page, "Relaxation")).toContainText(
      /would be\s+9\..*integrality gap is 12\.5%/s,
    );
    await expect(page.locator("twostage-graph").getByText("50%")).toHaveCount(3);
    const long = solver.generate({ family: "chain", size: 600, scenarios: 10 });
    await openFile(page, JSON.stringify(long));
    await expect(status(page, "Relaxation")).toContainText("this instance has 6000");
  });

  await test.step("dropped files are studied, with their gaps, but for the bad one", async () => {
    await showView(page, "Lab");
    const dataTransfer = await page.evaluateHandle((files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
      return transfer;
    }, FILES);
    await page.locator("twostage-lab-view").dispatchEvent("drop", { dataTransfer });
    await expect(alert(page)).toContainText(/Left out 1 of 3 files:\s+broken\.json/);
    await page.getByLabel("Measure the gap").check();
    await button(page, "Run").click();
    await expect(status(page, "Progress")).toContainText("Finished 2 instances");
    await button(page, "Tables").click();
    // The gaps of the optimum are 0 and 12.5%.
    await expect(page.getByRole("row", { name: /Exact/ })).toContainText(/6\.25 .*max 12\.50/);
    await page
      .getByRole("button", { name: /^0\.500: open the worst instance for Myopic$/ })
      .click();
    await expect(page.getByText("This is jobs.json")).toBeVisible();
    expect((await currentInstance(page)).edges).toEqual(TWO_JOBS.edges);
  });

  await test.step("a reload keeps the results and choices, and asks for the files", async () => {
    await showView(page, "Lab");
    await page.reload();
    await expect(status(page, "Progress")).toContainText("Finished 2 instances");
    await expect(page.getByLabel("Seed of the search")).toHaveValue("3");
    await expect(page.getByText("give the same files again")).toBeVisible();
    const files = Object.entries(FILES).map(([name, text]) => ({
      name,
      mimeType: "application/json",
      buffer: Buffer.from(text),
    }));
    await page.getByLabel("Files to study").setInputFiles(files.toReversed());
    await expect(page.getByText("give the same files again")).toHaveCount(0);
    await expect(status(page, "Progress")).toContainText("Finished 2 instances");
  });

  await test.step("an algorithm that does not suit a file leaves that file out", async () => {
    await page.getByLabel("Chain DP").check();
    await expect(alert(page)).toContainText(/Left out 2 of 3 files:.*star\.json/s);
    await expect(status(page, "Progress")).toContainText("1 instance to solve");
  });

  await test.step("the files are read again for another problem", async () => {
    await page.getByLabel("Chain DP").uncheck();
    await expect(alert(page)).toContainText("Left out 1 of 3");
    await choose(page, "Problem", "Minimum spanning tree");
    await expect(status(page, "Progress")).toContainText("2 instances to solve");
    await button(page, "Run").click();
    await expect(status(page, "Progress")).toContainText("Finished 2 instances");
    await button(page, "Open the worst instance").click();
    await expect
      .poll(() => currentInstance(page))
      .toMatchObject({ problem: "spanning-tree", sense: "min" });
  });
});
