import { strFromU8, unzipSync } from "fflate";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { output, write } from "../api/support/cli.mjs";
import { importFromPage } from "../api/support/page.mjs";
import { solver } from "../api/support/solver.mjs";
import { field, handIn, question, signIn } from "./support/homework.mjs";
import { expectView, projectFile, save, TOWNS } from "./support/hosts.mjs";
import {
  button,
  choose,
  clickEdge,
  currentResult,
  drawnEdges,
  wayOut,
} from "./support/playground.mjs";
import { expectValue, openSite, PHONE, tableRows } from "./support/playground.mjs";
import { expect, expectAccessible, test } from "./support/test.mjs";

const { noAnswers, readHomework, writeHandIn, writeHomework } = await importFromPage(
  "../../wasm/src/entries/model.ts",
);

const TITLE = `Week 3 <b>&"'</script>`;
const SAME_FOR_ALL = writeHomework({ instance: TOWNS, questions: ["evpi"] });
const marksOf = (homework, student) =>
  solver.internal.markHandIn(homework, { student, answers: noAnswers(homework) });

async function openHomeworkDialog(page, inShare) {
  await openSite(page, { controls: "-comparison" });
  await wayOut(page, "Share");
  await inShare?.();
  await button(page, "Set or mark homework").click();
}

test("a homework is set, done, handed in and marked", async ({ page, embed }) => {
  test.slow();
  let link, script, saved, homework, handedIn;
  await test.step("the lecturer sets it", async () => {
    const hosted = field(page, "Where the twostage site is hosted");
    let known;
    await openHomeworkDialog(page, async () => {
      known = await hosted.inputValue();
      await hosted.fill("https://example.org/or/");
    });
    await expect(field(page, "Title")).toBeVisible();
    await expect(field(page, "Link")).toHaveValue(/^https:..example.org.or.*homework=/);
    await hosted.fill(known);
    await field(page, "Title").fill(TITLE);
    await choose(page.locator("twostage-set-homework"), "Problem", "Minimum spanning tree");
    await page.getByRole("checkbox", { name: "VSS" }).uncheck();
    await page.getByRole("checkbox", { name: "chain's table" }).check();
    await expect(page.getByText("for practice, and not for exams")).toBeVisible();
    await expectAccessible(page);
    link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
    script = await field(page, "Script tag").inputValue();
    saved = await save(page, "Save as page");
    homework = readHomework(link);
    expect(homework).toMatchObject({
      sense: "min",
      nontrivial: true,
      questions: ["first-stage", "evpi", "chain-dp"],
    });
  });

  const [best, evpi] = marksOf(homework, "Zoë");
  await test.step("a student sees no solution, and keeps the answers over a reload", async () => {
    await page.goto(link);
    await signIn(page, "Zoë");
    await expect(page.getByRole("heading", { name: TITLE })).toBeFocused();
    for (const edge of best.solution) await clickEdge(page, edge);
    await button(page, "Next").click();
    await field(page, "Your answer").fill("two");
    await expect(page.getByText("That is not a number.")).toBeVisible();
    await field(page, "Your answer").fill(evpi.solution.toFixed(1));
    await page.reload();
    await expect.poll(() => drawnEdges(page, "first")).toEqual(best.solution);
    expect(await drawnEdges(page, 0)).toEqual([]);
    await expect(page.locator("twostage-app")).toHaveCount(0);
    expect(await currentResult(page)).toBeNull();
    await expectAccessible(page);
  });

  await test.step("a second tab's answers show in the first", async () => {
    const newer = await page.context().newPage();
    await newer.goto(link);
    await question(newer, "3").click();
    await field(newer, "Your answer").fill("1");
    await expect(question(page, "3, answered")).toBeVisible();
    await field(newer, "Your answer").fill("");
    await expect(question(page, "3, not answered")).toBeVisible();
    await newer.close();
  });

  await test.step("handing in gives the score, an event, a code and the solutions", async () => {
    await page.evaluate(() => addEventListener("marked", ({ detail }) => (window.sent = detail)));
    await button(page, "Hand in").dblclick();
    await expect(button(page, "Hand in now")).toBeEnabled();
    await expect(page.getByRole("alert")).toContainText("No answer yet to question 3.");
    await button(page, "Hand in now").dblclick({ delay: 100 });
    await expect(page.getByText("You scored 2 of 3.")).toBeVisible();
    handedIn = await save(page, "Save as file");
    const code = handedIn.text.trim();
    const sent = { student: "Zoë", score: 2, outOf: 3, right: [true, true, false], code };
    expect(await page.evaluate(() => window.sent)).toEqual(sent);
    await page.reload();
    await question(page, "2, right").click();
    await expect(field(page, "Your answer")).not.toBeEditable();
    await expectAccessible(page);
    await question(page, "1, right").click();
    await button(page, "See it solved").click();
    await expectView(page, "Solve");
    await expectValue(page, Number(best.values[0].toFixed(1)));
    await button(page, "Back to the homework").click();
    await button(page, "Not you?").click();
    await signIn(page, "Someone else");
    await expect(question(page, "1, not answered")).toBeVisible();
  });

  await test.step("the element and the one file ask the same", async () => {
    const path = test.info().outputPath("homework.html");
    writeFileSync(path, saved.bytes);
    await page.setViewportSize(PHONE);
    for (const open of [
      () => embed(script, { script: false }),
      () => page.goto(pathToFileURL(path).href),
    ]) {
      await open();
      await signIn(page, " zoë");
      for (const edge of best.solution) await page.getByRole("checkbox").nth(edge).check();
      await button(page, "Next").click();
      await expect(page.getByRole("heading", { name: "EVPI" })).toBeInViewport();
      await handIn(page);
      await expect(page.getByText("You scored 1 of 3.")).toBeInViewport({ ratio: 1 });
      await expect(field(page, "Hand-in code")).toBeInViewport();
    }
    await expect(page).toHaveTitle(TITLE);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    await page.setViewportSize({ width: 1280, height: 800 });
  });

  await test.step("the page and the command line mark the class alike", async () => {
    const idle = writeHandIn(homework, { student: "=1+1", answers: noAnswers(homework) });
    const files = { "zoe.txt": handedIn.text, "cut.txt": idle.slice(0, -5), "idle.txt": idle };
    await openHomeworkDialog(page);
    await button(page, "Mark").click();
    await field(page, "The homework's link").fill(writeHomework({ ...homework, seed: 1 }));
    const set = { name: "set.html", mimeType: "", buffer: saved.bytes };
    await page.getByLabel("Or its saved page").setInputFiles(set);
    await expect(field(page, "The homework's link")).toHaveValue("");
    await page.getByLabel("Or their files").setInputFiles(
      Object.entries(files).map(([name, text]) => ({
        name,
        mimeType: "",
        buffer: Buffer.from(text),
      })),
    );
    await button(page, "Mark the class").click();
    await expect
      .poll(() => tableRows(page, "Marks"))
      .toEqual([
        ["Zoë", "2", ""],
        ["–", "–", expect.stringContaining("cut.txt: It is damaged")],
        ["=1+1", "0", ""],
      ]);
    await page.mouse.click(2, 2);
    const summary = page.getByText(`Marked 2 hand-ins for ${TITLE}.`);
    await expect(summary).toBeVisible();
    await button(page, "Close").click();
    await wayOut(page, "Share");
    await button(page, "Set or mark homework").click();
    await button(page, "Mark").click();
    await expect(summary).toBeVisible();
    await button(page, "Mark the class").click();
    for (const [name, text] of Object.entries({ ...files, "set.html": saved.bytes }))
      write(name, text);
    const csv = (await save(page, "Save as CSV")).text;
    expect(csv).toBe(output(["mark", "set.html", ...Object.keys(files)]));
    expect(csv).toContain("\n'=1+1,0,3,");
  });
});

