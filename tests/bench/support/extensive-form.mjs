/**
 * The extensive form as arrays for HiGHS, written to favour it. It shares no code with the solver
 * or with the LP writer, so it also serves as an independent check of both.
 */

/** A maximisation, built a row at a time. */
class Model {
  cost = [];
  colLower = [];
  colUpper = [];
  integrality = [];
  rowLower = [];
  rowUpper = [];
  starts = [0];
  indices = [];
  values = [];

  /** `weights` turn each scenario's gains into costs. */
  constructor(weights) {
    this.weights = weights;
    /** For each scenario, the terms of what it gains after the first stage. */
    this.outcomes = weights.map(() => []);
  }

  /** Adds a column, and returns its index. */
  column(cost, { integer = false, lower = 0, upper = 1 } = {}) {
    this.integrality.push(integer ? 1 : 0);
    this.colLower.push(lower);
    this.colUpper.push(upper);
    return this.cost.push(cost) - 1;
  }

  lateColumn(scenario, gain, integer = false, upper = 1) {
    const column = this.column(this.weights[scenario] * gain, { integer, upper });
    if (gain !== 0) this.outcomes[scenario].push([column, gain]);
    return column;
  }

  /** `terms` are pairs of a column and its coefficient. */
  row(lower, terms, upper) {
    for (const [column, value] of terms) {
      this.indices.push(column);
      this.values.push(value);
    }
    this.starts.push(this.indices.length);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
  }

  arrays() {
    const size = { numCols: this.cost.length, numRows: this.rowLower.length };
    return {
      ...size,
      sense: -1,
      colCost: Float64Array.from(this.cost),
      colLower: Float64Array.from(this.colLower),
      colUpper: Float64Array.from(this.colUpper),
      rowLower: Float64Array.from(this.rowLower),
      rowUpper: Float64Array.from(this.rowUpper),
      integrality: Int32Array.from(this.integrality),
      matrix: {
        ...size,
        format: "csr",
        starts: Int32Array.from(this.starts),
        indices: Int32Array.from(this.indices),
        values: Float64Array.from(this.values),
      },
    };
  }
}

/** Sets of the numbers below `count`. */
function disjointSets(count) {
  const parent = Array.from({ length: count }, (_, index) => index);
  const find = (item) => (parent[item] === item ? item : (parent[item] = find(parent[item])));
  const unite = (a, b) => {
    const apart = find(a) !== find(b);
    parent[find(a)] = find(b);
    return apart;
  };
  return { find, unite };
}

function isBipartite(count, edges) {
  const sides = disjointSets(2 * count);
  for (const { u, v } of edges) {
    sides.unite(u, v + count);
    sides.unite(v, u + count);
  }
  return edges.every(({ u }) => sides.find(u) !== sides.find(u + count));
}

/** The objective of one gain for each scenario; -Infinity if any of them is. */
function objectiveOf(gains, probabilities, { tail, weight }) {
  if (gains.includes(-Infinity)) return -Infinity;
  const possible = gains.map((gain, s) => [gain, probabilities[s]]).filter(([, p]) => p > 0);
  const mean = possible.reduce((sum, [gain, p]) => sum + p * gain, 0);
  if (weight === 0) return mean;
  possible.sort(([a], [b]) => a - b);
  let worst = tail === 0 ? possible[0][0] : 0;
  let left = tail;
  for (const [gain, p] of possible) {
    if (left <= 0) break;
    worst += (Math.min(p, left) / tail) * gain;
    left -= p;
  }
  return (1 - weight) * mean + weight * worst;
}

/** Edmonds' rows for every odd set of vertices, so for small graphs only. */
function addOddSets(model, count, links) {
  for (let set = 0; set < 2 ** count; set++) {
    const size = set.toString(2).replaceAll("0", "").length;
    const inside = links.filter(({ u, v }) => (set >> u) & (set >> v) & 1);
    const terms = inside.map(({ column }) => [column, 1]);
    if (size % 2 === 1 && terms.length >= size) model.row(-Infinity, terms, (size - 1) / 2);
  }
}

/** Once the first stage is whole, so is some best completion of a bipartite graph. */
function addMatching(model, { count, edges, required, places, worthLater, relaxed }) {
  const integer = !isBipartite(count, edges);
  const needy = (vertex) => required.has(vertex) || places.get(vertex)?.penalty !== undefined;
  const least = ({ u, v }) => (needy(u) || needy(v) ? -Infinity : 0);
  const early = edges.map((edge) => {
    const later = worthLater(edge.gains.map((gain) => Math.max(least(edge), gain)));
    return edge.first > later ? model.column(edge.first, { integer: true }) : -1;
  });
  for (const s of model.weights.keys()) {
    const rows = Array.from({ length: count }, () => []);
    const links = [];
    edges.forEach((edge, index) => {
      const late = edge.gains[s] > least(edge) ? model.lateColumn(s, edge.gains[s], integer) : -1;
      for (const column of [early[index], late].filter((column) => column >= 0)) {
        rows[edge.u].push([column, 1]);
        rows[edge.v].push([column, 1]);
        if (relaxed && integer) links.push({ ...edge, column });
      }
    });
    rows.forEach((terms, vertex) => {
      const { capacity = 1, penalty = 0 } = places.get(vertex) ?? {};
      const price = required.has(vertex) ? null : Array.isArray(penalty) ? penalty[s] : penalty;
      if (price) terms.push([model.lateColumn(s, -price, false, capacity), 1]);
      if (price !== 0) model.row(capacity, terms, capacity);
      else if (terms.length > capacity) model.row(-Infinity, terms, capacity);
    });
    if (links.length > 0) addOddSets(model, count, links);
  }
}

