/** Every right answer to a homework's questions, by trying each subset of the edges. No solver runs. */

const near = (a, b) => Math.abs(a - b) < 1e-9;
const sum = (items, of) => items.reduce((total, item, index) => total + of(item, index), 0);
const bestOf = (items) => Math.max(...items.map(({ gain }) => gain));
const tied = (items) => items.filter(({ gain }) => near(gain, bestOf(items)));

export const subsetsOf = (items) =>
  items.reduce((found, item) => [...found, ...found.map((it) => [...it, item])], [[]]);

/** Vertices must be listed, with `required` spelt out. Gains are weights, negated for costs. */
export function enumerate({ problem, sense, scenarios, vertices, edges }) {
  const sign = sense === "min" ? -1 : 1;
  const gainOf = (weight) => (weight === null ? -Infinity : sign * weight);
  const mean = (of) => sum(scenarios, ({ probability }, s) => probability * of(s));
  const at = (chosen, id) => chosen.filter((e) => edges[e].u === id || edges[e].v === id);

  /** What the edges gain beside their weights: minus the penalties, or −∞ if they are no solution. */
  function standing(chosen, s) {
    if (problem === "spanning-tree") {
      const reached = new Set([vertices[0].id]);
      for (const id of reached)
        for (const e of at(chosen, id)) reached.add(edges[e].u).add(edges[e].v);
      const spans = reached.size === vertices.length && chosen.length === vertices.length - 1;
      return spans ? 0 : -Infinity;
    }
    return sum(vertices, ({ id, capacity = 1, required, penalty = 0 }) => {
      const empty = capacity - at(chosen, id).length;
      const price = Array.isArray(penalty) ? penalty[s] : penalty;
      if (empty < 0 || (empty > 0 && (required || price === null))) return -Infinity;
      return -empty * price;
    });
  }

  const all = subsetsOf([...edges.keys()]);
  const now = (first) => sum(first, (e) => gainOf(edges[e].first));
  const additions = (first) => subsetsOf([...edges.keys()].filter((e) => !first.includes(e)));
  const existing = (items) => items.filter(({ gain }) => gain > -Infinity);

  /** `allowed` may rule out what a scenario adds. */
  function outcomeOf(first, s, allowed = () => true) {
    const fitting = additions(first).filter((added) => allowed(added, s));
    const gain = (added) =>
      sum(added, (e) => gainOf(edges[e].second[s])) + standing([...first, ...added], s);
    return now(first) + Math.max(...fitting.map(gain));
  }
  const plansWith = (allowed) =>
    existing(all.map((first) => ({ first, gain: mean((s) => outcomeOf(first, s, allowed)) })));
  const plans = plansWith();
  const gainAfter = (first) => plans.find((it) => `${it.first}` === `${first}`)?.gain ?? -Infinity;

  const isOptional = ({ u, v }) =>
    problem !== "spanning-tree" &&
    !vertices.some((it) => [u, v].includes(it.id) && (it.required || it.penalty !== undefined));
  const average = (edge) => mean((s) => gainOf(edge.second[s] ?? (isOptional(edge) ? 0 : null)));
  /** The first stages of plans that add the same edges, one of `later(first)`, whatever happens. */
  const unchanging = (later) =>
    existing(
      all.map((first) => {
        const gain = (added) =>
          sum(added, (e) => average(edges[e])) + mean((s) => standing([...first, ...added], s));
        return { first, gain: now(first) + Math.max(...later(first).map(gain)) };
      }),
    );
  const orWaiting = (firsts) =>
    tied(existing([...firsts, { first: [], gain: gainAfter([]) }])).map(({ first }) => first);
  const optimum = bestOf(plans);
  const foreseen = (s) => Math.max(...all.map((first) => outcomeOf(first, s)));

  const ANSWERS = {
    "first-stage": () => tied(plans).map(({ first }) => first),
    evpi: () => [mean(foreseen) - optimum],
    vss: () => tied(unchanging(additions)).map(({ first }) => optimum - gainAfter(first)),
    myopic: () => orWaiting(unchanging(() => [[]])),
    apx: () => orWaiting(unchanging(additions)),
    "chain-dp"({ vertices: path }) {
      const within = (e) => path.includes(edges[e].u) && path.includes(edges[e].v);
      const start = plansWith((added) => added.every(within));
      const takesLast = (first) => first.every(within) && at(first, path.at(-1)).length > 0;
      return [bestOf(start.filter(({ first }) => takesLast(first)))];
    },
    "tree-dp"({ cell, vertices: [root] }) {
      const hasRoot = (chosen) => at(chosen, root).length > 0;
      if (cell < 0) return [bestOf(plans.filter(({ first }) => hasRoot(first)))];
      const inRow = (added, s) => hasRoot(added) === Boolean((cell >> s) & 1);
      return [bestOf(plansWith(inRow).filter(({ first }) => !hasRoot(first)))];
    },
  };
  return { feasible: plans.length > 0, answersTo: (task) => ANSWERS[task.question](task) };
}
