/** The reader's own algorithm: the editor, the sandbox, and its place beside ours. */
import { projectFile, save } from "./support/hosts.mjs";
import { driven } from "./support/other-browser.mjs";
import { button, choose, comparison, expectValue, showView } from "./support/playground.mjs";
import { currentInstance, tableRows } from "./support/playground.mjs";
import { checkSandbox, linkWith, SMALL_STUDY } from "./support/sandbox.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

const field = (page) => page.getByRole("textbox", { name: "Code of your algorithm" });
const progress = (page) => page.getByRole("status", { name: "Progress" });
const alert = (page) => page.getByRole("alert").filter({ hasText: /\S/ });

test("the 2StageApx starter reproduces Apx in the Lab, in Solve and in Play", async ({ page }) => {
  const starter = projectFile("web/starters/two-stage-apx.js");
  await page.goto("/#example=paper-chain&view=lab&study=--scenarios 2,5 --repetitions 10");
  await button(page, "Write your own algorithm").click();
  await choose(page, "Start from", "2StageApx");
  await expect(field(page)).toHaveValue(starter);
  await expectAccessible(page);

  await test.step("the keyboard runs it, and leaves the editor", async () => {
    await field(page).press("ControlOrMeta+Enter");
    await expect(progress(page)).toContainText("Finished 40 instances");
    await field(page).press("Tab");
    await expect(field(page)).not.toBeFocused();
    await expect(field(page)).toHaveValue(starter);
  });

  await test.step("its rows are those of Apx", async () => {
    const lines = (await save(page, "Rows as CSV")).text.trim().split(/\r?\n/);
    const [head, ...rows] = lines.filter((it) => !it.startsWith("#")).map((it) => it.split(","));
    const valuesOf = (name) =>
      rows
        .filter((row) => row[head.indexOf("algorithm")] === name)
        .map((row) => Number(row[head.indexOf("value")]));
    expect(valuesOf("Yours")).toHaveLength(40);
    expect(valuesOf("Yours")).toEqual(valuesOf("apx"));
  });

  await test.step("its worst instance opens with its plan", async () => {
    await button(page, "Tables").click();
    await page
      .getByRole("button", { name: /worst instance for Yours/ })
      .first()
      .click();
    await expect(page.getByText("Found by your algorithm")).toBeVisible();
    const values = Object.fromEntries(await comparison(page));
    expect(values.Yours).toBe(values.Apx);
    await showView(page, "Play");
    const score = async () => Object.fromEntries(await tableRows(page, "Score"))["Your algorithm"];
    await expect.poll(score).toBe(values.Apx);
  });

  await test.step("after a reload the code and results are back, and it waits for Run", async () => {
    await showView(page, "Solve");
    await page.reload();
    await expect(alert(page)).toContainText("pressed Run");
    await expect(page.locator("iframe")).toHaveCount(0);
    await button(page, "Show the code").click();
    await expect(field(page)).toHaveValue(starter.trim());
    await expect(progress(page)).toContainText("Finished 40 instances");
    await showView(page, "Steps");
    await expect(page.getByRole("heading", { name: "Myopic, step by step" })).toBeVisible();
  });
});

test("a fault opens its instance, and what is no plan scores 0", async ({ page, site }) => {
  await page.goto(linkWith(site, "export default () => {\n  throw new Error('<b>no</b>');\n};"));
  await button(page, "Run").click();
  await expect(alert(page)).toContainText(/Instance \d.*line 2: Error: <b>no<\/b>/);
  await button(page, "Open this instance").click();
  await expect(alert(page)).toHaveText("Yours, line 2: Error: <b>no</b>");
  expect((await currentInstance(page)).edges).toHaveLength(16);

  await button(page, "Show the code").click();
  await field(page).fill("export default () => [0, 1];");
  await button(page, "Run").click();
  await expect(page.getByText("Yours gave no plan on 3 instances, and scores 0")).toBeVisible();

  await choose(page, "Start from", "Local search");
  await button(page, "Bring it back").click();
  await expect(field(page)).toHaveValue("export default () => [0, 1];");
});

test("Chromium keeps the code in its sandbox", async ({ context, site }) => {
  // Not the fixture's page, which takes errors inside the sandbox for its own.
  const page = await context.newPage();
  await checkSandbox(
    driven({
      goto: (address) => page.goto(address),
      evaluate: (code) => page.evaluate(code),
      click: async (code) => (await page.evaluateHandle(code)).click(),
      keys: async (code, text) => (await page.evaluateHandle(code)).type(text),
    }),
    site,
  );
});

test("an answer that the code forges cannot become markup", async ({ page, site }) => {
  const code = `export default () => {
    const strings = Object.assign(["<b id=forged>forged</b>"], { raw: [] });
    const markup = { _$litType$: 1, strings, values: [] };
    postMessage({ kind: "line", text: markup });
    postMessage({ kind: "refusal", code: "no-plan", message: markup });
    return [];
  };`;
  await page.goto(linkWith(site, code));
  await button(page, "Run").click();
  await expect(alert(page)).toHaveText("[object Object]");
  await expect(page.getByRole("group", { name: "Console" })).toContainText("[object Object]");
  await expect(page.locator("#forged")).toHaveCount(0);
});

for (const [what, allowed] of [
  ["inline scripts", "blob:"],
  ["workers", "'unsafe-inline' blob:; worker-src 'none'"],
  ["modules from blob:", "'unsafe-inline'; worker-src blob:"],
]) {
  test(`a policy that forbids ${what} is named, and all else works`, async ({
    page,
    site,
    embed,
  }) => {
    const policy = `script-src ${site} 'wasm-unsafe-eval' ${allowed}`;
    await embed(
      `<twostage-playground example="paper-chain" view="lab" study="${SMALL_STUDY}"
        code="export default () => []"></twostage-playground>`,
      { headers: { "content-security-policy": policy } },
    );
    await button(page, "Run").click();
    await expect(alert(page)).toContainText("policy forbids the sandbox");
    await button(page, "Leave your algorithm out").click();
    await button(page, "Run").click();
    await expect(progress(page)).toContainText("Finished 3 instances");
    await showView(page, "Solve");
    await expectValue(page, 17);
  });
}
