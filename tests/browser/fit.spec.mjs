/** Every view fits a course page, and can be read from the back of a room. */
import { button, openFile, showView } from "./support/playground.mjs";
import { expect, test } from "./support/test.mjs";

const VIEWS = ["Solve", "Edit", "Steps", "Play", "Analysis"];
const EXAMPLES = ["festival", "network", "repairs", "paper-tree"];
const LEAST_TEXT = 12.5;

/** Runs in the page: the boxes that scroll downwards, the lists that cut a text, and small texts. */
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
  const pen = document.createElement("canvas").getContext("2d");
  const cutIn = (list) => {
    const { fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(list);
    pen.font = `${fontSize} ${fontFamily}`;
    const room = list.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    return [...list.options].filter(({ text }) => pen.measureText(text).width > room + 1);
  };
  return {
    cut: drawn
      .filter((element) => element.matches("select"))
      .flatMap((list) => cutIn(list).map(({ text }) => text)),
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
    const { scrolling, cut } = await playground.evaluate(inspect, 0);
    expect.soft([...scrolling, ...cut], where).toEqual([]);
  });

  await page.setViewportSize({ width: 716, height: 600 });
  const cut = async () => (await page.locator("twostage-playground").evaluate(inspect, 0)).cut;
  await test.step("the Lab's lists show their texts", async () => {
    await showView(page, "Lab");
    await button(page, "Settings").click();
    await page.getByText("Find a worse instance").click();
    await expect(page.getByLabel("Search among")).toBeVisible();
    expect(await cut()).toEqual([]);
  });
  await test.step("the preview's settings need no scroll", async () => {
    await showView(page, "Solve");
    await openFile(page, "1,2,3,4\n".repeat(20), "bare.csv");
    for (const name of ["Layout", "Decimal mark", "Problem"]) {
      const list = page.locator("twostage-preview").getByRole("combobox", { name });
      await expect(list).toBeInViewport({ ratio: 1 });
    }
    expect(await cut()).toEqual([]);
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
