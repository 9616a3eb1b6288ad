/** The options of `parse` that settle a reading, and the data that shows one. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertInvalid, assertReads, fixture, open, ROADS } from "./support/files.mjs";
import { solver } from "./support/solver.mjs";

const SURVEY = `year,a,b,here,there,offer,dry (0.4),wet (0.6)
2020,7,7,Nîmes,Sète,1.5,5,0
2021,8,9,Sète,Agde,3,-2,1200`;
const ASKED = { ends: ["here", "there"], first: "offer", second: ["dry", "wet"] };
const onlyWet = [[1], ...ROADS.slice(1).map((edge) => edge.toSpliced(3, 1))];
const roles = ({ reading }) => reading.parts.map(({ role }) => role).join(" ");

test("columns are chosen by heading or by position, and the others are ignored", () => {
  assertReads([SURVEY, ASKED], ROADS);
  assertReads(
    [SURVEY, { ends: ["HERE", "There"], first: "6", second: ["dry (0.4)", "column 8"] }],
    ROADS,
  );
  assertReads([SURVEY, { ...ASKED, second: ["wet"] }], onlyWet, /sum to 0.6, and were rescaled/);
  const certain = [[1], ...ROADS.slice(1).map(([u, v, now]) => [u, v, now, now])];
  assertReads([SURVEY, { ...ASKED, second: [] }], certain);
  assertReads(["1.5,Nîmes,Sète\n3,Sète,Agde", { ends: ["2", "3"], second: [] }], certain);
});

test("in the long form they choose rows by their scenario", () => {
  const rows = ROADS.slice(1).flatMap(([u, v, ...weights]) =>
    ["offer,", "dry,0.4", "wet,0.6"].map((stage, at) => `${u},${v},${stage},${weights[at]},1`),
  );
  const long = `u,v,scenario,p,euros,lanes\n${rows.join("\n")}`;
  assertInvalid(long, /option "second"/);
  assertReads([long, { first: "offer", second: ["euros"] }], ROADS);
  assertReads(
    [long.replace("euros", "weight"), { first: "offer", second: ["wet"] }],
    onlyWet,
    /rescaled/,
  );
});

test("a wrong option is refused with the choices", () => {
  const refuses = (options, message) =>
    assertInvalid([SURVEY, { ...ASKED, ...options }], message, "invalid-option");
  refuses({ first: "ofer" }, /option "first", "ofer": .* "offer"/);
  refuses({ ends: ["here", "yonder"] }, /option "ends", "yonder"/);
  refuses({ ends: ["here", "here"] }, /twice/);
  refuses({ second: ["dry", "dry"] }, /twice/);
  refuses({ ends: ["here"] }, /ends must be a list of two/);
  refuses({ second: "dry" }, /second must be a list/);
  refuses({ layout: "grid" }, /layout must be one of edges, matrix/);
  refuses({ layuot: "edges" }, /did you mean "layout"/);
  assert.match(open([fixture("released/1.0.0.json"), { first: "a" }]).warnings[0], /no use/);
});

test("in an edge table a dash is unavailable, and an empty cell offers one", () => {
  const table = (cell) =>
    `u,v,first,dry (0.4),wet (0.6)\nNîmes,Sète,1.5,5,0\nSète,Agde,${cell},-2,1200`;
  const closed = ROADS.with(2, ROADS[2].with(2, null));
  for (const cell of ["-", "—"])
    assertReads(table(cell), closed, /^line 3, column first: .* unavailable.* zero/);
  for (const cell of ["x", "-inf"]) assertReads(table(cell), closed, /unavailable/);
  assertInvalid(table(""), /no weight.* or - if/);
  assertReads(`${table("inf")}\n# @problem,spanning-tree\n# @sense,min`, closed, /unavailable/);
});

test("an identifier is never a weight", () => {
  for (const heading of ["osmid", "SUID", "road_id", "linkId"]) {
    assertReads(`u,v,${heading},toll\na,b,101,7`, [[1], ["a", "b", 7, 7]], /ignored/, /one weight/);
  }
  assertReads("u,v,first,humid\na,b,1,7", [[1], ["a", "b", 1, 7]]);
});

test("costs suggest a minimum, and asking for one gives a full matching", () => {
  const costs = fixture("faults/min-assignment.csv");
  const { parsed, doubts, suggested } = solver.internal.inspect(costs);
  assert.deepEqual([parsed.instance.problem, doubts.length], ["matching", 1]);
  assert.deepEqual(suggested, { problem: "full-matching", sense: "min" });
  assert.equal(open([costs, { sense: "min" }]).instance.problem, "full-matching");
  const roads = solver.internal.inspect(fixture("faults/distances-triangle.csv"));
  assert.equal(roads.suggested.problem, "spanning-tree");
});

test("the reading has each part's role, also after a refusal", () => {
  const { inspect } = solver.internal;
  assert.equal(inspect(fixture("inputs/clean.csv")).doubts.length, 0);
  assert.equal(inspect(fixture("faults/matrix-labelled.csv")).doubts.length, 0);
  assert.equal(inspect(fixture("faults/matrix-bare.csv")).doubts.length, 1);
  assert.equal(
    roles(inspect(SURVEY, ASKED)),
    "ignored ignored ignored from to first scenario scenario",
  );
  assert.equal(
    roles(inspect(fixture("faults/matrix-stacked.csv"))),
    "first scenario scenario from from from",
  );

  const refused = inspect("u,v,first,dry,lanes\na,b,1,2,4\nb,c,3,4,two");
  assert.match(refused.refusal.message, /^line 3, column lanes: .* option "second"/);
  assert.equal(roles(refused), "from to first scenario scenario");
  assert.deepEqual(refused.reading.parts[4].area, {
    sheet: 0,
    top: 1,
    bottom: Infinity,
    left: 4,
    right: 4,
  });
});
