/** The edit view's changes, in seeded random orders. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { importFromPage } from "./support/page.mjs";
import { assertFeasible, loadCase, solver } from "./support/solver.mjs";

const page = await importFromPage(
  "views/edit/graph-edits.ts",
  "state/scenario-edits.ts",
  "views/edit/paste.ts",
  "scene/layout/index.ts",
  "scene/topology.ts",
);

const NAMES = [
  "A",
  "a",
  "v1",
  "v2",
  "1",
  "01",
  "New  York",
  "__proto__",
  "<&>",
  "=x",
  "é",
  "e\u0301",
];
const REFUSALS = /^(Another|Several|An instance needs|The only scenario|The cells are)/;

function randomEdit(drawn, random) {
  const { instance } = drawn;
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];
  const { ids } = page.topologyOf(instance);
  const [id, index] = [pick(ids), below(instance.edges.length)];
  const scenario = below(instance.scenarios.length);
  const at = { x: random() * 5, y: random() * 5 };
  const row = [pick(NAMES), pick(NAMES), below(9)].join("\t");
  const always = [
    () => page.addVertex(drawn, at).instance,
    () => page.addScenario(instance),
    () => page.removeScenario(instance, scenario),
    () => page.renameScenario(instance, scenario, pick(NAMES)),
    () => page.pasteCells(drawn, row, { edges: [], column: 0 }).instance,
    () => {
      const probability = pick([0, 1, 1e-12, random()]);
      const { scenarios } = page.withProbability(instance.scenarios, scenario, probability, [0]);
      return { ...instance, scenarios };
    },
  ];
  const onVertex = [
    () => page.addEdge(instance, id, pick(ids)),
    () => page.renameVertex(drawn, id, pick(NAMES)),
    () => page.remove(drawn, { kind: "vertex", id }),
  ];
  const onEdge = [
    () => page.setWeight(instance, index, below(instance.scenarios.length + 1), below(20) - 5),
    () => page.moveEnd(drawn, index, pick(["u", "v"]), pick(NAMES)),
    () => page.remove(drawn, { kind: "edge", index }),
  ];
  return pick([...always, ...(id ? onVertex : []), ...(instance.edges.length ? onEdge : [])])();
}

test("any edits give an instance that solves and saves, and move no vertex", async () => {
  for (let seed = 1; seed <= 20; seed++) {
    let state = seed * 7919;
    const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
    let instance = loadCase("paper-tree");
    let layout = page.arrange(instance);
    for (let step = 0; step < 60; step++) {
      const before = JSON.stringify(instance);
      let next;
      try {
        next = randomEdit({ instance, layout }, random);
      } catch (error) {
        assert.match(error.message, REFUSALS);
        continue;
      }
      assert.equal(JSON.stringify(instance), before, "undo's copy was changed");
      const { positions } = layout;
      [instance, layout] = [next, page.rearrange(layout, next)];
      for (const [id, place] of layout.positions)
        assert.deepEqual(place, positions.get(id) ?? place);

      const { ids, labels } = page.topologyOf(instance);
      assert.equal(new Set(labels).size, ids.length, "two vertices look alike");
      assertFeasible(instance, solver.solve(instance, { algorithm: "refined" }));
      const read = await solver.parse(JSON.stringify(instance));
      assert.deepEqual(read.instance.edges, instance.edges);
    }
  }
});
