/**
 * By lesson, the phrases that hold its numbers, with each number taken from the lesson's instance,
 * from the solver or from enumeration. What a phrase implies beside its numbers is asserted here.
 */
import assert from "node:assert/strict";
import { readInstance } from "../../../web/scripts/course.mjs";
import { importFromPage } from "./page.mjs";
import { assertClose, solver } from "./solver.mjs";

const { buildExample } = await importFromPage("gallery/examples.ts");
const example = (id, parameter) =>
  buildExample((options) => solver.generate(options), id, parameter);

const n = (value) => Number(value.toFixed(6));
const percent = (share) => `${n(100 * share)}%`;
const sum = (values) => values.reduce((total, value) => total + value, 0);

const outcomesOf = ({ firstValue, secondValues }) =>
  secondValues.map((added) => firstValue + added);
const meanOf = ({ scenarios }, values) =>
  n(sum(values.map((v, s) => scenarios[s].probability * v)));
const valueOf = (instance, first) => n(solver.evaluate(instance, first).value);
const by = (instance, algorithm) => n(solver.solve(instance, { algorithm }).value);

/** The plan of each feasible first stage. */
function everyPlan(instance, options) {
  const open = [...instance.edges.keys()].filter((edge) => instance.edges[edge].first !== null);
  return Array.from({ length: 2 ** open.length }, (_, set) =>
    open.filter((_, i) => (set >> i) & 1),
  ).flatMap((first) => {
    try {
      return solver.evaluate(instance, first, options);
    } catch (error) {
      assert.equal(error.code, "infeasible");
      return [];
    }
  });
}

/** The first stages that no other beats, found by trying them all. */
function winners(instance, options) {
  const plans = everyPlan(instance, options);
  const best = Math[instance.sense ?? "max"](...plans.map(({ objective }) => n(objective)));
  return plans.filter(({ objective }) => n(objective) === best).map(({ first }) => first);
}

/** The instance, its weights as rows [now, ...later], and its plan, which must be the only best. */
function open(name, first) {
  const instance = readInstance(name);
  assert.deepEqual(winners(instance), [first]);
  const weights = instance.edges.map((edge) => [edge.first, ...edge.second]);
  return { instance, weights, best: solver.evaluate(instance, first) };
}

/** The best plan that leaves nothing for later. */
function allNow(instance) {
  const { trace } = solver.solve(instance, { algorithm: "myopic", trace: true });
  return n(trace.steps.find(({ kind }) => kind === "first-solution").weight);
}

function nowOrLater() {
  const { instance, weights, best } = open("guides", [0]);
  const [town, beach, museum] = weights;
  const [sun, rain] = instance.scenarios.map(({ probability }) => probability);
  assert.equal(sun, rain);
  const three = open("three-guides", [0, 4]);
  assert.equal(Math.max(...three.weights.map(([now]) => now)), three.weights[1][0]);
  const average = ([, ...later]) => meanOf(instance, later);
  return [
    `today, for ${town[0]}. Leave Guide B free, to earn ${beach[1]} on the beach in sun or ${museum[2]}`,
    `That makes ${outcomesOf(best).join(" or ")}, so ${best.value} on average`,
    `earns only ${allNow(instance)}, and waiting with both earns ${valueOf(instance, [])}`,
    `${town[0]} today + ${sun} \\times ${beach[1]} in sun + ${rain} \\times ${museum[2]} in rain = ${best.value}`,
    `sun has a chance of ${percent(three.instance.scenarios[0].probability)}`,
    `which makes ${n(three.best.value)} on average`,
    `${three.weights[1][0]} for Guide A on the beach`,
    `would earn ${three.weights[2][1]} there in sun`,
    `pays ${beach[0]} today and only ${average(beach)} on average`,
    `The average of ${average(beach)} counts`,
    `it earns ${meanOf(instance, best.secondValues)} on average`,
    `Guide A earns ${town[0]} if booked today, and only ${average(town)} on average`,
  ];
}

