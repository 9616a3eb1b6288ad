// The obvious choice: take the edges that are better now than on average
// later, best first, while they fit.
export default function (instance) {
  const { edges, scenarios, problem } = instance;
  const sign = instance.sense === "min" ? -1 : 1;
  const mean = ({ second }) => second.reduce((sum, w, s) => sum + scenarios[s].probability * w, 0);

  // An edge is known by its index. A weight of null means "unavailable".
  const tempting = [...edges.keys()]
    .filter((e) => edges[e].first !== null && sign * (edges[e].first - mean(edges[e])) > 1e-9)
    .sort((a, b) => sign * (edges[b].first - edges[a].first));

  // In a tree an edge must close no cycle. In a matching its ends must be free.
  const parent = new Map();
  const root = (vertex) => (parent.has(vertex) ? root(parent.get(vertex)) : vertex);
  const used = new Set();
  return tempting.filter((e) => {
    const { u, v } = edges[e];
    if (root(u) === root(v)) return false;
    if (problem !== "spanning-tree" && (used.has(u) || used.has(v))) return false;
    parent.set(root(u), root(v));
    used.add(u).add(v);
    return true;
  });
}
