/** The scenes of the graph and the matrix, which the screen and every export paint. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { importFromPage } from "./support/page.mjs";
import { instanceOf, loadCase, solver } from "./support/solver.mjs";

const page = await importFromPage(
  ...["scene", "figure", "tangle", "sides", "geometry", "layout/index"].map((f) => `scene/${f}.ts`),
  "graph/picking.ts",
  "graph/stepping.ts",
  "format.ts",
);

const SIZES = [
  { width: 360, height: 300 },
  { width: 810, height: 460, pageFont: 16 },
];

function drawingOf(instance, settings = {}) {
  const plan = solver.solve(instance, { algorithm: "heuristic" });
  return { instance, layout: page.arrange(instance), plan, picture: "auto", ...settings };
}

const generated = (family, size, scenarios = 5) =>
  solver.generate({ family, size, scenarios, seed: 1 });
const ascending = (list) => [...new Set(list)].sort((a, b) => a - b);
const edgesOf = ({ tiles, strokes }, role) =>
  ascending([
    ...tiles.filter((tile) => tile.role === role).map(({ edge }) => edge),
    ...strokes.filter((stroke) => stroke.role === role).map(({ route }) => route.edge),
  ]);
const textOf = ({ spans }) => spans.map(({ text }) => text).join("");
const keyOf = (shown) => page.buildFigure(shown).legend.map(({ text }) => text);

/** Two workers and three jobs. Ann cannot have Z, and X is gone in the second scenario. */
const JOBS = instanceOf(
  [
    ["Ann", "X", 9, 2, null],
    ["Ann", "Y", 1, 6, 6],
    ["Ann", "Z", null, null, null],
    ["Bob", "X", 9, 5, null],
    ["Bob", "Y", 9, 5, 5],
    ["Bob", "Z", null, 7, 2],
  ],
  { problem: "full-matching", sense: "min" },
);

test("auto is a matrix just where there are two sides and the lines would tangle", () => {
  const chosen = (instance) =>
    page.isMatrix({ instance, layout: page.arrange(instance), picture: "auto" });
  assert.deepEqual(
    [3, 4, 10, 100].map((size) => chosen(generated("assignment", size))),
    [false, true, true, true],
  );
  const grid = solver.generate({ family: "grid", rows: 12, columns: 12 });
  assert.deepEqual([grid, loadCase("paper-tree"), generated("general", 30)].map(chosen), [
    false,
    false,
    false,
  ]);
  assert.equal(page.isMatrix(drawingOf(generated("general", 8), { picture: "matrix" })), false);
});

test("both pictures draw each stage's edges and no others, at every size", () => {
  for (const side of [4, 10, 30]) {
    const whole = drawingOf(generated("assignment", side, 3), { tidied: true });
    const { first, second } = whole.plan;
    for (const size of SIZES) {
      for (const picture of ["graph", "matrix"]) {
        const scene = (scenario) => page.buildScene({ ...whole, picture, scenario }, size);
        assert.deepEqual(edgesOf(scene(null), "first"), first);
        assert.deepEqual(
          [0, 1].map((s) => edgesOf(scene(1), s)),
          [[], second[1]],
        );
        assert.deepEqual(
          ["first", 0, "later"].map((s) => edgesOf(scene("now"), s)),
          [first, [], []],
        );
        const later = ["later", 0, 1, 2].flatMap((stage) => edgesOf(scene(null), stage));
        assert.deepEqual(ascending(later), ascending(second.flat()));
      }
    }
  }
});

test("a cell lies under its column's name and beside its row's, and picks its edge", () => {
  for (const order of ["given", "diagonal"]) {
    const drawing = drawingOf(generated("assignment", 7), { order });
    const scene = page.buildScene(drawing, SIZES[1]);
    const name = (id) => scene.labels.find(({ vertex }) => vertex === id);
    drawing.instance.edges.forEach(({ u, v }, index) => {
      const at = { x: name(v).x, y: name(u).y };
      assert.deepEqual(page.itemAt(scene, at, 9), { kind: "edge", index });
      assert.deepEqual(page.itemAt(scene, name(v), 9), { kind: "vertex", id: v });
    });
  }
});

test("the diagonal order puts the first stage on the diagonal, in every panel", () => {
  const drawing = drawingOf(generated("assignment", 30), { order: "diagonal" });
  const { first } = drawing.plan;
  assert.ok(first.length > 5);
  for (const scenario of [null, 3]) {
    const places = first.map((index) =>
      page.matrixPlace({ ...drawing, scenario }, { kind: "edge", index }),
    );
    assert.deepEqual(
      places,
      first.map((_, i) => ({ x: i, y: i })),
    );
  }
});

test("a tidied graph's first stage crosses nothing, and the rest crosses less", () => {
  for (const instance of [generated("assignment", 10), generated("general", 30, 3)]) {
    const crossings = (tidied) => {
      const { strokes } = page.buildScene(
        drawingOf(instance, { picture: "graph", tidied }),
        SIZES[1],
      );
      const chosen = strokes.filter(({ role }) => role !== "idle");
      return chosen.flatMap((a) =>
        chosen
          .filter((b) => page.intersect([a.curve[0], a.curve.at(-1)], [b.curve[0], b.curve.at(-1)]))
          .map(() => a.role),
      );
    };
    assert.ok(crossings(true).length < crossings(false).length / 2);
    assert.ok(!crossings(true).includes("first"));
  }
});

