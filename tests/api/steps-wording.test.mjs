/** The Steps view's frames, made from real traces: their arithmetic must be true. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { createContext, runInContext } from "node:vm";
import { importFromPage } from "./support/page.mjs";
import { APPROXIMATIONS, instanceOf, solver } from "./support/solver.mjs";

const { scriptOf, branching, callouts, cautious, judge, numberQuestion, withTightestBounds } =
  await importFromPage(
    "views/steps/question.ts",
    "views/steps/groups.ts",
    "gallery/stories.ts",
    "views/steps/scripts.ts",
    "gallery/branching.ts",
  );
const BRANCHING = branching.build();

const CALCULATOR = createContext({ max: Math.max, min: Math.min });

/** The value of a side such as "6 + max{5 + 3, 7}", or undefined if it holds a symbol. */
function calculate(side) {
  const code = side
    .replace(/[{}]/g, (brace) => (brace === "{" ? "(" : ")"))
    .replaceAll("%", "/100")
    .replaceAll("×", "*")
    .replace(/−(?=\d)/g, "-");
  if (!/^([-+*/(),. \d]|max|min|−∞)+$/.test(code)) return undefined;
  return runInContext(code.replaceAll("−∞", "-Infinity"), CALCULATOR);
}

const near = (a, b) => a === b || Math.abs(a - b) < 1e-3;

/** Returns how many equalities and inequalities the line claims. */
function checkWorking(line) {
  const [left, sign, right] = line.split(/ ([<>≤≥]) /);
  let claims = 0;
  const [a, b] = [left, right ?? ""].map((chain) => {
    const values = chain.split(/ ?= /).flatMap((side) => calculate(side) ?? []);
    for (const value of values.slice(1)) assert.ok(near(value, values[0]), line);
    claims += Math.max(0, values.length - 1);
    return values[0];
  });
  if (!sign) return claims;
  assert.ok({ "<": a < b, ">": a > b, "≤": a <= b, "≥": a >= b }[sign] || near(a, b), line);
  return claims + 1;
}

/** Shows every step, and returns the frames and the number of claims checked. */
function replay(instance, algorithm, risk) {
  const result = solver.solve(instance, { algorithm, risk, trace: true });
  const rounds =
    algorithm === "exact"
      ? solver.internal.priceRounds(instance, result.first, { risk })
      : undefined;
  const run = { instance, result, trace: result.trace, rounds, risk: risk && "the worst days" };
  const script = scriptOf(run, algorithm);
  const lines = script.code.map(([id]) => id);
  let claims = 0;
  const frames = script.moments.map((moment, at) => {
    const frame = moment.frame();
    const { sentence, working = [], value, question } = frame;
    const text = [sentence, ...working, value?.[1] ?? "", question?.prompt ?? ""].join("\n");
    assert.doesNotMatch(text, /undefined|NaN|null|\[object| {2}|\de-\d| –[ ,.)]|∞ ?[+)]{2}/);
    if (question?.options)
      assert.ok(
        question.options.some(([reply]) => question.accepts(reply)),
        text,
      );
    else if (question) {
      const told = calculate(working.at(-1).split("= ").at(-1));
      assert.ok(question.accepts(told) && !question.accepts(told + 0.5), text);
    }
    assert.ok(at === 0 || lines.includes(moment.line), `no line of pseudocode for: ${text}`);
    for (const line of frame.working ?? []) claims += checkWorking(line);
    script.board(at, () => {}, at);
    return frame;
  });
  assert.ok(near(frames.at(-1).value[0], algorithm === "exact" ? result.objective : result.value));
  return { frames, claims, result, run };
}

/** Small whole weights, some negative, with a loop, a parallel edge and an impossible scenario. */
function awkward(family, seed, fields = {}) {
  const drawn = solver.generate({ family, seed, size: 3 + (seed % 6), scenarios: 3, ...fields });
  const small = (weight) => (Math.round(weight * 97) % 11) - 2;
  const edges = [...drawn.edges, drawn.edges[0], { ...drawn.edges[0], v: drawn.edges[0].u }].map(
    (edge, i) => ({
      ...edge,
      first: small(edge.first + i) + 1,
      second: edge.second.map((weight, s) => small(weight + i * s)),
    }),
  );
  const chances = seed % 3 ? [0.2, 0.3, 0.5] : [0.4, 0, 0.6];
  const scenarios = drawn.scenarios.map(({ name }, s) => ({ name, probability: chances[s] }));
  // Without its second edge, a chain or a tree falls into parts.
  const cut = seed % 4 === 0 && drawn.problem === "matching";
  return { ...drawn, scenarios, edges: cut ? edges.toSpliced(1, 1) : edges };
}

