/** What an exact solve did. The names come from the engine, are for people, and may change. */

type Counts = Record<string, number>;

/** Totals over the parts that took one route through the methods, such as "sparse, dense". */
export interface RouteStatistics {
  route: string;
  /** Parts, edges and nodes, and what the methods count. */
  work: Counts;
  /** By source: how often it improved a part's plan. */
  plans: Counts;
  /** By source: how many parts have their last plan from it. */
  best: Counts;
}

const listed = (counts: Counts) =>
  Object.entries(counts)
    .map(([name, times]) => `${name} ${times.toLocaleString("en")}`)
    .join(", ");

/** A few lines for each route, with the most edges first. */
export function statisticsText(routes: readonly RouteStatistics[]): string {
  const lines = [...routes]
    .sort((a, b) => b.work.edges - a.work.edges)
    .flatMap(({ route, work: { parts, edges, ...work }, plans, best }) => [
      `${route}: ${listed({ parts, edges })}`,
      ...Object.entries({ Work: work, "Better plans": plans, "Last plan": best })
        .filter(([, counts]) => Object.keys(counts).length > 0)
        .map(([heading, counts]) => `  ${heading}: ${listed(counts)}`),
    ]);
  return `${lines.join("\n") || "There was no exact search."}\n`;
}
