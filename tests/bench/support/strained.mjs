/**
 * Matchings whose weights strain a solver: huge costs among small ones, and ties. Each kind takes
 * its sizes, and returns a source of instances as `race` wants one.
 */
import { list, randomOf } from "./random.mjs";

const pairs = (rows, columns) => list(rows, (u) => list(columns, (v) => [u, v])).flat();
const allPairs = (size) => pairs(size, size).filter(([u, v]) => u < v);

/** Stage 0 is now, and stage s is scenario s. */
function edgeOf(u, v, scenarios, weightAt) {
  const [first, ...second] = list(scenarios + 1, weightAt);
  return { u, v, first, second };
}

/** `draw` gets the random numbers, and returns the edges and any other fields. */
const source =
  ({ scenarios, uneven = false }, draw) =>
  (_solver, seed) => {
    const random = randomOf(seed);
    const shares = list(scenarios, () => (uneven ? 0.1 + random.real() : 1));
    const sum = shares.reduce((a, b) => a + b);
    return {
      format: "twostage/1",
      problem: "full-matching",
      sense: "min",
      scenarios: shares.map((share, s) => ({ name: `s${s + 1}`, probability: share / sum })),
      ...draw(random),
    };
  };

const matrixOf = ({ rows, columns = rows, scenarios }, weightOf) => ({
  edges: pairs(rows, columns).map(([u, v]) =>
    edgeOf(`a${u}`, `b${v}`, scenarios, (stage) => weightOf(u, v, stage)),
  ),
});

/** A share of the costs are the penalty. So are all of one job's, now and in one scenario. */
export const forcedJob = ({ penalty, banned = 0.3, ...sizes }) =>
  source(sizes, ({ chance, cost }) =>
    matrixOf(sizes, (u, _, stage) => ((u === 0 && stage < 2) || chance(banned) ? penalty : cost())),
  );

/** A worker who is away, now or in a scenario, costs the penalty at every job. */
export const absentWorkers = ({ penalty, ...sizes }) =>
  source(sizes, ({ chance, cost }) => {
    const away = list(sizes.rows, (u) =>
      list(sizes.scenarios + 1, (stage) => (u === 0 && stage < 2) || chance(0.13)),
    );
    return matrixOf(sizes, (u, _, stage) => (away[u][stage] ? penalty : cost()));
  });

/** All but about `allowed` costs of a row are the penalty, so the graph decides which are paid. */
export const fewAllowed = ({ penalty, allowed = 2, ...sizes }) =>
  source(sizes, ({ chance, cost }) =>
    matrixOf(sizes, () => (chance(allowed / sizes.rows) ? cost() : penalty)),
  );

/**
 * Too few technicians, each copied once for each of its places. Each job has a partner of its own,
 * which costs the job's penalty later, or 0 if the job does not turn up. With `spread`, the jobs'
 * penalties lie between that share of `penalty` and the whole.
 */
export const shortStaffed = ({ penalty, jobs, technicians, places, spread = 1, ...sizes }) =>
  source(sizes, ({ chance, cost, real }) => {
    const { scenarios } = sizes;
    const edges = list(jobs, (job) => {
      const turnsUp = list(scenarios + 1, (stage) => stage === 0 || chance(0.85));
      const own = Math.round(penalty * spread ** real());
      const unserved = (stage) => (stage === 0 ? null : own * Number(turnsUp[stage]));
      const served = list(technicians, (technician) => {
        const costs = turnsUp.map((there) => (there ? cost() : null));
        const copy = (place) => `t${technician}.${place}`;
        return list(places, (place) => edgeOf(`j${job}`, copy(place), scenarios, (s) => costs[s]));
      });
      return [...served.flat(), edgeOf(`j${job}`, `none${job}`, scenarios, unserved)];
    });
    return { edges: edges.flat() };
  });

/** Everyone is paired. Whoever is away costs the penalty with anyone. */
export const absentPartners = ({ penalty, size, ...sizes }) =>
  source(sizes, ({ chance, cost }) => {
    const away = list(size, () => list(sizes.scenarios + 1, () => chance(0.2)));
    const weightOf = (u, v) => (stage) => (away[u][stage] || away[v][stage] ? penalty : cost());
    return {
      edges: allPairs(size).map(([u, v]) =>
        edgeOf(`${u}`, `${v}`, sizes.scenarios, weightOf(u, v)),
      ),
    };
  });

/** A plain matching in which about one weight of each row has the penalty added, as a reward. */
export const rewards = ({ penalty, ...sizes }) =>
  source(sizes, ({ chance, cost }) => ({
    ...matrixOf(sizes, () => cost() + (chance(1 / sizes.rows) ? penalty : 0)),
    problem: "matching",
    sense: "max",
  }));

/** Each of `size` jobs has its own worker and three of the next eight. */
const band = ({ size, scenarios }, { whole }, weightOf) => ({
  edges: pairs(size, 4).map(([u, nth]) => {
    const v = nth === 0 ? u : (u + whole(1, 8)) % size;
    return edgeOf(`a${u}`, `b${v}`, scenarios, (stage) => weightOf(nth === 0 && stage === 0));
  }),
});

/** Costs of 0 to 3 with probabilities of full precision, a tenth of them unavailable. */
export const sparseTies = (sizes) =>
  source({ ...sizes, uneven: true }, (random) =>
    band(sizes, random, (kept) => (!kept && random.chance(0.1) ? null : random.whole(0, 3))),
  );

/** Half of the costs are the penalty. */
export const sparsePenalties = ({ penalty, ...sizes }) =>
  source(sizes, (random) =>
    band(sizes, random, () => (random.chance(0.5) ? penalty : random.cost())),
  );

/** Weights of 0 to 3 on a complete graph, times `penalty` now and in some scenarios. */
export const mixedScales = ({ penalty, size, problem = "matching", ...sizes }) =>
  source(sizes, ({ chance, whole }) => {
    const scales = list(sizes.scenarios + 1, (stage) => (stage === 0 || chance(0.3) ? penalty : 1));
    const weightAt = (stage) => scales[stage] * whole(0, 3);
    return {
      problem,
      sense: "max",
      edges: allPairs(size).map(([u, v]) => edgeOf(`${u}`, `${v}`, sizes.scenarios, weightAt)),
    };
  });
