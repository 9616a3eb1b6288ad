import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import Papa from "papaparse";
import { assertFails, output, read, run, write } from "./support/cli.mjs";
import { importFromPage } from "./support/page.mjs";
import { solver } from "./support/solver.mjs";

const { noAnswers, QUESTION_IDS, readHandIn, readHomework, writeHandIn, writeHomework } =
  await importFromPage("../../wasm/src/entries/model.ts");
const { homeworkTasks, markHandIn } = solver.internal;

const fixture = (name) => fileURLToPath(new URL(`../fixtures/homework/${name}`, import.meta.url));
const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

const ALL = {
  title: "Week 3",
  seed: 7,
  problem: "matching",
  sense: "max",
  large: false,
  questions: QUESTION_IDS,
};
const LINK = `https://example.org/hw1-site/#homework=${writeHomework(ALL)}`;

const marksOf = (homework, student, answers = noAnswers(homework)) =>
  markHandIn(homework, { student, answers });

/** The hand-in of a student who has the first `right` answers right, and no others. */
function codeOf(student, right = Infinity, homework = ALL) {
  const answers = marksOf(homework, student).map(({ solution }, index) => {
    if (index >= right) return noAnswers(homework)[index];
    return Array.isArray(solution) ? solution : solution.toFixed(1);
  });
  return writeHandIn(homework, { student, answers });
}

/** Every matching among these edges, as indices. */
function matchingsOf(edges) {
  const apart = (a, b) => new Set([a.u, a.v, b.u, b.v]).size === 4;
  return edges.reduce(
    (found, edge, index) => [
      ...found,
      ...found.filter((it) => it.every((e) => apart(edges[e], edge))).map((it) => [...it, index]),
    ],
    [[]],
  );
}

/** By enumeration, every first stage with its value. `allowed` may rule out a scenario's edges. */
function plansOf({ edges, scenarios }, allowed = () => true) {
  const matchings = matchingsOf(edges);
  const sum = (chosen, weight) => chosen.reduce((total, e) => total + weight(edges[e]), 0);
  return matchings.map((first) => {
    const additions = matchings
      .filter((whole) => first.every((e) => whole.includes(e)))
      .map((whole) => whole.filter((e) => !first.includes(e)));
    const outcomes = scenarios.map((_, s) => {
      const fitting = additions.filter((added) => allowed(added, s));
      const later = fitting.map((added) => sum(added, (edge) => edge.second[s]));
      return sum(first, (edge) => edge.first) + Math.max(...later);
    });
    const value = scenarios.reduce((total, it, s) => total + it.probability * outcomes[s], 0);
    return { first, outcomes, value };
  });
}

const best = (plans) => Math.max(...plans.map(({ value }) => value));
const near = (a, b) => Math.abs(a - b) < 1e-9;

/** The first stage of the heaviest matching, which must be the same for all the heaviest. */
function onlyFirstStage({ edges }, weight, isNow) {
  const plans = matchingsOf(edges).map((all) => ({
    first: all.filter((e) => isNow(edges[e])),
    value: all.reduce((total, e) => total + weight(edges[e]), 0),
  }));
  const [one, ...others] = plans.filter(({ value }) => near(value, best(plans)));
  for (const other of others) assert.deepEqual(other.first, one.first, "a tie");
  return one.first;
}

function enumerated({ question, instance, cell }) {
  const { edges, scenarios } = instance;
  const mean = ({ second }) =>
    scenarios.reduce((sum, it, s) => sum + it.probability * second[s], 0);
  const plans = plansOf(instance);
  const meanFirst = () =>
    onlyFirstStage(
      instance,
      (edge) => Math.max(edge.first, mean(edge)),
      (edge) => edge.first > mean(edge) + 1e-9,
    );
  const hasRoot = (chosen) => chosen.some((e) => edges[e].u === "A");
  return {
    "first-stage": () => plans.findLast(({ value }) => near(value, best(plans))).first,
    evpi() {
      const foreseen = (s) => Math.max(...plans.map(({ outcomes }) => outcomes[s]));
      return scenarios.reduce((sum, it, s) => sum + it.probability * foreseen(s), -best(plans));
    },
    vss: () => best(plans) - plans.find(({ first }) => `${first}` === `${meanFirst()}`).value,
    myopic: () => onlyFirstStage(instance, (edge) => edge.first, Boolean),
    apx: meanFirst,
    "chain-dp"() {
      const start = plansOf({ scenarios, edges: edges.slice(0, cell - 1) });
      return best(start.filter(({ first }) => first.includes(cell - 2)));
    },
    "tree-dp"() {
      if (cell < 0) return best(plans.filter(({ first }) => hasRoot(first)));
      const inRow = (added, s) => hasRoot(added) === Boolean((cell >> s) & 1);
      return best(plansOf(instance, inRow).filter(({ first }) => !hasRoot(first)));
    },
  }[question]();
}

