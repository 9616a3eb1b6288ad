/** Sheets as people lay them out. The optima are from enumeration or SciPy. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { fixture } from "./support/files.mjs";
import { assertClose, solver } from "./support/solver.mjs";
import { sheetData, workbook, workbookOf } from "./support/workbook.mjs";

for (const { file, options, optimum, warns, refused, asks } of JSON.parse(
  fixture("sheets/answers.json"),
)) {
  const open = (more) =>
    solver.parse(fixture(`sheets/${file}`), { name: file, ...options, ...more });
  const valueOf = ({ instance }) => solver.solve(instance).value;
  test(`${file}: ${refused ?? optimum}`, () => {
    if (refused) return assert.throws(() => valueOf(open()), new RegExp(refused));
    if (warns) assert.match(open().warnings.join(), new RegExp(warns));
    if (asks) assertClose(valueOf(open(asks)), optimum);
    // Nothing in this file tells a decimal comma from one that parts thousands.
    if (asks?.decimal) assert.throws(open, /option "decimal"/);
    else assertClose(valueOf(open()), optimum);
  });
}

const { inspect } = solver.internal;
const COSTS = [
  [14, 9, 22],
  [11, 17, 8],
  [13, 10, 19],
];
const [WORKERS, JOBS] = [
  ["Ana", "Ben", "Cal"],
  ["Cut", "Sew", "Pack"],
];
const ZEROS = COSTS.map((row) => row.map(() => 0));
const matrix = (cells, corner = "", rows = WORKERS, columns = JOBS) => [
  [corner, ...columns],
  ...cells.map((row, i) => [rows[i], ...row]),
];
const weightsOf = ({ instance }) => instance.edges.map(({ first }) => first);
const column = (...cells) => cells.map((cell) => [cell]);

/** Rows of cells, from pieces that each have a top, a left and their own rows. */
function sheet(...pieces) {
  const rows = [];
  for (const [top, left, cells] of pieces) {
    cells.forEach((row, i) => row.forEach((cell, j) => ((rows[top + i] ??= [])[left + j] = cell)));
  }
  return Array.from(rows, (row = []) => Array.from(row, (cell = "") => cell));
}
const csv = (rows) => rows.map((row) => row.join(",")).join("\n");
const constrained = (supplies, demands) => [
  [8, 1, matrix(ZEROS, "Assignment")],
  [8, 6, [["Tasks assigned", "", "Supply"], ...supplies.map((it) => [0, "=", it])]],
  [
    13,
    1,
    [
      ["Persons assigned", 0, 0, 0],
      ["", "=", "=", "="],
      ["Demand", ...demands],
    ],
  ],
  [14, 8, column("Total cost", 0)],
];
const TITLED = [
  [0, 0, [["Assignment problem"]]],
  [2, 1, matrix(COSTS, "Cost")],
];
const NAMES = [["Range name", "Cells"], ...[..."abcdefghi"].map((it) => [`Name ${it}`, "C4:E6"])];

const LAID_OUT = {
  "a model for Solver": [...TITLED, ...constrained([1, 1, 1], [1, 1, 1])],
  "the same beside a list of names": [
    ...TITLED,
    ...constrained([1, 1, 1], [1, 1, 1]),
    [1, 10, NAMES],
  ],
  "the plan first": [
    [0, 0, matrix(ZEROS, "Plan")],
    [5, 0, matrix(COSTS, "Hours")],
  ],
  "the plan beside": [
    [0, 0, matrix(COSTS, "Hours")],
    [0, 5, matrix(ZEROS, "Plan")],
  ],
  "the plan beside and lower": [
    [0, 0, matrix(COSTS, "Hours")],
    [2, 5, matrix(ZEROS, "Plan")],
  ],
  "an empty plan": [
    [0, 0, matrix(COSTS, "Hours")],
    [5, 0, matrix([[], [], []], "Plan")],
  ],
  "wages set apart": [
    [0, 0, matrix(COSTS)],
    [0, 5, column("Hourly wage", 14, 12, 13)],
  ],
  "figures above": [
    [
      0,
      0,
      [
        ["Workers", 3],
        ["Jobs", 3],
      ],
    ],
    [3, 0, matrix(COSTS)],
  ],
  "numbered sides under titles": [
    [0, 2, [["Job"]]],
    [1, 1, matrix(COSTS, "", [1, 2, 3], [1, 2, 3])],
    [2, 0, [["Machine"]]],
  ],
  "a pivot table": [
    [0, 0, [["Sum of cost", "Column Labels"]]],
    [1, 0, matrix(COSTS, "Row Labels")],
    [1, 4, column("Grand Total", 45, 36, 42)],
    [5, 0, [["Grand Total", 38, 36, 49, 123]]],
  ],
};

