/**
 * Runs clang-tidy. Nearly all of its time goes on the standard headers, so each target's sources are
 * joined into one batch. A batch that fails is halved until single files give the verdict.
 */
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { configure, jobs } from "../../wasm/scripts/cmake.mjs";
import { root, run } from "../../wasm/scripts/run.mjs";
import { clangTool } from "../../wasm/scripts/setup.mjs";

const FOLDER = join(root, "build/tidy");
const TARGETS = ["core/", "tests/", "wasm/"];

const isBinding = (/** @type {string} */ path) => path.startsWith("wasm/");

/**
 * The flags with which the native build compiles these files.
 * @param {string[]} paths
 */
function nativeFlags(paths) {
  /** @type {{ file: string, command: string }[]} */
  const commands = JSON.parse(readFileSync(join(FOLDER, "compile_commands.json"), "utf8"));
  const flags = commands
    .filter(({ file }) => paths.some((path) => file.endsWith(path)))
    .flatMap(({ command }) => command.match(/(?<= )(-[ID]|-isystem |-std=)\S+/g) ?? [])
    .map((flag) => flag.replace(" ", "").replaceAll('\\"', '"'));
  return [...new Set(flags)];
}

/** The bindings' flags, or null if clang-tidy is too old to read this Emscripten's headers. */
async function bindingFlags() {
  const own = execFileSync("em++", ["--cflags", "-fwasm-exceptions"], { encoding: "utf8" });
  const flags = [...nativeFlags(["core/solve.cpp"]), ...own.trim().split(" ")];
  flags.push(`-I${join(root, "wasm/bindings")}`);
  const probe = join(FOLDER, "batches/probe.cpp");
  writeFileSync(probe, "#include <emscripten/bind.h>\n");
  try {
    await run(clangTool("clang-tidy"), ["--quiet", probe, "--", ...flags], { show: "never" });
    return flags;
  } catch {
    console.error("clang-tidy cannot read this Emscripten's headers, so it skips wasm/bindings.");
    return null;
  }
}

/**
 * @param {string[]} batch
 * @param {string[] | null} forBindings
 */
async function tidy(batch, forBindings) {
  const [path] = batch;
  const flags = isBinding(path) ? forBindings : nativeFlags(batch);
  if (!flags) return;
  const alone = batch.length === 1;
  const file = alone ? path : join(FOLDER, "batches", path.replaceAll("/", "-"));
  if (!alone)
    writeFileSync(file, batch.map((it) => readFileSync(join(root, it), "utf8")).join("\n"));
  const show = alone ? "failure" : "never";
  await run(clangTool("clang-tidy"), ["--quiet", file, "--", ...flags], { show });
}

/** @param {string[]} paths */
export async function clangTidy(paths) {
  await configure(FOLDER, {});
  mkdirSync(join(FOLDER, "batches"), { recursive: true });
  const forBindings = paths.some(isBinding) ? await bindingFlags() : null;
  const batches = TARGETS.map((target) => paths.filter((path) => path.startsWith(target)));
  const queue = batches.filter((batch) => batch.length > 0);
  let failures = 0;
  async function work() {
    for (let batch = queue.shift(); batch; batch = queue.shift()) {
      try {
        await tidy(batch, forBindings);
      } catch {
        const half = batch.length >> 1;
        if (half === 0) failures++;
        else queue.push(batch.slice(0, half), batch.slice(half));
      }
    }
  }
  await Promise.all(Array.from({ length: Number(jobs) }, work));
  if (failures > 0) throw new Error(`clang-tidy found faults in ${failures} files.`);
}