function information() {
  const { instance, weights } = open("guides", [0]);
  const { optimum, waitAndSee, meanValuePlan, meanValueFirst, evpi, vss, outcomes } =
    solver.analyze(instance);
  const { plans, disputed } = solver.internal.solveApart(instance);
  assert.deepEqual([plans[0].first, plans[1].first, disputed], [[], [0], [0]]);
  assert.deepEqual(meanValueFirst, [0, 1]);
  const means = weights.map(([, ...later]) => meanOf(instance, later));
  assert.ok(means.every((mean, edge) => mean < weights[edge][0]));
  return [
    `Its expected value is ${optimum}`,
    `nobody today and earn ${outcomes.waitAndSee[0]}`,
    `still good, and earn ${outcomes.waitAndSee[1]}`,
    `you earn ${waitAndSee} on average. That is ${evpi} more than without the forecaster, and so ${evpi}`,
    `= ${waitAndSee} - ${optimum} = ${evpi}`,
    `the town pays ${means[0]}, the beach ${means[1]} and the museum ${means[2]}`,
    `books both guides and earns ${meanValuePlan}`,
    `= ${optimum} - ${meanValuePlan} = ${vss}`,
  ];
}

function networks() {
  const { instance, best } = open("valley", [0, 2]);
  const vans = open("vans", [2, 5]);
  assert.equal(Math.min(...vans.weights.map(([now]) => now ?? Infinity)), vans.weights[0][0]);
  const snow = 0.01;
  const mild = vans.instance.scenarios.map((one, s) => ({
    ...one,
    probability: s ? snow : 1 - snow,
  }));
  assert.throws(() => solver.evaluate({ ...vans.instance, scenarios: mild }, [0]), /Snow/);
  assert.deepEqual(vans.best.second, [[1], [1]]);
  return [
    `today, for ${best.firstValue}`,
    `at ${best.secondValues.join(" or ")}`,
    `That makes ${best.value} on average, against ${allNow(instance)} for laying everything today ` +
      `and ${valueOf(instance, [])} for laying nothing`,
    `It costs ${vans.best.value} on average`,
    `falls from ${percent(vans.instance.scenarios[1].probability)} to ${percent(snow)}`,
  ];
}

async function quickRules() {
  const jobs = readInstance("two-jobs");
  const fee = 10;
  const [a, b] = jobs.edges;
  const worst = {
    ...jobs,
    edges: [
      { ...a, first: fee, second: [0] },
      { ...b, first: 0, second: [fee] },
    ],
  };
  const { value: myopic, guarantee: half } = solver.solve(worst, { algorithm: "myopic" });
  assert.equal(myopic / by(worst, "exact"), half);

  const size = 4;
  const star = await example("tight-star", size);
  const ray = star.edges.find(({ u, v }) => u === "w" || v === "w");
  for (let r = 2; r <= 12; r += 2) {
    for (const [id, ratio] of [
      ["tight-star", r / (2 * r - 1)],
      ["tight-clique", (r + 1) / (2 * r + 1)],
    ]) {
      const tight = await example(id, r);
      const { value, guarantee } = solver.solve(tight, { algorithm: "apx" });
      assertClose(guarantee, ratio);
      assert.ok(value / by(tight, "exact") < ratio + 0.004);
    }
  }
  const random = await example("assignment");
  const apx = solver.solve(random, { algorithm: "apx" });
  assert.ok(apx.guarantee < 0.55);
  const guides = readInstance("guides");
  const others = new Set(["myopic", "apx", "refined"].map((algorithm) => by(guides, algorithm)));
  assert.equal(by(guides, "heuristic"), by(guides, "exact"));
  const [earned, most] = [40, 40 / half];
  return [
    `earn ${fee} today`,
    `The best plan earns ${by(worst, "exact")} and the shortcut ${myopic}, which is ${percent(half)}`,
    `\\dfrac{N + L}{${1 / half}} = \\dfrac{\\text{optimum}}{${1 / half}}`,
    `With ${size} scenarios, a ray pays ${ray.first} today, or ${Math.max(...ray.second)} in its own ` +
      `scenario, which is ${meanOf(star, ray.second)} on average`,
    `separate edge pays ${star.edges.find(({ u }) => u === "u").first}`,
    `and earns ${by(star, "apx")}`,
    `which ray pays, and earns ${by(star, "exact")}`,
    // The ratios that were just checked, and the proof's r + (r − 1) copies.
    ...["2r - 1", "r - 1", "\\Delta / (2\\Delta - 1)", "(\\Delta + 1) / (2\\Delta + 1)"],
    `and reaches ${Math.floor((100 * apx.value) / by(random, "exact"))}%`,
    `the other three rules earn ${[...others]}, the Heuristic finds the optimum, ${by(guides, "exact")}`,
    `Myopic earns ${earned}`,
    `It is ${most}`,
    `between ${earned} and ${most}`,
    `at least ${most}`,
  ];
}

