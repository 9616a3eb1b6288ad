/** Bundles a script for the browser, with the engine and the solver's program inlined. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { bundleOptions, virtualModule } from "../../wasm/scripts/bundle.mjs";
import { compile } from "../../wasm/scripts/compile.mjs";
import { root } from "../../wasm/scripts/run.mjs";

const starters = virtualModule("#starters", () => {
  const folder = join(root, "web/starters");
  const texts = readdirSync(folder).map((name) => [
    basename(name, ".js"),
    readFileSync(join(folder, name), "utf8").replaceAll("\r\n", "\n"),
  ]);
  return `export default ${JSON.stringify(Object.fromEntries(texts))};`;
});

/**
 * Returns a classic script, and the bytes that each source takes in it.
 * @param {string} entry
 * @param {{ minify?: boolean }} [settings]
 */
export async function bundleScript(entry, { minify = true } = {}) {
  const engine = await compile();
  /** @type {Map<string, number>} */
  const sizes = new Map();

  /** @param {import("esbuild").BuildOptions} options */
  async function bundle(options) {
    const { outputFiles = [], metafile } = await build(
      bundleOptions(engine, { format: "iife", write: false, minify, ...options }),
    );
    const [{ inputs }] = Object.values(metafile.outputs);
    for (const [path, { bytesInOutput }] of Object.entries(inputs)) {
      sizes.set(path, (sizes.get(path) ?? 0) + bytesInOutput);
    }
    return outputFiles[0].text;
  }

  const program = virtualModule("#solver-program", async () => {
    const body = await bundle({ entryPoints: ["web/src/solver/program.ts"], globalName: "api" });
    return `export default function () { "use strict"; ${body}; return api; }`;
  });
  const script = await bundle({
    entryPoints: [entry],
    loader: { ".css": "text", ".svg": "text", ".csv": "text" },
    plugins: [program, starters],
  });
  sizes.delete("virtual:#solver-program");
  return { script, sizes };
}
