/** The figures of Tables 3 and 4 in Escoffier, Gourvès, Monnot and Spanjaard, EJOR 205(1), 2010. */
import type { Cell, Kind, Method, Study } from "./study.ts";

/** The least, the mean and the greatest over 100 instances. */
export type Triple = readonly [min: number, mean: number, max: number];

export interface Published {
  /** In percent, of the optimum only. */
  firstShare?: Triple;
  /** In percentage points, of myopic and apx only. */
  deviation?: Triple;
  ratio?: Triple;
  /** Of 100. */
  optimal?: number;
}

export const TABLE_NAMES: Record<Kind, string> = { correlated: "Table 3", uncorrelated: "Table 4" };

/**
 * By scenario count: the first stage's share; the deviations of myopic and apx; then the ratios and
 * the number solved optimally of myopic, apx, refined and the heuristic.
 */
const TABLES: Record<Kind, Record<number, string>> = {
  correlated: {
    2: "0 48 90, 0 42 70, 0 4 20, .807 .905 1 1, .985 .999 1 80, .99 1 1 91, .99 1 1 91",
    3: "0 48 90, 0 46 80, 0 6 30, .803 .9 1 2, .974 .998 1 78, .974 .999 1 90, .974 .999 1 92",
    5: "10 46 90, 10 43 70, 0 7 30, .765 .894 .992 0, .976 .996 1 52, .984 .999 1 79, .985 .999 1 80",
    10: "10 47 90, 10 45 70, 0 8 50, .805 .904 .981 0, .974 .997 1 56, .99 .999 1 80, .99 .999 1 83",
    20: "10 45 100, 0 41 70, 0 8 50, .816 .904 1 1, .972 .997 1 34, .987 .999 1 77, .987 .999 1 78",
  },
  uncorrelated: {
    2: "0 45 80, 0 42 80, 0 25 60, .796 .916 1 2, .867 .956 1 4, .875 .966 1 9, .902 .971 1 9",
    3: "10 48 100, 0 42 70, 0 28 60, .849 .931 1 2, .896 .959 1 6, .907 .968 1 11, .907 .97 1 11",
    5: "10 45 100, 0 41 80, 0 36 80, .856 .944 1 5, .885 .957 1 6, .91 .962 1 7, .91 .965 1 8",
    10: "0 46 100, 0 38 80, 0 35 70, .865 .953 1 7, .896 .961 1 13, .896 .966 1 14, .896 .967 1 14",
    20: "0 46 100, 0 39 80, 0 35 80, .877 .955 1 4, .897 .962 1 9, .91 .967 1 10, .91 .968 1 10",
  },
};

const COLUMNS = ["myopic", "apx", "refined", "heuristic"];

/** The paper's figures, if it drew such instances and ran this method on them. */
export function published(study: Study, cell: Cell, method: Method): Published | undefined {
  const { family, problem, weights, unavailable } = study;
  if (unavailable) return undefined;
  if (family !== "assignment" || problem !== "matching" || weights === "integer") return undefined;
  const row = cell.size === 10 && cell.kind && TABLES[cell.kind][cell.scenarios ?? 0];
  if (!row) return undefined;
  const groups = row.split(", ").map((group) => group.split(" ").map(Number));
  const triple = (at: number): Triple => [groups[at][0], groups[at][1], groups[at][2]];
  if (method.algorithm === "exact") return { firstShare: triple(0) };
  const column = COLUMNS.indexOf(method.algorithm);
  if (column < 0 || (method.alpha ?? 0.8) !== 0.8) return undefined;
  return {
    ...(column < 2 && { deviation: triple(1 + column) }),
    ratio: triple(3 + column),
    optimal: groups[3 + column][3],
  };
}
