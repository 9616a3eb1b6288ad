import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { enumerate, subsetsOf } from "./support/answers.mjs";
import { assertFails, output, parseRows, write } from "./support/cli.mjs";
import { blocksOf } from "./support/manual.mjs";
import { importFromPage } from "./support/page.mjs";
import { assertRefuses, solver } from "./support/solver.mjs";

const { homeworkId, noAnswers, QUESTION_IDS, QUESTIONS, ...codes } = await importFromPage(
  "../../wasm/src/entries/model.ts",
);
const { readHandIn, readHomework, writeHandIn, writeHomework } = codes;
const { homeworkTasks, markHandIn, reviewHomework } = solver.internal;

const jsonOf = (fields) => JSON.stringify({ format: "twostage-homework/1", ...fields });
const homeworkOn = (instance, questions, more) =>
  readHomework(jsonOf({ instance, questions, ...more }));
const marksOf = (homework, answers, student = "Ana") => markHandIn(homework, { student, answers });
const weightsOf = ({ edges }) => edges.flatMap(({ first, second }) => [first, ...second]);

/** Rows of ends, the weight now, and those of two equally likely scenarios. */
const instanceOf = (rows, fields) => ({
  problem: "matching",
  scenarios: ["dry", "wet"].map((name) => ({ name, probability: 0.5 })),
  edges: rows.map(([[u, v], first, ...second]) => ({ u, v, first, second })),
  ...fields,
});
const SQUARE = instanceOf([
  ["ab", 7, 2, 9],
  ["bc", 6, 12, 1],
  ["cd", 3, 1, 8],
  ["da", 5, 9, null],
  ["ae", 0, 4, 1250],
]);

/** Few and small weights, so that ties abound. Each seed in turn is of another kind. */
function tiedInstance(seed) {
  let state = seed;
  const below = (count) => (state = (state * 48271 + 11) % 2147483647) % count;
  const weight = () => [null, -1, 0, 1, 1, 2, 2, 2, 3, 4][below(10)];
  const probabilities = [
    [0.5, 0.5],
    [1 / 3, 1 / 3, 1 / 3],
    [0.25, 0.75],
  ][below(3)];
  const pairs = ["ax", "ay", "bx", "by", "bz", "az"];
  const [problem, sense, ends, terms] = [
    ["matching", "max", ["ab", "bc", "ca", "cd", "de", "ea"]],
    ["matching", "max", ["cb", "ab", "cd", "de", "fe"]],
    ["matching", "max", ["ab", "ac", "bd", "be", "fc"]],
    ["spanning-tree", "max", ["ab", "bc", "ca", "cd", "da"]],
    ["spanning-tree", "min", ["ab", "bc", "ca", "cd", "da", "ab"]],
    ["full-matching", "min", pairs, { a: { required: true }, b: { required: true } }],
    ["matching", "max", pairs, { a: { capacity: 2 }, x: { penalty: 1 } }],
    [
      "full-matching",
      "min",
      pairs,
      {
        b: { capacity: 2 },
        x: { penalty: probabilities.map((_, s) => (s ? 4 : null)) },
        y: { penalty: 3 },
      },
    ],
  ][seed % 8];
  return {
    problem,
    sense,
    scenarios: probabilities.map((probability, s) => ({ name: `s${s}`, probability })),
    vertices: [...new Set(ends.join(""))].map((id) => ({ id, ...terms?.[id] })),
    edges: ends.map(([u, v]) => ({ u, v, first: weight(), second: probabilities.map(weight) })),
  };
}

test("just the answers that enumeration finds are right, however plans tie", () => {
  const seen = Object.fromEntries(QUESTION_IDS.map((id) => [id, { asked: 0, tied: 0 }]));
  for (let seed = 1; seed <= 80; seed++) {
    const instance = tiedInstance(seed);
    const { feasible, answersTo } = enumerate(instance);
    const review = () => reviewHomework(homeworkOn(instance, ["evpi"]));
    if (!feasible) {
      assert.throws(review, { name: "TwoStageError" }, `seed ${seed}`);
      continue;
    }
    const { unfit } = review();
    for (const question of QUESTION_IDS) {
      const what = `seed ${seed}, ${question}`;
      if (unfit[question]) {
        if (!question.endsWith("-dp")) assert.deepEqual(answersTo({ question }), [], what);
        continue;
      }
      const homework = homeworkOn(instance, [question], { seed });
      const right = answersTo(homeworkTasks(homework, "Ana")[0]);
      const isRight = (answer) => marksOf(homework, [answer])[0].right;
      const distinct = (answers) => [...new Set(answers.map(String))].sort();
      if (QUESTIONS[question] === "edges") {
        const accepted = subsetsOf([...instance.edges.keys()]).filter(isRight);
        assert.deepEqual(distinct(accepted), distinct(right), what);
      } else {
        const [{ solution, others = [] }] = marksOf(homework, [""]);
        const rounded = (numbers) => distinct(numbers.map((it) => Math.round(it * 1e6) + 0));
        assert.deepEqual(rounded([solution, ...others]), rounded(right), what);
        assert.ok(
          right.every((number) => isRight(number.toFixed(2))),
          what,
        );
      }
      seen[question].asked++;
      seen[question].tied += Number(distinct(right).length > 1);
    }
  }
  for (const [question, { asked, tied }] of Object.entries(seen)) {
    assert.ok(asked >= 10, `${question} was asked ${asked} times`);
    if (!/evpi|dp/.test(question)) assert.ok(tied >= 5, `${question} tied ${tied} times`);
  }
});

