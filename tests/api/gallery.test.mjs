/** Every number and claim in the examples' notes. Optima are checked against HiGHS. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { loadHighs } from "../bench/support/highs.mjs";
import { importFromPage } from "./support/page.mjs";
import { ANSWERS, assertClose, assertFeasible, loadCase, solver } from "./support/solver.mjs";

const { buildExample, EXAMPLES, findExample } = await importFromPage("gallery/examples.ts");

async function open(id, parameter) {
  const instance = await buildExample((options) => solver.generate(options), id, parameter);
  const best = solver.solve(instance);
  assert.equal(best.status, "optimal");
  assertFeasible(instance, best);
  const names = (edges) => edges.map((e) => `${instance.edges[e].u} – ${instance.edges[e].v}`);
  return {
    instance,
    best,
    names,
    now: names(best.first),
    by: (algorithm) => solver.solve(instance, { algorithm }),
    says: (text) => assert.ok(findExample(id).notes.includes(text), `the notes lack “${text}”`),
  };
}

/** The best plan that leaves nothing for later. */
function allNow(instance) {
  const edges = instance.edges.map((edge) => ({ ...edge, second: [edge.first] }));
  return solver.solve({ ...instance, scenarios: [{ name: "s", probability: 1 }], edges }).value;
}

function mostDegree({ edges }) {
  const ends = edges.flatMap(({ u, v }) => [u, v]);
  return Math.max(...ends.map((id) => ends.filter((other) => other === id).length));
}

const rounded = (value) => Number(value.toFixed(6));

test("the ids that pages and links hold all stay", () => {
  const ids =
    "festival network averages kidneys flights paper-chain paper-tree assignment " +
    "tight-star tight-clique theorem-1 remark-2 theorem-3 theorem-4";
  for (const id of ids.split(" ")) assert.ok(findExample(id), id);
});

test("an unknown example or parameter is refused with the choices", async () => {
  await assert.rejects(open("chain"), /paper-chain/);
  await assert.rejects(open("tight-clique", 3), /2, 4, 6, 8, 10, 12/);
});

test("every example reads back from its file, and HiGHS finds the same optimum", async () => {
  const highs = await loadHighs();
  for (const { id } of EXAMPLES) {
    const { instance, best } = await open(id);
    const { instance: read, warnings } = await solver.parse(solver.serialize(instance, "json"));
    assert.deepEqual([read.edges, warnings], [instance.edges, []], id);
    assert.equal(rounded(best.value), rounded(highs.solve(instance).value), id);
  }
});

test("branching", async () => {
  const { instance, best, says } = await open("branching");
  const { bound } = solver.internal.priceRounds(instance, best.first).at(-1);
  says(
    `earns ${best.value}. No prices bring the scenarios, solved apart, below ${Number(bound.toFixed(2))}`,
  );
  assert.ok(best.nodes > 1);
});

test("festival", async () => {
  const { instance, best, now, says } = await open("festival");
  assert.deepEqual(now, ["Crew A – Gate", "Crew B – Stage"]);
  says(`It earns ${rounded(best.value)}, where booking everyone now earns ${allNow(instance)}.`);
});

test("network", async () => {
  const { instance, best, now, says } = await open("network");
  assert.equal(now.length, 3);
  says(`for ${rounded(best.value)}. Laying all now costs ${allNow(instance)},`);
  says(`waiting with all costs ${rounded(solver.evaluate(instance, []).value)}.`);
});

test("repairs", async () => {
  const { instance, best, now, names, says } = await open("repairs");
  assert.deepEqual(now, ["Team A – Boiler", "Team B – Lift"]);
  assert.deepEqual(best.second.map(names), [
    ["Team C – Roof", "Team D – Drains"],
    ["Team C – Drains", "Team D – Roof"],
  ]);
  assert.deepEqual(names([instance.edges.findIndex((e) => e.first === null)]), ["Team D – Lift"]);
  says(`It costs ${rounded(best.value)}, where booking all now costs ${allNow(instance)}.`);
});

test("bridges", async () => {
  const { instance, best, now, names, says } = await open("bridges");
  assert.deepEqual(now, ["Depot – North", "Quay – Island"]);
  const closedIn = (s) => names([instance.edges.findIndex((edge) => edge.second[s] === null)]);
  assert.deepEqual([closedIn(1), closedIn(2)], [["Quay – Island"], ["Depot – South"]]);
  assert.ok(names(best.second[0]).includes("Depot – South"));
  const waiting = solver.evaluate(instance, []).second;
  const detour = (s, name) => instance.edges[waiting[s][names(waiting[s]).indexOf(name)]].second[s];
  says(`its detour costs ${detour(1, "North – Island")},`);
  says(`whose detour costs ${detour(2, "North – South")}. In all it costs ${rounded(best.value)}.`);
});

