/** Each lesson is played through. tests/api/course.test.mjs checks its prose. */
import axe from "axe-core";
import { pathToFileURL } from "node:url";
import { button, clickEdge, PHONE } from "./support/playground.mjs";
import { expect, test } from "./support/test.mjs";

const widget = (page, name, at = 0) => page.locator(`twostage-lesson-${name}`).nth(at);
const says = (scope, text) => expect(scope.locator(".verdict")).toContainText(text);
const slide = (scope, name, value) => scope.getByRole("slider", { name }).fill(String(value));

async function press(scope, ...names) {
  for (const name of names) await scope.getByRole("button", { name }).click();
}

/** Even with the buttons halfway down the screen. */
async function expectVerdictInView(scope) {
  const first = scope.getByRole("button").first();
  await first.evaluate((button) => button.scrollIntoView({ block: "center", behavior: "instant" }));
  await expect(scope.locator(".verdict")).toBeInViewport({ ratio: 0.95 });
}

/** Goes forward in a lesson's Steps until it asks. */
async function firstQuestion(page, at = 0) {
  const steps = page.locator("twostage-playground").nth(at);
  await steps.scrollIntoViewIfNeeded();
  await expect(button(steps, "Next")).toBeVisible();
  while (!(await button(steps, "Show").count())) await button(steps, "Next").click();
  return steps.getByRole("status", { name: "Explanation" });
}

/** By the start of its title, what a student does in each lesson. */
const LESSONS = {
  async "Now or later"(page) {
    const guides = widget(page, "pick");
    await says(guides, "50% × 21 + 50% × 9 = 15. You can do better.");
    await press(guides, "Guide B – Beach", "Guide B – Museum");
    await says(guides, "50% × 16 + 50% × 6 = 11.");
    await press(guides, "Guide B – Museum");
    await says(guides, "= 15.");
    await expectVerdictInView(guides);
    await clickEdge(page, 0, 0.3);
    await says(guides, "= 16. No choice does better.");
  },
  async "What is a forecast"(page) {
    const forecast = widget(page, "forecast");
    await expect(forecast.getByRole("slider")).toHaveCount(0);
    await press(forecast, "3");
    await says(forecast, "adds 2 on average. At this chance, your guess of 3 is too high.");
    await press(forecast, "2");
    await says(forecast, "your guess of 2 is right.");
    await expect(forecast).toContainText("disagree about booking Guide A – Town");
    await slide(forecast, "Chance of sun", 1);
    await says(forecast, "adds nothing");
    await says(widget(page, "average"), "loses 3.");
  },
  async "Networks and costs"(page) {
    const [valley, vans] = [0, 1].map((at) => widget(page, "pick", at));
    await press(valley, "Port – Town", "Town – Mill");
    await says(valley, "you pay 50% × 11 + 50% × 10 = 10.5. No choice does better.");
    await press(valley, "Port – Mill");
    await says(valley, "form a ring");
    await press(vans, "Van A – City");
    await says(vans, "no way to finish in Snow: Van B and Van C have only Coast left");
    await press(vans, "Van A – Hills", "Van B – Coast");
    await says(vans, /no way to finish in Clear or Snow:\s+(Van C|City) has no partner left/);
    await expect(vans.getByText("impossible")).toHaveCount(2);
    await expectVerdictInView(vans);
  },
  async "Quick rules"(page) {
    const shortcut = widget(page, "shortcut");
    const fees = { "A, today": 10, "A, later": 0, "B, today": 0, "B, later": 10 };
    for (const [name, fee] of Object.entries(fees)) await slide(shortcut, name, fee);
    await says(shortcut, "50% of the best. That is as low as it goes.");
    await slide(widget(page, "star"), "Scenarios", 2);
    await says(widget(page, "star"), "67% of the best. It never earns less than 66.7%");
  },
  async "Building the best plan"(page) {
    await press(widget(page, "pick"), "1 – 2", "6 – 7");
    await says(widget(page, "pick"), "= 21. No choice does better.");
    await expect(await firstQuestion(page)).toContainText("What is W₁(2)?");
  },
  async "Hard problems"(page) {
    await press(widget(page, "pick"), "A – Job A", "C – Job C");
    await says(widget(page, "pick"), "12. No choice does better.");
    await says(widget(page, "prices"), "No plan beats 18,");
    await slide(widget(page, "prices"), "Bonus", 4);
    await says(widget(page, "prices"), "They agree. No plan beats 16,");
    await expect(await firstQuestion(page)).toContainText("let each scenario cheat");
  },
  async "How many scenarios"(page) {
    const sample = widget(page, "sample");
    await press(sample, "Draw 20 times");
    await says(sample, "the 21 plans made from 1 day");
    const [promised, earned] = await sample.locator(".verdict strong").allTextContents();
    expect([promised > 96.5, earned < 96.5]).toEqual([true, true]);
    await press(widget(page, "test"), "Test 20 times");
    await says(widget(page, "test"), /caught in\s+(19|2[01]) of 21 tests/);
  },
  async "When the average"(page) {
    await says(widget(page, "tail"), "“Book nobody” wins, with a score of 15.1");
    await slide(widget(page, "tail"), "the worst", 0.5);
    await says(widget(page, "tail"), "“Book both” wins, with a score of 12");
    await slide(widget(page, "frontier"), "concern", 0.2);
    await says(widget(page, "frontier"), "“Book Guide B” wins, with a score of 13.24");
  },
  async "Invent a rule"(page) {
    const lab = page.locator("twostage-playground");
    await lab.scrollIntoViewIfNeeded();
    await button(lab, "Run").click();
    await expect(lab.getByRole("group", { name: "Worst ratio" })).toContainText("0.575");
    await lab.getByText("Find a worse instance").click();
    await button(lab, "Search").click();
    await expect(lab.getByRole("group", { name: "Lowest ratio" })).toContainText(/ 0\.0\d/);
    await button(lab, "Stop searching").click();
  },
};

