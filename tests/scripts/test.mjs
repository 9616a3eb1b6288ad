/** Runs every stage of the test suite, or those named: `npm test -- native api`. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildSanitized, jobs, make } from "../../wasm/scripts/cmake.mjs";
import { configureEmscripten } from "../../wasm/scripts/compile.mjs";
import { inBackground, root, run, whenMain } from "../../wasm/scripts/run.mjs";
import { lint } from "./lint.mjs";

/** Node reads these whenever it starts, which the API tests make it do hundreds of times. */
const NO_CERTIFICATES = { NODE_EXTRA_CA_CERTS: undefined };

/** @param {string} folder */
const doctest = (folder) =>
  run("ctest", ["--test-dir", folder, "--output-on-failure", "--no-tests=error", "-j", jobs]);

/**
 * @param {string} folder
 * @param {NodeJS.ProcessEnv} [env]
 */
function nodeTests(folder, env) {
  const files = readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".test.mjs"))
    .map((name) => join(folder, name));
  const options = ["--test", "--test-reporter=spec", `--test-concurrency=${jobs}`];
  return run(process.execPath, [...options, ...files], { env });
}

/**
 * Stages run side by side, each once those in `after` have ended. A stage in the background fills
 * the time in which the others wait, and its output is shown when it ends.
 * @typedef {object} Stage
 * @property {() => Promise<unknown>} work
 * @property {string[]} [after]
 * @property {boolean} [needsBuild]
 * @property {boolean} [background]
 */

/** @type {Record<string, Stage>} */
const STAGES = {
  build: { work: () => run(process.execPath, ["web/scripts/release.mjs"]) },
  api: { needsBuild: true, work: () => nodeTests("tests/api", NO_CERTIFICATES) },
  browser: {
    needsBuild: true,
    after: ["api"],
    work: () =>
      run(join(root, "node_modules/.bin/playwright"), ["test", "-c", "tests/browser", "-j", jobs]),
  },
  native: { background: true, work: async () => doctest(await buildSanitized()) },
  wasm: {
    background: true,
    // It shares its folder with the build.
    after: ["build", "native"],
    async work() {
      const folder = await configureEmscripten({ tests: true });
      await make(folder, "twostage_tests");
      await doctest(folder);
    },
  },
  lint: { background: true, work: () => lint() },
  // Packing writes dist/ afresh, and the library that it installs is the native stage's.
  package: {
    needsBuild: true,
    after: ["api", "browser", "native"],
    work: () => nodeTests("tests/package"),
  },
};

const seconds = () => Math.round(performance.now() / 1000);

/**
 * Resolves to the stage's line of the summary.
 * @param {string} name
 * @param {Stage} stage
 */
async function runStage(name, { work, background }) {
  const started = seconds();
  const heading = `\n== ${name}\n`;
  const log = [heading];
  let outcome = "passed";
  try {
    if (!background) process.stderr.write(heading);
    await (background ? inBackground(log, work) : work());
  } catch (error) {
    outcome = `FAILED: ${error instanceof Error ? error.message : error}`;
    process.exitCode = 1;
  }
  if (background) process.stderr.write(log.join(""));
  const span = [started, seconds()].map((time) => String(time).padStart(4)).join(" to ");
  return `${name.padEnd(8)}${span} s  ${outcome}`;
}

await whenMain(import.meta.url, async () => {
  const known = Object.keys(STAGES);
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no stage "${unknown}". Choose from ${known.join(", ")}.`);
  const building = chosen.some((name) => STAGES[name].needsBuild);
  const names = known.filter((name) => chosen.includes(name) || (name === "build" && building));

  /** @type {Map<string, Promise<string>>} */
  const runs = new Map();
  for (const name of names) {
    const { after = [], needsBuild, background, work } = STAGES[name];
    const earlier = [...after, ...(needsBuild ? ["build"] : [])].map((other) => runs.get(other));
    const stage = { work, background: background && names.length > 1 };
    runs.set(
      name,
      Promise.all(earlier).then(() => runStage(name, stage)),
    );
  }
  const summary = await Promise.all(runs.values());
  console.error(`\n${summary.join("\n")}\nThe whole took ${seconds()} s.`);
});
