import { solver } from "../api/support/solver.mjs";
import { launchOptions } from "./support/chromium.mjs";
import { hardInstance, playground, TOWNS } from "./support/hosts.mjs";
import { button, currentInstance, expectValue, openFile } from "./support/playground.mjs";
import { expect, expectedValue, test } from "./support/test.mjs";

const FAULTS = {
  throws: () => {
    throw new Error("a fault");
  },
  "ends without a word": () => self.close(),
};

for (const [name, fault] of Object.entries(FAULTS)) {
  test(`a worker that ${name} is reported and replaced`, async ({ page, embed }) => {
    await embed(playground('example="paper-tree" controls="-comparison"'));
    await expect(expectedValue(page)).toHaveText("9.4");
    await openFile(page, TOWNS);
    await expectValue(page, 6);
    for (const worker of page.workers()) await worker.evaluate(`void (self.onmessage = ${fault})`);

    await page.getByLabel("Algorithm", { exact: true }).selectOption("tree-dp");
    await expect(page.getByRole("alert")).toContainText("has been restarted. Your work is kept.");
    await page.getByRole("button", { name: "Solve again" }).click();
    await expectValue(page, 6);
    await button(page, "Undo").click();
    await expectValue(page, 9.4);
  });
}

test("running out of memory is reported, and the next instance is solved", async ({
  playwright,
  site,
}) => {
  // No more than the 16 MB that the engine starts with.
  const args = [...launchOptions.args, "--js-flags=--wasm-max-mem-pages=256"];
  const browser = await playwright.chromium.launch({ ...launchOptions, args });
  try {
    const page = await browser.newPage();
    const report = page
      .getByRole("alert")
      .filter({ hasText: /ran out of memory.*Your work is kept/ });
    await page.goto(`${site}/?example=paper-tree&algorithm=myopic&controls=-comparison`);
    await expectValue(page, 8);
    await openFile(page, hardInstance(150, 1000));
    await expect(report).toContainText("Could not open");
    await expectValue(page, 8);

    // This one is small, but its tables are not.
    const tree = solver.generate({ family: "tree", size: 500, scenarios: 13, seed: 1 });
    await openFile(page, tree);
    await expect(report).toHaveCount(0);
    await page.getByLabel("Algorithm", { exact: true }).selectOption("tree-dp");
    await expect(report).toBeVisible();
    expect((await currentInstance(page)).edges).toEqual(tree.edges);
    await openFile(page, TOWNS);
    await expect(expectedValue(page)).toHaveText("6");
  } finally {
    await browser.close();
  }
});