for (const [name, pieces] of Object.entries(LAID_OUT)) {
  test(`a workbook with ${name}`, () => {
    const rows = sheet(...pieces);
    for (const file of [csv(rows), workbookOf({ Model: rows })]) {
      const { instance } = solver.parse(file);
      assert.deepEqual(
        instance.edges.map(({ first, second }) => [first, ...second]),
        COSTS.flat().map((it) => [it, it]),
      );
    }
  });
}

test("quantities beside the plan make a transport problem, unless they are left out", () => {
  const file = csv(sheet(...TITLED, ...constrained([2, 3, 4], [3, 3, 3])));
  assert.throws(() => solver.parse(file), /"Supply" and "Demand".* transport/);
  for (const options of [{ range: "B3:E6" }, { ignore: ["Supply", "Demand"] }]) {
    assert.deepEqual(weightsOf(solver.parse(file, options)), COSTS.flat());
  }
});

test("ranges open matrices wherever they stand", () => {
  const file = workbookOf({ A: sheet([1, 1, matrix(ZEROS)]), "B c": sheet([0, 0, matrix(COSTS)]) });
  const options = { range: ["'B c'!A1:D4", "A!B2:E5", "B c!A1:D4"], probabilities: [0.3, 0.7] };
  const { parsed, summary, reading } = inspect(file, options);
  assert.deepEqual(parsed.instance.edges[0], { u: "Ana", v: "Cut", first: 14, second: [0, 14] });
  assert.equal(summary, "3 rows (Ana, …) × 3 columns (Cut, …), 2 scenarios");
  assert.deepEqual(reading.ranges[1], { sheet: 0, top: 1, left: 1, bottom: 4, right: 4 });
  assert.deepEqual(weightsOf(solver.parse(file, { range: "B c!B2:D4" })), COSTS.flat());
  assert.deepEqual(weightsOf(solver.parse(file, { range: "B c!A1:ZZZ999999999" })), COSTS.flat());
  for (const wrong of [
    { range: "C!A1:B2" },
    { range: "A1-B2" },
    { ignore: ["Dee"] },
    { probabilities: [0.5, 0.5] },
  ]) {
    assert.throws(() => solver.parse(file, wrong), { code: "invalid-option" });
  }
});

test("with a range and a list to ignore, a margin's name is a vertex's", () => {
  const file = csv(matrix(COSTS, "", WORKERS, ["Cut", "Sew", "Supply"]));
  assert.equal(weightsOf(solver.parse(file)).length, 6);
  assert.deepEqual(weightsOf(solver.parse(file, { range: "A1:D4", ignore: [] })), COSTS.flat());
});

test("a window is text, and counts rows as a spreadsheet does", () => {
  const file = `u,v,first\n"a\nb",c,=1+1\n${Array.from({ length: 900 }, (_, at) => `a,v${at},1`).join("\n")}`;
  const area = (top) => ({ sheet: 0, top, bottom: top, left: 1, right: 2 });
  assert.equal(solver.internal.window("file", area(1)), null);
  assert.deepEqual(solver.internal.window("file", area(1), file), {
    height: 902,
    width: 3,
    cells: [["c", "=1+1"]],
  });
  assert.deepEqual(solver.internal.window("file", area(702)).cells, [["v700", "1"]]);
});

test("a table with no rows says that it is empty, and our own exports warn of nothing", () => {
  assert.match(solver.parse("u,v,first,dry (0.4),wet (0.6)").warnings.join(), /empty/);
  assert.throws(() => solver.parse("Crew,Site,Quote"), /empty/);
  const { instance } = solver.parse("u,v,first,s1\nSète,x,-,1\nSete,y,2,-");
  for (const format of ["csv", "matrix", "lgf", "graphml", "json"]) {
    assert.deepEqual(solver.parse(solver.serialize(instance, format)).warnings, [], format);
  }
});

