/** The static site, its bare mode and the single file. */
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fileHandler, listen } from "../../web/scripts/serve.mjs";
import { expectView, TOWNS, visitEveryView } from "./support/hosts.mjs";
import { openFile } from "./support/playground.mjs";
import { expect, expectAccessible, expectedValue, root, test } from "./support/test.mjs";

/** Hosts a copy of the site at a sub-path, as a plain server that lets browsers cache it. */
async function deploy(path = "courses/or 101/") {
  const top = test.info().outputPath("server");
  const folder = join(top, path);
  cpSync(join(root, "dist/site"), folder, { recursive: true });
  const files = fileHandler(top);
  const server = await listen((request, response) => {
    response.setHeader("cache-control", "max-age=600");
    files(request, response);
  });
  return { ...server, folder, address: `${server.origin}/${path}` };
}

const controlled = (page) => page.waitForFunction("navigator.serviceWorker.controller");

test("from a sub-path, one visit is enough for every page to work offline", async ({
  page,
  context,
}) => {
  const { address, close } = await deploy();
  await page.goto(`${address}?example=paper-chain`);
  await controlled(page);
  close();
  await context.setOffline(true);
  await (await context.newCDPSession(page)).send("Network.clearBrowserCache");

  await page.reload();
  await expect(expectedValue(page)).toHaveText("17");
  await openFile(page, TOWNS);
  await expect(expectedValue(page)).toHaveText("6");
  await page.getByRole("link", { name: "The course" }).click();
  await page.getByRole("link", { name: "Now or later?" }).click();
  await expect(page.getByText("You can do better")).toHaveCount(2);
  await page.goto(`${address}course?from=mail`);
  await expect(page).toHaveURL(`${address}course/?from=mail`);
  await expect(page.getByRole("heading", { name: "Deciding before you know" })).toBeVisible();
  await page.goto(`${address}lesson.html`);
  await expect(expectedValue(page).first()).toHaveText("13");
  await page.goto(`${address}embed.html#example=paper-tree`);
  await expect(expectedValue(page)).toHaveText("9.4");
});

test("a new deployment replaces the cached one", async ({ page }) => {
  const { address, folder, close } = await deploy();
  await page.goto(address);
  await controlled(page);
  await page.evaluate(() => caches.open("another site's"));

  const edit = (name, change) =>
    writeFileSync(join(folder, name), change(readFileSync(join(folder, name), "utf8")));
  edit("embed.js", (text) => `${text}window.release = 2;`);
  edit("service-worker.js", (text) => text.replace(/"version":"\w+"/, '"version":"second"'));
  rmSync(join(folder, "lesson.html"));

  await page.reload();
  expect(await page.evaluate("window.release")).toBe(2);
  await expect
    .poll(() => page.evaluate(() => caches.keys()))
    .toEqual(["another site's", expect.stringMatching(/ second$/)]);
  close();
  await page.reload();
  expect(await page.evaluate("window.release")).toBe(2);
  await expect(expectedValue(page)).toHaveText(/\d/);
});

test("the bare mode follows its address and reports its height", async ({ page, embed, site }) => {
  await embed(
    `<iframe width="1000" height="150" style="border: 0"
      src="${site}/embed.html?example=paper-tree&algorithm=tree-dp&controls=views+algorithm"></iframe>
    <script>
      addEventListener("message", ({ data }) => {
        if (data.type === "twostage:height") document.querySelector("iframe").height = data.height;
      });
    </script>`,
    { script: false },
  );
  const frame = page.frameLocator("iframe");
  await expect(expectedValue(frame)).toHaveText("9.4");
  await expect(frame.getByLabel("Algorithm", { exact: true })).toHaveValue("tree-dp");
  await expect(frame.getByRole("link")).toHaveCount(0);

  const misfit = () =>
    page.frames()[1].evaluate(() => Math.abs(innerHeight - document.body.offsetHeight));
  await expect.poll(misfit).toBeLessThanOrEqual(1);
  const { height } = await page.locator("iframe").boundingBox();
  await frame.getByRole("tab", { name: "Analysis" }).click();
  await expectView(frame, "Analysis");
  await expect
    .poll(async () => (await page.locator("iframe").boundingBox()).height)
    .not.toBe(height);
  await expect.poll(misfit).toBeLessThanOrEqual(1);
});

test("the single file runs every view from disk, with no request", async ({ page, context }) => {
  const file = pathToFileURL(join(root, "dist/twostage.html")).href;
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  await page.goto(file);
  await expect(expectedValue(page)).toHaveText(/\d/);
  await openFile(page, TOWNS);
  await expect(expectedValue(page)).toHaveText("6");
  expect(page.workers().length).toBeGreaterThan(0);
  await visitEveryView(page);
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([file]);
});

test("the lesson's live elements bear out its prose", async ({ page }) => {
  await page.goto("/lesson.html");
  const values = [];
  for (const element of await page.locator("twostage-playground").all()) {
    await element.scrollIntoViewIfNeeded();
    await expect.poll(() => element.evaluate(({ result }) => result)).not.toBeNull();
    values.push(await element.evaluate(({ result }) => result.value));
  }
  expect(values.slice(0, 4)).toEqual([13, 15, 15, 17]);
  expect(values[4]).toBeLessThan(9.4);
  expect(values[5]).toBe(28.5);
  await expect(page.locator("twostage-analysis-view").getByText("15.5").first()).toBeVisible();
  await expect(page.getByRole("alert").filter({ hasText: /\S/ })).toHaveCount(0);
  await expectAccessible(page);
});
