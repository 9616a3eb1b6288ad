/** The main job in WebKit, and what it does differently from other browsers. */
import { TOWNS } from "./support/hosts.mjs";
import { driven, PAGES } from "./support/other-browser.mjs";
import { checkSandbox } from "./support/sandbox.mjs";
import { expect, test } from "./support/test.mjs";
import { launchWebKit } from "./support/webkit.mjs";

test.describe.configure({ mode: "default" });
test.skip(process.platform !== "linux", "WebKitGTK is for Linux alone.");

let driver, webkit;

test.beforeAll(async () => {
  driver = await launchWebKit();
  webkit = driven(driver);
});
test.afterAll(() => driver?.stop());
test.afterEach(() => driver.goto("about:blank"));

for (const [where, address] of Object.entries(PAGES)) {
  test(`WebKit opens a file, solves and draws it in ${where}`, ({ site }) =>
    webkit.doMainJob(address(site)));
}

test("WebKit keeps the Lab and Play across a reload", ({ site }) => webkit.keepAcrossReloads(site));

test("WebKit keeps a user's code in its sandbox", ({ site }) => checkSandbox(webkit, site));

test("a large instance survives a reload in WebKit's private window", async ({ site }) => {
  // So many weights are saved as a Blob. Each edge of the path earns 2 by waiting.
  const scenarios = Array.from({ length: 1024 }, (_, s) => ({
    name: `s${s}`,
    probability: 2 ** -10,
  }));
  const second = scenarios.map(() => 2);
  const edges = Array.from({ length: 100 }, (_, i) => ({
    u: `${i}`,
    v: `${i + 1}`,
    first: 1,
    second,
  }));
  await driver.goto(`${site}/?algorithm=myopic&controls=-comparison#example=paper-chain`);
  await expect.poll(() => webkit.texts("output#value[aria-busy=false]")).toHaveLength(1);
  await webkit.openFile({ ...TOWNS, problem: "spanning-tree", scenarios, edges });
  await webkit.expectValue("200");
  const saved = `new Promise((done) => {
    indexedDB.open("twostage").onsuccess = ({ target }) => {
      const store = target.result.transaction("work/1").objectStore("work/1");
      store.count().onsuccess = ({ target }) => done(target.result);
    };
  })`;
  await expect.poll(() => driver.evaluate(saved)).toBeGreaterThan(0);
  await driver.reload();
  await webkit.expectValue("200");
});

test("WebKit names a policy that forbids WebAssembly", async ({ site }) => {
  await webkit.embedUnder(`script-src ${site}`, site);
  await expect
    .poll(() => webkit.texts("[role=alert]"))
    .toEqual([expect.stringContaining("add 'wasm-unsafe-eval'")]);
});
