/** The main job in Firefox. Playwright drives only its own build, so Puppeteer drives this one. */
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../wasm/scripts/setup.mjs";
import { projectFile } from "./support/hosts.mjs";
import { driven, PAGES } from "./support/other-browser.mjs";
import { checkSandbox } from "./support/sandbox.mjs";
import { expect, test } from "./support/test.mjs";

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
});
test.afterEach(() => tab.close());

const firefox = driven({
  goto: (address) => tab.goto(address),
  reload: () => tab.reload(),
  evaluate: (code) => tab.evaluate(code),
  click: async (code) => (await tab.evaluateHandle(code)).click(),
  keys: async (code, text) => (await tab.evaluateHandle(code)).type(text),
  upload: async (code, file) => (await tab.evaluateHandle(code)).uploadFile(file),
});
const { texts, expectValue } = firefox;

for (const [where, address] of Object.entries(PAGES)) {
  test(`Firefox opens a file, solves and draws it in ${where}`, async ({ site }) => {
    await firefox.doMainJob(address(site));
    expect(errors).toEqual([]);
  });
}

test("Firefox keeps the Lab and Play across a reload", ({ site }) =>
  firefox.keepAcrossReloads(site));

test("Firefox keeps a user's code in its sandbox", ({ site }) => checkSandbox(firefox, site));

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
    const policy = `script-src ${site} 'wasm-unsafe-eval'; worker-src ${workers}`;
    await firefox.embedUnder(policy, site);
    await expectValue("17");
  });
}
