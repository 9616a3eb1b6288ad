import assert from "node:assert/strict";
import { test } from "node:test";
import { loadHighs } from "../bench/support/highs.mjs";
import { technicians } from "../bench/support/technicians.mjs";
import { assertFails, output, write } from "./support/cli.mjs";
import { solver } from "./support/solver.mjs";

const near = (actual, expected) =>
  assert.ok(Math.abs(actual - expected) <= 1e-7 * Math.abs(expected), `${actual} ≠ ${expected}`);

const crew = technicians({ workers: 4, places: 3, jobs: 14, scenarios: 5, seed: 1 });
const best = solver.solve(crew);
const save = (name, data) => write(name, JSON.stringify(data));
const names = ({ edges }, chosen) => chosen.map((at) => `${edges[at].u} ${edges[at].v}`).sort();

test("capacities and penalties agree with HiGHS on one row for each vertex", async () => {
  const highs = await loadHighs({});
  for (const seed of [1, 2, 3]) {
    const instance = technicians({ workers: 5, places: 1 + seed, jobs: 16, scenarios: 6, seed });
    for (const risk of [undefined, { tail: 0.4 }]) {
      const theirs = highs.solve(instance, { risk, timeLimit: 600 });
      near(solver.solve(instance, { risk }).objective, theirs.value);
    }
  }
});

test("a program holds the capacities, the penalties and the pins", async () => {
  const highs = await (await import("highs")).default();
  const pins = {
    take: [crew.edges.findIndex((_, at) => !best.first.includes(at))],
    avoid: best.first,
  };
  for (const options of [{}, pins, { ...pins, risk: { tail: 0.3, weight: 0.5 } }]) {
    const { ObjectiveValue } = highs.solve(solver.serialize(crew, "lp", options), {
      mip_rel_gap: 0,
    });
    near(ObjectiveValue, solver.solve(crew, options).objective);
  }
});

test("bad capacities and penalties are refused by the vertex's name, but not in a tree", () => {
  const faults = [{ capacity: -1 }, { capacity: 1.5 }, { capacity: "3" }, { penalty: -2 }];
  for (const fault of [...faults, { penalty: [1, 2] }, { penalty: NaN }, { penalty: "dear" }]) {
    const instance = { ...crew, vertices: [{ id: "W2", ...fault }] };
    assert.throws(() => solver.solve(instance), { code: "invalid-instance", message: /"W2"/ });
    assert.ok(solver.solve({ ...instance, problem: "spanning-tree" }, { algorithm: "myopic" }));
  }
});

test("a sample keeps each drawn scenario's own penalties", () => {
  const drawn = solver.sample(crew, { scenarios: 9 });
  const job = drawn.vertices.find(({ penalty }) => penalty?.includes(0));
  const edge = drawn.edges.find(({ v }) => v === job.id);
  assert.deepEqual(job.penalty.map(Boolean), edge.second.map(Boolean));
});

test("the oracle of a user's algorithm knows of places", () => {
  const algorithm = (instance, tools) =>
    tools.best(
      instance,
      instance.edges.map(({ first }) => first),
    );
  assert.equal(solver.solve(crew, { algorithm }).first.length, 12);
});

test("the command pins edges, and says who is left out", () => {
  save("crew.json", crew);
  const pinned = JSON.parse(output(`solve crew.json --avoid ${best.first} --take 13 --json`));
  assert.equal(pinned.value, solver.solve(crew, { avoid: best.first, take: [13] }).value);
  assert.ok(pinned.value > best.value);
  assert.equal(
    JSON.parse(output(`analyze crew.json --avoid ${best.first} --take 13 --json`)).optimum,
    pinned.value,
  );
  assertFails("solve crew.json --take 0,14", /"W1"–"J1".*"W2"–"J1".*share vertex "J1"/);
  assertFails("convert crew.json crew.csv --take 0", /--take goes into lp and mps/);
  save("few.json", technicians({ workers: 1, places: 2, jobs: 9, scenarios: 2, seed: 1 }));
  assert.match(output("solve few.json"), /Of that, \d+ for leaving out: J\d/);
});

test("a plan is found by its names, whatever the order of the rows", () => {
  save("crew.json", crew);
  write("plan.json", output("solve crew.json --json --plan"));
  const row = (at) => `first;;1;${at};${crew.edges[at].u};${crew.edges[at].v};0\r\n`;
  write(
    "plan.csv",
    `\uFEFFstage;scenario;probability;edge;u;v;weight\r\n${best.first.map(row).join("")}`,
  );
  const turned = {
    ...crew,
    edges: crew.edges.toReversed().map((it) => ({ ...it, u: it.v, v: it.u })),
  };
  save("turned.json", turned);
  const flipped = { edges: turned.edges.map(({ u, v }) => ({ u: v, v: u })) };
  for (const plan of ["plan.json", "plan.csv"]) {
    const result = JSON.parse(output(`evaluate turned.json --plan ${plan} --json`));
    near(result.value, best.value);
    assert.deepEqual(names(flipped, result.first), names(crew, best.first));
  }
  const assessed = (file) =>
    JSON.parse(output(`assess ${file} --plan plan.json --batches 2 --json`));
  near(assessed("turned.json").value.mean, assessed("crew.json").value.mean);

  const booked = crew.edges[best.first[0]];
  const named = new RegExp(`takes "${booked.u}"–"${booked.v}" now, which`);
  save("lacking.json", { ...crew, edges: crew.edges.filter((edge) => edge !== booked) });
  assertFails(
    "evaluate lacking.json --plan plan.json",
    new RegExp(`${named.source} the instance lacks`),
  );
  save("twice.json", { ...crew, edges: [booked, ...crew.edges.toReversed()] });
  assertFails("evaluate twice.json --plan plan.json", new RegExp(`${named.source} could be any`));
  save("renamed.json", {
    ...crew,
    vertices: crew.vertices.map((it) => ({ ...it, label: `${it.id}'s` })),
  });
  write("plan.json", output("solve renamed.json --json --plan"));
  save("others.json", {
    ...crew,
    vertices: crew.vertices.map((it) => ({ ...it, label: `new ${it.id}` })),
  });
  assertFails("evaluate others.json --plan plan.json", /which the instance lacks/);
  near(JSON.parse(output("evaluate crew.json --plan plan.json --json")).value, best.value);

  write("mac.csv", `V, U, Stage, Scenario, Probability, Edge\r${booked.v},${booked.u},first\r`);
  assert.deepEqual(JSON.parse(output("evaluate crew.json --plan mac.csv --json")).first, [
    best.first[0],
  ]);
  assertFails("evaluate crew.json --plan -", /neither JSON nor a table/, "My plan\n");

  save("bare.json", best);
  near(JSON.parse(output("evaluate crew.json --plan bare.json --json")).value, best.value);
  assertFails("evaluate crew.json", /Give the first stage/);
});
