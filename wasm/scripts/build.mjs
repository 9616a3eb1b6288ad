/**
 * Writes dist/index.js (the API, with the engine inlined) and dist/cli.js.
 * --types adds dist/types/. --no-simd writes to build/dist-scalar/ instead, for the benchmark.
 */
import { build } from "esbuild";
import { chmodSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bundleOptions } from "./bundle.mjs";
import { compile } from "./compile.mjs";
import { root, run, whenMain } from "./run.mjs";

/**
 * The command line takes the engine and the error class from the API's file beside it.
 * @type {import("esbuild").Plugin}
 */
const apiBeside = {
  name: "api-beside",
  setup(bundler) {
    bundler.onResolve({ filter: /\/(index|error)\.[jt]s$/ }, ({ path, resolveDir }) =>
      join(resolveDir, path, "..") === join(root, "wasm/src")
        ? { path: "./index.js", external: true }
        : undefined,
    );
  },
};

/**
 * Returns the paths of the sources that went into the bundles.
 * @param {{ simd?: boolean, types?: boolean }} [options]
 */
export async function buildApi({ simd = true, types = false } = {}) {
  const engine = await compile({ simd });
  const folder = join(root, simd ? "dist" : "build/dist-scalar");

  const api = await build(
    bundleOptions(engine, {
      entryPoints: ["wasm/src/index.ts"],
      outfile: join(folder, "index.js"),
      format: "esm",
    }),
  );
  const inputs = Object.keys(api.metafile.inputs);

  if (existsSync(join(root, "wasm/src/cli/main.ts"))) {
    const cli = await build(
      bundleOptions(engine, {
        entryPoints: ["wasm/src/cli/main.ts"],
        outfile: join(folder, "cli.js"),
        format: "esm",
        platform: "node",
        mainFields: ["browser", "module", "main"],
        banner: { js: "#!/usr/bin/env node" },
        plugins: [apiBeside],
      }),
    );
    chmodSync(join(folder, "cli.js"), 0o755);
    inputs.push(...Object.keys(cli.metafile.inputs));
  }

  if (types) {
    rmSync(join(root, "dist/types"), { recursive: true, force: true });
    await run(join(root, "node_modules/.bin/tsc"), ["-p", "wasm/tsconfig.types.json"]);
  }
  return inputs;
}

await whenMain(import.meta.url, () => {
  const { values } = parseArgs({
    options: { "no-simd": { type: "boolean" }, types: { type: "boolean" } },
  });
  return buildApi({ simd: !values["no-simd"], types: values.types });
});
