/** Every reader, at one size and at ten times that size. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sheetData, workbook } from "../../api/support/workbook.mjs";
import { duration, megabytes, ratio } from "../support/measure.mjs";

export const title = "Reading files";

const READER = fileURLToPath(new URL("../support/read-file.mjs", import.meta.url));
const STAGES = ["first", "s1", "s2", "s3", "s4", "s5"];

/** Five edges for each vertex, no two alike, with weights of two decimals. */
function instanceWith(count) {
  const vertices = count / 5;
  const edges = Array.from({ length: count }, (_, at) => {
    const [first, ...second] = STAGES.map((_, s) => ((at * 7919 + s * 104729) % 10000) / 100);
    const [u, v] = [at % vertices, (at + 1 + Math.floor(at / vertices)) % vertices];
    return { u: `${u + 1}`, v: `${v + 1}`, first, second };
  });
  const scenarios = STAGES.slice(1).map((name) => ({ name, probability: 0.2 }));
  return { format: "twostage/1", problem: "matching", scenarios, edges };
}

/** The columns of a matrix. */
const SIDE = 100;

const twoSided = (instance) => ({
  ...instance,
  edges: instance.edges.map((edge, at) => ({
    ...edge,
    u: `r${Math.floor(at / SIDE)}`,
    v: `c${at % SIDE}`,
  })),
});

function writers(solver) {
  const rows = ({ edges }) => edges.map(({ u, v, first, second }) => [u, v, first, ...second]);
  const own = (format) => (instance) => solver.serialize(instance, format);
  return {
    "CSV, wide": own("csv"),
    "CSV, decimal commas": (it) => own("csv")(it).replaceAll(",", ";").replaceAll(".", ","),
    "CSV, long": (it) =>
      rows(it)
        .flatMap(([u, v, ...weights]) => weights.map((w, s) => `\n${u},${v},${STAGES[s]},${w}`))
        .reduce((text, line) => text + line, "u,v,scenario,weight"),
    ".xlsx": (it) => workbook(sheetData([["u", "v", ...STAGES], ...rows(it)])),
    "twostage/1": own("json"),
    "Node-link JSON": ({ edges }) =>
      JSON.stringify({ links: edges.map(({ u, v, ...it }) => ({ source: u, target: v, ...it })) }),
    GraphML: own("graphml"),
    LGF: own("lgf"),
    Matrices: (it) => own("matrix")(twoSided(it)),
    "Matrices, with a size line": (it) => {
      const stages = rows(it)[0]
        .slice(2)
        .map((_, s) =>
          rows(it)
            .map((row) => row[s + 2])
            .join("\n"),
        );
      return `${it.edges.length / SIDE} ${SIDE}\n${stages.join("\n")}`;
    },
    STP: (it) =>
      [`SECTION Graph\nNodes ${it.edges.length / 5}`]
        .concat(
          rows(it).map(([u, v, first]) => `E ${u} ${v} ${first}`),
          "END\nSECTION StochasticWeights",
        )
        .concat(
          rows(it).map((row) => `SE ${row.slice(3).join(" ")}`),
          "END",
        )
        .join("\n"),
    DIMACS: (it) =>
      [`p edge ${it.edges.length / 5} ${it.edges.length}`]
        .concat(rows(it).map((row) => `e ${row.join(" ")}`))
        .join("\n"),
  };
}

export async function run({ solver, quick }) {
  const sizes = quick ? [500, 1_000, 10_000] : [2_000, 20_000, 200_000];
  const instances = sizes.map(instanceWith);
  const folder = mkdtempSync(join(tmpdir(), "twostage-"));
  const paths = sizes.map((size) => join(folder, `${size}`));
  const read = (at) => {
    const measured = JSON.parse(execFileSync(process.execPath, [READER, paths[0], paths[at]]));
    assert.equal(measured.edges, sizes[at]);
    return measured;
  };
  try {
    const rows = Object.entries(writers(solver)).map(([format, write]) => {
      const files = instances.map(write);
      files.forEach((file, at) => writeFileSync(paths[at], file));
      const [small, large] = [read(1), read(2)];
      return [
        format,
        megabytes(files[2].length),
        `${duration(small.seconds)} → ${duration(large.seconds)}`,
        ratio(large.seconds / small.seconds),
        `${megabytes(small.memory)} → ${megabytes(large.memory)}`,
        ratio(large.memory / small.memory),
      ];
    });
    const [, small, large] = sizes.map((size) => size.toLocaleString("en"));
    return {
      columns: ["Format", "Larger file", "Processor time", "Growth", "Peak memory", "Growth"],
      rows,
      notes: [
        `\`parse\` on ${small} and on ${large} edges with 5 scenarios, once each in a new process ` +
          "after a warm-up. The time includes the garbage collector's threads. " +
          "Memory is the rise in that process's resident size.",
      ],
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