test("weights are the same for all, or round numbers within the share for each student", () => {
  const weights = (homework, student) => weightsOf(homeworkTasks(homework, student)[0].instance);
  const own = weightsOf(SQUARE);
  assert.deepEqual(weights(homeworkOn(SQUARE, ["evpi"]), "Ana"), own);

  const varied = homeworkOn(SQUARE, ["first-stage"], { vary: 0.2 });
  const drawn = Array.from({ length: 60 }, (_, student) => weights(varied, `${student}`));
  assert.equal(new Set(drawn.map(String)).size, 60);
  assert.deepEqual(weights(varied, " ZOË"), weights(varied, "zoë"));
  const taken = (at) => [...new Set(drawn.map((each) => each[at]))].sort((a, b) => a - b);
  const takenBy = (weight) => taken(own.indexOf(weight));
  assert.deepEqual(takenBy(5), [4, 5, 6]);
  assert.deepEqual(takenBy(1), [0.8, 0.9, 1, 1.1, 1.2]);
  assert.deepEqual(takenBy(1250), [1000, 1100, 1200, 1300, 1400, 1500]);
  assert.deepEqual([takenBy(0), takenBy(null)], [[0], [null]]);
});

test("no student of a new homework scores by guessing that EVPI is 0", () => {
  const zeros = (homework) =>
    Array.from(
      { length: 30 },
      (_, student) => marksOf(homework, ["0"], `${student}`)[0].right,
    ).filter(Boolean).length;
  const released = readHomework(jsonOf({ questions: ["evpi"] }));
  const fresh = readHomework(jsonOf({ questions: ["evpi"], nontrivial: true }));
  assert.ok(zeros(released) > 0);
  assert.equal(zeros(fresh), 0);
  assert.notEqual(homeworkId(fresh), homeworkId(released));
  // EVPI is 0 here unless the weight now lies between the later ones.
  const edge = instanceOf([["ab", 5, 3, 5]]);
  assert.equal(zeros(homeworkOn(edge, ["evpi"])), 30);
  assert.ok(zeros(homeworkOn(edge, ["evpi"], { vary: 0.3 })) <= 1);
});

test("a review names what does not apply and what is trivial, and refuses what is too hard", () => {
  const waiting = instanceOf([
    ["ab", 1, 9, 2],
    ["bc", 1, 2, 9],
    ["xy", 1, 2, 2],
  ]);
  const review = reviewHomework(homeworkOn(waiting, ["first-stage", "evpi", "chain-dp"]));
  assert.deepEqual(review.trivial, { "first-stage": 1, evpi: 1 });
  assert.deepEqual(Object.keys(review.unfit), ["chain-dp", "tree-dp"]);
  assert.match(review.unfit["chain-dp"], /in one piece/);
  assert.match(reviewHomework(homeworkOn(SQUARE, ["vss"])).unfit["tree-dp"], /lies on a cycle\.$/);

  const loop = homeworkOn(instanceOf([["aa", 1, 1, 2]]), ["evpi"]);
  assert.match(reviewHomework(loop).unfit["tree-dp"], /in one piece/);

  const level = instanceOf(
    [..."abcdef"].flatMap((u) => [..."uvwxyz"].map((v) => [u + v, 1, 0, 2])),
  );
  assert.match(reviewHomework(homeworkOn(level, ["vss"])).unfit.vss, /hundreds of plans tie/);
  assertRefuses(() => homeworkTasks(homeworkOn(level, ["vss"]), "Ana"), "not-applicable", /tie/);

  const hard = homeworkOn(solver.generate({ family: "costs", size: 20, scenarios: 20 }), ["evpi"]);
  assertRefuses(() => reviewHomework(hard, 0.001), "too-hard", /too hard to mark quickly/);
});

test("a number's tolerance follows the size of the weights", () => {
  const scaled = (by) => instanceOf([["ab", 5 * by, 2 * by, 9 * by]]);
  const isRight = (by, answer) => marksOf(homeworkOn(scaled(by), ["evpi"]), [answer])[0].right;
  assert.deepEqual(
    ["1.5", "1,51", "1.52"].map((it) => isRight(1, it)),
    [true, true, false],
  );
  assert.deepEqual(
    ["0.0015", "0.0016", "0"].map((it) => isRight(0.001, it)),
    [true, false, false],
  );
  assert.deepEqual(
    ["1500000", "1500001"].map((it) => isRight(1e6, it)),
    [true, false],
  );
  const close = homeworkOn(
    instanceOf([
      ["ab", 5, 1, 1],
      ["bc", 5.001, 1, 1],
    ]),
    ["first-stage"],
  );
  assert.deepEqual(
    [[0], [1]].map((it) => marksOf(close, [it])[0].right),
    [false, true],
  );
});

