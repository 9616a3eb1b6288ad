import { enumerate } from "../api/support/answers.mjs";
import { output, write } from "../api/support/cli.mjs";
import { solver } from "../api/support/solver.mjs";
import { cell, editFestival } from "./support/editing.mjs";
import { field, handIn, question, signIn } from "./support/homework.mjs";
import { save } from "./support/hosts.mjs";
import { button, choose, currentInstance, openFile, PHONE } from "./support/playground.mjs";
import { tableRows, wayOut } from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

const WORDING = `Book the <b>crews</b> & "stalls".\n\n<img src=x onerror=alert(1)></script> Żółć`;

async function openDialog(page) {
  await wayOut(page, "Share");
  await button(page, "Set or mark homework").click();
}

test("a homework on an edited instance is set, done on a phone, handed in and marked", async ({
  page,
  browser,
}) => {
  test.slow();
  const dialog = page.locator("twostage-set-homework");
  const box = (name) => dialog.getByRole("checkbox", { name });
  let edited, link, saved, code;

  await test.step("the lecturer edits an instance, and is offered what applies to it", async () => {
    await editFestival(page);
    await cell(page, "Crew A – Gate, Now").fill("40");
    await cell(page, "Crew B – Stage, Now").fill("6");
    await expect.poll(async () => (await currentInstance(page)).edges[2].first).toBe(6);
    edited = await currentInstance(page);
    await openDialog(page);
    await button(page, "The open instance").click();
    await field(page, "Your wording").fill(WORDING);
    await box("The plan of Myopic").check();
    await expect(box("tree's table")).toHaveCount(0);
    await expect(dialog.getByRole("status", { name: "Warnings" })).toBeHidden();
    await box("VSS").uncheck();
    await choose(dialog, "Weights", "Vary by up to 20% for each student");
  });

  await test.step("they try it as students, and the page round it hears of no score", async () => {
    await page.evaluate(() => addEventListener("marked", () => (window.heard = true)));
    await button(page, "See it as a student").dblclick();
    const trial = page.locator("twostage-try-homework");
    await expect(trial.getByText("You scored 3 of 3.")).toBeVisible();
    await expect(trial.getByText("Right. A best plan takes")).toBeVisible();
    const first = await tableRows(trial, "Edges");
    await button(trial, "Another student").click();
    await expect(trial.getByText("Student 2")).toBeVisible();
    expect(await tableRows(trial, "Edges")).not.toEqual(first);
    await expectAccessible(page);
    await box("Show the solutions").uncheck();
    await handIn(trial);
    await expect(trial.getByText("You scored 0 of 3.")).toBeVisible();
    expect(await page.evaluate(() => window.heard)).toBeUndefined();
    await page.keyboard.press("Escape");
    link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
    saved = await save(page, "Save as page");
    expect(await currentInstance(page)).toEqual(edited);
  });

  await test.step("a student on a phone works it out from what the page shows", async () => {
    const phone = await browser.newPage({ viewport: PHONE, isMobile: true, hasTouch: true });
    await phone.goto(link);
    await signIn(phone, "Zoë");
    await expect(question(phone, "1, not answered")).toBeVisible();
    expect(await phone.locator("twostage-homework details p").innerText()).toBe(WORDING);
    const edges = (await tableRows(phone, "Edges")).map((row, edge) => {
      const [first, ...second] = row.slice(1).map(Number);
      return { ...edited.edges[edge], first, second };
    });
    expect(edges).not.toEqual(edited.edges);
    expect(Math.abs(edges[0].first - 40)).toBeLessThanOrEqual(8);
    const { answersTo } = enumerate({ ...edited, edges });
    const tick = async (id) => {
      const right = answersTo({ question: id }).at(-1);
      for (const edge of right) await phone.getByRole("checkbox").nth(edge).tap();
    };
    await tick("first-stage");
    await button(phone, "Next").tap();
    await expect(phone.getByRole("heading", { name: "EVPI" })).toBeInViewport();
    await field(phone, "Your answer").fill("0");
    await button(phone, "Next").tap();
    await tick("myopic");
    await handIn(phone);
    await expect(phone.getByText("You scored 2 of 3.")).toBeInViewport({ ratio: 1 });
    await question(phone, "2, wrong").tap();
    const evpi = Number(answersTo({ question: "evpi" })[0].toFixed(4));
    await expect(phone.getByText(`The answer is ${evpi}.`)).toBeVisible();
    expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    code = await field(phone, "Hand-in code").inputValue();
    await phone.close();
  });

  await test.step("the page and the command line give that mark", async () => {
    await button(page, "Mark").click();
    await field(page, "The homework's link").fill(link);
    await field(page, "The students' codes").fill(code);
    await button(page, "Mark the class").click();
    await expect.poll(() => tableRows(page, "Marks")).toEqual([["Zoë", "2", ""]]);
    write("own.html", saved.bytes);
    expect(output("mark own.html -", code)).toContain("\nZoë,2,3,1,0,1,");
    await button(page, "Close").click();
  });

  await test.step("a trivial question gets a warning, and a large instance a refusal", async () => {
    const waiting = edited.edges.map((edge) => ({ ...edge, first: 0 }));
    await openFile(page, { ...edited, edges: waiting });
    await expect(cell(page, "Crew A – Gate, Now")).toHaveValue("0");
    await openDialog(page);
    await expect(dialog.getByText("(EVPI) is trivial for 8 of the 8 students")).toBeVisible();
    await button(page, "Close").click();

    await openFile(page, solver.generate({ family: "assignment", size: 23, scenarios: 2 }));
    await expect.poll(async () => (await currentInstance(page)).edges.length).toBe(529);
    await openDialog(page);
    await expect(dialog.getByRole("alert")).toContainText("too large to set and mark quickly");
    await expect(button(page, "Save as page")).toHaveCount(0);
  });
});

test("a homework's title and wording outlast a reload", async ({ page }) => {
  await editFestival(page);
  await openDialog(page);
  await field(page, "Title").fill("Week 3");
  await field(page, "Your wording").fill(WORDING);
  await page.reload();
  await openDialog(page);
  await expect(field(page, "Title")).toHaveValue("Week 3");
  await expect(field(page, "Your wording")).toHaveValue(WORDING);
});
