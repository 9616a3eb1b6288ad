/** Whatever a reader does with a view's controls, every way of carrying the state shows it again. */
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { importFromPage } from "../api/support/page.mjs";
import { save } from "./support/hosts.mjs";
import { button, openSite, showView, wayOut } from "./support/playground.mjs";
import { screenOf, stir } from "./support/screen.mjs";
import { expect, test } from "./support/test.mjs";

const { CHARTS, VIEW_NAMES } = await importFromPage("state/settings.ts");

/** These change the instance or the scene, or are about this machine. */
const SPARED = "Problem|Chart|Workers|robability of";

const SCENES = VIEW_NAMES.flatMap((view) =>
  view === "analysis" ? CHARTS.map((chart) => ({ view, chart })) : { view },
);

/** Sample size draws as many samples as fit its time, so its numbers are not compared. */
async function screen(frame, { chart }) {
  const lines = await frame.evaluate(screenOf);
  return chart === "sampling" ? lines?.filter((line) => /^\w+ \w*,\w*,\w*,/.test(line)) : lines;
}

async function settled(page, scene) {
  let last;
  await expect(async () => {
    const before = last;
    last = await screen(page, scene);
    expect(last ?? "busy").toEqual(before);
  }).toPass({ intervals: [100] });
  return last;
}

for (const scene of SCENES) {
  test(`${Object.values(scene).join(", ")} is the same wherever it is carried`, async ({
    page,
    embed,
  }) => {
    // Figure has no controls of its own, and shows what was chosen in Solve.
    const figure = scene.view === "figure";
    await openSite(page, { example: "cautious", ...scene, ...(figure && { view: "solve" }) });
    const untouched = await settled(page, scene);
    const stirred = [];
    let shown = untouched;
    for (let name; (name = await page.evaluate(stir, SPARED)) !== null;) {
      stirred.push(name);
      shown = await settled(page, scene);
    }
    expect(shown).not.toEqual(untouched);

    const snippet = (name) => page.getByRole("textbox", { name }).inputValue();
    await wayOut(page, "Share");
    await expect(button(page, "Copy the link")).toBeEnabled();
    if (figure) {
      await page.getByLabel("The picture alone").check();
      await expect.poll(() => snippet(/^Link/)).toContain("view=figure");
    }
    const [link, iframe, script] = await Promise.all([/^Link/, /^Iframe/, /^Script/].map(snippet));
    const file = test.info().outputPath("saved.html");
    writeFileSync(file, (await save(page, "Save as page")).bytes);
    if (figure) {
      await page.keyboard.press("Escape");
      await showView(page, "Figure");
      shown = await settled(page, scene);
    }

    const ways = {
      "a reload": () => page.reload(),
      "a script tag": () => embed(script, { script: false }),
      "a link": () => page.goto(link),
      "an iframe": () => embed(iframe, { script: false }),
      "a saved page": () => page.goto(pathToFileURL(file).href),
    };
    for (const [way, go] of Object.entries(ways)) {
      await go();
      await expect
        .poll(() => screen(page.frames().at(-1), scene), `${way}, after ${stirred.join("; ")}`)
        .toEqual(shown);
    }
  });
}

test("Figure's caption says when the plan is the cautious one", async ({ page }) => {
  const caption = page.locator("figcaption");
  await openSite(page, { example: "cautious", view: "figure", tail: "0.2" });
  await expect(caption).toContainText("The cautious plan, for the worst 20%");
  await openSite(page, { example: "cautious", view: "figure" });
  await expect(caption).toContainText("22.5");
  await expect(caption).not.toContainText("cautious plan");
});
