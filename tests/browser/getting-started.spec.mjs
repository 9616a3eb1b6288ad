/** The manual's first page, followed as it is written. */
import { blocksOf } from "../api/support/manual.mjs";
import { projectFile } from "./support/hosts.mjs";
import { choose, expectValue, openFile, openSite, showView } from "./support/playground.mjs";
import { expect, test } from "./support/test.mjs";

const [sheet, coursePage] = ["csv", "html"].map((it) => blocksOf("getting-started", it)[0]);

test("a sheet leads to a decision, in the playground and in a course page", async ({
  page,
  embed,
}) => {
  await openSite(page);
  await openFile(page, sheet, "crews.csv");
  await expect(page.getByRole("heading", { name: "crews.csv" })).toBeVisible();
  await choose(page, "Problem", "Minimum assignment");
  await expectValue(page, 124);
  await expect(page.getByText("Decide later: Ben and Cleo.")).toBeVisible();
  await showView(page, "Analysis");
  await expect(page.getByText(/between 115 \(Dry\) and 145 \(Storm\)/)).toBeVisible();

  const files = {
    "/page.html": coursePage,
    "/crews.csv": sheet,
    "/embed.js": projectFile("dist/embed.js"),
  };
  await page.goto(`${await embed("", { script: false, files })}/page.html`);
  await expectValue(page, 124);
});
