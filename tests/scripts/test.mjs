/** Runs every stage of the test suite, or those named: `npm test -- native api`. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { configure, jobs, make } from "../../wasm/scripts/cmake.mjs";
import { configureEmscripten } from "../../wasm/scripts/compile.mjs";
import { root, run, whenMain } from "../../wasm/scripts/run.mjs";
import { buildRelease } from "../../web/scripts/release.mjs";
import { lint } from "./lint.mjs";

/** @type {Promise<void> | undefined} */
let release;
const built = () => (release ??= buildRelease());

/** @param {string} folder */
async function doctest(folder) {
  await make(folder);
  await run("ctest", ["--test-dir", folder, "--output-on-failure", "--no-tests=error", "-j", jobs]);
}

/** @param {string} folder */
async function nodeTests(folder) {
  await built();
  const files = readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".test.mjs"))
    .map((name) => join(folder, name));
  const options = ["--test", "--test-reporter=spec", `--test-concurrency=${jobs}`];
  await run(process.execPath, [...options, ...files]);
}

/** @type {Record<string, () => Promise<void>>} */
const STAGES = {
  async native() {
    const folder = join(root, "build/sanitize");
    // Higher levels compile several times more slowly under the sanitizers.
    const flags = { CMAKE_BUILD_TYPE: "Debug", CMAKE_CXX_FLAGS_DEBUG: "-Og -g1" };
    await configure(folder, { settings: { TWOSTAGE_SANITIZE: "ON", ...flags } });
    await doctest(folder);
  },
  wasm: async () => doctest(await configureEmscripten({ tests: true })),
  api: () => nodeTests("tests/api"),
  package: () => nodeTests("tests/package"),
  async browser() {
    await built();
    await run(join(root, "node_modules/.bin/playwright"), [
      "test",
      "-c",
      "tests/browser",
      "-j",
      jobs,
    ]);
  },
  lint: () => lint(),
};

await whenMain(import.meta.url, async () => {
  const known = Object.keys(STAGES);
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no stage "${unknown}". Choose from ${known.join(", ")}.`);

  const summary = [];
  for (const name of chosen) {
    console.error(`\n== ${name}`);
    const started = Date.now();
    let outcome = "passed";
    try {
      await STAGES[name]();
    } catch (error) {
      outcome = `FAILED: ${error instanceof Error ? error.message : error}`;
      process.exitCode = 1;
    }
    const seconds = String(Math.round((Date.now() - started) / 1000));
    summary.push(`${name.padEnd(8)}${seconds.padStart(5)} s  ${outcome}`);
  }
  console.error(`\n${summary.join("\n")}`);
});
