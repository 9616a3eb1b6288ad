/** Every view fits a course page, and can be read from the back of a room. */
import { showView } from "./support/playground.mjs";
import { expect, test } from "./support/test.mjs";

const VIEWS = ["Solve", "Edit", "Steps", "Play", "Analysis"];
const EXAMPLES = ["festival", "network", "repairs", "paper-tree"];
const LEAST_TEXT = 12.5;

/** Runs in the page: the boxes that scroll downwards, and the texts that are drawn too small. */
function inspect(playground, leastText) {
  const within = (root) =>
    [...root.querySelectorAll("*")].flatMap((element) =>
      element.shadowRoot ? [element, ...within(element.shadowRoot)] : [element],
    );
  const drawn = within(playground.shadowRoot).filter(
    (element) => element.getClientRects().length && !element.closest(".visually-hidden, option"),
  );
  const hasText = ({ childNodes }) =>
    [...childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
  const textSize = (element) =>
    parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
  return {
    scrolling: drawn
      .filter((element) => element.matches(".shell, .workspace, .stage, .side, .page"))
      .filter((element) => element.scrollHeight > element.clientHeight + 1)
      .map((element) => element.className),
    small: drawn
      .filter((element) => hasText(element) && !element.closest("sub, sup"))
      .filter((element) => Math.abs(textSize(element)) < leastText)
      .map((element) => `${element.textContent.trim()}: ${textSize(element).toFixed(1)} px`),
  };
}

/** Calls `check` on each view of each example, once it is drawn. */
async function tour(page, examples, check) {
  const playground = page.locator("twostage-playground");
  for (const example of examples) {
    await playground.evaluate(async (element, example) => {
      const solved = new Promise((done) => element.addEventListener("solved", done));
      element.example = example;
      await solved;
    }, example);
    for (const view of VIEWS) {
      await test.step(`${view} on ${example}`, async () => {
        await showView(page, view);
        await expect(page.locator("twostage-graph").first()).toBeVisible();
        await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
        await check(playground, `${view} on ${example}`);
      });
    }
  }
}

test("at 700 px each view fits 760 px without scrolling", async ({ page, embed }) => {
  await embed(
    `<twostage-playground example="averages" style="width: 700px"></twostage-playground>`,
  );
  await tour(page, EXAMPLES, async (playground, where) => {
    expect.soft((await playground.boundingBox()).height, where).toBeLessThanOrEqual(760);
    expect.soft((await playground.evaluate(inspect, 0)).scrolling, where).toEqual([]);
  });
});

test("at 1024 × 768 no text is small", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto("/embed.html?height=768");
  await tour(page, ["network"], async (playground, where) => {
    expect.soft((await playground.evaluate(inspect, LEAST_TEXT)).small, where).toEqual([]);
  });

  await page.goto("/embed.html?height=768#example=branching&view=steps&algorithm=exact&step=9999");
  await expect(page.locator(".search-tree")).toBeVisible();
  const { small } = await page.locator("twostage-playground").evaluate(inspect, LEAST_TEXT);
  expect(small, "the search tree").toEqual([]);
});
