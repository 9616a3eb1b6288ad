/** Includes in core/ run one way. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../wasm/scripts/run.mjs";

/**
 * Lowest first. A part includes only from itself and from lower lines, and so no method includes
 * another. A file belongs to the longest prefix of its path; "" is what lies in core/ itself.
 */
const LAYERS = [
  ["include/"],
  ["model/"],
  ["search/", "rewrite/", "approximations/", "extensive_form/"],
  ["linear/", "exact/"],
  ["problems/lemon"],
  ["problems/matching/oracle/"],
  // What a problem's methods share, such as its oracle.
  ["problems/matching/", "problems/spanning_tree/"],
  [
    "problems/matching/dense/",
    "problems/matching/dynamic/",
    "problems/matching/sparse/",
    "problems/spanning_tree/lagrangian/",
  ],
  ["problems/settings"],
  // These choose among the methods.
  ["problems/matching/choice.cpp", "problems/spanning_tree/rules.cpp", "problems/full_matching/"],
  ["problems/rules_of"],
  [""],
  ["analysis/", "generators/", "relax/"],
  ["sampling/", "experiment/", "teaching/"],
  ["worst_case/"],
];

/** @param {string} path */
function partOf(path) {
  const [part] = LAYERS.flat()
    .filter((prefix) => path.startsWith(prefix))
    .sort((a, b) => b.length - a.length);
  const rank = LAYERS.findIndex((layer) => layer.includes(part));
  return { part, rank, listed: !path.slice(part.length).includes("/") || part === "include/" };
}

/**
 * What is wrong with the includes of a file.
 * @param {string} path within core/
 * @param {string} source
 */
export function includeFaults(path, source) {
  const own = partOf(path);
  if (!own.listed) return [`Give core/${path} its place in tests/scripts/core-layers.mjs.`];
  return [...source.matchAll(/^#include "(.*\.hpp)"/gm)]
    .map(([, header]) => header)
    .filter((header) => {
      const other = partOf(header.replace(/^twostage\//, "include/"));
      return other.part !== own.part && other.rank >= own.rank;
    })
    .map((header) => `core/${path} may include only from the layers below it, not ${header}.`);
}

/** @param {string[]} files from the root */
export function checkIncludes(files) {
  const faults = files.flatMap((file) =>
    includeFaults(file.replace(/^core\//, ""), readFileSync(join(root, file), "utf8")),
  );
  for (const fault of faults) console.error(fault);
  return faults.length === 0 ? Promise.resolve() : Promise.reject(new Error(faults[0]));
}
