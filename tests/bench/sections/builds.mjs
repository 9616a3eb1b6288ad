/** The same searches in three builds: native, WebAssembly, and WebAssembly without SIMD. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildApi } from "../../../wasm/scripts/build.mjs";
import { configure, make } from "../../../wasm/scripts/cmake.mjs";
import { root } from "../../../wasm/scripts/run.mjs";
import { duration, geometricMean, ratio, SEEDS, warmUp } from "../support/measure.mjs";

export const title = "WebAssembly against native, and SIMD";

const families = [
  ["Uncorrelated, 40 a side", { family: "assignment", size: 40, scenarios: 20, correlated: false }],
  ["Correlated, 50 a side", { family: "assignment", size: 50, scenarios: 20, correlated: true }],
  ["General, 40 vertices", { family: "general", size: 40, scenarios: 10, correlated: false }],
  ["20×20 grid", { family: "grid", size: 20, scenarios: 20, correlated: false }],
];
const REPEATS = 5;

async function nativeSearch() {
  const folder = join(root, "build/native");
  await configure(folder, { settings: { CMAKE_BUILD_TYPE: "Release", TWOSTAGE_TESTS: "ON" } });
  await make(folder, "twostage_bench");
  return ({ family, size, scenarios, correlated, seed }) => {
    const words = [family, size, scenarios, Number(correlated), seed].map(String);
    return JSON.parse(execFileSync(join(folder, "tests/bench/twostage_bench"), words).toString());
  };
}

/** Takes the time from the search's last report, so that passing the instance is left out. */
function searchWith(solver) {
  warmUp(solver);
  return (options) => {
    let last;
    solver.solve(solver.generate(options), { onProgress: (progress) => (last = progress) });
    return last;
  };
}

export async function run({ solver, quick }) {
  await buildApi({ simd: false });
  const scalar = await import(pathToFileURL(join(root, "build/dist-scalar/index.js")).href);
  const searches = [await nativeSearch(), searchWith(solver), searchWith(await scalar.load())];

  const rows = families.map(([name, options]) => {
    const times = searches.map(() => []);
    for (const seed of quick ? [1] : SEEDS) {
      const rounds = Array.from({ length: REPEATS }, () =>
        searches.map((search) => search({ ...options, seed })),
      );
      if (new Set(rounds.flat().map(({ value, nodes }) => `${value} ${nodes}`)).size > 1) {
        throw new Error(`${name}, seed ${seed}: the builds search differently.`);
      }
      times.forEach((own, at) => own.push(Math.min(...rounds.map((round) => round[at].seconds))));
    }
    const [native, simd, plain] = times.map(geometricMean);
    return [name, duration(native), duration(simd), ratio(simd / native), ratio(plain / simd)];
  });
  return {
    columns: ["Instances", "Native", "WebAssembly", "WebAssembly ÷ native", "Gain from SIMD"],
    rows,
    notes: [`The least of ${REPEATS} runs. All three builds visit the same number of nodes.`],
  };
}
