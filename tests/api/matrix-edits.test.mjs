/** The edit view's matrices, and its marks of what is unavailable, absent or required. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { importFromPage } from "./support/page.mjs";
import { instanceOf, solver } from "./support/solver.mjs";

const page = await importFromPage(
  "views/edit/matrix-edits.ts",
  "views/edit/availability-edits.ts",
  "views/edit/required.ts",
  "scene/layout/index.ts",
  "scene/topology.ts",
);

const SQUARE = instanceOf([
  ["Ann", "X", 1, 2, 3],
  ["Ann", "Y", 4, 5, 6],
  ["Bob", "X", 7, 8, 9],
  ["Bob", "Y", 10, 11, null],
]);
const EMPTY = { ...SQUARE, edges: [] };
const TOP = { row: 0, column: 0 };

const drawn = (instance) => ({ instance, layout: page.arrange(instance) });
function paste(instance, text, stage = 0, at = TOP) {
  const placed = page.pasteMatrix(drawn(instance), text, at, stage);
  if (!placed.place) return placed;
  const found = solver.internal.inspect(text, { problem: "full-matching", ...placed.options });
  if (found.refusal) throw new Error(found.refusal.message);
  return placed.place(drawn(instance), found.parsed, found.reading);
}
const rows = (instance) =>
  instance.edges.map(
    ({ first, second }, edge) => `${page.edgeName(instance, edge)} ${first} ${second.map(String)}`,
  );
const nows = ({ instance }) => instance.edges.map(({ first }) => first);

test("a block fills one stage from the cell that it is pasted into, and the matrix grows", () => {
  assert.deepEqual(rows(paste(SQUARE, "20\tx\n22\t23\n", 1).instance), [
    "Ann – X 1 20,3",
    "Ann – Y 4 null,6",
    "Bob – X 7 22,9",
    "Bob – Y 10 23,null",
  ]);
  const grown = paste(SQUARE, "5 6\n7 8", 0, { row: 1, column: 1 });
  assert.deepEqual(rows(grown.instance).slice(3), [
    "Bob – Y 5 11,null",
    "Bob – Column 3 6 6,6",
    "Row 3 – Y 7 7,7",
    "Row 3 – Column 3 8 8,8",
  ]);
  assert.match(grown.warnings.join(), /added 3 edges/);
});

test("a block with names is placed by them, in any order and either way round", () => {
  assert.deepEqual(nows(paste(SQUARE, "\tY\tX\nBob\t1\t2\nAnn\t3\t4\n")), [4, 3, 2, 1]);
  assert.deepEqual(nows(paste(SQUARE, "Y\tX\nBob\t1\t2\nAnn\t3\t4\n")), [4, 3, 2, 1]);
  assert.deepEqual(nows(paste(SQUARE, "job,Ann,Bob\nX,1,2\nY,3,4\n")), [1, 3, 2, 4]);
  assert.deepEqual(nows(paste(SQUARE, "\tX\tY\nAnn\t\t2\nBob\t3\t\n")), [null, 2, 3, null]);
});

test("an empty graph takes a matrix, even one whose rows and columns are numbered alike", () => {
  const { instance } = paste(EMPTY, "\t1\t2\n1\t9\t1\n2\t2\t9\n");
  assert.deepEqual(rows(instance), ["1 – 1 9 9,9", "1 – 2 1 1,1", "2 – 1 2 2,2", "2 – 2 9 9,9"]);
  assert.equal(solver.solve(instance).value, 18);
  assert.deepEqual(nows(paste(instance, "\t2\t1\n1\t5\t6\n")), [6, 5, 2, 9]);
});

test("a symmetric block with one set of names is not placed unasked", () => {
  const text = "\t1\t2\n1\t9\t1\n2\t1\t9\n";
  const { options } = page.pasteMatrix(drawn(EMPTY), text, TOP, 0);
  assert.match(solver.internal.inspect(text, options).doubts.join(), /read as the distances/);
});

test("other tables replace the instance, and bad cells are named", () => {
  for (const [text, expected] of [
    ["u\tv\tfirst\n1\t2\t5\n", /^1 – 2 5 /],
    ["from,to,now,dry\na,b,1,2\n", /^a – b 1 2$/],
    ["\tA\tB\tC\nA\t0\t3\t4\nB\t3\t0\t5\nC\t4\t5\t0\n", /^A – B 3 3; A – C 4 4; B – C 5 5$/],
  ]) {
    assert.match(rows(paste(SQUARE, text).instance).join("; "), expected);
  }
  assert.throws(() => paste(SQUARE, "1\t2\n3\t#REF!\n"), /row 2, column 2.*#REF!/i);
  assert.throws(() => paste(SQUARE, "1\t2\n\n3\t4\n"), /Row 2 is empty/);
  assert.throws(() => paste(SQUARE, "\tX\tX\nAnn\t1\t2\n"), /a second column "X"/);
  assert.throws(() => paste(SQUARE, "\tX\tY\nAnn\t1\t2\t3\n"), /has no label/);
});

test("what is made unavailable comes back as it was", () => {
  const closed = page.toggleWeight(SQUARE, 1, 2);
  assert.deepEqual(closed.edges[1].second, [5, null]);
  assert.deepEqual(page.toggleWeight(closed, 1, 2), SQUARE);

  const away = page.toggleVertex(SQUARE, "Bob", 1);
  assert.deepEqual(
    away.edges.map(({ second }) => second[1]),
    [3, 6, null, null],
  );
  assert.deepEqual(page.toggleVertex(away, "Bob", 1), SQUARE);
});

test("requiring a vertex makes a full matching that covers it, and keeps the others as they were", () => {
  const instance = instanceOf([
    ["a", "b", 9, 9],
    ["b", "c", 1, 1],
  ]);
  const one = page.toggleRequired(instance, "c");
  assert.deepEqual([solver.solve(instance).value, solver.solve(one).value], [9, 1]);
  const full = { ...SQUARE, problem: "full-matching" };
  const freed = page.toggleRequired(full, "Ann").vertices.filter(({ required }) => required);
  assert.deepEqual(
    freed.map(({ id }) => id),
    ["Bob"],
  );
});
