/**
 * Runs clang-tidy. Nearly all of its time goes on the standard headers, so sources are joined into
 * batches that read those once. A batch that fails is halved until single files give the verdict.
 */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { configure, jobs } from "../../wasm/scripts/cmake.mjs";
import { root, run } from "../../wasm/scripts/run.mjs";
import { clangTool } from "../../wasm/scripts/setup.mjs";

const FOLDER = join(root, "build/tidy");
const MOST_IN_BATCH = 16;

/** @typedef {{ path: string, text: string, names: string[] }} Source */

/**
 * With the names that it declares at the margin. A name that is missed here costs only time.
 * @param {string} path
 * @returns {Source}
 */
function readSource(path) {
  const text = readFileSync(join(root, path), "utf8");
  const declared = /^(?!namespace)\w[\w:<>, &*]* (\w+)(?:\(|\{| [={:])/gm;
  return { path, text, names: [...text.matchAll(declared)].map(([, name]) => name) };
}

/**
 * Two files may give one name to private things, and those are kept apart.
 * @param {Source[]} sources
 */
function batchesOf(sources) {
  /** @type {Source[][]} */
  const batches = [];
  for (const source of sources) {
    const clashes = (/** @type {Source} */ other) =>
      other.names.some((name) => source.names.includes(name));
    const batch = batches.find((batch) => batch.length < MOST_IN_BATCH && !batch.some(clashes));
    if (batch) batch.push(source);
    else batches.push([source]);
  }
  return batches;
}

/** @param {Source[]} batch */
async function tidy(batch) {
  const tool = clangTool("clang-tidy");
  if (batch.length === 1) {
    return run(tool, ["--quiet", "-p", FOLDER, batch[0].path], { show: "failure" });
  }
  /** @type {{ file: string, command: string }[]} */
  const commands = JSON.parse(readFileSync(join(FOLDER, "compile_commands.json"), "utf8"));
  const flags = commands
    .filter(({ file }) => batch.some(({ path }) => file.endsWith(path)))
    .flatMap(({ command }) => command.match(/(?<= )(-[ID]|-isystem |-std=)\S+/g) ?? [])
    .map((flag) => flag.replace(" ", "").replaceAll('\\"', '"'));
  const joined = join(FOLDER, "batches", batch[0].path.replaceAll("/", "-"));
  writeFileSync(joined, batch.map(({ text }) => text).join("\n"));
  return run(tool, ["--quiet", joined, "--", ...new Set(flags)], { show: "never" });
}

/** @param {string[]} paths */
export async function clangTidy(paths) {
  await configure(FOLDER, {});
  mkdirSync(join(FOLDER, "batches"), { recursive: true });
  const queue = batchesOf(paths.map(readSource));
  let failures = 0;
  async function work() {
    for (let batch = queue.shift(); batch; batch = queue.shift()) {
      try {
        await tidy(batch);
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