/** One unit flows from vertex 0 to `target`, within the arcs' capacities. */
function addCommodity(model, count, arcs, target) {
  const balances = Array.from({ length: count }, () => []);
  for (const { from, to, capacity } of arcs) {
    if (from === target) continue;
    const flow = model.column(0);
    const slack = [capacity, -1];
    model.row(-Infinity, [[flow, 1], slack], 0);
    balances[from].push([flow, -1]);
    balances[to].push([flow, 1]);
  }
  for (let vertex = 1; vertex < count; vertex++) {
    model.row(Number(vertex === target), balances[vertex], Number(vertex === target));
  }
}

/** A scenario's edges outside its own best tree are dominated, whatever the first stage is. */
function addSpanningTree(model, { count, edges, worthLater }) {
  const early = new Map(
    edges
      .filter(({ first, gains }) => first > worthLater(gains))
      .map((edge) => [edge, model.column(edge.first, { integer: true })]),
  );
  for (const s of model.weights.keys()) {
    const joined = disjointSets(count);
    const arcs = [];
    for (const edge of edges.toSorted((a, b) => b.gains[s] - a.gains[s] || 0)) {
      const terms = early.has(edge) ? [[early.get(edge), -1]] : [];
      const needed = edge.gains[s] > -Infinity && joined.unite(edge.u, edge.v);
      if (needed) terms.push([model.lateColumn(s, edge.gains[s]), -1]);
      if (terms.length === 0) continue;
      for (const to of [edge.u, edge.v].filter((end) => end !== 0)) {
        arcs.push({ from: edge.u + edge.v - to, to, capacity: model.column(0) });
        terms.push([arcs.at(-1).capacity, 1]);
      }
      model.row(0, terms, 0);
    }
    for (let target = 1; target < count; target++) {
      const entering = arcs.filter(({ to }) => to === target).map(({ capacity }) => [capacity, 1]);
      model.row(1, entering, 1);
      addCommodity(model, count, arcs, target);
    }
  }
}

/**
 * Rockafellar and Uryasev's rows: the mean of the tail is the most that a threshold can be, less
 * the expected shortfall below it divided by `tail`. The first stage is the same in every outcome,
 * so it stays out of them.
 */
function addRisk(model, probabilities, { tail, weight }) {
  const threshold = model.column(weight, { lower: -Infinity, upper: Infinity });
  probabilities.forEach((p, s) => {
    if (p === 0) return;
    const terms = [...model.outcomes[s], [threshold, -1]];
    if (tail > 0) terms.push([model.column((-weight * p) / tail, { upper: Infinity }), 1]);
    model.row(0, terms, Infinity);
  });
}

/** The names of the vertices that every solution covers. */
function requiredNames({ problem, vertices = [], edges }) {
  if (problem !== "full-matching") return [];
  if (vertices.some(({ required, penalty }) => required !== undefined || penalty !== undefined)) {
    return vertices.filter(({ required }) => required).map(({ id }) => id);
  }
  const [us, vs] = ["u", "v"].map((end) => new Set(edges.map((edge) => edge[end])));
  if ([...us].some((name) => vs.has(name))) return [...vertices.map(({ id }) => id), ...us, ...vs];
  const capacities = new Map(vertices.map(({ id, capacity }) => [id, capacity]));
  const placesOf = (side) => [...side].reduce((sum, id) => sum + (capacities.get(id) ?? 1), 0);
  return [...(placesOf(us) <= placesOf(vs) ? us : vs)];
}

/** The instance's optimum is `sign` times the model's. */
export function extensiveForm(instance, { tail = 1, weight = 1 } = {}, relaxed = false) {
  const risk = { tail, weight: tail < 1 ? weight : 0 };
  const sign = instance.sense === "min" ? -1 : 1;
  const gain = (value) => (value === null ? -Infinity : sign * value);
  const probabilities = instance.scenarios.map(({ probability }) => probability);
  const numbers = new Map();
  const number = (id) => {
    if (!numbers.has(id)) numbers.set(id, numbers.size);
    return numbers.get(id);
  };
  const edges = instance.edges
    .filter(({ u, v }) => u !== v)
    .map(({ u, v, first, second }) => ({
      u: number(u),
      v: number(v),
      first: gain(first),
      gains: second.map(gain),
    }));
  const required = new Set(requiredNames(instance).map(number));
  const special = ({ capacity, penalty }) =>
    instance.problem !== "spanning-tree" && (capacity !== undefined || penalty !== undefined);
  const places = new Map(instance.vertices?.filter(special).map((it) => [number(it.id), it]));
  // An edge that gains no more now than this can wait in every scenario.
  const worthLater = (gains) => objectiveOf(gains, probabilities, risk);

  const model = new Model(probabilities.map((p) => (1 - risk.weight) * p));
  const add = instance.problem === "spanning-tree" ? addSpanningTree : addMatching;
  add(model, { count: numbers.size, edges, required, places, worthLater, relaxed });
  if (relaxed) model.integrality.fill(0);
  if (risk.weight > 0) addRisk(model, probabilities, risk);
  return { sign, arrays: model.arrays() };
}
