/** What a person does on the preview's grid, and the instance that the reader then gives. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { importFromPage } from "./support/page.mjs";
import { solver } from "./support/solver.mjs";

const page = await importFromPage(
  "app/preview/changes.ts",
  "app/preview/probabilities.ts",
  "../../wasm/src/formats/sheet/area.ts",
);

/** A step is such as "column B2 from", "row A3 ignored Ben", "block A1:C3 first" or "cells A1:C3". */
function instanceAfter(text, steps) {
  let options = {};
  for (const step of steps) {
    const [what, cells, role, ...labels] = step.split(" ");
    const now = { ...solver.internal.inspect(text, options), options };
    const selected = page.areaOf(cells ?? "A1", now.sheets);
    if (!cells) options = page.afresh(options, { layout: what });
    else if (what === "cells") options = page.withCells(now, selected);
    else if (what === "block") options = page.withBlock(now, selected, role);
    else options = page.withUse(now, what, selected, role, labels);
  }
  const { parsed, refusal } = solver.internal.inspect(text, options);
  assert.ok(parsed, `${refusal?.message} ${JSON.stringify(options)}`);
  return parsed.instance;
}

function after(text, steps) {
  return instanceAfter(text, steps).edges.map(({ u, v, first, second }) =>
    [u, v, first, ...second].join(" "),
  );
}

const TABLE = "u,v,now,dry,wet\na,b,1,2,3\nc,d,4,5,6";
const TOTALS = ",X,Y,Total\nAnn,1,2,3\nBob,4,6,10\nTotal,5,8,13";
const STACKED =
  "Now\n,X,Y\nAnn,1,2\nBob,3,4\n\nDry\n,X,Y\nBob,7,8\nAnn,5,6\n\nWet\n,X,Y\nAnn,9,10\nBob,11,12";
const TWO = "Notes on it\n,X,Y,,,X,Y\nAnn,1,2,,Ann,5,6\nBob,3,4,,Bob,7,8";
const LONG = "Who,What,Case,Odds,Amt\nA,X,now,,5\nA,X,low,0.25,2\nA,X,high,0.75,4";

for (const [name, text, steps, edges] of [
  [
    "one of the days is the first stage",
    "day,u,v,weight,note\nMon,a,b,1,x\nTue,a,b,2,y\nWed,a,b,3,z",
    ["column A1 stage", "row A3 first Tue", "column E1 ignored"],
    "a b 2 1 3",
  ],
  [
    "a row comes back to matrices that were sorted",
    STACKED,
    [
      "block B13 first",
      "block B8 ignored",
      "row A3 ignored Ann",
      "row A3 read Ann",
      "column B3 ignored X",
    ],
    "Ann Y 10 2,Bob Y 12 4",
  ],
  ["the first stage is swapped", TABLE, ["column E1 first"], "a b 3 1 2,c d 6 4 5"],
  ["a scenario is left out", TABLE, ["column D1 ignored"], "a b 1 3,c d 4 6"],
  [
    "a scenario comes back",
    TABLE,
    ["column D1:E1 ignored", "column D1 scenario"],
    "a b 1 2,c d 4 5",
  ],
  ["a row is left out", TABLE, ["row A2 ignored"], "c d 4 5 6"],
  ["a row comes back", TABLE, ["row A2 ignored", "row A2 read"], "a b 1 2 3,c d 4 5 6"],
  ["the ends are swapped", TABLE, ["column B1 from"], "b a 1 2 3,d c 4 5 6"],
  ["years head a table", "A,B,2026,2027\na,b,1,2\nc,d,3,4", ["row A1 heading"], "a b 1 2,c d 3 4"],
  [
    "headings are an edge",
    "from,to,1,2\na,b,3,4",
    ["row A1 heading", "row A1 read"],
    "from to 1 2,a b 3 4",
  ],
  [
    "the ends stand last",
    "p,q,r,s\n1.5,2,a,b\n3.5,4,c,d",
    ["column C1 from", "column D1 to", "column A1 first", "column B1 scenario"],
    "a b 1.5 2,c d 3.5 4",
  ],
  ["a table is cut out", `x,9,9\n${TABLE}\ne,f,g,h,i`, ["cells A2:D4"], "a b 1 2,c d 4 5"],
  [
    "a cut table grows",
    TABLE,
    ["cells A1:D2", "column E1 scenario", "row A3 read"],
    "a b 1 2 3,c d 4 5 6",
  ],
  [
    "a column names the stages",
    LONG,
    ["edges", "column C1 stage", "column D1 probability"],
    "A X 5 2 4",
  ],
  [
    "a margin is kept",
    TOTALS,
    ["column D2 read"],
    "Ann X 1 1,Ann Y 2 2,Ann Total 3 3,Bob X 4 4,Bob Y 6 6,Bob Total 10 10",
  ],
  [
    "the other margins stay out",
    TOTALS,
    ["cells A1:D4", "column B2 ignored"],
    "Ann Y 2 2,Bob Y 6 6",
  ],
  [
    "a matrix is the first stage",
    STACKED,
    ["block B8 first", "row A3 ignored Ann"],
    "Bob X 7 3 11,Bob Y 8 4 12",
  ],
  [
    "a matrix is left out",
    STACKED,
    ["block B8 ignored", "column B3 ignored X"],
    "Ann Y 2 10,Bob Y 4 12",
  ],
  [
    "a matrix comes back",
    STACKED,
    ["block B8 ignored", "block B8 scenario", "column B3 ignored X"],
    "Ann Y 2 6 10,Bob Y 4 8 12",
  ],
  [
    "two blocks are drawn",
    TWO,
    ["cells E2:G4", "block A2:C4 scenario"],
    "Ann X 5 1,Ann Y 6 2,Bob X 7 3,Bob Y 8 4",
  ],
  [
    "a drawn block is the first stage",
    STACKED,
    ["block A7:C9 first", "column B3 ignored X"],
    "Bob Y 8 12,Ann Y 6 10",
  ],
  [
    "numbers label a matrix",
    "0,7,8\n5,1,2\n6,3,4",
    ["matrix", "row A1 heading", "column A2 from"],
    "5 7 1 1,5 8 2 2,6 7 3 3,6 8 4 4",
  ],
]) {
  test(name, () => assert.equal(after(text, steps).join(), edges));
}

