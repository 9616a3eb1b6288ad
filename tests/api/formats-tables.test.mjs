import assert from "node:assert/strict";
import { test } from "node:test";
import { assertInvalid, assertReads, ROADS } from "./support/files.mjs";
import { solver } from "./support/solver.mjs";

const HEADER = "u,v,first,dry (0.4),wet (0.6)\n";
const ROWS = "Nîmes,Sète,1.5,5,0\nSète,Agde,3,-2,1200\n";
const CLEAN = HEADER + ROWS;
const BARE = `u,v,first,dry,wet\n${ROWS}`;
const LONG = `u,v,scenario,p,weight
Nîmes,Sète,first,,1.5
Nîmes,Sète,dry,0.4,5
Nîmes,Sète,wet,0.6,0
Sète,Agde,first,,3
Sète,Agde,dry,0.4,-2
Sète,Agde,wet,0.6,1200
`;

const parted = (text, delimiter) => text.replaceAll(",", delimiter);
const eachLine = (text, change) => text.trimEnd().split("\n").map(change).join("\n");
const withColumn = (text, ...cells) => eachLine(text, (line, at) => `${line},${cells[at] ?? ""}`);
const headed = (dry, wet) => `u,v,first,${dry},${wet}\n${ROWS}`;
const utf16 = (text) => Buffer.from(text, "utf16le");

