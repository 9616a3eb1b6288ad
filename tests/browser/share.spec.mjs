import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import {
  expectView,
  hardInstance,
  playground,
  projectFile,
  save,
  TOWNS,
} from "./support/hosts.mjs";
import { currentInstance, openFile, wayOut } from "./support/playground.mjs";
import { expect, expectAccessible, expectedValue, test } from "./support/test.mjs";

const NAME = `</script><!--<script>"'&amp; {{ x }} $& Zoë 東京 <img src=x onerror=alert(1)>`;
const AWKWARD = {
  ...TOWNS,
  name: NAME,
  edges: TOWNS.edges.map((edge) => ({ ...edge, u: edge.u === "a" ? NAME : edge.u })),
};

const pack = (data) => deflateSync(data).toString("base64url");

async function share(page) {
  await wayOut(page, "Share");
  await expect(page.getByRole("button", { name: "Copy the link" })).toBeEnabled();
}
const snippet = (page, name) => page.getByRole("textbox", { name: new RegExp(`^${name}`) });

async function savePage(page, name) {
  const path = test.info().outputPath(name);
  writeFileSync(path, (await save(page, "Save as page")).bytes);
  return pathToFileURL(path).href;
}

test("the link, both snippets and a saved page bring back the instance and view", async ({
  page,
  context,
  embed,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/");
  await openFile(page, AWKWARD);
  await expect(expectedValue(page)).toHaveText("6");
  await page.getByLabel("Algorithm", { exact: true }).selectOption("chain-dp");
  await page.getByRole("tab", { name: "Steps" }).click();
  const original = await currentInstance(page);
  await share(page);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Copy the link" }).click();
  await expect(page.getByRole("button", { name: "Copied the link" })).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const iframe = await snippet(page, "Iframe").inputValue();
  const script = await snippet(page, "Script tag").inputValue();
  const saved = await savePage(page, "handout.html");

  async function expectSame(scope) {
    await expectView(scope, "Steps");
    await expect(scope.getByLabel("Algorithm", { exact: true })).toHaveValue("chain-dp");
    await expect.poll(() => currentInstance(scope)).toEqual(original);
  }
  await embed(script, { script: false });
  await expectSame(page);
  await embed(iframe, { script: false });
  await expectSame(page.frameLocator("iframe"));
  await page.goto(link);
  await expectSame(page);

  await context.setOffline(true);
  await page.goto(saved);
  await expectSame(page);
  await expect(page).toHaveTitle(NAME);
  // A saved page can save itself again.
  await share(page);
  await page.goto(await savePage(page, "second.html"));
  await expectSame(page);
});

test("an element on another site saves a page, and links to the site named", async ({
  page,
  embed,
  site,
}) => {
  await embed(playground("", TOWNS));
  await expect(expectedValue(page)).toHaveText("6");
  await share(page);
  await expect(snippet(page, "Link")).toHaveValue(new RegExp(`^${site}/#v=1&data=`));
  await page.getByLabel("Where the twostage site is hosted").fill("example.org/or/index.html");
  await expect(snippet(page, "Iframe")).toHaveValue(
    /src="https:\/\/example.org\/or\/embed.html#v=1/,
  );
  await page.getByLabel("Show the toolbar").uncheck();
  await page.goto(await savePage(page, "handout.html"));
  await expect(expectedValue(page)).toHaveText("6");
  await expect(page.getByRole("tab")).toHaveCount(0);
});

test("the first release's link still opens", async ({ page }) => {
  await page.goto(`/${projectFile("tests/fixtures/share-link-1.txt").trim()}`);
  await expect(expectedValue(page)).toHaveText("6");
  expect(await currentInstance(page)).toMatchObject(TOWNS);
  await expect(page.getByLabel("α (alpha)")).toHaveValue("0.5");
  await expect(page.getByRole("button", { name: "wet", pressed: true })).toBeVisible();
  await expect(page.getByText("ignored")).toHaveCount(0);
});

test("a bad link gives a message, and leaves the open instance alone", async ({ page }) => {
  const good = pack(JSON.stringify(TOWNS));
  const flipped = good.slice(0, 40) + (good[40] === "A" ? "B" : "A") + good.slice(41);
  await page.goto(`/#v=1&data=${good}).`);
  await expect(expectedValue(page)).toHaveText("6");

  for (const [fragment, message] of [
    [`v=1&data=${good.slice(0, -2)}`, /damaged, or was cut short/],
    [`v=1&data=${good.slice(0, 60)}`, /damaged, or was cut short/],
    [`v=1&data=${flipped}`, /damaged/],
    ["v=1&data=%%%", /damaged/],
    ["v=1&view=sol", /cut short/],
    [`v=2&data=${good}`, /newer version/],
    [`v=1&data=${pack(Buffer.alloc(65 * 2 ** 20, " "))}`, /limit of 64 MB/],
    [`v=1&data=${"A".repeat(1_000_001)}`, /limit of a million characters/],
    [`v=1&data=${pack(`{"edges":${"[".repeat(99)}${"]".repeat(99)}}`)}`, /64 levels/],
  ]) {
    await page.evaluate((fragment) => void (location.hash = fragment), fragment);
    await expect(page.getByRole("alert")).toHaveText(message);
    await expect(expectedValue(page)).toHaveText("6");
    await page.getByRole("button", { name: "Dismiss" }).first().click();
  }
});

test("a damaged link as the first visit still gives a page to work in", async ({ page }) => {
  await page.goto("/#v=1&data=eJyr");
  await expect(expectedValue(page)).toHaveText(/\d/);
  await expect(page.getByRole("alert")).toContainText("Could not open the link");
});

test("an instance too large for a link can still be saved", async ({ page }) => {
  await page.goto("/?algorithm=myopic&controls=-comparison");
  await expect(expectedValue(page)).toHaveText(/\d/);
  const large = hardInstance(40, 1000);
  for (const edge of large.edges)
    edge.second = edge.second.map((weight, s) => Math.sqrt(weight + s * 1000));
  large.edges.push(...large.edges.map((edge) => ({ ...edge, second: edge.second.map(Math.cbrt) })));
  await openFile(page, large);
  await expect(page.getByRole("heading", { name: "instance.json" })).toBeVisible();
  await wayOut(page, "Share");
  await expect(page.getByText("too large for a link")).toBeVisible();
  await expect(page.getByRole("button", { name: "Save as page" })).toBeEnabled();
});
