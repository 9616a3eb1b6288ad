/** A linear congruential generator, so that a seed keeps its instance. */
function randomOf(seed) {
  let state = (Math.imul(seed + 1, 2654435761) ^ 0x9e3779b9) >>> 0;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/**
 * Workers of several places, and jobs that may not turn up. A job costs the distance to it if it is
 * booked, more at short notice, and a penalty if it turns up and nobody does it.
 */
export function technicians({ workers, places, jobs, scenarios, seed }) {
  const random = randomOf(seed);
  const between = (low, high) => low + (high - low) * random();
  const some = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const site = (id) => ({ id, x: between(0, 100), y: between(0, 100) });
  const crew = some(workers, (at) => ({ ...site(`W${at + 1}`), capacity: places }));
  const work = some(jobs, (at) => {
    const [chance, price] = [between(0.4, 1), Math.round(between(100, 300))];
    const penalty = some(scenarios, () => (random() < chance ? price : 0));
    return { ...site(`J${at + 1}`), penalty };
  });
  const edges = crew.flatMap((worker) =>
    work.map((job) => {
      const first = Math.round(10 + Math.hypot(worker.x - job.x, worker.y - job.y));
      const second = job.penalty.map((due) => (due ? Math.round(first * between(1.1, 2)) : null));
      return { u: worker.id, v: job.id, first, second };
    }),
  );
  return {
    format: "twostage/1",
    problem: "full-matching",
    sense: "min",
    scenarios: some(scenarios, (at) => ({ name: `Day ${at + 1}`, probability: 1 / scenarios })),
    vertices: [...crew, ...work],
    edges,
  };
}
