// Local search: start from the heuristic's plan, and change its first stage one
// edge at a time while that helps.
export default function (instance, tools) {
  const { edges, problem } = instance;
  const sign = instance.sense === "min" ? -1 : 1;
  const meet = (a, b) => [a.u, a.v].some((end) => end === b.u || end === b.v);

  // Drop the edge if it is taken. Else take it, in a matching in place of those it meets.
  const flip = (first, e) =>
    first.includes(e)
      ? first.filter((f) => f !== e)
      : [e, ...first.filter((f) => problem === "spanning-tree" || !meet(edges[e], edges[f]))];

  let best = tools.solve(instance, { algorithm: "heuristic" });
  // Go round the edges from a random one, until a whole round brings nothing.
  let e = Math.floor(tools.random() * edges.length);
  for (let idle = 0; idle < edges.length; idle++, e = (e + 1) % edges.length) {
    try {
      const plan = tools.evaluate(instance, flip(best.first, e));
      if (sign * (plan.value - best.value) > 1e-9) [best, idle] = [plan, 0];
    } catch {
      // No plan starts with these edges.
    }
  }
  return best.first;
}
