import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertFails, has, ON_TERMINAL, output, read, run } from "./support/cli.mjs";
import { runScript, start, write } from "./support/cli.mjs";
import { blocksOf } from "./support/manual.mjs";
import { assertClose, assertFeasible, instanceOf, loadCase, solver } from "./support/solver.mjs";

const manual = readFileSync(new URL("../../docs/cli.md", import.meta.url), "utf8");
const chain = loadCase("paper-chain");
write("chain.json", JSON.stringify(chain));

test("it has a version, and help for itself and for every command", () => {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url)));
  assert.equal(output("--version"), `${version}\n`);
  const overview = output("--help");
  for (const command of [
    "solve",
    "draw",
    "generate",
    "analyze",
    "sample",
    "assess",
    "convert",
    "experiment",
  ]) {
    assert.match(overview, new RegExp(`^  ${command} `, "m"));
    const help = output(`${command} --help`);
    assert.match(help, new RegExp(`^Usage: twostage ${command} `, "m"));
    for (const option of help.match(/--[a-z-]+/g)) assert.ok(manual.includes(option), option);
  }
});

test("the manual's examples run in a shell", () => {
  const examples = Array.from(manual.matchAll(/^```sh\n([^`]*)/gm), ([, lines]) => lines);
  const { status, stdout, stderr } = runScript(examples.join(""));
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  assert.match(stdout, /^Algorithm +heuristic/m);
  assert.match(read("trees.tex"), /Maximum spanning tree.*10 instances a row/);
  assert.equal(read("results.jsonl").trim().split("\n").map(JSON.parse).length, 3);
});

