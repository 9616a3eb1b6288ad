import assert from "node:assert/strict";
import { test } from "node:test";
import { assertInvalid, assertReads, contents, open } from "./support/files.mjs";
import { assertRefuses, instanceOf, solver } from "./support/solver.mjs";
import { workbookOf } from "./support/workbook.mjs";

const NOW = "Ada,4,9,8.5\nBo,7,6,3\n";
const DRY = "Ada,6,7,9\nBo,8,9,2\n";
const WET = "Ada,7,8,1\nBo,9,4,5\n";
const HEADER = ",North,Coast,Hills\n";
const STACKED = `Now\n${HEADER}${NOW}\nDry (40%)\n${HEADER}${DRY}\nWet (60%)\n${HEADER}${WET}`;
const CORNERS = `now${HEADER}${NOW}\ndry (0.4)${HEADER}${DRY}\nwet (0.6)${HEADER}${WET}`;
const UNWEIGHED = CORNERS.replace(/ \(0.\d\)/g, "");

const linesOf = (text) => text.trimEnd().split("\n");
const cellsOf = (text) => linesOf(text).map((line) => line.split(","));
const eachLine = (text, change) =>
  linesOf(text)
    .map((line) => line && change(line))
    .join("\n");
const bare = (text) => text.replace(/^\w+,/gm, "");
const beside = (between, ...blocks) =>
  linesOf(blocks[0])
    .map((_, at) => blocks.map((it) => linesOf(it)[at]).join(between))
    .join("\n");

/** The edges of these matrices, the first of which is the first stage. */
function edgesOf(matrices, rows = ["Ada", "Bo"], columns = ["North", "Coast", "Hills"]) {
  const cells = matrices.map(cellsOf);
  return rows.flatMap((u, i) => columns.map((v, j) => [u, v, ...cells.map((it) => +it[i][j + 1])]));
}
const named = (rows, columns) => [[0.4, 0.6], ...edgesOf([NOW, DRY, WET], rows, columns)];
const single = (rows, columns) => [[1], ...edgesOf([NOW, NOW], rows, columns)];
const [VANS, ONE] = [named(), single()];
const [ROWS, COLUMNS] = [
  ["R1", "R2"],
  ["C1", "C2", "C3"],
];
const numbered = (text) => text.replaceAll("North,Coast,Hills", "1,2,3");
const [SINGLE, APART, GUESSED] = [/one matrix/, /kept apart/, /read as a matrix/];
const MATRIX = { layout: "matrix" };