test("what is unavailable is marked in the scenario on view, unless it was chosen now", () => {
  for (const picture of ["graph", "matrix"]) {
    const crossed = (scenario, plan) => {
      const { tiles } = page.buildScene(drawingOf(JOBS, { picture, scenario, plan }), SIZES[1]);
      return ascending(tiles.flatMap(({ form, edge }) => (form === "cross" ? (edge ?? []) : [])));
    };
    assert.deepEqual(
      [null, "now", 0, 1].map((view) => crossed(view, null)),
      [[2], [2, 5], [2], [0, 2, 3]],
    );
    assert.deepEqual(crossed(1, { first: [0], second: [] }), [2, 3]);
  }
});

test("the vertices that are drawn as required are those that the engine requires", () => {
  const triangle = instanceOf([
    ["a", "b", 1, 1],
    ["b", "c", 1, 1],
    ["c", "a", 1, 1],
  ]);
  const turned = {
    ...JOBS,
    edges: JOBS.edges.map(({ u, v, ...rest }) => ({ u: v, v: u, ...rest })),
  };
  const named = {
    ...JOBS,
    vertices: [
      { id: "Y", required: true },
      { id: "Ann", required: false },
    ],
  };
  const lonely = { ...JOBS, vertices: [{ id: "Cy" }] };
  for (const some of [
    JOBS,
    turned,
    named,
    lonely,
    triangle,
    generated("assignment", 3),
    loadCase("paper-chain"),
  ]) {
    const instance = { ...some, problem: "full-matching" };
    const { nodes } = page.buildScene({ instance, layout: page.arrange(instance) }, SIZES[1]);
    assert.deepEqual(
      nodes.map(({ required }) => required),
      solver.internal.required(instance),
    );
  }
});

test("an exported key lists just what is drawn", () => {
  const plan = { first: [1], second: [[3], []] };
  const key = { highlight: "Being tested", bad: "Dropped" };
  for (const picture of ["graph", "matrix"]) {
    const edgeMarks = new Map([[4, { halo: "highlight" }]]);
    assert.deepEqual(keyOf({ drawing: drawingOf(JOBS, { picture, plan, edgeMarks, key }) }), [
      "Chosen now",
      "s1 (50%)",
      "Not chosen",
      "Unavailable",
      "Must be matched",
      "Being tested",
    ]);
    assert.deepEqual(
      keyOf({ drawing: drawingOf(loadCase("paper-chain"), { picture, plan: null, key }) }),
      ["Not chosen"],
    );
  }
  const cleared = drawingOf(generated("assignment", 10), { picture: "graph", tidied: true });
  assert.deepEqual(keyOf({ drawing: cleared }), [
    "Chosen now",
    "Added later (thicker if more likely)",
  ]);
});

test("long names and six-digit weights keep to their own cell or edge", () => {
  const base = generated("assignment", 4, 3);
  const large = (weight) => Math.round(100_000 + 9000 * weight);
  const edges = base.edges.map(({ u, v, first, second }) => ({
    u: `Regional warehouse ${u}`,
    v: `Customer service ${v}`,
    first: large(first),
    second: second.map(large),
  }));
  const instance = { ...base, vertices: undefined, edges };
  for (const size of SIZES) {
    const matrix = page.buildScene(drawingOf(instance), size);
    const weights = matrix.labels.filter(({ edge }) => edge !== undefined);
    assert.equal(ascending(weights.map(({ edge }) => edge)).length, 16);
    for (const label of weights) {
      const cell = matrix.cells.find(({ edge }) => edge === label.edge);
      assert.ok(page.isInside(label, page.boxOf(cell), 0), textOf(label));
    }
    const name = matrix.labels.filter(({ vertex }) => vertex === edges[0].u).map(textOf);
    assert.equal(name.join(" "), edges[0].u);

    const graph = page.buildScene(drawingOf(instance, { picture: "graph", tidied: true }), size);
    for (const label of graph.labels.filter(
      ({ width, edge }) => edge !== undefined && width > 70,
    )) {
      const under = graph.strokes.filter(({ curve }) => page.crosses(curve, page.boxOf(label)));
      assert.ok(
        under.every(({ route }) => route.edge === label.edge),
        textOf(label),
      );
    }
  }
  assert.deepEqual([123_456, 999_999, -1_250_000, 950, 0, 0.0123].map(page.formatShort), [
    "123k",
    "1M",
    "-1.25M",
    "950",
    "0",
    "0.0123",
  ]);
});

test("crowded graphs show their edges: dots on a grid, and names outside two columns", () => {
  const grid = solver.generate({ family: "grid", rows: 12, columns: 12, scenarios: 3 });
  for (const size of SIZES) {
    const { nodes, routes } = page.buildScene(drawingOf(grid), size);
    assert.ok(nodes[0].width < page.distance(...routes[0].curve) / 3);

    const scene = page.buildScene(
      drawingOf(generated("assignment", 30), { picture: "graph" }),
      size,
    );
    const names = scene.labels.filter(({ vertex }) => vertex);
    assert.ok(names.length >= 30);
    assert.ok(
      names.every(
        (name) => !scene.routes.some(({ curve }) => page.crosses(curve, page.boxOf(name))),
      ),
    );
  }
});

test("arrows reach every cell and name of a matrix, over holes and through parallel edges", () => {
  const instance = instanceOf([
    ["a", "x", 1, 1],
    ["a", "z", 1, 1],
    ["b", "y", 1, 1],
    ["b", "z", 1, 1],
    ["b", "z", 2, 2],
  ]);
  const drawing = drawingOf(instance, { picture: "matrix" });
  const arrows = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ].map(([x, y]) => ({ x, y }));
  const reached = new Set([JSON.stringify(page.stepFrom(drawing, null, arrows[0]))]);
  for (const item of reached) {
    for (const arrow of arrows)
      reached.add(JSON.stringify(page.stepFrom(drawing, JSON.parse(item), arrow)));
  }
  assert.equal(reached.size, 5 + 5);
});
