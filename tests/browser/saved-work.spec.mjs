import { cell, editFestival, payGate, places, rows } from "./support/editing.mjs";
import { expectView, playground, projectFile, TOWNS } from "./support/hosts.mjs";
import { button, expectValue, openFile, openSite, showView } from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

const FIXTURE = JSON.parse(projectFile("tests/fixtures/saved-work/1.0.0.json"));
const EDITOR = playground('view="edit"');

/** Puts `entries` into the page's IndexedDB, and returns all that it then holds. */
const shelf = (page, entries = {}) =>
  page.evaluate(async (entries) => {
    const done = (request) => new Promise((end) => (request.onsuccess = () => end(request.result)));
    const opening = indexedDB.open("twostage");
    opening.onupgradeneeded = () => opening.result.createObjectStore("work/1");
    const database = await done(opening);
    const store = database.transaction("work/1", "readwrite").objectStore("work/1");
    for (const [key, value] of Object.entries(entries)) store.put(value, key);
    const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
    database.close();
    return Object.fromEntries(keys.map((key, i) => [key, values[i]]));
  }, entries);

/** Waits until the shelf's instances have just these weights now on their first edges. */
const expectShelved = (page, weights) =>
  expect
    .poll(async () =>
      Object.values(await shelf(page))
        .filter((value) => typeof value === "string")
        .map((work) => JSON.parse(work).instance.edges[0].first)
        .sort((a, b) => a - b),
    )
    .toEqual(weights);

async function reloadWith(page, entries) {
  await editFestival(page);
  await page.evaluate((entries) => Object.assign(sessionStorage, entries), entries);
  await page.reload();
}

async function savedWork(page) {
  await button(page, "Examples").click();
  await page.getByText(/^Your saved work/).click();
  return page.locator("twostage-saved-work").getByRole("listitem");
}

test("an edit, the view and the picture survive an immediate reload", async ({ page }) => {
  await openSite(page, { example: "paper-tree" });
  await showView(page, "Edit");
  await cell(page, "v3 – v7, Now").fill("15");
  await page.reload();
  await expectValue(page, 19.4);
  await expectView(page, "Edit");
  await button(page, "Dismiss").click();
  const restored = await rows(page);

  await page.reload();
  await expectValue(page, 19.4);
  await button(page, "Dismiss").click();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const picture = await places(page);
  expect(await rows(page)).toEqual(restored);
  await expectShelved(page, [1]);

  await page.reload();
  await button(page, "Start over").click();
  await expectValue(page, 9.4);
  await expect.poll(() => places(page)).toEqual(picture);
  await button(page, "Undo").click();
  await expectValue(page, 19.4);
  await button(page, "Redo").click();
  await page.reload();
  await expectValue(page, 9.4);
});

test("a half-built spanning tree comes back, and still says what it lacks", async ({ page }) => {
  await openSite(page, { example: "network", view: "edit" });
  await button(page, "Add vertex").click();
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("A is cut off");
  await page.getByLabel("New edge, From").fill("A");
  await page.getByLabel("New edge, To").fill("Port");
  await button(page, "Add edge").click();
  await expectValue(page, 29.5);
});

test("a reload keeps an opened file, but following a link does not", async ({ page }) => {
  await openSite(page);
  await openFile(page, TOWNS);
  await expectValue(page, 6);
  await page.reload();
  await expectValue(page, 6);
  await page.goto("/lesson.html");
  await openSite(page);
  await expectValue(page, 31.2);
});