test("the answers that enumeration gives are marked right, and no tie decides one", () => {
  for (let student = 1; student <= 15; student++) {
    const answers = homeworkTasks(ALL, `s${student}`)
      .map(enumerated)
      .map((answer) => (Array.isArray(answer) ? answer.toReversed() : answer.toFixed(2)));
    const right = marksOf(ALL, `s${student}`, answers).map(({ right }) => right);
    assert.deepEqual(right, Array(7).fill(true), `student ${student}`);
  }
});

test("blank, near and impossible answers are wrong, and a decimal comma is right", () => {
  const homework = { ...ALL, questions: ["first-stage", "vss"] };
  const [{ solution: first }, { solution: vss }] = marksOf(homework, "ana");
  const right = (...answers) => marksOf(homework, "ana", answers).map(({ right }) => right);
  assert.deepEqual(right(first, ` ${vss.toFixed(1).replace(".", ",")} `), [true, true]);
  assert.deepEqual(right([], ""), [false, false]);
  assert.deepEqual(right(first.slice(1), (vss + 0.1).toFixed(1)), [false, false]);
  assert.deepEqual(right([0, 1, 2, 3, 4, 5], "1/2"), [false, false]);
  assert.deepEqual(right([-1, 999], "Infinity"), [false, false]);
});

test("an identifier gives one instance however it is typed, and others get other ones", () => {
  const tasks = (student, homework = ALL) => JSON.stringify(homeworkTasks(homework, student));
  assert.equal(tasks("  Zoe\u0308   WU "), tasks("zoë wu"));
  assert.notEqual(tasks("zoë wu"), tasks("zoë wu", { ...ALL, seed: 8 }));
  assert.equal(new Set(Array.from({ length: 20 }, (_, i) => tasks(`${i}`))).size, 20);
});

test("homeworks and hand-ins of version 1 get the same marks for ever", () => {
  const links = readFileSync(fixture("1-links.txt"), "utf8").trim().split("\n");
  const codes = readFileSync(fixture("1-hand-ins.txt"), "utf8").trim().split("\n");
  assert.equal(links.length, codes.length);
  links.map(readHomework).forEach((homework, index) => {
    const marks = markHandIn(homework, readHandIn(homework, codes[index]));
    assert.deepEqual(
      marks.map(({ right }) => right),
      Array(7).fill(true),
      homework.title,
    );
  });
  assert.deepEqual(readHomework(readFileSync(fixture("1.json"), "utf8")), readHomework(links[0]));
});

test("a change of any one character in a hand-in is noticed", () => {
  const code = codeOf("Ana");
  assert.deepEqual(readHandIn(ALL, code.toUpperCase()), readHandIn(ALL, code));
  for (let at = 4; at < code.length; at++) {
    const changed = code.slice(0, at) + (code[at] === "x" ? "y" : "x") + code.slice(at + 1);
    assert.throws(() => readHandIn(ALL, changed), /damaged/);
    assert.throws(() => readHandIn(ALL, code.slice(0, at)), /damaged/);
  }
});

test("a bad homework is refused by its field", () => {
  const good = { format: "twostage-homework/1", questions: ["evpi"] };
  const titled = (title) => readHomework(JSON.stringify({ ...good, title }));
  assert.equal(titled("Week 3").problem, "matching");
  assert.notEqual(titled("Week 3").seed, titled("Week 4").seed);
  for (const [change, message] of [
    [{ format: "twostage-homework/2" }, /newer version/],
    [{ questions: ["evip"] }, /"questions" must be a list from first-stage.*not "evip"/],
    [{ questions: [] }, /no questions/],
    [{ sense: "min" }, /"sense" must be max, not "min"/],
    [{ sede: 3 }, /no field "sede"/],
  ]) {
    assert.throws(() => readHomework(JSON.stringify({ ...good, ...change })), message);
  }
  assert.throws(() => readHomework(LINK.slice(0, -20)), /cut short/);
});