test("the manual's Python gives the plans by name, as its comments say", () => {
  // Emscripten needs Python, so it is there.
  const [program] = blocksOf("cli", "python");
  write("loop.py", program);
  const { stdout, stderr } = runScript("python3 loop.py");
  assert.equal(stderr, "");
  assert.deepEqual(stdout.trim().split("\n"), program.match(/(?<=^# ).*/gm));
});

test("solve prints a summary, or the API's result as JSON", () => {
  assert.match(output("solve chain.json"), /^Expected value +17\nStatus +optimal$/m);
  const options = { algorithm: "heuristic", alpha: 0.3 };
  const printed = output("solve - --algorithm heuristic --alpha=0.3 --json", read("chain.json"));
  assert.deepEqual(JSON.parse(printed), solver.solve(chain, options));
});

test("--problem and --sense override the file, and warnings go to standard error", () => {
  write("triangle.csv", "u,v,first,dry,wet\na,b,5,1,1\nb,c,4,1,1\na,c,3,1,9\n");
  const value = (options) => {
    const { stdout, stderr } = run(`solve triangle.csv --json ${options}`);
    assert.match(stderr, /^warning: triangle\.csv.*equal/im);
    return JSON.parse(stdout).value;
  };
  assert.equal(value(""), 5);
  assert.equal(value("--problem spanning-tree"), 10);
  assert.equal(value("--problem spanning-tree --sense min"), 2);
});

test("names cannot drive the terminal", () => {
  const instance = instanceOf([["a\x1b[2J", "b\nc", 5, 1]], { name: "\x9b31m" });
  const printed = output("solve -", JSON.stringify(instance));
  assert.doesNotMatch(printed.replaceAll("\n", ""), /\p{Cc}/u);
  assert.match(printed, /^Now, weight 5: a \[2J–b c$/m);
});

test("generate gives the API's instance", () => {
  const options = { family: "assignment", size: 4, scenarios: 3, correlated: true, seed: -7 };
  const printed = output("generate assignment --size 4 --scenarios 3 --correlated --seed -7");
  assert.deepEqual(JSON.parse(printed), solver.generate(options));
});

test("generate makes a reduction from a graph in a file", () => {
  write("path.csv", "u,v\na,b\nb,c\n");
  const reduction = output("generate --family theorem-3 --graph path.csv");
  assertClose(JSON.parse(output("solve - --json", reduction)).value, 2 + 2, "m + α");
});

test("analyze gives the API's analysis", () => {
  const analysis = solver.analyze(chain);
  assert.deepEqual(JSON.parse(output("analyze chain.json --json")), analysis);
  assert.match(output("analyze chain.json"), /^Optimum +17$/m);
});

test("convert takes the format from the extension, and what it writes solves the same", () => {
  for (const name of ["chain.csv", "chain.lgf", "chain.GraphML"]) {
    assert.equal(output(`convert chain.json ${name}`), "");
    assertClose(JSON.parse(output(`solve ${name} --json`)).value, 17);
  }
  assert.equal(output("convert - --format lp", read("chain.json")), solver.serialize(chain, "lp"));
});

test("bad usage and bad input end with status 2 and the cause", () => {
  write("broken.json", '{"edges": [');
  write("kept.json", "kept");
  for (const [line, message] of [
    ["", /^Usage: twostage COMMAND/m],
    ["slove x", /no command "slove". Did you mean solve\?/],
    ["solve", /FILE .* is missing/],
    ["solve a b", /"b" is one argument too many/],
    ["solve chain.json --timelimit 1", /Did you mean --time-limit\?/],
    ["solve chain.json --time-limit", /--time-limit needs a value/],
    ["solve chain.json --time-limit --json", /--time-limit needs a value/],
    ["solve chain.json --time-limit 1min", /--time-limit must be a number, not "1min"/],
    ["solve chain.json --time-limit -1", /at least 0/],
    ["solve chain.json --gap 0 --gap 1", /given twice/],
    ["solve chain.json --algorithm greedy", /one of myopic, apx/],
    ["solve nowhere.json", /Cannot read nowhere.json: no such file/],
    ["solve .", /it is a folder/],
    ["solve broken.json", /broken\.json.*line 1/],
    ["generate", /FAMILY is missing/],
    ["generate grid --size 100000", /limit/],
    ["generate grid --out nowhere/grid.json", /Cannot write nowhere\/grid.json/],
    ["convert chain.json chain.xlsx", /Cannot write .xlsx files/],
    ["convert broken.json kept.json", /broken\.json/],
  ]) {
    assertFails(line, message);
  }
  assert.equal(read("kept.json"), "kept");
  assert.ok(!has("chain.xlsx"));
});

test("a closed pipe ends it quietly", async () => {
  for (const line of ["generate grid --size 100", "experiment --repetitions 9999 --format csv"]) {
    const { child, ended } = start(line);
    child.stdout.once("data", () => child.stdout.destroy());
    const { status, stderr } = await ended;
    assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  }
});

test("a terminal shows the search's progress, and Ctrl-C keeps the best plan", async () => {
  const instance = solver.generate({ family: "assignment", size: 150, scenarios: 20 });
  write("hard.json", JSON.stringify(instance));
  const { child, seen, ended, until } = start("solve hard.json --json", ON_TERMINAL);
  await until(() => /best [\d.]+, bound [\d.]+/.test(seen.stderr));
  await until(() => seen.stderr.includes("Ctrl-C stops here and keeps the best plan"));
  child.kill("SIGINT");
  const { status, stdout } = await ended;
  const result = JSON.parse(stdout);
  assert.deepEqual([status, result.status], [0, "feasible"]);
  assertFeasible(instance, result);
});

test("Ctrl-C ends assess while it looks for its own plan", async () => {
  const instance = solver.generate({ family: "assignment", size: 150, scenarios: 20 });
  write("unproven.json", JSON.stringify(instance));
  const { child, seen, ended, until } = start("assess unproven.json --json", ON_TERMINAL);
  await until(() => /best [\d.]+, bound [\d.]+/.test(seen.stderr));
  child.kill("SIGINT");
  const { status, stdout } = await ended;
  const { batches, unproven } = JSON.parse(stdout);
  assert.deepEqual({ status, batches, unproven }, { status: 0, batches: 2, unproven: 2 });
});

test("a reader's doubt names the flag that settles it", () => {
  write("bare.csv", "12,7,3,9\n4,15,8,6\n11,5,14,2\n1,10,13,16\n");
  assert.match(run("solve bare.csv").stderr, /If it is a matrix, add --layout matrix\./);
  assert.match(output("solve bare.csv --layout matrix --sense min"), /^Expected value +15$/m);
  write("survey.csv", 'year,"a, b",c,toll,dry\n2020,p,q,4,9\n');
  const chosen = ["solve", "survey.csv", "--ends", '"a, b",c', "--first", "toll", "--second"];
  assert.match(output([...chosen, "dry"]), /^Expected value +9$/m);
  assert.match(output([...chosen, ""]), /^Expected value +4$/m);
  assertFails([...chosen, "wet"], /In --second, "wet"/);
});

test("--tail and --risk-weight reach solve and the extensive form", () => {
  const risk = { tail: 0.5, weight: 0.25 };
  const flags = "--tail 0.5 --risk-weight 0.25";
  assert.deepEqual(
    JSON.parse(output(`solve chain.json ${flags} --json`)),
    solver.solve(chain, { risk }),
  );
  assert.match(output("solve chain.json --tail 0"), /^Objective +[\d.]+ \(the worst outcome\)$/m);
  assert.equal(
    output(`convert chain.json --format lp ${flags}`),
    solver.serialize(chain, "lp", { risk }),
  );
  assert.match(run("convert chain.json --format mps").stderr, /cbc FILE -max -solve/);
  assertFails("solve chain.json --tail 20", /--tail must be from 0 to 1/);
  assertFails("solve chain.json --risk-weight 0.5", /needs --tail/);
  assertFails("convert chain.json --tail 0.5", /goes into lp and mps/);
});

test("sample and assess give the API's answers", () => {
  const model = { noise: "lognormal", edgeUnavailable: 0.1 };
  const flags = "--scenarios 4 --seed 3 --noise lognormal --edge-unavailable 0.1";
  const options = { scenarios: 4, seed: 3, model };
  assert.deepEqual(JSON.parse(output(`sample chain.json ${flags}`)), solver.sample(chain, options));

  const best = solver.assess(chain, solver.solve(chain).first, options);
  assert.deepEqual(JSON.parse(output(`assess chain.json ${flags} --json`)), best);
  const plan = JSON.stringify({ first: [1] });
  const printed = output(`assess chain.json --plan - ${flags} --json`, plan);
  assert.deepEqual(JSON.parse(printed), solver.assess(chain, [1], options));
  assert.match(output("assess chain.json --edges 1"), /^Gap to the optimum .*, at most /m);
  assertFails("assess chain.json --plan chain.json", /chain.json: This is no plan/);
  assertFails("sample chain.json", /--scenarios N is missing/);
});

test("an instance with no plan says why", () => {
  const file = "worker,job,now,dry (0.5),wet (0.5)\nA,x,-,1,1\nB,x,-,2,2\nB,y,-,3,-\n";
  assertFails("solve - --problem full-matching", /wet/, file);
});
