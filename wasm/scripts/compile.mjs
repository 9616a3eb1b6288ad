/**
 * Compiles core/ and the bindings to build/engine/{engine.js,engine.wasm}, unless they are current.
 * With --no-simd, to build/engine-scalar/.
 */
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { configure, make } from "./cmake.mjs";
import { root, whenMain } from "./run.mjs";

/** A hash of the relative path and contents of everything that the engine is made from. */
function sourceStamp() {
  const sources = ["core", "wasm/bindings"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(cpp|hpp|txt|cmake|json)$/.test(name))
      .map((name) => `${folder}/${name}`),
  );
  const hash = createHash("sha256");
  for (const path of ["CMakeLists.txt", "wasm/CMakeLists.txt", ...sources.sort()]) {
    hash.update(`${path}\0`).update(readFileSync(join(root, path)));
  }
  return hash.digest("hex");
}

/**
 * Configures the Emscripten build and returns its folder.
 * @param {{ simd?: boolean, tests?: boolean }} [options]
 */
export async function configureEmscripten({ simd = true, tests = false } = {}) {
  const folder = join(root, "build", simd ? "wasm" : "wasm-scalar");
  const settings = { TWOSTAGE_SIMD: simd ? "ON" : "OFF", TWOSTAGE_TESTS: tests ? "ON" : "OFF" };
  await configure(folder, { emscripten: true, settings });
  return folder;
}

/**
 * Brings the engine up to date and returns its folder.
 * @param {{ simd?: boolean }} [options]
 */
export async function compile({ simd = true } = {}) {
  const engine = join(root, "build", simd ? "engine" : "engine-scalar");
  const stampFile = join(engine, "stamp");
  const stamp = sourceStamp();
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return engine;

  const folder = await configureEmscripten({ simd });
  await make(folder, "twostage_engine");
  mkdirSync(engine, { recursive: true });
  for (const name of ["engine.js", "engine.wasm"]) {
    copyFileSync(join(folder, "wasm", name), join(engine, name));
  }
  writeFileSync(stampFile, stamp);
  return engine;
}

await whenMain(import.meta.url, () => {
  const { values } = parseArgs({ options: { "no-simd": { type: "boolean" } } });
  return compile({ simd: !values["no-simd"] });
});
