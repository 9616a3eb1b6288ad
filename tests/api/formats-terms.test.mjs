/** Capacities and penalties, from margins, columns and attributes. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertInvalid, open } from "./support/files.mjs";

/** By id, each vertex's value of the field, where it has one. */
const read = (field, file) =>
  Object.fromEntries(
    (open(file).instance.vertices ?? []).flatMap((it) => (field in it ? [[it.id, it[field]]] : [])),
  );

const FRAMED = ",Cut,Sew,Pack,Capacity\nAna,14,9,22,2\nBen,11,17,8,1\nPenalty,50,-,30";

test("a matrix's margins give capacities and penalties", () => {
  assert.deepEqual(read("capacity", FRAMED), { Ana: 2, Ben: 1 });
  assert.deepEqual(read("penalty", FRAMED), { Cut: 50, Sew: null, Pack: 30 });
  assert.equal(open(FRAMED).instance.edges.length, 6);
  assert.deepEqual(read("capacity", [FRAMED, { ignore: ["Capacity"] }]), {});
  assert.deepEqual(read("capacity", [FRAMED, { problem: "spanning-tree" }]), {});
  const odd = FRAMED.replace("Capacity", "Vans").replace("Penalty", "Fine");
  for (const options of [
    { capacity: "vans", penalty: "Fine" },
    { capacity: "column E", penalty: "row 4" },
  ]) {
    assert.deepEqual(open([odd, options]).instance, open(FRAMED).instance);
  }
  assertInvalid([odd, { capacity: "Cars" }], /"capacity", "Cars"/, "invalid-option");
  assert.throws(() => open(FRAMED.replace("22,2", "22,2.5")), /capacity of "Ana"/);
  assertInvalid(FRAMED.replace("-", ""), /no penalty for "Sew"/);
});

test("a supply may stand beside the plan, and a penalty under each scenario", () => {
  const plan =
    "Cost,Cut,Sew,Pack\nAna,14,9,22\nBen,11,17,8\n\nPlan,Cut,Sew,Pack,Total,,Supply\nBen,0,0,0,0,<=,1\nAna,0,0,0,0,<=,2";
  assert.deepEqual(read("capacity", plan), { Ana: 2, Ben: 1 });
  const stages =
    "now,A,B\nAna,1,2\nBen,3,4\n\ndry (0.5),A,B\nAna,5,6\nBen,7,8\nPenalty,9,0\n\nwet (0.5),B,A\nAna,1,2\nBen,3,4\nPenalty,20,9";
  assert.deepEqual(read("penalty", stages), { A: 9, B: [0, 20] });
});

test("a column belongs to the end for which it is constant, and a road's capacity to neither", () => {
  const table = "job,worker,now,s1,capacity\nJ1,Ana,1,2,3\nJ2,Ana,3,4,3\nJ1,Ben,5,6,1";
  assert.deepEqual(read("capacity", table), { Ana: 3, Ben: 1 });
  const roads = "from,to,length,capacity\na,b,1,900\na,c,2,400\na,d,3,700";
  assert.deepEqual(read("capacity", roads), {});
  assert.match(open(roads).warnings.join(), /"capacity" was ignored/);
  assertInvalid([`${table}\nJ2,Ben,1,1,2`, { capacity: "capacity" }], /differs for "Ben".*"J1"/);
});

test("a node's attributes give its terms, and its place with north up", () => {
  const nodes = [
    { id: "a", vans: 2, lon: 3, lat: 43 },
    { id: "b", penalty: [4] },
    { id: "c", penalty: null },
  ];
  const links = ["b", "c"].map((target) => ({ source: "a", target, weight: 1, capacity: 90 }));
  assert.deepEqual(
    open([JSON.stringify({ nodes, links }), { capacity: "vans" }]).instance.vertices,
    [
      { id: "a", x: 3, y: -43, capacity: 2 },
      { id: "b", penalty: [4] },
      { id: "c", penalty: null },
    ],
  );
});

test("technicians and numbered jobs are an edge's ends", () => {
  const table = "technician,job,cost now,s1,max jobs\nAna,1,1,2,3\nAna,2,3,4,3\nBen,1,5,6,1";
  assert.deepEqual(read("capacity", table), { Ana: 3, Ben: 1 });
});
