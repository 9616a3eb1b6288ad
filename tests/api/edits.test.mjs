/** The edit view's changes, in seeded random orders. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { importFromPage } from "./support/page.mjs";
import { assertFeasible, instanceOf, loadCase, solver } from "./support/solver.mjs";

const page = await importFromPage(
  "views/edit/graph-edits.ts",
  "views/edit/availability-edits.ts",
  "views/edit/matrix-edits.ts",
  "views/edit/editor.ts",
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

/** Has the reader read the cells, as the editor does. */
function throughReader(drawn, text, { options, place }) {
  const asked = { problem: "full-matching", ...options };
  const { parsed, reading, refusal, doubts } = solver.internal.inspect(text, asked);
  assert.deepEqual([refusal, doubts], [undefined, []], text);
  return place(drawn, parsed, reading);
}
const pasteRows = (drawn, text) =>
  throughReader(drawn, text, page.pasteCells(drawn, text, { edges: [], column: 0 }));
const pasteNamed = (drawn, text) =>
  throughReader(drawn, text, page.pasteMatrix(drawn, text, { row: 0, column: 0 }, 0));

function seeded(seed) {
  let state = seed * 7919;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function randomEdit(drawn, random, more = () => []) {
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
    () => pasteRows(drawn, row).instance,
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
  const edits = [...always, ...(id ? onVertex : []), ...(instance.edges.length ? onEdge : [])];
  return pick([...edits, ...more({ id, index, scenario, at, below })])();
}

test("any edits give an instance that solves and saves, and move no vertex", async () => {
  for (let seed = 1; seed <= 20; seed++) {
    const random = seeded(seed);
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

/** The view's editor on a store that only keeps what it is given. */
function editorOn(instance) {
  const store = {
    state: { instance, layout: page.arrange(instance), pages: {} },
    edit(instance, { layout = page.rearrange(store.state.layout, instance) }) {
      store.state = { ...store.state, instance, layout };
    },
  };
  return new page.Editor({ store, requestUpdate() {} });
}

/** By id, as the engine has it. */
function requirements(instance) {
  const required = solver.internal.required(instance);
  return new Map(page.topologyOf(instance).ids.map((id, v) => [id, required[v]]));
}

const requiredIn = (instance) =>
  [...requirements(instance)].flatMap(([id, required]) => (required ? id : []));

const assignment = (pairs, fields) =>
  instanceOf(
    pairs.split(" ").map(([u, v], i) => [u, v, 2 + i, 3 + i, 4]),
    { problem: "full-matching", sense: "min", ...fields },
  );

test("a drag backwards, a last edge deleted and a new row keep the same side required", () => {
  const edited = (pairs, edit) => {
    const editor = editorOn(assignment(pairs));
    editor.commit(edit(editor.state));
    return { ...editor.state, remark: editor.ui.remark?.text };
  };
  const dragged = edited("ax ay az bx by", ({ instance }) => page.addEdge(instance, "z", "b"));
  assert.deepEqual(requiredIn(dragged.instance), ["a", "b"]);
  assert.equal(solver.solve(dragged.instance).value, 3);

  const cut = edited("ax ay bz", (drawn) => page.remove(drawn, { kind: "edge", index: 2 }));
  assert.deepEqual(requiredIn(cut.instance), ["a", "b"]);
  assert.throws(() => solver.solve(cut.instance), { code: "infeasible" });

  const addRow = (drawn) => page.putBlock(drawn, { row: 2, column: 0 }, 0, [[1, 1]]);
  const tall = edited("ax ay bx by", addRow);
  assert.deepEqual(requiredIn(tall.instance), ["a", "b"]);
  assert.match(tall.remark, /^Row 3 may stay unmatched/);
  const square = edited("ax ay az bx by", addRow);
  assert.deepEqual(requiredIn(square.instance), ["a", "b", "Row 3"]);
  assert.equal(square.remark, undefined);
});

test("no edit changes whether a vertex is required", () => {
  const starts = [
    assignment("ax ay az bx by bz"),
    assignment("ax ay bx by"),
    assignment("ax bx cy dy"),
    assignment("ab bc cd da ac"),
    assignment("ax ay bx by", { vertices: [{ id: "y", required: true }] }),
  ];
  let checked = 0;
  for (let seed = 1; seed <= 300; seed++) {
    const random = seeded(seed);
    const editor = editorOn(starts[seed % starts.length]);
    for (let step = 0; step < 8; step++) {
      const drawn = editor.state;
      const { instance } = drawn;
      const { ids } = page.topologyOf(instance);
      const more = ({ id, index, scenario, at, below }) => {
        const corner = { row: below(4), column: below(4) };
        const table = assignment(["xa xb yb", "ax bx cx"][below(2)]);
        const inMatrix = [
          () => page.putBlock(drawn, corner, 0, [[1, 2]]),
          () => pasteNamed(drawn, "\tx\tnew\nb\t1\t2\nc\t3\t4\n").instance,
        ];
        return [
          () => page.equalize(instance),
          () => page.unpinned(instance),
          () => page.replaceTable(drawn, { instance: table, warnings: [] }).instance,
          ...(id ? [() => page.moveVertex(drawn, id, at)] : []),
          ...(id ? [() => page.toggleVertex(instance, id, scenario)] : []),
          ...(instance.edges.length ? [() => page.toggleWeight(instance, index, 0)] : []),
          ...(page.axesOf(instance) ? inMatrix : []),
        ];
      };
      if (!editor.change("stage", () => randomEdit(drawn, random, more))) {
        assert.match(editor.ui.remark.text, new RegExp(`${REFUSALS.source}|has no edges`));
        continue;
      }
      const [before, after] = [instance, editor.state.instance].map(requirements);
      // A renamed vertex has another id in the same place.
      const now = [...after.keys()];
      const renamed =
        now.length === ids.length && now.filter((id, v) => id !== ids[v]).length === 1;
      const sameEnds = (a, b) =>
        String(page.topologyOf(a).ends) === String(page.topologyOf(b).ends);
      const byPlace = renamed && sameEnds(instance, editor.state.instance);
      ids.forEach((id, v) => {
        const required = after.get(byPlace ? now[v] : id);
        if (required === undefined) return;
        assert.equal(required, before.get(id), `seed ${seed}, step ${step}: ${id}`);
        checked++;
      });
    }
  }
  assert.ok(checked > 5000, `only ${checked} were checked`);
});

test("pasted names find their vertices in any letter case, and a total is no vertex", () => {
  const instance = instanceOf(
    [
      ["Anna", "Cut", 1, 1],
      ["Ben", "Sew", 2, 2],
    ],
    { scenarios: [{ name: "s1", probability: 1 }] },
  );
  const drawn = { instance, layout: page.arrange(instance) };
  const filled = "Anna Cut 5,Ben Sew 8,Anna Sew 6,Ben Cut 7";
  const kept = "Anna Cut 1,Ben Sew 2";
  for (const [paste, text, edges, warned = /^/] of [
    [
      pasteRows,
      "anna\tSew\t6\t6\nBen\tCut\t7\t7\nTotal\t\t13\t13",
      `${kept},Anna Sew 6,Ben Cut 7`,
      /total.*“anna”/is,
    ],
    [pasteRows, "anna\tSew\nNew York\tCut", `${kept},Anna Sew 1,New York Cut 1`, /“anna”/],
    [pasteRows, "1\t2\t3\n2\t3\t4", `${kept},1 2 3,2 3 4`],
    [pasteRows, "From\tTo\tNow\ts1\nANNA\tSew\t6\t6", "Anna Sew 6", /“ANNA”/],
    [pasteRows, "u\tv\tnow\tdry\twet\nanna\tSew\t6\t1\t2", "Anna Sew 6", /“anna”/],
    [
      pasteNamed,
      "\tcut\tSew\tTotal\nanna\t5\t6\t11\nBen\t7\t8\t15\nTotal\t12\t14\t26",
      filled,
      /Total.*“anna”.*“cut”/s,
    ],
    [pasteNamed, "\tBen\tAnna\nCut\t7\t5\nSew\t8\t6", "Anna Cut 5,Ben Sew 8,Ben Cut 7,Anna Sew 6"],
    [pasteNamed, "Worker\tCut\tSew\nAnna\t5\t6\nBen\t7\t8", filled],
    [pasteNamed, "\tCut\nAnna\t5", "Anna Cut 5,Ben Sew 2"],
  ]) {
    const { instance: after, warnings } = paste(drawn, text);
    assert.equal(after.edges.map(({ u, v, first }) => `${u} ${v} ${first}`).join(), edges, text);
    assert.match(warnings.join("\n"), warned, text);
  }
});

test("a pasted table brings its places and penalties, and ends those for other scenarios", () => {
  const scenarios = (count) =>
    Array.from({ length: count }, (_, s) => ({ name: `s${s}`, probability: 1 / count }));
  const vertices = [
    { id: "a", penalty: [1, 2] },
    { id: "b", penalty: 3 },
  ];
  const instance = instanceOf([["a", "b", 1, 1, 1]], { scenarios: scenarios(2), vertices });
  const table = instanceOf([["a", "b", 1, 1]], {
    scenarios: scenarios(1),
    vertices: [{ id: "b", capacity: 2 }],
  });
  const drawn = { instance, layout: page.arrange(instance) };
  const { instance: after, warnings } = page.replaceTable(drawn, { instance: table, warnings: [] });
  assert.deepEqual(
    after.vertices.map(({ x, y, ...rest }) => rest),
    [{ id: "a" }, { id: "b", capacity: 2, penalty: 3 }],
  );
  assert.match(warnings.join(), /penalties of “a”/);
});