async function dynamicPrograms() {
  const { instance, weights, best } = open("rooms", [0, 5]);
  const { u, v } = instance.edges[2];
  const rightOf = (first) =>
    solver.evaluate(instance, first).second.map((edges) => edges.filter((e) => e > 2));
  assert.deepEqual(rightOf([0, 2]), rightOf([2]));
  assert.equal(new Set(best.secondValues).size, 1);
  const { trace, tables } = solver.solve(instance, {
    algorithm: "chain-dp",
    trace: true,
    tables: true,
  });
  const { k, j, between, value } = trace.steps.findLast(({ kind }) => kind === "chain-w2");
  const [wall, earlier, middle] = [weights[k - 2][0], tables.chains[0].w[j - 2], between[j - 2]];

  const rooms = 50;
  const matchings = [1, 1];
  while (matchings.length <= rooms) matchings.push(matchings.at(-1) + matchings.at(-2));
  assert.equal(matchings[k], everyPlan(instance).length);
  const row = solver.generate({ family: "chain", size: rooms });
  const rows = solver.solve(row, { algorithm: "chain-dp", tables: true }).tables.chains[0].w.length;
  const tree = await example("paper-tree");
  const [table] = solver.solve(tree, { algorithm: "tree-dp", tables: true }).tables.trees;
  assert.equal(table.later.length, 2 ** tree.scenarios.length);
  return [
    `Book rooms ${u} and ${v} today`,
    `today, for ${weights[0][0]} and ${weights[5][0]}`,
    `They earn ${best.secondValues[0]} in either scenario, which makes ${best.value}`,
    `earns only ${allNow(instance)}`,
    `Its wall earns ${wall}. The best earlier wall ends at room ${j}, where the table says ${earlier}, ` +
      `and the rooms between them earn ${middle}`,
    `W(${k}) = ${wall} this wall + ${earlier} from the table + ${middle} the rooms between = ${value}`,
    // The paper's equations 7 and 8.
    ...["Z(1, k - 2)", "Z(j + 1, k - 2)"],
    `A row of ${rooms} rooms has over ${Math.floor(matchings[rooms] / 1e9)} billion`,
    `only ${rows} rows`,
    `Its optimum is ${by(tree, "exact")}`,
    "2^r + 1",
    `That is ${table.later.length + 1} rows here, but over a million with ${Math.ceil(Math.log2(1e6))}`,
  ];
}

async function proof() {
  const crews = readInstance("crews");
  const best = winners(crews);
  assert.equal(best.length, 5);
  assert.ok(best.every(([a, b, more]) => [2, 3].includes(b - a) && more === undefined));
  const [job, call] = [crews.edges[0].first, crews.edges[5].second[0]];
  const loss = job + valueOf(crews, [0, 2]) - valueOf(crews, [0, 1, 3]);
  // Each scenario answers its call with one crew away, and with the four others away. The mean of
  // the two has every crew half away, so any prices cancel.
  const everyone = [...crews.scenarios.keys()];
  for (const s of everyone) {
    for (const away of [[s], everyone.filter((crew) => crew !== s)]) {
      assert.equal(solver.evaluate(crews, away).secondValues[s], call);
    }
  }
  const halves = everyone.length * (job / 2);

  const guides = readInstance("guides");
  const boundAt = (price) =>
    solver.internal.solveApart(guides, {
      prices: [
        [price, 0, 0],
        [-price, 0, 0],
      ],
    }).bound;
  const optimum = by(guides, "exact");
  const proving = Array.from({ length: 19 }, (_, i) => i / 2).filter(
    (price) => boundAt(price) === optimum,
  );
  const { nodes } = solver.solve(await example("branching"));
  assert.ok(nodes >= 3 && nodes <= 9, `the search to step through has ${nodes} nodes`);
  const [plan, bound] = [98, 100];
  return [
    `today, for ${job}, and`,
    `call pays ${call}`,
    `for ${valueOf(crews, best[0])} in all`,
    `gains ${job} and loses ${loss} on average`,
    `a plan that earns ${optimum}`,
    `it gives ${boundAt(0)}`,
    `bring the ${boundAt(0)} down to ${optimum}`,
    `from ${proving[0]} to ${proving.at(-1)} they earn just ${optimum}`,
    `below ${halves + call}`,
    `half jobs earn ${halves}`,
    `earns ${plan} and a bound of ${bound}`,
    `Some plan earns ${bound}`,
    `more than ${bound - plan}`,
  ];
}