test("no work is stored for a reader, or once the edits are undone", async ({ page }) => {
  await editFestival(page);
  await payGate(page, 10);
  await expectShelved(page, [10]);
  await button(page, "Undo").click();
  await expectShelved(page, []);
  await page.reload();
  await expectValue(page, 31.2);
  // The tab keeps what is on screen, such as the selected edge, but no instance.
  const kept = await page.evaluate(() => Object.values(sessionStorage).map((it) => JSON.parse(it)));
  expect(kept.map(({ given, work }) => ({ given, work }))).toEqual([{ given: true }]);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("two tabs keep their own work, and a third finds both", async ({ page, context }) => {
  const other = await context.newPage();
  await editFestival(page);
  await editFestival(other);
  await payGate(page, 10);
  await expectShelved(page, [10]);
  await payGate(other, 20);
  await expectShelved(page, [10, 20]);
  await other.reload();
  await expectValue(other, 43.2);
  await page.reload();
  await expectValue(page, 33.2);
  await payGate(page, 11);
  await expectShelved(page, [11, 20]);
  await other.close();

  const third = await context.newPage();
  await editFestival(third);
  await button(third, "Continue").click();
  await expectValue(third, 34.2);
  await payGate(third, 12);
  await expectShelved(page, [11, 12, 20]);
  const list = await savedWork(third);
  await expect(list).toHaveCount(3);
  await expectAccessible(third);
  await button(list.nth(1), "Delete Staffing a festival").click();
  await button(third, "Delete for good").click();
  await expect(list).toHaveCount(2);
  await list.last().getByText("8 edges").click();
  await expectValue(third, 43.2);
});

test("a duplicated tab works on a copy", async ({ page, context }) => {
  await editFestival(page);
  await payGate(page, 10);
  await expectShelved(page, [10]);
  // Like Duplicate, this copies the tab's storage.
  const [twin] = await Promise.all([
    context.waitForEvent("page"),
    page.evaluate(() => void window.open(location.href)),
  ]);
  await expectValue(twin, 33.2);
  await payGate(twin, 20);
  await expectShelved(page, [10, 20]);
  await page.reload();
  await expectValue(page, 33.2);
});

test("work outlives opening something else, and a declined offer stays away", async ({
  page,
  context,
}) => {
  await editFestival(page);
  await payGate(page, 10);
  await openFile(page, TOWNS);
  await expectValue(page, 6);
  await expectShelved(page, [10]);

  const later = await context.newPage();
  await editFestival(later);
  await expect(later.getByText("You edited “Staffing a festival” here on")).toBeVisible();
  await button(later, "Dismiss").click();
  await expect.poll(async () => Object.values(await shelf(page))[0].declined).toBe(true);
  await later.reload();
  await expect(await savedWork(later)).toHaveCount(1);
  await expect(button(later, "Continue")).toHaveCount(0);
});

for (const kind of ["elements", "frames"]) {
  test(`two ${kind} with one instance keep their own work`, async ({ page, embed, site }) => {
    const frame = `<iframe src="${site}/embed.html?view=edit" width="1000" height="700"></iframe>`;
    await embed((kind === "frames" ? frame : EDITOR).repeat(2));
    const boxes = page.locator("iframe, twostage-playground");
    const visit = async (index) => {
      await boxes.nth(index).scrollIntoViewIfNeeded();
      return kind === "frames" ? boxes.nth(index).contentFrame() : boxes.nth(index);
    };
    await payGate(await visit(1), 20);
    await payGate(await visit(0), 10);
    await page.reload();
    await expectValue(await visit(0), 33.2);
    await expectValue(await visit(1), 43.2);
  });
}

test("an instance that the host has changed, or assigns, is shown as given", async ({
  page,
  embed,
}) => {
  await embed(EDITOR);
  await payGate(page, 10);
  const element = page.locator("twostage-playground");
  await element.evaluate((host) => (host.example = "paper-chain"));
  await expectValue(page, 17);
  await element.evaluate((host) => (host.example = "festival"));
  await expectValue(page, 31.2);
  await button(page, "Continue").click();
  await expectValue(page, 33.2);
  await element.evaluate((host, instance) => (host.instance = instance), TOWNS);
  await expectValue(page, 6);
});

test("an instance too large for the tab's storage survives a reload", async ({ page }) => {
  await openSite(page, { view: "edit" });
  await openFile(page, { ...TOWNS, description: "Long. ".repeat(200_000) });
  await cell(page, "a – b, Now").fill("50");
  await expectShelved(page, [50]);
  await page.reload();
  await expectValue(page, 50);
  expect(await page.evaluate(() => JSON.stringify(sessionStorage).length)).toBeLessThan(1000);
});

test("full storage is reported, and editing goes on", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await editFestival(page);
  await payGate(page, 10);
  await expect(page.getByText("This browser could not save your work")).toBeVisible();
  await payGate(page, 11);
});

test("where storage is forbidden, editing works and says so", async ({ page, embed, site }) => {
  const address = `${site}/embed.html?view=edit`;
  await embed(`<iframe sandbox="allow-scripts" src="${address}" width="1000" height="700">`);
  const frame = page.frameLocator("iframe");
  await payGate(frame, 10);
  await expect(frame.getByText("This page may not save your work")).toBeVisible();
  // A sandbox without allow-forms blocks every submit.
  await frame.getByLabel("New edge, From").fill("x");
  await frame.getByLabel("New edge, To").fill("y");
  await button(frame, "Add edge").click();
  await expectValue(frame, 34.2);
});

test("work saved by release 1.0.0 comes back in its tab and from the list", async ({ page }) => {
  await reloadWith(page, FIXTURE.sessionStorage);
  await expectValue(page, 33.2);
  await expect(cell(page, "Crew A – Tür <1>, Now")).toHaveValue("10");
  await expect(button(page, "Rain")).toHaveAttribute("aria-pressed", "true");

  await openSite(page, { example: "paper-chain" });
  await expectValue(page, 17);
  await shelf(page, FIXTURE.indexedDB);
  await (await savedWork(page)).getByText("8 edges").click();
  await expectValue(page, 33.2);
});

for (const [change, message] of [
  [(work) => work.replace("twostage-work/1", "twostage-work/2"), "newer version"],
  [(work) => work.slice(0, -20), "damaged"],
  [(work) => work.replace('"first":10', '"first":true'), "first"],
]) {
  test(`saved work that cannot be read is reported and left alone: ${message}`, async ({
    page,
  }) => {
    const [[key, text]] = Object.entries(FIXTURE.sessionStorage);
    const entry = JSON.parse(text);
    const stored = { [key]: JSON.stringify({ ...entry, work: change(entry.work) }) };
    await reloadWith(page, stored);
    await expectValue(page, 31.2);
    await expect(page.getByRole("alert")).toContainText("Could not open your saved work.");
    await expect(page.getByRole("alert")).toContainText(message);
    await page.reload();
    expect(await page.evaluate(() => ({ ...sessionStorage }))).toEqual(stored);
  });
}