test("mark takes a class in any shape, and a damaged hand-in stops no other", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "twostage-class-"));
  t.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "b"));
  const ana = codeOf("Ana", 3);
  const files = {
    ".DS_Store": "hidden",
    "a.txt": `${ana}\n`,
    "b/online.html": `<p>Here it is: ${codeOf("李 Wei")}.</p>`,
    "c.txt": Buffer.from(`\uFEFF${codeOf("Cy", 1)}`, "utf16le"),
    "d.txt": ana.slice(0, -9),
    "e.pdf": "%PDF",
    "f.zip": "PK\x03\x04",
    "list.csv": [
      ana,
      codeOf("Di", 7, { ...ALL, seed: 8 }),
      ana.slice(9),
      ana.replace("TS1", "TS2"),
      codeOf("cy", 2),
    ].join("\r\n"),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);

  const { status, stdout, stderr } = run(["mark", LINK, folder, "missing.txt"]);
  assert.equal(status, 0);
  assert.match(stderr, /warning: .*d\.txt: It is damaged[^]*marked: 4 of 11/);
  const told = rowsOf(stdout).map(({ student, score, source, note }) =>
    [student, score, source.replace(`${folder}/`, ""), note.slice(0, 22)].join("|"),
  );
  assert.deepEqual(told, [
    "Ana|3|a.txt|",
    "李 Wei|7|b/online.html|",
    "Cy|1|c.txt|This student has more ",
    "||d.txt|It is damaged, or was ",
    "||e.pdf|It holds no hand-in co",
    "||f.zip|It is a zip or a word ",
    "||list.csv, line 2|It is Di's hand-in for",
    "||list.csv, line 3|It is damaged, or was ",
    "||list.csv, line 4|It was made by a newer",
    "cy|2|list.csv, line 5|This student has more ",
    "||missing.txt|Cannot read missing.tx",
  ]);
});

test("a code that mail has wrapped gets its mark, and a cut one takes nothing from the next", () => {
  const code = codeOf("Ana", 3);
  const gaps = ["\n", "\r\n> > ", "=\r\n", " ", "<br>\n", "\u200b"];
  const once = [...code].map((_, at) => code.slice(0, at) + gaps[at % 6] + code.slice(at));
  const folded = (text) => text.replace(/.{30}/g, "$&\n");
  const bo = codeOf("Bo", 1);
  const lines = [bo.slice(0, -9), folded(bo), "Thanks", ...once, folded(code).toUpperCase()];
  const rows = rowsOf(output(["mark", LINK, "-"], lines.join("\n")));
  assert.deepEqual(
    rows.map(({ student, score, source }) => [student, score, source.replace(/.*line /, "")]),
    [
      ["", "", "1"],
      ["Bo", "1", "2"],
      ["Ana", "3", String(folded(bo).split("\n").length + 4)],
    ],
  );
  assert.deepEqual(readHomework(folded(writeHomework(ALL))), ALL);
});

test("an older tab keeps the answers of a newer one, and its hand-in", async () => {
  const { Attempt } = await importFromPage("homework/attempt.ts");
  const homework = { ...ALL, questions: ["first-stage", "evpi", "vss"] };
  let stored = null;
  let full = false;
  const keeper = { read: () => stored, write: (_, kept) => !full && Boolean((stored = kept)) };
  const client = { call: async (name, given) => solver.internal[name.split(".")[1]](...given) };
  const [older, newer] = [0, 1].map(() => new Attempt(homework, "Ana", keeper, client));
  const answers = () => readHandIn(homework, stored.code).answers;
  await older.open();
  await newer.open();
  newer.answer(1, "1");
  older.answer(0, [2]);
  assert.deepEqual(answers(), [[2], "1", ""]);

  full = true;
  newer.answer(1, "4");
  full = false;
  newer.answer(2, "5");
  await older.handIn();
  newer.answer(2, "6");
  assert.deepEqual([answers(), stored.handedIn], [[[2], "4", "5"], true]);
});

test("names stay text in the CSV", () => {
  const names = ['=HYPERLINK("x")', "-1+2", "007", "3-4", 'Li, "Al"', "20240001"];
  write("week.txt", LINK);
  output("mark week.txt - --out marks.csv", names.map((name) => codeOf(name, 2)).join("\n"));
  const rows = rowsOf(read("marks.csv"));
  assert.deepEqual(
    rows.map(({ student }) => student),
    [...names.slice(0, 4).map((name) => `'${name}`), ...names.slice(4)],
  );
  assert.deepEqual(Object.values(rows[0]).slice(1, 10).join(), "2,7,1,1,0,0,0,0,0");
});

test("mark says what is wrong with its arguments", () => {
  write("a.txt", codeOf("Ana"));
  assertFails("mark a.txt a.txt", /a\.txt: It holds no homework/);
  assertFails(["mark", LINK], /HAND-IN is missing/);
  assert.equal(run(["mark", LINK, "-"], "nothing").status, 2);
});
