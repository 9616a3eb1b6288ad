// 2StageApx: the better of one solution for all scenarios, and waiting.
export default function (instance, tools) {
  const { edges, scenarios } = instance;
  const sign = instance.sense === "min" ? -1 : 1;
  const better = (a, b) => sign * (a - b) > 1e-9;

  // A weight of null means "unavailable". Only a plain matching can do without.
  const never = -sign * Infinity;
  const lacking = instance.problem === "matching" ? 0 : never;
  const now = edges.map(({ first }) => first ?? never);
  const mean = edges.map(({ second }) =>
    second.reduce((sum, w, s) => sum + (w === null ? lacking : scenarios[s].probability * w), 0),
  );

  // Give each edge the weight of its better stage, and ask the oracle once.
  const weights = edges.map((_, e) => (better(now[e], mean[e]) ? now[e] : mean[e]));
  const solution = tools.best(instance, weights);
  const value = solution.reduce((sum, e) => sum + weights[e], 0);

  try {
    const waiting = tools.evaluate(instance, []);
    if (better(waiting.value, value)) return waiting;
  } catch {
    // Some scenario has no solution if everything waits.
  }

  // The paper adds the same edges in every scenario, so this returns a whole
  // plan. Return `first` alone, and each scenario is completed optimally.
  const first = solution.filter((e) => better(now[e], mean[e]));
  const rest = solution.filter((e) => !first.includes(e));
  return {
    first,
    second: scenarios.map((_, s) => rest.filter((e) => edges[e].second[s] !== null)),
  };
}