/** By name: the file, and the warnings that it must give. */
const SAME = {
  "UTF-8 with a mark": [Buffer.from(`\ufeff${CLEAN}`)],
  "text with a mark": [`\ufeff${CLEAN}`],
  "UTF-16 without a mark": [utf16(CLEAN)],
  "big-endian UTF-16": [utf16(`\ufeff${CLEAN}`).swap16()],
  "Windows-1252": [Buffer.from(CLEAN, "latin1"), /Windows-1252/],
  "UTF-8 with a Windows line added": [
    Buffer.concat([Buffer.from(CLEAN.slice(0, 49)), Buffer.from(CLEAN.slice(49), "latin1")]),
    /Windows-1252/,
  ],
  "an ArrayBuffer": [new TextEncoder().encode(CLEAN).buffer],
  "decomposed accents": [CLEAN.normalize("NFD")],
  "CR LF": [CLEAN.replaceAll("\n", "\r\n")],
  "CR alone": [CLEAN.replaceAll("\n", "\r")],
  "CR CR LF, and the end mark of DOS": [`${CLEAN.replaceAll("\n", "\r\r\n")}\x1a`],
  tabs: [parted(CLEAN, "\t")],
  spaces: [parted(CLEAN, "   ")],
  "semicolons and decimal commas": [`sep=;\n${parted(CLEAN, ";").replaceAll(".", ",")}`],
  "quoted decimal commas": [CLEAN.replace("1.5", '"1,5"')],
  "every cell quoted": [eachLine(CLEAN, (line) => `"${parted(line, '", "')}"`)],
  "whole lines quoted": [eachLine(CLEAN, (line) => `"${line}"`)],
  Markdown: [eachLine(`${HEADER}---,---\n${ROWS}`, (line) => `| ${parted(line, " | ")} |`)],
  "stray spaces": [parted(CLEAN, "\u00a0 , ")],
  "titles, comments and empty rows": [
    `Roads from "A to B\n,,\n# u, v\n${HEADER}\n% x\n${ROWS},,\n`,
  ],
  "a title with from and to, over spaces": [`Roads from A to B\n${parted(CLEAN, " ")}`, /title/],
  "a comment after a row": [CLEAN.replace("1200", "1200, # 3 km")],
  "the header again": [CLEAN.replace("\nSète", `\n${HEADER}Sète`)],
  "columns in another order": [
    "dry (0.4),To,Cost now,wet (0.6),FROM\n5,Sète,1.5,0,Nîmes\n-2,Agde,3,1200,Sète\n# sense: max",
  ],
  "other names": [`Node 1,Node 2,First-stage weight (EUR),a (0.4),b (0.6)\n${ROWS}`],
  "numbers as spreadsheets show them": [CLEAN.replace("1200", '"1,200.00"').replace("-2", "−2e0")],
  "thousands that another cell explains": [CLEAN.replace("1200", '"1,200"'), /as 1200, not 1.2/],
  currency: [CLEAN.replace("1.5", "$1.50"), /line 2, column first: .*currency/],
  "a name in capitals": [CLEAN.replace("\nSète", "\nSÈTE"), /line 3: "SÈTE" .* vertex "Sète"/],
  "a column of notes": [withColumn(CLEAN, "By", "x", "y"), /column "By" was ignored/],
  "numbers beside all the probability": [withColumn(CLEAN, "lanes", 1, 2), /"lanes" was ignored/],
  "a total": [`${CLEAN}Total,,4.5,3,1200`, /line 4: .* total/],
  "a footer": [`${CLEAN}Source: survey`, /line 4: .* remark/],
  "a row of units": [`${HEADER},,km,km,km\n${ROWS}`, /line 2: .* remark/],
  "an edge commented out": [`${CLEAN}#a,b,1,2,3`, /line 4: .* comment/],
  "unknown ends": [CLEAN.replace("u,v", "här,där"), /"här" and "där" were taken as the ends/],
  "an unknown first stage": [CLEAN.replace("first", "idag"), /"idag" was taken as the first/],
  "costs that will be maximised": [CLEAN.replace("first", "cost_0"), /named as costs/],

  "scenarios counted from zero": [
    `u,v,weight,s0,s1\n${ROWS}p,,,0.4,0.6`,
    /"weight" was taken as the first/,
  ],
  "a code fence": [`\`\`\`csv\n${CLEAN}\`\`\``],

  "bare decimal commas in the header": [headed("dry (0,4)", "wet (0,6)")],
  "probabilities in a comment": [`# Probabilities: 0.4, 0.6\n${BARE}`],
  percentages: [headed("dry [40 %]", "wet 60%")],
  fractions: [headed("dry: 2/5", "wet=3/5")],
  "p=": [headed("dry (p = .4)", "wet p=0.6")],
  "wide brackets": [headed("dry（0.4）", "wet（0.6）")],
  "probabilities alone": [headed(0.4, 0.6)],
  "percentages without their sign": [headed("dry (40)", "wet (60)"), /read as percentages/],
  "a row of probabilities above": [`Prob.,,,0.4,0.6\n${BARE}`],
  "a row of probabilities last": [`${BARE},p,1,2/5,3/5`],
  "an unlabelled row of probabilities": [BARE.replace("\n", "\n,,,0.4,0.6\n")],
  "a row of probabilities among spaces": [parted(`${BARE}probability,0.4,0.6`, " ")],
  "the same with dashes": [parted(`${BARE}probability,-,1,0.4,0.6`, " ")],
  "a column for each probability": [withColumn(BARE, "p_wet,P(dry)", "0.6,0.4", "0.6,0.4")],
  "one column of probabilities": [withColumn(BARE, "probability", 0.4, 0.6), /in order/],
  "a table of scenarios beside": [withColumn(BARE, ",scenario,p", ",wet,0.6", ",dry,0.4")],
  "a table of scenarios below": [`${BARE}\nscenario,probability\nwet,0.6\ndry,0.4`],

  "the long form": [LONG],
  "long, with rows in another order": [
    [0, 2, 5, 6, 1, 3, 4].map((at) => LONG.split("\n")[at]).join("\n"),
  ],
  "long, with ends reversed": [LONG.replace("Nîmes,Sète,wet", "Sète,Nîmes,WET")],
  "long, with stages numbered": [
    LONG.replaceAll("first", 0).replaceAll("dry", 1).replaceAll("wet", 2),
    /scenario "0" were read as the first stage/,
  ],
  "long, with scenarios counted from zero": [LONG.replaceAll("dry", 0).replaceAll("wet", 1)],
  "long, with the stage counted from zero": [
    withColumn(LONG.replaceAll("first", ""), "stage", 0, 1, 1, 0, 1, 1),
  ],
  "long, with a column for the stage": [
    withColumn(LONG.replaceAll("first", ""), "stage", 1, 2, 2, 1, 2, 2),
  ],
  "long, with a column for the first stage": [
    withColumn(LONG.replace(/.*first.*\n/g, ""), "now", 1.5, 1.5, 3, ""),
  ],
};