function sampling(source) {
  const options = readInstance("year");
  const year = solver.generate(options);
  const optimum = by(year, "exact");
  const planOn = (scenarios, seed) => {
    const { first, value } = solver.solve(solver.sample(year, { scenarios, seed }));
    return { first, promised: value, earned: valueOf(year, first) };
  };
  const misses = (days) => {
    const plans = Array.from({ length: 20 }, (_, seed) => planOn(days, seed + 1));
    return ["promised", "earned"].map((key) => sum(plans.map((plan) => plan[key] - optimum)) / 20);
  };
  const [[high, low], [stillHigh, stillLow]] = [misses(1), misses(100)];
  assert.ok(high > 5 && low < -2 && Math.abs(stillHigh) < 2 && stillLow > -1);

  const setting = (name) => Number(new RegExp(`${name}="(\\d+)"`).exec(source)[1]);
  const [days, seed, batches] = ["days", "seed", "batches"].map(setting);
  assert.ok(planOn(days, seed).earned < optimum - 1, "the plan on trial should have a gap to find");
  // Student's density, integrated outwards from 0 until it holds 95%.
  const density = (t) => (1 + (t * t) / (batches - 1)) ** (-batches / 2);
  const slices = Array.from({ length: 100_000 }, (_, i) => density((i + 0.5) / 1000));
  let [left, steps] = [0.95 * sum(slices), 0];
  while (left > 0) left -= slices[steps++];
  return [
    `${options.size} guides and ${options.size} tours`,
    `${year.scenarios.length} past days`,
    `the optimum is ${optimum.toFixed(1)}`,
    `draw ${batches} fresh batches`,
    `a sample of ${days} days`,
    // The default of `assess`, whose coverage has its own test.
    `${percent(19 / 20)} confidence`,
    "19 tests out of 20",
    `about ${(steps / 1000).toFixed(2)} for ${batches} batches`,
  ];
}

function risk() {
  const { instance, best } = open("storm", []);
  const [, cloudy, stormy] = outcomesOf(best);
  const [, cloud, storm] = instance.scenarios.map(({ probability }) => probability);
  const [wide, half] = [0.8, cloud + storm];
  assert.deepEqual(winners(instance, { risk: { tail: wide } }), [[1]]);
  assert.deepEqual(winners(instance, { risk: { tail: half } }), [[0, 1]]);
  const mixes = Array.from({ length: 21 }, (_, i) => ({ risk: { tail: storm, weight: i / 20 } }));
  const frontier = new Set(mixes.flatMap((mix) => winners(instance, mix)).map(String));
  assert.deepEqual([...frontier], ["", "1", "0,1"]);
  const [nobody, a, b, both] = everyPlan(instance, { risk: { tail: storm } });
  assert.ok(n(a.objective) === n(b.objective) && a.value < b.value);
  assertClose(both.objective - b.objective, b.objective - nobody.objective);
  const cvar = (tail) => n(solver.evaluate(instance, [], { risk: { tail } }).objective);
  assert.equal(cvar(1), n(best.value));
  return [
    `It earns ${n(best.value)} on average, but only ${stormy} in a storm`,
    `the worst ${percent(wide)}`,
    `the worst ${percent(half)}`,
    `a certain ${n(both.value)}`,
    `{${storm} \\times ${stormy} + ${cloud} \\times ${cloudy}}{${half}} = ${cvar(half)}`,
    `A tail of ${percent(1)}`,
    `at ${percent(1 - storm)}” is our worst ${percent(storm)}`,
    "(1 - \\beta)",
    `from ${n(nobody.objective)} to ${n(b.objective)}, and costs only ${n(nobody.value - b.value)}`,
    `the same ${n(both.objective - b.objective)} again, but costs ${n(b.value - both.value)}`,
  ];
}