const CASES = [
  ["chain", {}, ["chain-dp", "tree-dp", "exact"]],
  ["tree", {}, ["tree-dp", "exact"]],
  ["general", { density: 0.8, problem: "matching" }, [...APPROXIMATIONS, "exact"]],
  ["grid", { size: 3, problem: "spanning-tree" }, [...APPROXIMATIONS, "exact"]],
  ["grid", { size: 3, problem: "spanning-tree", sense: "min" }, [...APPROXIMATIONS, "exact"]],
];

for (const [family, fields, algorithms] of CASES) {
  test(`every step's arithmetic holds: ${family} ${JSON.stringify(fields)}`, () => {
    let claims = 0;
    for (let seed = 1; seed <= 24; seed++) {
      const instance = awkward(family, seed, fields);
      for (const algorithm of algorithms) claims += replay(instance, algorithm).claims;
    }
    assert.ok(claims > 200, `only ${claims} claims were checked`);
  });
}

/** Makes about a quarter of the weights unavailable. */
function thinned(instance, seed) {
  const keep = (weight, place) => ((seed + place * place) % 4 ? weight : null);
  const edges = instance.edges.map((edge, i) => ({
    ...edge,
    first: keep(edge.first, i),
    second: edge.second.map((weight, s) => ((seed + 3 * i + 5 * s) % 7 > 1 ? weight : null)),
  }));
  return { ...instance, edges };
}

test("every step holds with unavailable edges, missing plans and a risk", () => {
  const kinds = [
    ["chain", {}, ["chain-dp", "tree-dp"]],
    ["general", { density: 0.8, problem: "matching" }],
    ["grid", { size: 3, problem: "spanning-tree", sense: "min" }],
    ["assignment", { size: 3, problem: "full-matching", sense: "min" }],
    ["assignment", { size: 3, problem: "full-matching" }],
  ];
  const sentences = [];
  for (const [family, fields, algorithms = [...APPROXIMATIONS, "exact"]] of kinds) {
    for (let seed = 1; seed <= 16; seed++) {
      const instance = thinned(awkward(family, seed, fields), seed);
      const risk = family !== "chain" && seed % 2 ? { tail: 0.3, weight: 0.7 } : undefined;
      for (const algorithm of algorithms) {
        try {
          sentences.push(
            ...replay(instance, algorithm, risk).frames.map(({ sentence }) => sentence),
          );
        } catch (error) {
          if (!["infeasible", "no-plan"].includes(error.code)) throw error;
        }
      }
    }
  }
  for (const told of [
    /no plan S¹/,
    /no plan S²/,
    /is the only plan/,
    /is unavailable now/,
    /score/,
  ]) {
    assert.ok(
      sentences.some((sentence) => told.test(sentence)),
      `no step says ${told}`,
    );
  }
});

test("a cell's picture is a plan that is worth the cell", () => {
  for (let seed = 1; seed <= 24; seed++) {
    const instance = awkward("chain", seed);
    const { edges, scenarios } = instance;
    for (const algorithm of ["chain-dp", "tree-dp"]) {
      for (const { value, picture } of replay(instance, algorithm).frames) {
        if (!value) continue;
        const { first, second } = picture.plan;
        const weights = [
          ...first.map((edge) => edges[edge].first),
          ...second.flatMap((added, s) =>
            added.map((edge) => scenarios[s].probability * edges[edge].second[s]),
          ),
        ];
        const drawn = weights.reduce((sum, weight) => sum + weight, 0);
        assert.ok(near(drawn, value[0]), `seed ${seed}: ${drawn} is drawn for ${value.join(" ")}`);
      }
    }
  }
});

test("a graph with no edge has an introduction and a result", () => {
  const instance = instanceOf([], { vertices: [{ id: "a" }] });
  for (const algorithm of [...APPROXIMATIONS, "chain-dp", "tree-dp", "exact"]) {
    assert.match(replay(instance, algorithm).frames.at(-1).sentence, /takes nothing now/);
  }
});

const COPY = BRANCHING.edges.map((edge) => ({ ...edge, u: `${edge.u}2`, v: `${edge.v}2` }));
const TWICE = { ...BRANCHING, edges: [...BRANCHING.edges, ...COPY] };