/** No finding of any severity, and nothing that sticks out sideways. */
async function expectSound(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
}

test("a student works through the whole course on a phone", async ({ page }) => {
  test.slow();
  await page.setViewportSize(PHONE);
  await page.goto("/course/");
  await expectSound(page);
  for (const [at, [title, play]] of Object.entries(LESSONS).entries()) {
    await test.step(title, async () => {
      await page.emulateMedia({ colorScheme: at % 2 ? "dark" : "light" });
      await page.getByRole("link", { name: at ? `Next: ${title}` : title }).click();
      await play(page);
      await page.locator("details").evaluateAll((all) => all.forEach((one) => (one.open = true)));
      await expectSound(page);
    });
  }
});

test("one lesson can be embedded, and copied to a file that needs no network", async ({
  page,
  context,
  embed,
}) => {
  await page.goto("/course/information.html");
  await page.getByText("Use this lesson").click();
  const snippet = await page.getByLabel("Embed it").inputValue();
  const saving = page.waitForEvent("download");
  await button(page, "Save a copy").click();
  const path = test.info().outputPath("copy.html");
  await (await saving).saveAs(path);

  await embed(snippet, { script: false });
  const frame = page.frameLocator("iframe");
  await says(widget(frame, "average"), "loses 3.");
  await expect(frame.getByRole("navigation")).toHaveCount(0);

  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  const file = pathToFileURL(path).href;
  await page.goto(file);
  await press(widget(page, "forecast"), "2");
  await slide(widget(page, "forecast"), "Chance of sun", 0.25);
  await says(widget(page, "forecast"), "adds 1 on average");
  await expect(page.locator("math").first()).toBeVisible();
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([file]);
});

test("a lesson that names course.js alone still gets its pictures", async ({
  page,
  site,
  embed,
}) => {
  const lesson = await (await fetch(`${site}/course/information.html`)).text();
  const body = /<body>.*?(?=<script src)/s.exec(lesson)[0];
  await embed(`${body}<script src="${site}/course/course.js"></script>`, { script: false });
  await says(widget(page, "average"), "loses 3.");
  await expect(page.locator("twostage-graph svg").first()).toBeVisible();
});