/** By name: the file, its contents, and the warnings that it must give. */
const READ = {
  "stacked under titles": [STACKED, VANS],
  "named in their corners": [CORNERS, VANS],
  "with no empty line between": [STACKED.replaceAll("\n\n", "\n"), VANS],
  "corners with no empty line between": [CORNERS.replaceAll("\n\n", "\n"), VANS],
  "an empty line after every row": [STACKED.replaceAll("\n", "\n\n"), VANS],
  "under a title of their own": [`Vans and routes, 2024\n\n${STACKED}`, VANS],
  "titles as comments": [STACKED.replace(/^(Now|Dry|Wet)/gm, "# $1"), VANS],
  "titles in a sentence": [STACKED.replace("Now", "Gain if we decide now:"), VANS],
  "a probability in the next cell": [STACKED.replace(/ \((\d+%)\)/g, ",$1"), VANS],
  "a row for each probability": [STACKED.replace(/ \((\d+%)\)/g, "\nProbability,$1"), VANS],
  "a row of probabilities": [`${UNWEIGHED}\nprobability,0.4,0.6`, VANS],
  "a table of probabilities": [`scenario,probability\nwet,0.6\ndry,0.4\n\n${UNWEIGHED}`, VANS],
  "the first stage last": [
    CORNERS.split("\n\n")
      .map((_, at, all) => all[(at + 1) % 3].trim())
      .join("\n\n"),
    VANS,
  ],
  "one header for all": [`${HEADER}Now\n${NOW}Dry (40%)\n${DRY}Wet (60%)\n${WET}`, VANS],
  "rows and columns in another order": [
    CORNERS.replace(`${HEADER}${WET}`, ",hills,North,Coast\nBo,5,9,4\nAda,1,7,8"),
    VANS,
    /"hills" was taken/,
  ],
  "semicolons and decimal commas": [STACKED.replaceAll(",", ";").replaceAll(".", ","), VANS],
  tabs: [STACKED.replaceAll(",", "\t"), VANS],
  spaces: [STACKED.replaceAll(",", " "), VANS],
  "corners among spaces": [CORNERS.replaceAll(",", " "), VANS],
  Markdown: [
    STACKED.replace(/^.*,.*$/gm, (line) => `| ${line.replaceAll(",", " | ")} |`).replace(
      /Hills \|/g,
      "$&\n|---|---|---|---|",
    ),
    VANS,
  ],
  "moved to the right": [eachLine(STACKED, (line) => `,,${line}`), VANS],
  "with totals": [
    CORNERS.replace(/^(\w+),[\d,.]+$/gm, "$&,99")
      .replaceAll("Hills", "Hills,Total")
      .replace(/^Bo.*/gm, "$&\nTotal,1,2,3,4"),
    VANS,
    /total/,
  ],
  "with a footer": [`${STACKED}Source: survey`, VANS, /line 15: .* remark/],
  "side by side": [
    beside(",,", `now${HEADER}${NOW}`, `dry (0.4)${HEADER}${DRY}`, `wet (0.6)${HEADER}${WET}`),
    VANS,
  ],
  "side by side, with no gap": [
    beside(",", `now${HEADER}${NOW}`, `dry (0.4)${HEADER}${DRY}`, `wet (0.6)${HEADER}${WET}`),
    VANS,
  ],
  "side by side, under titles": [
    `Now,,,,,Dry (40%),,,,,Wet (60%)\n${beside(",,", HEADER + NOW, HEADER + DRY, HEADER + WET)}`,
    VANS,
  ],
  "side by side, as pandas writes them": [
    `,now,now,now,dry (0.4),dry (0.4),dry (0.4),wet (0.6),wet (0.6),wet (0.6)\n${beside(",", HEADER + NOW, HEADER.slice(1) + bare(DRY), HEADER.slice(1) + bare(WET))}`,
    VANS,
  ],
  "a sheet for each": [
    workbookOf({
      Notes: [["Read me"]],
      Now: cellsOf(HEADER + NOW),
      "Dry (40%)": cellsOf(HEADER + DRY),
      "Wet (60%)": cellsOf(HEADER + WET),
    }),
    VANS,
  ],
  "probabilities on their own sheet": [
    workbookOf({
      Now: cellsOf(HEADER + NOW),
      Dry: cellsOf(HEADER + DRY),
      Wet: cellsOf(HEADER + WET),
      P: [
        ["Dry", 0.4],
        ["Wet", 0.6],
      ],
    }),
    VANS,
  ],
  "numbers as columns' labels": [numbered(STACKED), named(undefined, ["1", "2", "3"])],
  "the same under named corners": [numbered(CORNERS), named(undefined, ["1", "2", "3"])],
  "both sides numbered alike": [
    numbered(STACKED).replaceAll("Ada", "1").replaceAll("Bo", "2"),
    named(["row 1", "row 2"], ["column 1", "column 2", "column 3"]),
    APART,
  ],
  "titles but no labels": [bare(STACKED.replaceAll(HEADER, "")), named(ROWS, COLUMNS)],
  "labels for the rows alone": [STACKED.replaceAll(HEADER, ""), named(undefined, COLUMNS)],
  "neither titles nor labels": [
    bare([NOW, DRY, WET].join("\n")),
    named(ROWS, COLUMNS).with(0, [0.5, 0.5]),
    GUESSED,
    /no names/,
    /equal probabilities/,
  ],

  "one matrix": [HEADER + NOW, ONE, SINGLE],
  "a word in the corner": [`Driver${HEADER}${NOW}`, ONE, SINGLE],
  "names with spaces": [
    eachLine(`${HEADER}${NOW}`.replace(/Ada|Bo|North/g, "$& 1"), (it) => it.replaceAll(",", "   ")),
    single(["Ada 1", "Bo 1"], ["North 1", "Coast", "Hills"]),
    SINGLE,
  ],
  "columns A, B and C": [`,A,B,C\n${NOW}`, single(undefined, [..."ABC"]), SINGLE],
  "columns X, Y and Z over numbered rows": [
    `,X,Y,Z\n${NOW}`.replace("Ada", "1").replace("Bo", "2"),
    single(["1", "2"], [..."XYZ"]),
    SINGLE,
  ],
  "R's write.table": [`"North" "Coast" "Hills"\n${NOW.replaceAll(",", " ")}`, ONE, SINGLE],
  "titles on both axes": [`,,Routes\n,${HEADER}Drivers,${NOW.replace("\n", "\n,")}`, ONE, SINGLE],
  "supplies and demands": [
    `${HEADER.trim()},Supply\n${NOW.replaceAll("\n", ",1\n")}Demand,1,1,1`,
    ONE,
    SINGLE,
    /total/,
  ],
  "a frame of pandas": [
    JSON.stringify({
      North: { Ada: 4, Bo: 7 },
      Coast: { Ada: 9, Bo: 6 },
      Hills: { Ada: 8.5, Bo: 3 },
    }),
    ONE,
    SINGLE,
  ],
  "a size line": [`2 3\n${bare(NOW).replaceAll(",", " ")}`, single(ROWS, COLUMNS), SINGLE],
  "wrapped rows": ["2 3\n4 9\n8.5 7 6\n3", single(ROWS, COLUMNS), SINGLE],
  "lists in brackets": ["[[4, 9, 8.5],\n [7, 6, 3]]", single(ROWS, COLUMNS), GUESSED, SINGLE],
  "a bare block, when asked": [[bare(NOW), MATRIX], single(ROWS, COLUMNS), SINGLE],
  "row names, when asked": [[NOW, MATRIX], single(undefined, COLUMNS), SINGLE],
  "one column": [[",North\nAda,4\nBo,7", MATRIX], single(undefined, ["North"]), SINGLE],
  "one row": [HEADER + linesOf(NOW)[0], single(["Ada"]), SINGLE],
  "chosen by name": [
    [CORNERS, { first: "dry", second: ["wet"] }],
    [[1], ...edgesOf([DRY, WET])],
    /rescaled/,
  ],
};