test("the SCORM package keeps its answers in a real run-time, and reports the score", async ({
  page,
  embed,
}) => {
  test.slow();
  await openHomeworkDialog(page);
  await field(page, "Title").fill(TITLE);
  const { bytes } = await save(page, "Save as SCORM package");
  const files = unzipSync(bytes);
  // A streaming reader needs a stored file's size in front of it, and no flag that defers it.
  expect([bytes.readUInt16LE(6), bytes.readUInt32LE(18)]).toEqual([
    0,
    files["imsmanifest.xml"].length,
  ]);
  const manifest = await page.evaluate((text) => {
    const xml = new DOMParser().parseFromString(text, "application/xml");
    const [version, title] = ["schemaversion", "item title"].map((it) => xml.querySelector(it));
    const resource = xml.querySelector("resource");
    const kind = resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype");
    return [version.textContent, title.textContent, kind, resource.getAttribute("href")];
  }, strFromU8(files["imsmanifest.xml"]));
  expect(manifest).toEqual(["1.2", TITLE, "sco", "index.html"]);

  await embed(
    `<script src="/runtime.js"></script>
      <script>
        window.API = new Scorm12API({ logLevel: 5 });
        API.loadFromJSON(JSON.parse(sessionStorage.stored ?? "{}"));
        window.errors = [];
        window.commits = 0;
        API.on("LMSCommit", () => commits++);
        const report = API.throwSCORMError.bind(API);
        API.throwSCORMError = (...error) => report(...error, errors.push(error));
      </script>
      <iframe width="900" height="760"></iframe>`,
    {
      script: false,
      files: {
        "/runtime.js": projectFile("node_modules/scorm-again/dist/scorm12.min.js"),
        "/index.html": files["index.html"],
        "/same.html": strFromU8(files["index.html"]).replace(/HW1-\w{20,}-\w{7}/, SAME_FOR_ALL),
      },
    },
  );
  /** The course system starts a run-time on what it stored, and frames the package. */
  async function visit(cmi, path = "/index.html") {
    await page.evaluate((cmi) => (sessionStorage.stored = JSON.stringify({ cmi })), cmi);
    await page.goto(page.url());
    await page.locator("iframe").evaluate((frame, path) => (frame.src = path), path);
  }
  async function leave() {
    await page.frames()[1].goto("about:blank");
    expect(await page.evaluate(() => [window.API.isTerminated(), window.errors])).toEqual([
      true,
      [],
    ]);
    return page.evaluate(() => window.API.renderCMIToJSONObject().cmi);
  }

  const frame = page.frameLocator("iframe");
  const core = { student_id: "u0042" };
  const [, evpi] = marksOf(readHomework(strFromU8(files["index.html"])), "u0042");
  await visit({ core });
  await question(frame, "2").click();
  const typed = evpi.solution.toFixed(8);
  await field(frame, "Your answer").pressSequentially(typed);
  // One on opening, and on a slow machine one for the answers so far.
  expect([1, 2]).toContain(await page.evaluate(() => window.commits));
  const { suspend_data, core: first } = await leave();
  expect(first).toMatchObject({ lesson_status: "incomplete", exit: "suspend", score: { raw: "" } });

  for (const mode of [{ lesson_mode: "browse" }, { credit: "no-credit" }]) {
    await visit({ core: { ...core, ...mode }, suspend_data });
    await expect(frame.getByText("u0042 (preview)")).toBeVisible();
    await handIn(frame);
    await expect(frame.getByText("the course system has kept no score")).toBeVisible();
    expect(await leave()).toMatchObject({ suspend_data, core: { score: { raw: "" } } });
  }

  await visit({ core: { ...core, lesson_mode: "browse" } }, "/same.html");
  await expect(frame.getByText("it cannot be handed in")).toBeVisible();
  await expect(button(frame, "Hand in")).toHaveCount(0);

  await visit({ core, suspend_data });
  await expect(question(frame, "2, answered")).toBeVisible();
  await handIn(frame);
  await expect(frame.getByText("The course system has your score.")).toBeVisible();
  const last = await leave();
  const score = { raw: "33.33", min: "0", max: "100" };
  expect(last.core).toMatchObject({ lesson_status: "completed", score });

  write("package.zip", bytes);
  expect(output("mark package.zip -", last.suspend_data)).toContain("\nu0042,1,3,0,1,0,");

  await visit({ core: { ...core, lesson_mode: "review" }, suspend_data: last.suspend_data });
  await expect(frame.getByText("You scored 1 of 3.")).toBeVisible();

  await visit({ core });
  await expect(frame.getByText("u0042 (attempt 2)")).toBeVisible();
  await handIn(frame);
  await expect(frame.getByText("You scored 0 of 3.")).toBeVisible();
  await visit({ core, suspend_data: (await leave()).suspend_data });
  await expect(frame.getByText("u0042 (attempt 2)")).toBeVisible();
});

test("a frame passes the score on, with storage forbidden, and a cut link is named", async ({
  page,
  embed,
  site,
}) => {
  const [link] = projectFile("tests/fixtures/homework/1-links.txt").split("\n");
  const source = `${site}/embed.html${new URL(link).hash}`;
  await embed(
    `<script>onmessage = ({ data }) => (window[data.type] = data)</script>
    <iframe sandbox="allow-scripts" width="700" height="760" src="${source}"></iframe>`,
    { script: false },
  );
  const frame = page.frameLocator("iframe");
  const sent = (type) => page.evaluate((type) => window[`twostage:${type}`], type);
  await signIn(frame, "Ana");
  await expect(frame.getByRole("alert")).toContainText("This browser keeps nothing here.");
  await handIn(frame);
  await expect.poll(() => sent("marked")).toMatchObject({ student: "Ana", score: 0, outOf: 7 });

  await page.goto(source.slice(0, -12));
  await expect(page.getByRole("alert")).toContainText("Could not open the homework. It is damaged");
});