test("cautious", async () => {
  const { instance, best, now, says } = await open("cautious");
  const safe = solver.solve(instance, { risk: { tail: 0.2 } });
  assert.deepEqual([now, safe.first.length], [["Van C – Station"], 3]);
  says(
    `earns ${rounded(best.value)}, but only ${best.firstValue + best.secondValues[2]} if it rains`,
  );
  says(`for ${rounded(safe.objective)} whatever`);
});

test("averages", async () => {
  const { instance, best, names, says } = await open("averages");
  const { vss, meanValueFirst } = solver.analyze(instance);
  assert.deepEqual(names(meanValueFirst), ["Ship – Charter"]);
  assert.deepEqual([best.first, best.secondValues], [[], [10, 10]]);
  says(`the difference, ${rounded(vss)},`);
});

test("callouts", async () => {
  const { instance, best, now, names, says } = await open("callouts");
  assert.deepEqual(now, ["Van A – Boiler", "Van B – Lift", "Van B – Pump"]);
  assert.deepEqual(best.second.map(names), [
    ["Van A – Gate", "Van B – Sign"],
    ["Van A – Roof", "Van B – Drains"],
  ]);
  for (const { first, second } of best.second[0].map((edge) => instance.edges[edge])) {
    assert.ok(first < Math.min(...second));
  }
  says(`it costs ${rounded(best.value)}.`);
});

test("kidneys", async () => {
  const { instance, now, names } = await open("kidneys");
  const today = instance.edges.map(({ first }) => first);
  assert.deepEqual(names([today.indexOf(Math.max(...today))]), ["A – C"]);
  assert.deepEqual(now, ["A – B"]);
});

test("flights", async () => {
  const none = await open("flights", 0);
  assertClose(solver.evaluate(none.instance, []).value, none.best.value);
  const { instance, now, says } = await open("flights");
  says(`link ${instance.vertices.length} airports`);
  says(`At 5% the plan books ${now.length} of its 12 routes now`);
  assert.equal((await open("flights", 15)).now.length, 12);
  assert.match(instance.description, /Bureau of Transportation Statistics.*vega-datasets/);
});

test("the paper's chain and tree", async () => {
  const [chain, tree] = [await open("paper-chain"), await open("paper-tree")];
  const weights = ({ edges }) => edges.map(({ first, second }) => [first, ...second]);
  assert.deepEqual(weights(chain.instance), weights(loadCase("paper-chain")));
  assert.deepEqual(weights(tree.instance), weights(loadCase("paper-tree")));
  chain.says(`for ${ANSWERS["paper-chain"].optimum},`);
  assert.deepEqual([chain.now.length, chain.best.second], [3, [[], []]]);
  tree.says(`for ${rounded(tree.best.value)}.`);
  assert.deepEqual(tree.now, ["v3 – v7"]);
  assert.deepEqual(tree.best.second.map(tree.names), [["v1 – v2"], ["v2 – v5"]]);
});

test("assignment", async () => {
  const { best, by, says } = await open("assignment");
  assertClose(by("apx").guarantee, 10 / 19);
  assert.ok(by("apx").value > 0.99 * best.value);
  says(`Myopic loses ${Math.round(100 - (100 * by("myopic").value) / best.value)}%`);
});

test("tight-star, at every r", async () => {
  for (let r = 2; r <= 12; r++) {
    const { best, by } = await open("tight-star", r);
    assertClose(best.value, 2 * r - 1);
    assertClose(by("apx").value, r + 0.01);
    assertClose(by("apx").guarantee, r / (2 * r - 1));
  }
});

test("tight-clique, at every Δ", async () => {
  for (let degree = 2; degree <= 12; degree += 2) {
    const { instance, best, by, now } = await open("tight-clique", degree);
    const { value, guarantee, first } = by("apx");
    assert.deepEqual([mostDegree(instance), instance.scenarios.length], [degree, degree + 1]);
    assert.deepEqual([now, first.length], [["u – v"], degree / 2 + 1]);
    assertClose(guarantee, (degree + 1) / (2 * degree + 1));
    assertClose((value - (0.01 * degree) / 2) / best.value, guarantee);
  }
});

for (const [id, sum, degree] of [
  ["theorem-1", "7 + 3"],
  ["remark-2", "7 + 30 + 3", 4],
  ["theorem-3", "7 + 3"],
  ["theorem-4", "7 + 6 + 3", 3],
]) {
  test(`${id} gives back a largest independent set`, async () => {
    const { instance, best, says } = await open(id);
    says(`worth ${sum} = ${rounded(best.value)}.`);
    if (degree) assert.equal(mostDegree(instance), degree);

    const { reduction } = findExample(id);
    const { vertices, edges } = reduction.graph;
    const independent = (set) => edges.every((ends) => !ends.every((v) => set.includes(v)));
    const subsets = vertices.reduce((all, v) => [...all, ...all.map((set) => [...set, v])], [[]]);
    const largest = Math.max(...subsets.filter(independent).map((set) => set.length));
    const chosen = solver.internal.independentSet(reduction, best.first);
    assert.deepEqual([independent(chosen), chosen.length, largest], [true, 3, 3]);
  });
}