for (const [name, [file, expected, ...warnings]] of Object.entries(READ)) {
  test(`matrices: ${name}`, () => void assertReads(file, expected, ...warnings));
}

const DISTANCES = {
  symmetric: ",a,b,c,d\na,0,4,8,11\nb,4,0,5,9\nc,8,5,0,6\nd,11,9,6,0",
  "with dashes on the diagonal": "km,a,b,c,d\na,-,4,8,11\nb,4,-,5,9\nc,8,5,-,6\nd,11,9,6,-",
  "with infinities on the diagonal":
    ",a,b,c,d\na,inf,4,8,11\nb,4,inf,5,9\nc,8,5,inf,6\nd,11,9,6,inf",
  lower: ",a,b,c,d\na\nb,4\nc,8,5\nd,11,9,6",
  upper: ",a,b,c,d\na,,4,8,11\nb,,,5,9\nc,,,,6\nd",
  "upper, over zeros": ",a,b,c,d\na,0,4,8,11\nb,0,0,5,9\nc,0,0,0,6\nd,0,0,0,0",
  "without the first row and the last column": ",a,b,c\nb,4\nc,8,5\nd,11,9,6",
  "without the last row and the first column": ",b,c,d\na,4,8,11\nb,,5,9\nc,,,6",
  "lower, between spaces": "a b c d\na 0\nb 4 0\nc 8 5 0\nd 11 9 6 0",
  "upper, between spaces": "a b c d\na 0 4 8 11\nb 0 5 9\nc 0 6\nd 0",
  "with labels for the rows alone": "a 0 4 8 11\nb 4 0 5 9\nc 8 5 0 6\nd 11 9 6 0",
  bare: "0 4 8 11\n4 0 5 9\n8 5 0 6\n11 9 6 0",
  "bare, with a size line": "4\n0 4 8 11\n4 0 5 9\n8 5 0 6\n11 9 6 0",
  "a bare triangle": "4\n8 5\n11 9 6",
};