test("each part has its own bound, and each plan its origin", () => {
  const { frames, result } = replay(TWICE, "exact");
  assert.equal(result.value, 53);
  const told = (words) => frames.filter(({ sentence }) => sentence.includes(words));
  const closed = told("the group is closed");
  assert.ok(closed.length >= 4, "the example no longer branches");
  for (const { working } of [...closed, ...told("leaves room")]) {
    assert.match(working[0], /^bound = 2\d\b.* part's best so far = 26/);
  }
  assert.equal(told("The Heuristic, a quick rule, supplies one").length, 1);
  assert.ok(told("gives the best plan yet").length >= 2);
});

test("a root's picture marks the candidates of its own part alone", () => {
  const roots = replay(TWICE, "exact").frames.filter(({ sentence }) =>
    /^The first group/.test(sentence),
  );
  const own = [0, 8];
  assert.deepEqual(
    roots.map(({ picture }) => [...picture.edgeMarks.keys()]).sort((a, b) => a[0] - b[0]),
    [own, own.map((edge) => edge + BRANCHING.edges.length)],
  );
});

test("a capped trace says so, and still ends on the result", () => {
  const long = [
    [{ family: "chain", size: 700, scenarios: 2 }, "chain-dp"],
    [{ family: "tree", size: 12, scenarios: 10 }, "tree-dp"],
    [{ family: "assignment", size: 2, scenarios: 1500 }, "heuristic"],
  ];
  for (const [options, algorithm] of long) {
    const instance = solver.generate(options);
    const result = solver.solve(instance, { algorithm, trace: true });
    const { moments, board } = scriptOf({ instance, result, trace: result.trace }, algorithm);
    const [kept, end] = moments.slice(-2).map((moment) => moment.frame());
    assert.doesNotMatch(kept.sentence + kept.working.join(), /undefined|NaN/);
    assert.ok(kept.working.every((line) => line.length < 200));
    assert.match(end.sentence, /^The record ends after [\d,]+ steps/);
    assert.equal(end.value[0], result.value);
    board(moments.length - 1, () => {}, moments.length - 1);
  }
});

test("a number may be rounded sensibly, and no further", () => {
  const cases = [
    [12.35, [12.35, 12.4, 12.3], [12, 12.5, 12.2, 12.36]],
    [-12.35, [-12.4, -12.3], [12.4, -12]],
    [7.45, [7.5, 7.4], [7, 7.6]],
    [1.005, [1.01, 1], [1.02]],
    [2 / 3, [0.67, 0.667, 0.6666667], [0.7, 0.66, 1]],
    [1234.5, [1230, 1235, 1234], [1200, 1240]],
    [13, [13], [13.1, 12.9, 10]],
    [0.004, [0.004], [0, 0.01]],
    [0, [0], [0.01, 1]],
  ];
  for (const [answer, good, bad] of cases) {
    assert.deepEqual([...good, ...bad].filter(numberQuestion("", answer).accepts), good);
  }
});

/** By enumeration: the edges of all the best solutions that hold `fixed`. */
function edgesOfBest({ edges, problem, sense }, { weightOf, fixed }) {
  const vertices = new Set(edges.flatMap(({ u, v }) => [u, v]));
  const sides = ["u", "v"].map((end) => new Set(edges.map((edge) => edge[end])).size);
  const size = { "spanning-tree": vertices.size - 1, "full-matching": Math.min(...sides) }[problem];
  const fits = (chosen) => {
    const ends = chosen.flatMap((e) => [edges[e].u, edges[e].v]);
    if (problem !== "spanning-tree") return new Set(ends).size === ends.length;
    const up = new Map();
    const root = (v) => (up.has(v) ? root(up.get(v)) : v);
    return chosen.every((e) => {
      const [a, b] = [root(edges[e].u), root(edges[e].v)];
      return a !== b && up.set(a, b);
    });
  };
  let solutions = [[]];
  for (const e of edges.keys()) {
    if (fixed.includes(e) || weightOf(e) === null) continue;
    const grown = solutions.map((added) => [...added, e]);
    solutions = [...solutions, ...grown.filter((added) => fits([...fixed, ...added]))];
  }
  const whole = solutions.filter((added) => !size || added.length + fixed.length === size);
  const gain = (added) =>
    added.reduce((sum, e) => sum + (sense === "min" ? -1 : 1) * weightOf(e), 0);
  const most = Math.max(...whole.map(gain));
  return new Set(whole.filter((added) => near(gain(added), most)).flat());
}

test("an edge is a right answer just when some best solution holds it", async () => {
  const evaluate = async (instance, first) => solver.evaluate(instance, first);
  const drawn = (family, size, fields) =>
    [1, 2, 3, 4, 5, 6].map((seed) => {
      const instance = solver.generate({ family, size, seed, scenarios: 2, ...fields });
      const small = (weight) => (Math.round(weight * 97) % 5) + 1;
      const edges = instance.edges.map((e) => ({
        ...e,
        first: small(e.first),
        second: e.second.map(small),
      }));
      return { ...instance, edges };
    });
  const instances = [
    BRANCHING,
    ...drawn("general", 6, { density: 0.6, problem: "matching" }),
    ...drawn("general", 5, { density: 0.8, problem: "spanning-tree", sense: "min" }),
    ...drawn("assignment", 3, { problem: "full-matching", sense: "min" }),
  ];
  const verdicts = { right: 0, "as good": 0, wrong: 0 };
  for (const instance of instances) {
    for (const algorithm of ["myopic", "apx"]) {
      for (const { question } of replay(instance, algorithm).frames) {
        if (!question?.contest) continue;
        const best = edgesOfBest(instance, question.contest);
        for (const edge of instance.edges.keys()) {
          const verdict = await judge(instance, question, edge, evaluate);
          assert.equal(
            verdict !== "wrong",
            best.has(edge),
            `${question.prompt} ${question.word(edge)}`,
          );
          verdicts[verdict]++;
        }
      }
    }
  }
  assert.ok(
    Object.values(verdicts).every((count) => count > 20),
    JSON.stringify(verdicts),
  );
});

test("bounds only tighten, from the scenarios apart down the tree, and stay true", () => {
  const risk = { tail: 0.2, weight: 1 };
  const cases = [[cautious.build(), risk], [BRANCHING], [BRANCHING, risk], [TWICE], [TWICE, risk]];
  for (let seed = 1; seed <= 20; seed++) {
    cases.push(
      [awkward("general", seed, { density: 0.8, problem: "matching" }), risk],
      [awkward("grid", seed, { size: 3, problem: "spanning-tree", sense: "min" }), risk],
    );
  }
  let inherited = 0;
  for (const [instance, risk] of cases) {
    const { run, result } = replay(instance, "exact", risk);
    const sign = instance.sense === "min" ? -1 : 1;
    const within = (inner, outer) =>
      assert.ok(sign * (inner - outer) < 1e-6, `${inner} beyond ${outer}`);
    const apart = run.rounds.map(({ bound }) => bound);
    apart.slice(1).forEach((bound, i) => within(bound, apart[i]));
    const groups = withTightestBounds(run).filter(({ kind }) => kind === "node");
    for (const group of groups.filter(({ partBound }) => partBound !== null)) {
      const parent = groups.find(({ id }) => id === group.parent);
      const whole = group.partBound + group.value - group.partValue;
      if (parent) within(group.partBound, parent.partBound);
      else within(whole, apart.at(-1));
      // A group whose decisions the best plan obeys cannot be bounded below it.
      const ends = result.first.flatMap((e) => [instance.edges[e].u, instance.edges[e].v]);
      const taken = (item) =>
        group.on === "edge" ? result.first.includes(item) : ends.includes(run.trace.vertices[item]);
      const alone = groups.every(({ part }) => part === group.part);
      if (alone && group.now.every(taken) && !group.later.some(taken))
        within(result.objective, whole);
      inherited += group.inherited;
    }
  }
  assert.ok(inherited > 0, "no bound needed tightening");
});

test("the arithmetic counts penalties, and a question knows those of its scenario", async () => {
  const instance = callouts.build();
  for (const algorithm of [...APPROXIMATIONS, "exact"]) {
    assert.ok(replay(instance, algorithm).claims > 2, algorithm);
  }
  const storm = replay(instance, "myopic").frames.find(
    ({ question }) => question?.contest?.scenario === 1,
  ).question;
  const evaluate = async (...given) => solver.evaluate(...given);
  // With no edge accepted outright, the solver judges each. A storm's best are the urgent jobs.
  const open = { ...storm, accepts: () => false };
  const verdicts = await Promise.all(
    [1, 2, 7].map((edge) => judge(instance, open, edge, evaluate)),
  );
  assert.deepEqual(verdicts, ["as good", "wrong", "as good"]);
});
