/** Pictures without a browser: `solver.draw` and `twostage draw`. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertFails, has, output, read, run, write } from "./support/cli.mjs";
import { instanceOf, loadCase, solver } from "./support/solver.mjs";
import { elementsOf } from "./support/xml.mjs";

const chain = loadCase("paper-chain");
const best = solver.solve(chain);
write("chain.json", JSON.stringify(chain));

const wordsOf = (svg) => elementsOf(svg).flatMap(({ name, text }) => (name === "text" ? text : []));

function edgesAt(svg, stage) {
  const shapes = elementsOf(svg).filter((shape) => shape["data-stage"] === String(stage));
  return [...new Set(shapes.map((shape) => Number(shape["data-edge"])))].sort((a, b) => a - b);
}

const pair = (u, v = "b") => instanceOf([[u, v, 5, 1]]);
const tikzOf = (name) => solver.draw(pair(name), null, { format: "tikz" });

test("a graph and a matrix show each stage's edges", () => {
  for (const picture of ["graph", "matrix"]) {
    const instance = solver.generate({ family: "assignment", size: 5, scenarios: 3 });
    const result = solver.solve(instance);
    const svg = solver.draw(instance, result, { picture });
    assert.equal(/<rect[^>]*data-stage/.test(svg), picture === "matrix");
    assert.deepEqual(edgesAt(svg, "first"), result.first);
    result.second.forEach((edges, s) => assert.deepEqual(edgesAt(svg, s), edges));

    const second = solver.draw(instance, result, { picture, scenario: 2 });
    assert.deepEqual([edgesAt(second, 0), edgesAt(second, 1)], [[], result.second[1]]);
  }
});

test("names stay text, in an SVG file that needs no style sheet", () => {
  for (const name of ['"><a b="', "<text x=1/>", "&amp; $& ]]>", "a  x=", "var(--ts-ink)"]) {
    const svg = solver.draw({ ...pair(name), name });
    const elements = elementsOf(svg);
    assert.ok(wordsOf(svg).includes(name), name);
    assert.ok(elements.some((it) => it["data-vertex"] === name));
    assert.equal(elements.find((it) => it.name === "title").text, name);
  }
  assert.ok(wordsOf(solver.draw(pair("a\x01\ud800"))).includes("a\ufffd\ufffd"));
  assert.doesNotMatch(solver.draw(chain, best), /var\(|undefined|null|NaN/);
});

test("a picture depends on its arguments alone, even if they are changed in place", () => {
  const [instance, result] = structuredClone([chain, best]);
  assert.equal(solver.draw(instance, result), solver.draw(chain, best));
  instance.edges[0].u = "elsewhere";
  instance.edges[1].first = null;
  result.second[0].length = 0;
  const changed = solver.draw(instance, result);
  assert.notEqual(changed, solver.draw(chain, best));
  assert.equal(changed, solver.draw(...structuredClone([instance, result])));
});

test("numbers are rounded, since their last digits vary with the JavaScript engine", () => {
  const wide = solver.generate({ family: "costs", size: 30 });
  assert.match(solver.draw(wide), /rotate\(/);
  for (const instance of [wide, solver.generate({ family: "general" })]) {
    assert.doesNotMatch(solver.draw(instance, solver.solve(instance)), /\.\d{4}/);
  }
});

test("draw refuses a plan or an option that does not fit", () => {
  for (const [result, options, message] of [
    [{ format: "tikz" }, {}, /result must be what solve or evaluate returns/],
    [{ ...best, first: [99] }, {}, /result.first\[0\] must be the index of one of the 6 edges/],
    [{ ...best, second: [[]] }, {}, /result.second must be 2 lists of edges/],
    [best, { scenario: 0 }, /scenario must be overlay, panels, now or a scenario's number from 1/],
    [best, { scenario: 3 }, /scenario must be at most 2/],
    [best, { weights: false }, /weights must be show or hide/],
    [best, { format: "png" }, /format must be one of svg, tikz/],
    [best, { theem: "dark" }, /did you mean "theme"/],
    [best, { take: [6] }, /take\[0\] must be/],
  ]) {
    assert.throws(() => solver.draw(chain, result, options), { code: "invalid-option", message });
  }
  assert.throws(() => solver.draw({ ...chain, edges: 1 }), { code: "invalid-instance" });
});

test("TikZ sets Latin names with pdfLaTeX, and says what other names need", () => {
  for (const [name, written] of [
    ["Kęty Łąka", "Kęty Łąka"],
    ["Ke\u0328ty", "Kęty"],
    ["Þórð Țară", "Þórð Țară"],
    ["ẁ ọ ệ", "\\`{w} \\d{o} \\d{\\^{e}}"],
    ["α₁\u2009≤\u200b2", "$\\alpha$${}_1$ $\\le$2"],
  ]) {
    const tex = tikzOf(name);
    assert.ok(tex.includes(`{${written}};`), name);
    assert.doesNotMatch(tex, /cannot/);
  }
  for (const name of ["ą", "ę", "đ", "ǫ"])
    assert.match(tikzOf(name), /\\usepackage\[T1\]\{fontenc\}/);
  for (const [name, advice] of [
    ["Αθήνα", /cannot set Α, θ, ή, ν or α\. Run xelatex[^]*\{Αθήνα\};/],
    ["Київ", /Run xelatex[^]*\\setsansfont/],
    ["Hải", /cannot set ả\./],
    ["東京", /\\newfontfamily\\tsCJK[^]*\{\{\\tsCJK\{\}東京\}\};/],
    ["🚚", /cannot set 🚚\. Use SVG/],
    ["חיפה", /Use SVG/],
  ]) {
    assert.match(tikzOf(name), advice);
  }
  assert.doesNotMatch(solver.draw({ ...chain, name: "東京" }, best, { format: "tikz" }), /cannot/);
});

test("the command writes the API's picture, in the format of the output's extension", () => {
  assert.equal(output("draw chain.json"), solver.draw(chain, best));
  const printed = output("draw chain.json --out chain.TEX --scenario now --theme dark --json");
  const options = { format: "tikz", scenario: "now", theme: "dark" };
  assert.equal(read("chain.TEX"), solver.draw(chain, best, options));
  assert.deepEqual(JSON.parse(printed), best);
});

test("it takes its plan from solve's options, from a saved plan, or has none", () => {
  const asked = { algorithm: "myopic", take: [2] };
  const pinned = output("draw chain.json --algorithm myopic --take 2");
  const marks = { take: [2], unpinned: solver.solve(chain, { algorithm: "myopic" }) };
  assert.equal(pinned, solver.draw(chain, solver.solve(chain, asked), marks));
  assert.ok(wordsOf(pinned).includes("Pinned: take now"));

  write("own.js", "export default () => [1];");
  write("plan.json", output("solve chain.json --code own.js --json --plan"));
  const expected = solver.draw(chain, solver.evaluate(chain, [1]));
  assert.equal(output("draw chain.json --code own.js"), expected);
  assert.equal(output("draw chain.json --plan plan.json"), expected);
  assert.equal(output("draw chain.json --no-plan"), solver.draw(chain));
});

test("places and penalties are drawn, and so is what keeps an instance from having a plan", () => {
  const rows = ["a", "b", "c"].map((job) => ["van", job, 1, 2]);
  const vertices = [
    { id: "van", capacity: 2 },
    ...rows.map(([, id], at) => ({ id, penalty: 5 + at })),
  ];
  const priced = instanceOf(rows, { problem: "full-matching", sense: "min", vertices });
  const words = wordsOf(output("draw -", JSON.stringify(priced)));
  assert.ok(words.includes("2 of 2") && words.includes("Left out, at a penalty"), String(words));

  const crews = ["Ann", "Bob"].flatMap((crew) => [
    [crew, "roof", null, 1],
    [crew, "drain", null, null],
  ]);
  write("stuck.json", JSON.stringify(instanceOf(crews, { problem: "full-matching" })));
  assertFails("draw stuck.json --out stuck.svg", /Ann.* --no-plan draws the instance alone/);
  assert.ok(!has("stuck.svg"));
  const { stdout, stderr } = run("draw stuck.json --no-plan");
  assert.ok(wordsOf(stdout).includes("Their only partners"));
  assert.match(stderr, /^warning: .*Ann/);
});

test("it warns of all that the picture lacks", () => {
  const pool = solver.generate({ family: "pool", size: 100, scenarios: 20 });
  const line = "draw - --scenario panels --picture matrix --format tikz --time-limit 0";
  pool.scenarios[0].name = "Ж";
  const { status, stderr } = run(line, JSON.stringify(pool));
  assert.equal(status, 0);
  for (const warning of [
    /not proven optimal/,
    /leaves out \d+ unchosen edges/,
    /first 12 of 20 scenarios/,
    /Only a graph with two sides/,
    /pdflatex cannot set Ж/,
  ]) {
    assert.match(stderr, warning);
  }
  const grid = solver.generate({ family: "grid", size: 80, scenarios: 1 });
  const { warnings } = solver.internal.drawTelling(grid, null, { format: "tikz" });
  assert.match(warnings.join(), /memory of pdflatex/);
});

test("--scenario chooses what is shown, and --scenario-column how a table is read", () => {
  write("long.csv", "u,v,when,weight\na,b,now,1\na,b,dry,5\nb,c,wet,7\n");
  const svg = run("draw long.csv --scenario-column when --scenario 2").stdout;
  assert.deepEqual([edgesAt(svg, 0), edgesAt(svg, 1)], [[], [1]]);
  assertFails("draw long.csv --scenario when", /number from 1, not "when".* use --scenario-column/);
  assertFails("draw long.csv --scenario-column day", /In --scenario-column, "day"/);
});

test("bad usage names its cause, and leaves the old picture", () => {
  write("kept.svg", "kept");
  for (const [line, message] of [
    ["--out plan.pdf", /Cannot draw .pdf files, only .svg and .tex/],
    ["--out kept.svg --scenario 3", /--scenario must be at most 2/],
    ["--out kept.svg --picture table", /--picture must be one of auto, graph, matrix/],
    ["--out kept.svg --edges 0 --take 1", /--take does not go with --edges/],
    ["--json", /--json needs --out/],
  ]) {
    assertFails(`draw chain.json ${line}`, message);
  }
  assert.equal(read("kept.svg"), "kept");
});
