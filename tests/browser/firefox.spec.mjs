/** The main job in Firefox. Playwright drives only its own build, so Puppeteer drives this one. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../wasm/scripts/setup.mjs";
import { listen } from "../../web/scripts/serve.mjs";
import { CHAIN, projectFile, TOWNS } from "./support/hosts.mjs";
import { expect, root, test } from "./support/test.mjs";

test.describe.configure({ mode: "default" });

let browser, tab, errors;

test.beforeAll(async () => {
  browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    timeout: 100_000,
  });
});
test.afterAll(() => browser?.close());

test.beforeEach(async () => {
  errors = [];
  tab = await browser.newPage();
  tab.on("pageerror", (error) => errors.push(error.message));
  await tab.setViewport({ width: 1280, height: 800 });
  await tab.evaluateOnNewDocument(() => {
    /** Searches through shadow roots. */
    window.findAll = (selector, root = document) =>
      [...root.querySelectorAll("*")].flatMap((element) => [
        ...(element.matches(selector) ? [element] : []),
        ...(element.shadowRoot ? window.findAll(selector, element.shadowRoot) : []),
      ]);
  });
});
test.afterEach(() => tab.close());

const texts = (selector) =>
  tab.evaluate(
    (selector) => window.findAll(selector).map((found) => found.textContent.trim()),
    selector,
  );
const handle = (selector, text = "") =>
  tab.evaluateHandle(
    (selector, text) => window.findAll(selector).find((found) => found.textContent.includes(text)),
    selector,
    text,
  );
const expectValue = (value) => expect.poll(() => texts("output#value")).toEqual([value]);

for (const where of ["the site", "the single file"]) {
  test(`Firefox opens a file, solves and draws it in ${where}`, async ({ site }) => {
    const page =
      where === "the site" ? `${site}/` : pathToFileURL(join(root, "dist/twostage.html"));
    await tab.goto(`${page}#example=paper-chain`);
    await expectValue("17");

    const file = test.info().outputPath("towns.json");
    writeFileSync(file, JSON.stringify({ ...TOWNS, problem: "spanning-tree" }));
    await (await handle("input[type=file]")).uploadFile(file);
    await expectValue("8");
    await expect.poll(() => texts('path[data-edge="0"][data-stage="first"]')).toHaveLength(1);
    await (await handle("select[aria-label=Algorithm]")).select("myopic");
    await expectValue("6.5");

    for (const view of ["Edit", "Steps", "Play", "Analysis", "Lab"]) {
      await (await handle("[role=tab]", view)).click();
      await expect.poll(() => texts(`twostage-${view.toLowerCase()}-view`)).toHaveLength(1);
      await expect.poll(async () => (await texts("h2, h3")).length).toBeGreaterThan(0);
    }
    expect((await texts("[role=alert]")).join("")).toBe("");
    expect(errors).toEqual([]);
  });
}

test("Firefox opens a share link, and notices a cut one", async ({ site }) => {
  const link = `${site}/${projectFile("tests/fixtures/share-link-1.txt").trim()}`;
  await tab.goto(link);
  await expectValue("6");
  await tab.evaluate(() => void (location.hash = location.hash.slice(0, -3)));
  await expect.poll(() => texts("[role=alert]")).toEqual([expect.stringContaining("cut short")]);
});

for (const workers of ["blob:", "'none'"]) {
  test(`Firefox runs the script from another origin under worker-src ${workers}`, async ({
    site,
  }) => {
    const host = await listen((_, response) => {
      const policy = `script-src ${site} 'wasm-unsafe-eval'; worker-src ${workers}`;
      response.writeHead(200, { "content-type": "text/html", "content-security-policy": policy });
      response.end(`<!doctype html>${CHAIN}<script src="${site}/embed.js"></script>`);
    });
    await tab.goto(host.origin).finally(host.close);
    await expectValue("17");
  });
}