async function yourOwnRule(source) {
  const [study, code, mending] = [/study="(.*?)"/s, /code="(.*?)"/s, /<pre><code>(.*?)</s].map(
    (part) => part.exec(source)[1].replaceAll("&gt;", ">"),
  );
  const [rule, mended] = await Promise.all(
    [code, code.replace("return booked;", mending)].map(
      async (text) => (await import(`data:text/javascript,${encodeURIComponent(text)}`)).default,
    ),
  );
  const lab = await importFromPage("../../wasm/src/entries/experiment.ts");
  const options = [...study.matchAll(/--(\S+) (\S+)/g)].map(([, name, value]) => [name, value]);
  const race = lab.readStudy({
    ...lab.PRESETS.paper.settings,
    ...Object.fromEntries(options),
    code: lab.codeSetting("Yours", code),
  });
  solver.internal.register("Yours", rule);
  const trials = lab.indicesOf(race).flatMap((index) => solver.internal.runTrials(race, [index]));
  const [{ methods }] = await lab.summarize(race, trials, solver.internal.summarize);
  const [exact, myopic, apx, own] = methods.map(({ measured }) => measured);
  const booked = ({ firstShare }) => `${Math.round(100 * firstShare.mean)}%`;

  const instance = readInstance("tempted");
  assert.deepEqual(winners(instance), [[]]);
  const [earned, optimum] = [by(instance, rule), valueOf(instance, [])];
  // The page's own search, cut short where the lesson says that it gets to.
  const lowest = (algorithm, goal) =>
    solver.worstCase({ algorithm, onProgress: ({ ratio }) => ratio > goal }).ratio;
  assert.ok(lowest(rule, 0.09) < 0.1);
  return [
    `on ${trials.length} random`,
    `is ${own.ratio.mean.toFixed(2)}, against ${myopic.ratio.mean.toFixed(2)} for Myopic and ${apx.ratio.mean.toFixed(3)} for Apx`,
    `books ${booked(own)} of its edges today, and the best plans only ${booked(exact)}`,
    `never fell below ${Math.floor(100 * own.ratio.min) / 100}`,
    "ratio below 0.1",
    `gains ${earned}`,
    `paid ${optimum}. The ratio is ${earned / optimum}`,
    `To ${lowest(mended, 0.5)}, and no lower`,
    "{G + W}{2}",
    "{optimum}}{2}",
    "r / (2r - 1)",
    "0.7",
  ];
}

/** Each is given its lesson's source. */
export const CLAIMS = {
  "now-or-later.html": nowOrLater,
  "information.html": information,
  "networks-and-costs.html": networks,
  "quick-rules.html": quickRules,
  "dynamic-programs.html": dynamicPrograms,
  "proof.html": proof,
  "sampling.html": sampling,
  "risk.html": risk,
  "your-own-rule.html": yourOwnRule,
};

/** For lesson.html, which holds its own instance. */
export async function sampleLessonClaims(guides) {
  const [town, beach] = guides.edges;
  const waiting = solver.evaluate(guides, []);
  const best = solver.solve(guides);
  const { waitAndSee, meanValuePlan, evpi, vss, outcomes } = solver.analyze(guides);
  assert.deepEqual(winners(guides), [[0]]);
  return [
    ...guides.edges.map(
      ({ v, first, second }) => `${v.toLowerCase()} ${[first, ...second].join(" ")}`,
    ),
    `${town.first} + ${beach.first} = ${allNow(guides)}`,
    `earns ${waiting.secondValues[0]} in sun and ${waiting.secondValues[1]} in rain, or ${waiting.value}`,
    `earns ${best.value} on average`,
    `today, for ${best.firstValue}`,
    `(${best.secondValues.join(" + ")}) / 2 = ${meanOf(guides, best.secondValues)}. That makes ${best.value}`,
    `${outcomes.waitAndSee[0]} in sun and ${outcomes.waitAndSee[1]} in rain, or ${waitAndSee}`,
    `more than ${evpi}`,
    `today and earns ${meanValuePlan}`,
    `therefore worth ${vss}`,
    `The optimum is ${by(await example("paper-chain"), "exact")}`,
    `whose optimum is ${by(await example("paper-tree"), "exact")}`,
    `costs ${by(await example("network"), "exact")} on average`,
  ];
}
