import assert from "node:assert/strict";
import { test } from "node:test";
import { includeFaults } from "../scripts/core-layers.mjs";

test("the linter refuses an include that runs upward or across, and an unlisted folder", () => {
  const refuses = (path, header) => includeFaults(path, `#include "${header}"\n`).length > 0;
  assert.ok(refuses("exact/exact.cpp", "problems/matching/rules.hpp"));
  assert.ok(refuses("linear/simplex.cpp", "generators/drawing.hpp"));
  assert.ok(refuses("sampling/assess.cpp", "experiment/trial.hpp"));
  assert.ok(refuses("problems/matching/sparse/sparse.cpp", "problems/matching/dense/dense.hpp"));
  assert.ok(refuses("problems/matching/rounding.hpp", "problems/matching/dense/point.hpp"));
  assert.ok(refuses("problems/matching/new/new.cpp", "model/graph.hpp"));
  assert.ok(!refuses("problems/matching/choice.cpp", "problems/matching/dense/dense.hpp"));
  assert.ok(!refuses("model/graph.hpp", "twostage/instance.hpp"));
});
