/**
 * The extensive form as arrays for HiGHS, written to favour it. It shares no code with the solver
 * or with the LP writer, so it also serves as an independent check of both.
 */

/** A maximisation, built a row at a time. */
class Model {
  cost = [];
  integrality = [];
  rowLower = [];
  rowUpper = [];
  starts = [0];
  indices = [];
  values = [];

  /** Adds a column between 0 and 1, and returns its index. */
  column(cost, integer = false) {
    this.integrality.push(integer ? 1 : 0);
    return this.cost.push(cost) - 1;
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
      colLower: new Float64Array(size.numCols),
      colUpper: new Float64Array(size.numCols).fill(1),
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
  const unite = (a, b) => find(a) !== find(b) && ((parent[find(a)] = find(b)), true);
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

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** Once the first stage is whole, so is some best completion of a bipartite graph. */
function addMatching(model, count, edges, scenarios) {
  const integer = !isBipartite(count, edges);
  const early = edges.map(({ first, worths }) =>
    first > sum(worths.map((worth) => Math.max(0, worth))) ? model.column(first, true) : -1,
  );
  for (let s = 0; s < scenarios; s++) {
    const rows = Array.from({ length: count }, () => []);
    edges.forEach(({ u, v, worths }, index) => {
      const late = worths[s] > 0 ? model.column(worths[s], integer) : -1;
      for (const column of [early[index], late].filter((column) => column >= 0)) {
        rows[u].push([column, 1]);
        rows[v].push([column, 1]);
      }
    });
    for (const terms of rows) if (terms.length > 1) model.row(-Infinity, terms, 1);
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
function addSpanningTree(model, count, edges, scenarios) {
  const early = new Map(
    edges
      .filter(({ first, worths }) => first > sum(worths))
      .map((edge) => [edge, model.column(edge.first, true)]),
  );
  for (let s = 0; s < scenarios; s++) {
    const joined = disjointSets(count);
    const arcs = [];
    for (const edge of edges.toSorted((a, b) => b.worths[s] - a.worths[s])) {
      const terms = early.has(edge) ? [[early.get(edge), -1]] : [];
      if (joined.unite(edge.u, edge.v)) terms.push([model.column(edge.worths[s]), -1]);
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

/** The instance's optimum is `sign` times the model's. */
export function extensiveForm(instance) {
  const sign = instance.sense === "min" ? -1 : 1;
  const numbers = new Map();
  const number = (id) => numbers.get(id) ?? numbers.set(id, numbers.size).size - 1;
  const edges = instance.edges
    .filter(({ u, v }) => u !== v)
    .map(({ u, v, first, second }) => ({
      u: number(u),
      v: number(v),
      first: sign * first,
      worths: second.map((weight, s) => sign * weight * instance.scenarios[s].probability),
    }));
  const model = new Model();
  const add = instance.problem === "matching" ? addMatching : addSpanningTree;
  add(model, numbers.size, edges, instance.scenarios.length);
  return { sign, arrays: model.arrays() };
}