test("the largest homework goes through its code, wrapped or not, and wording is no part of it", () => {
  const instance = solver.generate({
    family: "assignment",
    size: 22,
    scenarios: 20,
    weights: "real",
  });
  const text = `Zoë's </script> "vans"\n\n  HW1-x-y ${"李".repeat(4900)}`;
  const homework = homeworkOn(instance, ["myopic"], { text, vary: 0.1 });
  const code = writeHomework(homework);
  assert.match(code, /^HW1-[a-z\d]+-[a-z\d]{7}$/);
  assert.deepEqual(readHomework(code.toUpperCase().replace(/.{72}/g, "$&\r\n> ")), homework);
  assert.throws(() => readHomework(code.slice(0, -1000)), /cut short/);
  const handIn = { student: "Ana", answers: [[...instance.edges.keys()]] };
  assert.deepEqual(readHandIn(homework, writeHandIn(homework, handIn)), handIn);

  const idWith = (change, more) => homeworkId(homeworkOn({ ...SQUARE, ...change }, ["vss"], more));
  assert.equal(idWith({ vertices: [{ id: "a", label: "Ann", x: 1 }] }, { text: "New" }), idWith());
  assert.equal(idWith(JSON.parse(JSON.stringify(SQUARE).replaceAll('"a"', '"Zoë"'))), idWith());
  const changes = [{ vertices: [{ id: "a", capacity: 2 }] }, { edges: SQUARE.edges.slice(1) }];
  const ids = [idWith(), idWith({}, { vary: 0.1 }), ...changes.map((it) => idWith(it))];
  assert.equal(new Set(ids).size, 4);
});

test("a bad instance, share or wording is refused by its field", () => {
  const large = solver.generate({ family: "assignment", size: 23, scenarios: 2 });
  for (const [fields, message] of [
    [
      { instance: { ...SQUARE, edges: [{ u: "a", v: "b", first: "x" }] } },
      /"instance" is not valid. edges\[0\].first/,
    ],
    [{ instance: "roads.csv" }, /"instance" is not valid.*expected an object/],
    [{ instance: large }, /it has 529 edges, and a homework takes at most 500/],
    [{ instance: SQUARE, vary: 20 }, /"vary" must be a share from 0 to 1, not 20/],
    [{ vary: 0.1 }, /"vary" must be left out unless it has an "instance"/],
    [{ instance: SQUARE, problem: "spanning-tree" }, /"problem" must be that of its instance/],
    [{ text: ["a"] }, /"text" must be text/],
  ]) {
    assert.throws(() => readHomework(jsonOf({ questions: ["evpi"], ...fields })), message);
  }
  const good = jsonOf({ questions: ["evpi"], instance: SQUARE });
  const twice = good.replace('"first":7', '"first":7,\n"first":8');
  assert.throws(() => readHomework(twice), /line 2, column 1: the key "first" is repeated/);
  assert.throws(
    () => readHomework(good.replace(":7", ":\n\n7 7")),
    /line 3, column 3: not valid JSON/,
  );
});

test("the command line marks a homework's JSON, and says if a question does not apply", () => {
  const fields = { instance: SQUARE, vary: 0.1, questions: ["first-stage", "evpi"] };
  const homework = readHomework(jsonOf(fields));
  const [{ solution }] = marksOf(homework, noAnswers(homework));
  write("own.json", `\uFEFF${jsonOf(fields)}`);
  const code = writeHandIn(homework, { student: "Ana", answers: [solution, "99"] });
  assert.equal(parseRows(output("mark own.json -", code))[0].score, 1);

  const unfit = readHomework(jsonOf({ ...fields, questions: ["chain-dp"] }));
  const handIn = writeHandIn(unfit, { student: "Ana", answers: ["1"] });
  assertFails(["mark", writeHomework(unfit), "-"], /needs a chain/, handIn);
});

test("the manual's homework opens, and neither of its questions is trivial", () => {
  const homework = readHomework(blocksOf("teaching", "json")[0]);
  assert.deepEqual(reviewHomework(homework).trivial, {});
});

test("stored homeworks on a lecturer's instance keep their numbers and their marks", () => {
  const stored = readFileSync(new URL("../fixtures/homework/1-own.txt", import.meta.url), "utf8");
  for (const line of stored.trim().split("\n")) {
    const [code, handIn] = line.split(" ");
    const homework = readHomework(code);
    const marks = markHandIn(homework, readHandIn(homework, handIn));
    assert.deepEqual(
      marks.filter(({ right }) => !right),
      [],
      homework.title,
    );
  }
});
