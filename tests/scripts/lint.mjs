/**
 * Checks formatting, lint and types: of the named files and folders, or of everything.
 * --fix rewrites what can be mended mechanically. --quick leaves out clang-tidy and tsc.
 */
import { readdirSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root, run, whenMain } from "../../wasm/scripts/run.mjs";
import { clangTool } from "../../wasm/scripts/setup.mjs";
import { checkIncludes } from "./core-layers.mjs";
import { clangTidy } from "./tidy.mjs";

const EVERYTHING = ["core", "wasm", "web", "tests"];
const TYPED_PROJECTS = {
  "wasm/src/": "wasm",
  "web/(src|site|course)/": "web",
  "web/offline/": "web/offline",
  "/scripts/": "tests/scripts",
};

/** @param {string[]} paths */
function filesIn(paths) {
  return paths
    .flatMap((path) =>
      statSync(path).isDirectory()
        ? readdirSync(path, { recursive: true, encoding: "utf8" }).map((name) => join(path, name))
        : [path],
    )
    .map((path) => relative(root, path))
    .filter((path) => !path.startsWith("tests/fixtures/"));
}

/**
 * @param {string} name
 * @param {string[]} args
 */
const npmTool = (name, args) => run(join(root, "node_modules/.bin", name), args);

/** @param {{ paths?: string[], fix?: boolean, quick?: boolean }} [options] */
export async function lint({ paths = [], fix = false, quick = false } = {}) {
  const files = filesIn(paths.length > 0 ? paths : EVERYTHING.map((name) => join(root, name)));
  /** @type {string[]} */
  const failed = [];
  /**
   * @param {string} name
   * @param {RegExp} pattern
   * @param {(files: string[]) => Promise<void>} tool
   */
  async function check(name, pattern, tool) {
    const chosen = files.filter((file) => pattern.test(file));
    if (chosen.length > 0) await tool(chosen).catch(() => failed.push(name));
  }

  await check("clang-format", /\.[ch]pp$/, (chosen) =>
    run(clangTool("clang-format"), [...(fix ? ["-i"] : ["--dry-run", "--Werror"]), ...chosen]),
  );
  await check("includes", /^core\/.*\.[ch]pp$/, checkIncludes);
  await check("eslint", /\.(ts|m?js)$/, (chosen) =>
    npmTool("eslint", [
      "-c",
      "tests/scripts/eslint.config.mjs",
      ...(fix ? ["--fix"] : []),
      ...chosen,
    ]),
  );
  await check("prettier", /\.(ts|m?js|css|html)$/, (chosen) =>
    npmTool("prettier", ["--log-level=warn", fix ? "--write" : "--check", ...chosen]),
  );
  if (!quick) {
    for (const [part, project] of Object.entries(TYPED_PROJECTS)) {
      await check(`tsc (${project})`, new RegExp(`${part}.*\\.m?[jt]s$`), () =>
        npmTool("tsc", [
          "-p",
          project,
          "--incremental",
          "--tsBuildInfoFile",
          `build/tsc/${project}.json`,
        ]),
      );
    }
    await check("clang-tidy", /^(core|tests\/core|wasm\/bindings)\/.*\.cpp$/, clangTidy);
  }
  if (failed.length > 0) throw new Error(`Lint failed: ${failed.join(", ")}.`);
}

await whenMain(import.meta.url, () => {
  const { values, positionals } = parseArgs({
    options: { fix: { type: "boolean" }, quick: { type: "boolean" } },
    allowPositionals: true,
  });
  const here = process.env.INIT_CWD ?? process.cwd();
  return lint({ paths: positionals.map((path) => resolve(here, path)), ...values });
});
