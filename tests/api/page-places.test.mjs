/** What the page reads off capacities, penalties and pins, against the engine. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { importFromPage } from "./support/page.mjs";
import { assertClose, solver } from "./support/solver.mjs";

const page = await importFromPage(
  "export/plan.ts",
  "gallery/stories.ts",
  "scene/place-marks.ts",
  "scene/places.ts",
  "scene/sides.ts",
  "state/derive.ts",
  "state/pins.ts",
  "state/place-edits.ts",
  "state/scenario-edits.ts",
  "views/edit/required.ts",
  "views/solve/fates.ts",
  "views/solve/program.ts",
);
const CALLOUTS = page.callouts.build();

/** Two workers of 0 to 3 places and four jobs, some with a penalty or one for each scenario. */
function drawn(seed) {
  const pick = (salt, count) => Math.floor(Math.abs(Math.sin(seed * 37 + salt)) * 1e4) % count;
  const jobs = ["p", "q", "r", "s"];
  const penalty = (at) => (seed % 3 ? [undefined, 5, [0, 9], [4, null]][pick(at, 4)] : undefined);
  return {
    format: "twostage/1",
    ...[{ problem: "matching" }, { problem: "full-matching", sense: "min" }][seed % 2],
    scenarios: ["x", "y"].map((name) => ({ name, probability: 0.5 })),
    vertices: [
      ...["A", "B"].map((id, at) => ({
        id,
        capacity: pick(10 + at, 4),
        penalty: penalty(at + 20),
      })),
      ...jobs.map((id, at) => ({ id, penalty: penalty(at) })),
    ],
    edges: ["A", "B"].flatMap((u, a) =>
      jobs.map((v, b) => {
        const [first, ...second] = [30, 40, 50].map((salt) => pick(salt + 4 * a + b, 9));
        return { u, v, first, second };
      }),
    ),
  };
}

test("who is required, the penalties, the plan's rows and the model agree with the engine", () => {
  let priced = 0;
  for (let seed = 0; seed < 300; seed++) {
    const instance = drawn(seed);
    const required = instance.vertices.map(({ id }) => page.requiredOf(instance).has(id));
    assert.deepEqual(required, solver.internal.required(instance), `seed ${seed}`);
    if (solver.internal.obstacle(instance)) continue;
    const result = solver.solve(instance);
    const { choices } = JSON.parse(page.planJson(instance, result, {}));
    const sum = (terms) => terms.reduce((total, term) => total + term, 0);
    assertClose(sum(choices.map((row) => row.probability * row.weight)), result.value);
    const { rows, prices } = page.programOf(instance);
    result.penalties?.forEach((paid, s) => {
      assertClose(sum(page.penaltiesIn(instance, result, s).map(({ weight }) => weight)), paid);
      const chosen = [...result.first, ...result.second[s]];
      const costs = prices[s].map(({ vertex, price }) => {
        const { edges, bound } = rows.find(({ slack }) => slack === vertex);
        return price * (bound - edges.filter((edge) => chosen.includes(edge)).length);
      });
      assertClose(sum(costs), Math.abs(paid));
      if (paid) priced++;
    });
  }
  assert.ok(priced > 50, `${priced} scenarios paid a penalty`);
});

test("a job that does not turn up is not left out, and places are counted by scenario", () => {
  const plan = solver.solve(CALLOUTS);
  const names = (vertices) => vertices.map((vertex) => CALLOUTS.vertices[vertex].id).join();
  const { waiting, never, sometimes, fewest, most } = page.fatesOf(CALLOUTS, plan);
  assert.deepEqual(
    [names(waiting), names(never), names(sometimes), fewest, most],
    ["Roof,Gate,Sign,Drains", "", "Gate,Sign", 0, 2],
  );
  const marks = (scenario) =>
    [...page.marksOf({ instance: CALLOUTS, plan, scenario }).vertexMarks]
      .map(([id, { label, halo }]) => `${id} ${label ?? halo}`)
      .join();
  assert.equal(marks("now"), "Van A 1 of 2,Van B 2 of 3");
  assert.equal(marks(0), "Van A 2 of 2,Van B 3 of 3");
  assert.equal(marks(1), "Van A 2 of 2,Van B 3 of 3,Gate bad,Sign bad");
});

test("lists of penalties follow the scenarios", () => {
  const roof = ({ vertices }) => vertices.find(({ id }) => id === "Roof").penalty;
  assert.deepEqual(roof(page.addScenario(CALLOUTS)), [0, 90, 90]);
  assert.deepEqual(roof(page.removeScenario(CALLOUTS, 0)), [90]);
  assert.equal(solver.solve(page.removeScenario(CALLOUTS, 0)).value, 103);
});

test("places leave who is required as it was, and a penalty frees only its own vertex", () => {
  const plain = { ...drawn(3), vertices: undefined };
  const required = (edited) => [...page.requiredOf(page.keepRequired(plain, edited))].join();
  assert.equal(required(plain), "A,B");
  for (const [edited, expected] of [
    [page.withCapacity(plain, ["A", "B"], 3), "A,B"],
    [page.withPenalty(plain, ["p"], 5), "A,B"],
    [page.withPenalty(plain, ["A"], 5), "B"],
  ]) {
    assert.equal(required(edited), expected);
    assert.ok(!page.sameProblem(plain, edited));
  }
  assert.ok(!page.sameProblem(CALLOUTS, page.withCapacity(CALLOUTS, ["Van A"], 3)));
  assert.throws(() => page.withCapacity(plain, ["A"], 1.5), /whole number/);
  assert.throws(() => page.withPenalty(plain, ["A"], [1, 2, 3]), /each of the 2 scenarios/);
});

test("a saved plan's pins give what evaluate gives", () => {
  for (const take of [[], [2], [0, 4, 6]]) {
    const pins = page.pinOptions({ instance: CALLOUTS, take, avoid: [], booked: true });
    const { first, value } = solver.solve(CALLOUTS, pins);
    assert.deepEqual(first, take);
    assertClose(value, solver.evaluate(CALLOUTS, take).value);
  }
});
