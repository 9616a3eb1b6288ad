/** dist/widget.js, with a stand-in for the notebook. */
import { pathToFileURL } from "node:url";
import { writeFileSync } from "node:fs";
import { solver } from "../api/support/solver.mjs";
import { cell, enter } from "./support/editing.mjs";
import { expectView, projectFile, save, TOWNS, UNPROVABLE } from "./support/hosts.mjs";
import { makeWidget } from "./support/notebook.mjs";
import { button, expectValue, showView, wayOut } from "./support/playground.mjs";
import { expect, test } from "./support/test.mjs";

/** As pandas writes it. Waiting is best, for 0.4 · 12 + 0.6 · (4 + 6) = 10.8. */
const CREWS = `,worker,job,now,dry (40%),wet (60%)
0,Ann,roof,5,2,4
1,Ann,wall,1,12,0
2,Bo,wall,2,3,6
`;

async function openNotebook(page, embed) {
  const body = '<div id="a"></div><div id="b"></div><div id="far" hidden></div>';
  await embed(body, { script: false, files: { "/widget.js": projectFile("dist/widget.js") } });
  await page.evaluate(async () => {
    const text = await (await fetch("/widget.js")).text();
    window.widgetModule = new Blob([text], { type: "text/javascript" });
  });
}

async function widgetOf(page, traits) {
  const handle = await page.evaluateHandle(makeWidget, traits);
  const read = () => handle.evaluate(({ kernel }) => kernel);
  return {
    handle,
    read,
    assign: (changes) => handle.evaluate((it, changes) => it.assign(changes), changes),
    display: (id) => handle.evaluateHandle((it, id) => it.display(id), id),
    holds: (traits) => expect.poll(read).toMatchObject(traits),
  };
}

const named = ({ choices }) => choices.map((it) => `${it.scenario ?? "now"} ${it.u}–${it.v}`);

test("a table goes in, and the reader's edits and the plan come back by name", async ({
  page,
  embed,
}, info) => {
  await openNotebook(page, embed);
  expect(projectFile("dist/site/widget.js") === projectFile("dist/widget.js")).toBe(true);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const w = await widgetOf(page, { instance: CREWS, settings: { view: "edit", height: 700 } });
  await w.display("a");

  await test.step("the text is read, and solved", async () => {
    await expectValue(page, 10.8);
    await w.holds({ result: { value: expect.closeTo(10.8), status: "optimal" } });
    const { instance, result, settings } = await w.read();
    expect(instance.edges[1]).toEqual({ u: "Ann", v: "wall", first: 1, second: [12, 0] });
    expect(named(result)).toEqual(["dry Ann–wall", "wet Ann–roof", "wet Bo–wall"]);
    expect(settings).toEqual({ view: "edit", height: 700 });
    expect((await page.locator("twostage-playground").boundingBox()).height).toBe(700);
    await expect(page.locator("twostage-playground[data-lm-suppress-shortcuts]")).toBeVisible();
  });

  await test.step("an edit comes back, and can be undone", async () => {
    await enter(cell(page, "Ann – roof, Now"), 20);
    await w.holds({ result: { value: expect.closeTo(24.8) } });
    const { instance, result } = await w.read();
    expect(instance.edges[0].first).toBe(20);
    expect(named(result)).toEqual(["now Ann–roof", "dry Bo–wall", "wet Bo–wall"]);
    await button(page, "Undo").click();
    await w.holds({ result: { value: expect.closeTo(10.8) } });
    await expect(button(page, "Undo")).toBeDisabled();
    await button(page, "Redo").click();
  });

  await test.step("settings go both ways, and keep the edit", async () => {
    await w.assign({ settings: { view: "edit", time_limit: 5, take: [2], colour: 1, tail: 7 } });
    await w.holds({ result: { value: 1, first: [1] } });
    await expect(page.getByText("colour is no attribute")).toBeVisible();
    await expect(page.getByText("tail is “7”, but must be")).toBeVisible();
    await w.assign({ settings: { view: "edit", time_limit: 5 } });
    await expect(page.getByText("Some settings were ignored")).toHaveCount(0);
    await showView(page, "Analysis");
    await expect
      .poll(async () => (await w.read()).settings)
      .toEqual({ view: "analysis", time_limit: 5 });
    await w.assign({ settings: { view: "edit", problem: "full-matching", sense: "min" } });
    await expectView(page, "Edit");
    await w.holds({ instance: { sense: "min" }, result: { value: 5.2 } });
    expect((await w.read()).instance.edges[0].first).toBe(20);
  });

  await test.step("an instance that is refused or has no plan has no result", async () => {
    const bad = CREWS.replace(",12,", ",,");
    await w.assign({ instance: bad });
    await expect(page.getByText(/Line 3, column dry.*no weight/)).toBeVisible();
    await w.holds({ instance: bad, result: null });
    await w.assign({ instance: CREWS.replace("2,3,6", "-,-,6") });
    await expect(page.getByText('"-" was read as unavailable')).toBeVisible();
    await expect(page.getByRole("alert").filter({ hasText: "dry" })).toBeVisible();
    await w.holds({ instance: { problem: "full-matching" }, result: null });
  });

  await test.step("options for reading go beside the data", async () => {
    await w.assign({ settings: {}, instance: { data: CREWS, probabilities: [1, 0] } });
    await w.holds({ result: { value: 12 } });
    await w.assign({ result: null });
    await w.holds({ result: { value: 12 } });
  });

  await test.step("no result was ever another instance's, and nothing was kept or fetched", async () => {
    const heard = await w.handle.evaluate((it) => it.heard);
    expect(heard.length).toBeLessThan(40);
    for (const { instance, result } of heard.filter((it) => it.result)) {
      expect(solver.evaluate(instance, result.first).value).toBeCloseTo(result.value, 9);
    }
    expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
    expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([]);
  });

  await test.step("Share names no notebook, and saves a page that works", async () => {
    await wayOut(page, "Share");
    await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/^https:..example.org/);
    const path = info.outputPath("saved.html");
    writeFileSync(path, (await save(page, "Save as page")).bytes);
    await page.goto(pathToFileURL(path).href);
    await expectValue(page, 12);
  });
});