for (const [name, file] of Object.entries(DISTANCES)) {
  test(`a table of distances: ${name}`, () => {
    const [a, b, c, d] = file.includes("a") ? "abcd" : "1234";
    const edges = [
      [a, b, 4],
      [a, c, 8],
      [a, d, 11],
      [b, c, 5],
      [b, d, 9],
      [c, d, 6],
    ];
    const expected = [[1], ...edges.map((edge) => [...edge, edge[2]])];
    assertReads([file, { problem: "spanning-tree", sense: "min" }], expected, SINGLE, /distances/);
  });
}

test("the same labels both ways are two sides unless the weights agree", () => {
  const { edges } = open(",a,b\na,1,2\nb,3,4").instance;
  assert.deepEqual(edges[1], { u: "row a", v: "column b", first: 2, second: [2] });
  assert.equal(open("1 2 3\n2 4 6\n3 6 9").instance.edges.length, 9);
});

test("a dash, a cross, an empty cell and the right infinity are unavailable", () => {
  const edges = (cell, sense) => {
    const file = `${HEADER}Ada,4,${cell},8\nBo,7,6,3`;
    const { instance, warnings } = open([file, { problem: "full-matching", sense }]);
    assert.match(warnings.at(-1), /^line 2, column Coast: .* unavailable/);
    return instance.edges.map(({ first }) => first);
  };
  for (const cell of ["-", "—", "x", "X", "inf", "∞"])
    assert.deepEqual(edges(cell, "min"), [4, null, 8, 7, 6, 3]);
  assert.deepEqual(edges("-Infinity", "max"), [4, null, 8, 7, 6, 3]);
  assert.deepEqual(edges("", "min"), [4, 8, 7, 6, 3]);
  assertRefuses(() => edges("inf", "max"), "invalid-file", /^line 2, column Coast: not finite/);
  assertRefuses(() => edges("-inf", "min"), "invalid-file", /^line 2, column Coast: not finite/);
});

test("a row with nothing available still needs a partner", () => {
  for (const row of ["Bo,-,-,-", "Bo,,,"]) {
    const { instance } = open([
      `${HEADER}Ada,4,9,8\n${row}\nCy,1,2,3`,
      { problem: "full-matching" },
    ]);
    assertRefuses(() => solver.solve(instance), "infeasible", /Bo/);
  }
});

const REFUSED = {
  "a missing row": [STACKED.replace("Bo,9,4,5\n", ""), /"Wet \(60%\)" has no row "Bo"/],
  "a missing column": [
    CORNERS.replace(`${HEADER}${DRY}`, ",North,Hills\nAda,1,2\nBo,3,4\n"),
    /"dry \(0.4\)" has no column "Coast"/,
  ],
  "a row too many": [`${STACKED}Cy,1,2,3`, /"Now" has no row "Cy"/],
  "a row twice": [`${HEADER}${NOW}Cy,1,2,3\nBo,1,2,3`, /^line 5: a second row "Bo"/],
  "a row without a label": [`${HEADER}${NOW},1,2,3`, /^line 4: this row has no label/],
  "a weight without a label": [`${HEADER}${NOW}Cy,1,2,3,4`, /column 5: this column has no label/],
  "a word among the weights": [
    STACKED.replace("8,9,2", "8,M,2"),
    /^line 9, column Coast: not a number .* Write -/,
  ],
  "a short row between spaces": [
    STACKED.replace("8,9,2", "8,9").replaceAll(",", " "),
    /^line 9: expected 3 weights, found 2/,
  ],
  "another shape": [[bare(`${NOW}\n${DRY}Cy,1,2,3`), MATRIX], /has 3 rows, but "first" has 2/],
  "too few numbers for the size": [
    "4\n12 7 3 9\n4 15 8 6\n11 5 14 2",
    /4 × 4 has 16 numbers, but the last has 12/,
  ],
  "too many numbers for the size": ["2 3\n4 9\n8 7 6\n3 1", /^line 4: .* this line has more/],
  "no first stage": [CORNERS.split("\n\n").slice(1).join("\n\n"), /no matrix holds the first/i],
};

