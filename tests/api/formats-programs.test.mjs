/** The exported extensive form, solved by HiGHS from the text alone. */
import createHighs from "highs";
import assert from "node:assert/strict";
import { test } from "node:test";
import { ANSWERS, assertClose, instanceOf, loadCase, solver } from "./support/solver.mjs";

const highs = await createHighs();

/** The optimum, and the first-stage edges that the variables' names give. */
function solveText(instance, format, options) {
  const source = {
    format: format.replace("-min", ""),
    data: solver.serialize(instance, format, options),
  };
  return highs.withModel(source, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 1e-9, mip_abs_gap: 0 });
    if (model.run().modelStatus !== highs.constants.modelStatus.optimal) return undefined;
    const first = Array.from(model.getSolution().colValue).flatMap((value, column) => {
      const edge = /^x(\d+)$/.exec(model.getColName(column))?.[1];
      return edge && value > 0.5 ? Number(edge) : [];
    });
    return { value: model.getObjectiveValue(), first };
  });
}

function assertExportSolves(instance, optimum = solver.solve(instance).value) {
  for (const format of ["lp", "mps"]) {
    const { value, first } = solveText(instance, format);
    assert.ok(Math.abs(value - optimum) <= 1e-7 * (1 + Math.abs(optimum)), `${format}: ${value}`);
    assertClose(solver.evaluate(instance, first).value, optimum, `${format}: its first stage`);
  }
}

for (const name of [
  "paper-chain",
  "paper-tree",
  "general-graph",
  "parallel-edges",
  "minimum-tree",
  "negative-tree",
  "zero-weight-bridge",
]) {
  test(`the extensive form of ${name} has its known optimum`, () => {
    assertExportSolves(loadCase(name), ANSWERS[name].optimum);
  });
}

test("HiGHS and the exact solver agree on mid-sized instances", () => {
  for (const seed of [1, 2]) {
    assertExportSolves(solver.generate({ family: "assignment", size: 10, scenarios: 5, seed }));
    assertExportSolves(solver.generate({ family: "general", size: 14, scenarios: 4, seed }));
    const grid = solver.generate({ family: "grid", size: 3, scenarios: 4, seed });
    assertExportSolves({ ...grid, problem: "spanning-tree", sense: seed === 1 ? "min" : "max" });
  }
});

test("a large tree gets one flow for each scenario, and the same optimum", () => {
  const rows = Array.from({ length: 240 }, (_, at) => [at >> 1, at + 1, at % 5, at % 3, at % 7]);
  rows.push([3, 200, 4, 9, 0], [17, 90, 2, 0, 8], [1, 2, 3, 1, 9], [100, 101, 1, 4, 4]);
  const instance = instanceOf(rows, { problem: "spanning-tree" });
  assert.ok(solver.serialize(instance, "lp").length < 200_000);
  assertExportSolves(instance);
});

test("loops, lone vertices and empty graphs give a program that solves", () => {
  for (const problem of ["matching", "spanning-tree"]) {
    assertExportSolves(instanceOf([], { problem }), 0);
    assertExportSolves(instanceOf([["a", "a", 9, 9]], { problem }), 0);
    const rows = [
      ["a", "a", 9, 9, 9],
      ["a", "b", -1, -4, 1],
    ];
    assertExportSolves(instanceOf(rows, { problem }), problem === "matching" ? 0.5 : -1);
  }
});

test("a disconnected graph has no spanning tree in the program either", () => {
  const fields = { problem: "spanning-tree", vertices: [{ id: "a" }, { id: "alone" }] };
  for (const format of ["lp", "mps"]) {
    assert.equal(solveText(instanceOf([["a", "b", 1, 1]], fields), format), undefined);
  }
});

test("names stay in comments, on short lines of ASCII", () => {
  const names = ["\nEnd\n", "x0 >= 1", "\r\nENDATA", "Nîmes\u2028", "w".repeat(999)];
  const instance = instanceOf(
    names.slice(1).map((name, at) => [names[at], name, at, 2]),
    { name: names[0], scenarios: [{ name: names[2], probability: 1 }] },
  );
  assertExportSolves(instance, 5);
  for (const format of ["lp", "mps"]) {
    for (const line of solver.serialize(instance, format).split("\n")) {
      assert.match(line, /^[ -~]{0,255}$/);
    }
  }
});

test("mps-min holds a maximum as the minimum of its negative, with no OBJSENSE", () => {
  const chain = loadCase("paper-chain");
  assert.doesNotMatch(solver.serialize(chain, "mps-min"), /OBJSENSE/);
  assertClose(solveText(chain, "mps-min").value, -ANSWERS["paper-chain"].optimum);
  assert.match(solver.serialize(chain, "mps"), /^\* .*cbc FILE -max -solve$/m);
  const tree = loadCase("minimum-tree");
  assert.equal(solver.serialize(tree, "mps-min"), solver.serialize(tree, "mps"));
});

test("full matchings, unavailable edges and risk have the exact solver's objective", () => {
  const problems = [
    ["assignment", "matching", "max"],
    ["assignment", "full-matching", "min"],
    ["general", "full-matching", "max"],
    ["grid", "spanning-tree", "min"],
  ];
  const risks = [undefined, { tail: 0 }, { tail: 0.4, weight: 0.5 }];
  problems.forEach(([family, problem, sense], seed) => {
    const drawn = solver.generate({
      family,
      size: family === "grid" ? 3 : 4,
      density: 1,
      scenarios: 4,
      seed,
    });
    const edges = drawn.edges.map((edge, at) => ({
      ...edge,
      first: at % 5 === 1 ? null : edge.first,
      second: edge.second.with(at % 4, at % 3 ? -edge.second[0] : null),
    }));
    const instance = { ...drawn, problem, sense, edges };
    for (const risk of risks) {
      const { objective } = solver.solve(instance, { risk });
      for (const format of ["lp", "mps"]) {
        const { value } = solveText(instance, format, { risk });
        assert.ok(
          Math.abs(value - objective) < 1e-6,
          `${problem}, ${format}: ${value}, ${objective}`,
        );
      }
    }
  });
});

test("a required vertex that nothing can reach makes the program infeasible", () => {
  const instance = instanceOf(
    [
      ["a", "x", 1, 1],
      ["b", "y", null, null],
    ],
    { problem: "full-matching" },
  );
  for (const format of ["lp", "mps"]) assert.equal(solveText(instance, format), undefined);
});