test("of more scenarios than the preview lists, none is lost", () => {
  const names = Array.from({ length: 450 }, (_, at) => `s${at + 1}`);
  const text = `u,v,now,${names}\na,b,0,${names.map((_, at) => at + 1)}`;
  assert.equal(after(text, ["column D1 ignored"])[0].split(" ").length, 3 + 449);
});

test("typed probabilities", () => {
  const names = ["dry", "mild", "wet"];
  for (const [typed, scenarios, expected] of [
    [["30%"], names, [0.3, 0.35, 0.35]],
    [["1", "49", "50"], names, [0.01, 0.49, 0.5]],
    [["", "1/2", "0,25"], names, [0.25, 0.5, 0.25]],
    [["0.2, 0.3,0.5"], [], [0.2, 0.3, 0.5]],
    [["40 % 60 %"], [], [0.4, 0.6]],
    [[" "], names, undefined],
  ]) {
    assert.deepEqual(page.readProbabilities(typed, scenarios), expected);
  }
  assert.throws(() => page.readProbabilities(["lots"], names), /lots/);
});

test("a margin or a column holds capacities or penalties", () => {
  const matrix = ",X,Y,Z,Room\nAnn,11,15,12,2\nBob,14,13,16,3\nFee,7,8,9,";
  const table = "u,v,now,dry,room\nAnn,X,1,2,2\nAnn,Y,3,4,2\nBob,X,5,6,3";
  const both = ["matrix", "column E2 capacity", "row A4 penalty"];
  for (const [text, steps, expected] of [
    [matrix, both, "Ann 2,Bob 3,X 7,Y 8,Z 9"],
    [matrix, [...both, "column E2 ignored"], "X 7,Y 8,Z 9"],
    [matrix.replace("Room", "Capacity"), ["cells A1:E3", "column B2 ignored"], "Ann 2,Bob 3"],
    [table, ["column E1 capacity"], "Ann 2,Bob 3"],
  ]) {
    const terms = instanceAfter(text, steps).vertices.filter((it) => it.capacity ?? it.penalty);
    assert.equal(terms.map((it) => `${it.id} ${it.capacity ?? it.penalty}`).join(), expected);
  }
});