for (const [name, [file, ...warnings]] of Object.entries(SAME)) {
  test(`${name}: the clean file's contents`, () => void assertReads(file, ROADS, ...warnings));
}

const REFUSED = {
  nothing: [" \n", /empty/],
  prose: ["This is a letter\nfrom me to you", /No edges were found/],
  "a picture": [Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\xff", "latin1"), /not text/],
  "an old workbook": [Buffer.from("d0cf11e0a1b11ae1", "hex"), /Save it as plain .xlsx/],
  "a zero byte": [`${CLEAN}a\0,b,1,2,3`, /^line 4: a zero byte/],
  "a short row": [`${CLEAN}a,b,1,2`, /^line 4, column wet: no weight/],
  "ends alone": [`${CLEAN}a,b`, /^line 4, column first: no weight/],
  "a missing end": [`${CLEAN}a,,1,2,3`, /^line 4, column v: no vertex/],
  "a failed look-up": [`${CLEAN}a,#N/A,1,2,3`, /^line 4, column v: no vertex/],
  "a bare decimal comma": [CLEAN.replace("1.5", "1,5"), /^line 2, column 6: .*quotes/],
  "another delimiter": [`${CLEAN}a;b;1;2;3`, /^line 4: the cells are not parted/],
  "an open quote": [`${CLEAN}"a,b,1,2,3\nc,d,1,2,3`, /^line 4: the quotes/],
  "a cell after one of two lines": [`${CLEAN}"a\nb",c,1,2,3\nc,d,y,2,3`, /^line 6, column first/],
  "an overflow": [CLEAN.replace("1200", "1e999"), /^line 3, column wet: not finite/],
  hexadecimal: [CLEAN.replace("1200", "0x10"), /^line 3, column wet: not a number/],
  "a date": [CLEAN.replace("1.5", "01-May"), /^line 2, column first: .* date/],
  "thousands or decimals": [`${HEADER}a,b,"1,200",2,3`, /^line 2, column first: .* ambiguous/],
  "two first stages": [withColumn(CLEAN, "now", 1, 1), /^line 1: .*"first" and "now"/],
  "no first stage": ["u,v,dry (0.4),wet (0.6)\na,b,1,2", /^line 1: no column holds the first/],
  "one probability missing": [headed("dry (0.4)", "wet"), /"wet" has no probability/],
  "a negative probability": [headed("dry (-0.4)", "wet (1.4)"), /"dry" is negative/],
  "probabilities too far off": [headed("dry (0.4)", "wet (0.5)"), /sum to 0.9,/],
  "probabilities that disagree": [`${CLEAN}p,,,0.5,0.5`, /^line 4, column dry: .*0.5, but 0.4/],
  "a different header": [`${CLEAN}u,v,first,wet (0.6),dry (0.4)`, /^line 4: a second header/],
  "numbers that start late": [
    `u,v,first,s1,s2\n${"a,b,1,2,\n".repeat(400)}a,b,1,2,3`,
    /^line 402, column s2/,
  ],
  "a short first row with no header": [`a,b,1,2\n${ROWS}`, /^line 1, column 5: no weight/],
  "long, with a row missing": [LONG.replace(/.*1200\n/, ""), /^line 5: .*scenario "wet"/],
  "long, with no first stage": [LONG.replace(/.*first.*\n/g, ""), /^line 2: .*first stage/],
  "long, with two probabilities": [LONG.replace("0.6,0", "0.5,0"), /^line 7, column p: .*0.5/],
  "long, with two first stages": [
    withColumn(LONG.replace(/.*first.*\n/g, ""), "now", 1, 2, 3, 3),
    /^line 3, column now: .* 2, but 1/,
  ],
  "a vertex's line whose columns were moved": [
    "v,u,first,s1\nb,a,1,2\nc,# @vertex,3,4",
    /^line 3: .*moved/,
  ],
  "an unknown problem": [`${CLEAN}# @problem,flow`, /^line 4: problem must be/],
};

for (const [name, [file, message]] of Object.entries(REFUSED)) {
  test(`${name}: refused`, () => assertInvalid(file, message));
}

test("with no header the columns go by position, whatever the first row's names", () => {
  const [header, equal] = [/no header/, /equal probabilities/];
  assertReads(ROWS, [[0.5, 0.5], ...ROADS.slice(1)], header, equal);
  for (const [u, v] of ["ab", "uv", ["start", "end"]]) {
    assertReads(`${u} ${v} 7`, [[1], [u, v, 7, 7]], header, /one weight/);
  }
  const unweighted = [[1], ["a", "b", 1, 1], ["c", "d", 1, 1]];
  assertReads("a,b\nc,d", unweighted, header, /no weights/);
  assertReads("# FromNodeId\tToNodeId\na\tb\nc\td", unweighted, /no weights/);
});

test("a column of stages makes the long form", () => {
  assertReads("u,v,stage,weight\na,b,1,7\na,b,2,8", [[1], ["a", "b", 7, 8]]);
});

test("a vertex may have a heading's name", () => {
  const rows = [
    ["u", "v", 1, 2, 3],
    ["p", "dry", 1, 0.4, 0.6],
    ["total", "p", 4, 5, 6],
    ["#1", "#2", 1, 1, 1],
  ];
  assertReads(HEADER + rows.join("\n"), [ROADS[0], ...rows]);
  assertReads(`${HEADER}NA,p,1,0.4,0.6`, [ROADS[0], ["NA", "p", 1, 0.4, 0.6]], /"NA" was read as/);
});

test("repeated and reversed edges stay, with a warning", () => {
  const twice = [...ROADS, ["Sète", "Nîmes", 9, 8, 7]];
  assertReads(`${CLEAN}Sète,Nîmes,9,8,7`, twice, /^line 4: .*already joined \(line 2\)/);
  const more = "Sète,Nîmes,first,,9\nSète,Nîmes,dry,,8\nSète,Nîmes,wet,,7";
  assertReads(LONG + more, twice, /^line 8: .*already joined/);
  twice[3] = ["Nîmes", "Sète", 9, 8, 7];
  const same = LONG + more.replaceAll("Sète,Nîmes", "Nîmes,Sète");
  assertReads(same, twice, /^line 8: .*in their order/, /already joined/);
  assertReads(withColumn(same, "edge", ..."111222333"), twice, /already joined/);
});

test("names that look alike are one vertex or two, but never silently", () => {
  const ids = (rows) => {
    const { instance, warnings } = solver.parse(`u,v,first,s1\n${rows}`);
    return [instance.edges.flatMap(({ u, v }) => [u, v]).join(), warnings.length];
  };
  assert.deepEqual(ids("1.0,2.0,1,1\n2,3,1,1"), ["1,2,2,3", 0]);
  assert.deepEqual(ids("a,A,1,1"), ["a,A", 0]);
  assert.deepEqual(ids("07,7,1,1"), ["07,7", 1]);
  assert.deepEqual(ids("Sète,Sete,1,1"), ["Sète,Sete", 1]);
  assert.deepEqual(ids("NA,b,1,1"), ["NA,b", 1]);
  assert.deepEqual(ids("abc,ABC,1,1\n# @case sensitive"), ["abc,ABC", 0]);
  assertReads("worker,job,now,s1\n1,1,2,3", [[1], ["worker 1", "job 1", 2, 3]], /kept apart/);
});

test("names with spaces need quotes or wider gaps", () => {
  const expected = [[1], ["New York", "Le Havre", 1, 2]];
  assertReads('u v first s1\n"New York" "Le Havre" 1 2', expected);
  assertReads("u  v  first  s1\nNew York  Le Havre  1  2", expected);
  assertInvalid("u v first s1\na b 1 2\nNew York Paris 1 2", /^line 3, column 5: .*quotes/);
});

test("the caller's problem and sense win over the file's", () => {
  const file = `# problem: Spanning tree\n# sense: minimise\n${CLEAN}`;
  const read = (options) => {
    const { instance, warnings } = solver.parse(file, options);
    return [instance.problem, instance.sense, warnings.length];
  };
  assert.deepEqual(read(), ["spanning-tree", "min", 0]);
  assert.deepEqual(read({ sense: "max" }), ["spanning-tree", "max", 0]);
  assert.deepEqual(read({ problem: "matching" }), ["matching", undefined, 1]);
  assert.throws(() => read({ problem: "flow" }), { code: "invalid-option" });
  assert.throws(() => solver.parse({}), { code: "invalid-file" });
});
