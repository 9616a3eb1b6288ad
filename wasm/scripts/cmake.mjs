/** Configures and builds the CMake project, natively or with Emscripten. */
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { findProgram, root, run } from "./run.mjs";

export const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());

const env = {
  // Debian's Emscripten finds its own JavaScript tools only through this when Node is not Debian's.
  NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter),
  CCACHE_BASEDIR: root,
  CCACHE_NOHASHDIR: "1",
};

/**
 * @param {string} folder
 * @param {{ emscripten?: boolean, settings?: Record<string, string> }} options
 */
export async function configure(folder, { emscripten = false, settings = {} }) {
  const args = ["-S", root, "-B", folder];
  const fresh = !existsSync(join(folder, "CMakeCache.txt"));
  if (fresh && findProgram("ninja")) args.push("-GNinja");
  args.push(`-DCMAKE_CXX_COMPILER_LAUNCHER=${findProgram("ccache") ?? ""}`);
  args.push(...Object.entries(settings).map(([name, value]) => `-D${name}=${value}`));
  // The default emulator passes flags that Node no longer knows.
  if (emscripten) args.push(`-DCMAKE_CROSSCOMPILING_EMULATOR=${process.execPath}`);
  if (emscripten) await run("emcmake", ["cmake", ...args], { env, show: "failure" });
  else await run("cmake", args, { env, show: "failure" });
}

/**
 * @param {string} folder
 * @param {string} [target]
 */
export function make(folder, target = "all") {
  return run("cmake", ["--build", folder, "--target", target, "--parallel", jobs], { env });
}

/** Builds the library and its tests under the sanitizers, and returns the folder. */
export async function buildSanitized() {
  const folder = join(root, "build/sanitize");
  // Higher levels compile several times more slowly under the sanitizers.
  const flags = { CMAKE_BUILD_TYPE: "Debug", CMAKE_CXX_FLAGS_DEBUG: "-Og -g1" };
  await configure(folder, { settings: { TWOSTAGE_SANITIZE: "ON", ...flags } });
  await make(folder);
  return folder;
}
