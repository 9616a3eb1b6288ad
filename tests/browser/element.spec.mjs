import { CHAIN, expectView, playground, projectFile, TOWNS } from "./support/hosts.mjs";
import { expectValue } from "./support/playground.mjs";
import { expect, expectedValue, test } from "./support/test.mjs";

const element = (page) => page.locator("twostage-playground");

test("attributes choose the instance and settings, and can be changed", async ({ page, embed }) => {
  await embed(
    playground(`example="paper-tree" algorithm="heuristic" alpha="0.25" scenario="2"
      theme="dark" height="555" controls="-share -open"`),
  );
  await expect(page.getByLabel("Algorithm", { exact: true })).toHaveValue("heuristic");
  await expect(page.getByLabel("α (alpha)")).toHaveValue("0.25");
  await expect(page.getByRole("button", { name: "s2", pressed: true })).toBeVisible();
  await expect(page.locator("twostage-app")).toHaveCSS("color-scheme", "dark");
  await expect(page.getByRole("button", { name: /^(Generate|Open)$/ })).toHaveText(["Generate"]);
  await page.getByRole("button", { name: "Export" }).click();
  await expect(page.getByRole("menuitem")).toHaveText([/Download/, /Figure/]);
  expect((await element(page).boundingBox()).height).toBe(555);

  await element(page).evaluate((element) => {
    Object.assign(element, { example: "paper-chain", algorithm: "chain-dp" });
  });
  await expect(expectedValue(page)).toHaveText("17");
  await expect(page.getByLabel("Algorithm", { exact: true })).toHaveValue("chain-dp");
  await element(page).evaluate((element) => element.setAttribute("view", "steps"));
  await expectView(page, "Steps");
});

test("a bad setting is named, and the rest still works", async ({ page, embed }) => {
  await embed(playground('example="paper-chain" algorithm="greedy" controls="zoom toString"'));
  await expect(expectedValue(page)).toHaveText("17");
  await expect(page.getByText("algorithm is “greedy”, but must be one of")).toBeVisible();
  await expect(page.getByText("controls is “zoom toString”")).toBeVisible();
});

test("the instance may be a child, or a file in any format", async ({ page, embed }) => {
  const csv = "u,v,first,dry (25%),wet (75%)\na,b,5,2,4\nb,c,1,12,0\n";
  const figures = [
    playground('view="figure" height="200"', TOWNS),
    playground('view="figure" height="200" src="towns.csv"'),
    playground('view="figure" height="200" src="towns.csv" problem="spanning-tree"'),
  ];
  await embed(figures.join(""), { files: { "/towns.csv": csv } });
  await expect(expectedValue(page)).toHaveText(["6", "6", "8"]);
});

test("the instance may be a table in the page, as the manual shows", async ({ page, embed }) => {
  const [snippet] = /<table id="weights">.*?<\/twostage-playground>/s.exec(
    projectFile("docs/embedding.md"),
  );
  const merged = '<table id="merged"><tr><td colspan="2">a</td></tr></table>';
  const faulty = ["merged", "nil"].map((id) => playground(`src="#${id}" height="120"`));
  await embed(faulty.join("") + snippet + merged);
  await expect(expectedValue(page).last()).toHaveText("6");
  await expect(page.getByRole("alert")).toHaveText([/merged cells/, /Nothing in this page/]);
});

test("the steps view starts at the step that is asked for", async ({ page, embed }) => {
  await embed(playground('example="paper-chain" algorithm="chain-dp" view="steps" step="5"'));
  await expect(page.getByText(/Step 5 of \d+/)).toBeVisible();
});

test("a source that fails says why, and shows no other instance", async ({ page, embed }) => {
  const broken =
    '<twostage-playground><script type="application/json">{"edges": [</script></twostage-playground>';
  await embed(
    playground('src="lost.csv" height="200"') + playground('example="nil" height="200"') + broken,
  );
  await expect(page.getByRole("alert")).toHaveText([/404 for lost.csv/, /paper-chain/, /line 1/i]);
  expect(await element(page).evaluateAll((all) => all.map((one) => one.instance))).toEqual([
    null,
    null,
    null,
  ]);
});

test("a script can set the instance, even before the element is defined", async ({
  page,
  embed,
}) => {
  await embed(`${playground('style="display: none"')}<script>
    const values = [];
    const element = document.querySelector("twostage-playground");
    document.addEventListener("solved", (event) => values.push([event.detail.value, element.result.value]));
    element.instance = ${JSON.stringify(TOWNS)};
  </script>`);
  await expect.poll(() => page.evaluate("values")).toEqual([[6, 6]]);

  const atOnce = await element(page).evaluate((element) => {
    element.instance = { ...element.instance, problem: "spanning-tree" };
    return [element.instance.problem, element.result];
  });
  expect(atOnce).toEqual(["spanning-tree", null]);
  await expect.poll(() => page.evaluate("values[1]")).toEqual([8, 8]);
});