test("displays of a widget are one, widgets are apart, and their workers end", async ({
  page,
  embed,
}) => {
  await openNotebook(page, embed);
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  const towns = await widgetOf(page, { instance: TOWNS, settings: { view: "edit" } });
  const displays = [await towns.display("a"), await towns.display("b")];
  const other = await widgetOf(page, { settings: { example: "paper-chain" } });
  displays.push(await other.display("far"));

  await enter(cell(a, "a – b, Now"), 9);
  await expectValue(b, 9);
  await towns.holds({ result: { value: 9 } });
  await button(b, "Undo").click();
  await expectValue(a, 6);

  await test.step("one that is out of sight solves, and takes bytes", async () => {
    await other.holds({ result: { value: 17 }, settings: { example: "paper-chain" } });
    await other.handle.evaluate((it, text) => {
      it.assign({ instance: new DataView(new TextEncoder().encode(`--${text}`).buffer, 2) });
    }, CREWS);
    await other.holds({ result: { value: expect.closeTo(10.8) } });
    expect((await other.read()).settings).toEqual({});
  });

  await test.step("what Jupyter's server would refuse is not sent", async () => {
    const data = JSON.stringify({ ...TOWNS, description: "é".repeat(2_600_000) });
    await other.assign({ instance: data, settings: { view: "figure" } });
    await expect(page.getByText("The instance is too large to send")).toBeAttached();
    expect(await other.handle.evaluate(({ kernel }) => typeof kernel.instance)).toBe("string");
    await other.assign({ instance: TOWNS, settings: {} });
  });

  await test.step("the theme is the notebook's, until the reader chooses", async () => {
    await page.evaluate(() => (document.body.style.colorScheme = "dark"));
    await expect(a.locator("twostage-app")).toHaveAttribute("theme", "dark");
    await button(a, "Switch between light and dark").click();
    await towns.holds({ settings: { theme: "light" } });
    expect((await other.read()).settings).toEqual({});
  });

  await test.step("a search ends with the last display", async () => {
    await other.assign({ instance: UNPROVABLE, settings: { time_limit: "none" } });
    await other.holds({ instance: { scenarios: UNPROVABLE.scenarios }, result: null });
    expect(page.workers().length).toBeGreaterThan(0);
    for (const display of displays) await display.evaluate((end) => end());
    await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(0);
    await towns.display("a");
    await button(a, "Redo").click();
    await towns.holds({ result: { value: 9 } });
  });
});