test("a workbook may count its dates from 1904", () => {
  const file = workbook(
    sheetData([
      ["u", "v", "first"],
      ['<c s="1"><v>1</v></c>', "a", 1],
    ]),
    {
      "xl/f.xml": '<styleSheet><cellXfs><xf/><xf numFmtId="14"/></cellXfs></styleSheet>',
      "xl/workbook.xml":
        '<workbook><workbookPr date1904="1"/><sheets><sheet name="A" r:id="worksheet1"/></sheets></workbook>',
    },
  );
  assert.equal(solver.parse(file).instance.edges[0].u, "1904-01-02");
});

test("a matrix among titles, margins and notes is read rightly, or with a stated doubt", () => {
  let [state, right] = [1, 0];
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const pick = (...items) => items[below(items.length)];
  for (let round = 0; round < 600; round++) {
    const rows = [...WORKERS, "Dee", "Eve"].slice(0, 3 + below(3));
    const columns = [...JOBS, "Ship", "Iron"].slice(0, 3 + below(3));
    const cells = rows.map(() => columns.map(() => 5 + below(90)));
    const [top, left] = [2 + below(2), below(3)];
    const [bottom, end] = [top + rows.length + 1, left + columns.length + 1];
    const margin = pick(
      ["Total", (row) => row.reduce((a, b) => a + b)],
      ["Cheapest", (row) => Math.min(...row)],
      ["Capacity", () => 1 + below(3)],
      ["Code", () => 1000 + below(9000)],
      ["Notes", () => pick("", "ask first")],
    );
    const pieces = [
      [0, below(2), [[pick("Crew plan", "Week 12", "Minutes for each job")]]],
      [top, end + below(2), column(margin[0], ...cells.map(margin[1]))],
      [bottom, left, [[pick("Demand", "Needed", "People"), ...columns.map(() => 1)]]],
      [
        top + below(3),
        end + 3,
        [
          ["Checked by", "Kim"],
          ["Version", 3],
        ],
      ],
      [
        bottom + 2,
        left,
        matrix(
          cells.map((row) => row.map(() => below(2))),
          "",
          rows,
          columns,
        ),
      ],
      [bottom + 10, 0, [["Source: survey"]]],
    ];
    const file = csv(
      sheet(
        [top, left, matrix(cells, pick("", "Worker"), rows, columns)],
        ...pieces.filter(() => below(2)),
      ),
    );
    const { parsed, doubts, refusal } = inspect(file);
    const same =
      parsed?.instance.scenarios.length === 1 && `${weightsOf(parsed)}` === `${cells.flat()}`;
    right += Number(same);
    assert.ok(
      same || doubts.length > 0 || /the option "/.test(refusal?.message),
      `${refusal?.message}\n${file}`,
    );
  }
  assert.ok(right > 300, `${right} were read rightly`);
});

test("matrices as R, pandas and NumPy print them, and with their labels on the right", () => {
  const lines = (lead, between) => COSTS.map((row, i) => lead(i) + row.join(between)).join("\n");
  for (const file of [
    `     [,1] [,2] [,3]\n${lines((i) => `[${i + 1},]   `, "   ")}`,
    `shift,Cut,Sew,Pack\nnurse,,,\n${lines((i) => `${WORKERS[i]},`, ",")}`,
    `costs = np.array(${JSON.stringify(COSTS)}, dtype=float)`,
    csv(matrix(COSTS, "Worker").map((row) => row.toReversed().with(0, row[1]).with(2, row[3]))),
  ]) {
    assert.deepEqual(weightsOf(solver.parse(file)), COSTS.flat(), file);
  }
});

test("a title may say its probability in words", () => {
  for (const title of ["Dry (probability 0.3)", "Dry - 30% chance", "30% chance of dry"]) {
    const titled = ["Now", title, "Wet (0.7)"].map((it) => csv([[it], ...matrix(COSTS)]));
    assert.equal(solver.parse(titled.join("\n\n")).instance.scenarios[0].probability, 0.3, title);
  }
});