test("elements share one compiled module, start in view and let go when removed", async ({
  page,
  embed,
}) => {
  await page.addInitScript(() => {
    const { compile } = WebAssembly;
    window.compilations = 0;
    WebAssembly.compile = (bytes) => (window.compilations++, compile(bytes));
  });
  await embed(`${CHAIN}<div style="height: 3000px"></div>${playground('example="paper-tree"')}`);
  await expect(expectedValue(page)).toHaveText(["17"]);
  expect(
    await element(page)
      .last()
      .evaluate((far) => far.instance),
  ).toBeNull();

  await element(page).last().scrollIntoViewIfNeeded();
  await expect(expectedValue(page)).toHaveText(["17", "9.4"]);
  expect(await page.evaluate("compilations")).toBe(1);

  expect(page.workers().length).toBeGreaterThan(0);
  await element(page).evaluateAll((all) => (window.removed = all).forEach((one) => one.remove()));
  await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(0);

  await page.evaluate(() => document.body.prepend(window.removed.pop()));
  await page.getByLabel("Problem").selectOption("spanning-tree");
  // Every edge of a tree is taken, each at its better stage: 2 + 3 + 1.4 + 4 + 1.6 + 5.
  await expect(expectedValue(page)).toHaveText("17");

  await page.evaluate(() => (window.weak = new WeakRef(window.removed.pop())));
  await expect
    .poll(async () => (await page.requestGC(), page.evaluate(() => !window.weak.deref())))
    .toBe(true);
});

test("an element removed while it opens finishes when it is put back", async ({ page, embed }) => {
  await embed(playground('src="towns.json"'), { script: false });
  const asked = page.waitForRequest("**/towns.json");
  await page.route("**/towns.json", (route) => route.fulfill({ json: TOWNS }));
  await page.route("**/towns.json", () => {}, { times: 1 });
  await page.addScriptTag({ path: "dist/embed.js" });
  await asked;
  await element(page).evaluate(async (element) => {
    element.remove();
    await new Promise((resolve) => setTimeout(resolve));
    document.body.append(element);
  });
  await expect(expectedValue(page)).toHaveText("6");
});

test("styles leak neither in nor out, but custom properties set colours", async ({
  page,
  embed,
}) => {
  const look = () =>
    page
      .locator("twostage-app")
      .locator("output, h2, [role=tab], td")
      .evaluateAll((all) =>
        all.slice(0, 12).map((part) => {
          const { font, color, letterSpacing, textTransform, textAlign, direction } =
            getComputedStyle(part);
          return [font, color, letterSpacing, textTransform, textAlign, direction].join();
        }),
      );
  await embed(CHAIN);
  await expect(expectedValue(page)).toHaveText("17");
  const plain = await look();

  await page.addStyleTag({
    content: `html { font-size: 40px; direction: rtl; --twostage-first: rgb(1, 2, 3) }
      * { font: italic 30px/3 serif !important; color: red !important; letter-spacing: 5px;
          text-transform: uppercase; text-align: center } button, svg, table { display: none }`,
  });
  expect(await look()).toEqual(plain);
  await expect(page.locator('path[data-stage="first"]').first()).toHaveCSS(
    "stroke",
    "rgb(1, 2, 3)",
  );
  const sheets = await page.evaluate(
    () => document.styleSheets.length + document.adoptedStyleSheets.length,
  );
  expect(sheets).toBe(1);
});

test("sense and risk are attributes, and a minimum makes a matching full", async ({
  page,
  embed,
}) => {
  const instance = {
    format: "twostage/1",
    problem: "matching",
    scenarios: [
      { name: "dry", probability: 0.75 },
      { name: "wet", probability: 0.25 },
    ],
    edges: [
      { u: "a", v: "b", first: 5, second: [2, null] },
      { u: "a", v: "c", first: null, second: [9, 10] },
    ],
  };
  const child = `<script type="application/json">${JSON.stringify(instance)}</script>`;
  await embed(`<twostage-playground sense="min">${child}</twostage-playground>`);
  // Waiting costs 2 or 10, which is 4 on average, against 5 now.
  await expectValue(page, 4);
  await expect(page.getByText("would be empty, so everyone must be matched")).toBeVisible();
  const set = (name, value) =>
    page
      .locator("twostage-playground")
      .evaluate((it, pair) => it.setAttribute(...pair), [name, value]);
  await set("tail", "0");
  await expectValue(page, 5);
  // A tenth of the worst case makes waiting 4.6, which is still the cheaper.
  await set("risk-weight", "0.1");
  await expectValue(page, 4);
  await expect(page.locator(".cautious strong")).toHaveText("4.6");
});