for (const [name, [file, message]] of Object.entries(REFUSED)) {
  test(`matrices with ${name}: refused`, () => assertInvalid(file, message));
}

test("a size is checked before anything is built", () => {
  for (const file of ["100000\n1 2 3", "5000 5000\n1 2 3 4\n5", "3000000000\n1 2 3\n4 5"]) {
    assertInvalid(file, /limit/, "too-large");
    assertInvalid([file, MATRIX], /limit/, "too-large");
  }
});

test("what could be a list of edges stays one", () => {
  for (const file of [
    "3 3\n1 2 5\n2 3 4\n1 3 7",
    "4 3\n1 2 5\n2 3 4\n3 4 7",
    "1 2 5\n1 3 6\n1 4 2\n\n2 3 4\n2 4 1\n3 4 9",
    ",u,v,w\n0,1,2,5\n1,2,3,4\n2,3,1,1",
    "road,from,to,minutes\nA1,1,2,30\nA2,2,3,40",
    "edge,i,j,k\ne1,1,2,30\ne2,2,3,40",
    "Ada,1,5\nBo,1,4\n\nAda,2,3\nBo,2,6",
  ]) {
    assert.deepEqual(open(file).instance, open([file, { layout: "edges" }]).instance, file);
  }
  assert.match(open(bare(NOW)).warnings[0], /matrix, set the option "layout"/);
});

test("a bipartite instance is written as matrices, and no other is", () => {
  const instance = instanceOf([
    ["a", "x", 1, null, 3],
    ["a", "y", null, 5, 6],
    ["b", "y", 7, 8, 9],
  ]);
  const text = solver.serialize(instance, "matrix");
  assert.match(text, /^now,x,y\na,1,-\nb,,7\n\ns1 \(0.5\),x,y\na,-,5\n/m);
  assert.deepEqual(open(text).instance, instance);

  const path = instanceOf(
    [
      ["a", "b", 1, 1],
      ["b", "c", 1, 1],
    ],
    { problem: "full-matching" },
  );
  const read = open(solver.serialize(path, "matrix")).instance;
  assert.deepEqual(contents(read).slice(1), [
    ["a", "b", 1, 1],
    ["c", "b", 1, 1],
  ]);
  assert.deepEqual(solver.internal.required(read), [true, true, true]);

  const refuses = (rows, message) =>
    assertRefuses(() => solver.serialize(instanceOf(rows), "matrix"), "not-applicable", message);
  refuses(
    [
      ["a", "b", 1, 1],
      ["b", "c", 1, 1],
      ["c", "a", 1, 1],
    ],
    /not bipartite/,
  );
  refuses(
    [
      ["a", "b", 1, 1],
      ["b", "a", 1, 1],
    ],
    /more than one edge/,
  );
});

test("an X among lettered headings is a name, in any order", () => {
  for (const letters of ["YX", "ZX", "XB", "cxa"]) {
    const row = (name) => `${name},${[...letters].map((_, at) => at + name.length)}\n`;
    const text = `,${[...letters]}\n${row("Bob")}${row("Anna")}`;
    const { edges } = solver.parse(text, { layout: "matrix" }).instance;
    assert.equal(edges.map(({ v }) => v).join(""), letters + letters);
  }
});

test("totals on both sides that are no sums are doubted as a transport problem", () => {
  const doubts = (...totals) => {
    const text = `,A,B,C,Total\nP1,4,5,6,${totals[0]}\nP2,7,3,2,${totals[1]}\nTotal,${totals.slice(2)}\n`;
    return solver.internal.inspect(text).doubts.join();
  };
  assert.match(doubts(30, 50, 20, 25, 35, 80), /transport problem/);
  assert.equal(doubts(15, 12, 11, 8, 8, 27), "");
  assert.equal(doubts(5, 4, 5.5, 4, 4, 4.5), "");
});
