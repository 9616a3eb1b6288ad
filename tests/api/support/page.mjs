import { build } from "esbuild";
import { join } from "node:path";
import { root } from "../../../wasm/scripts/run.mjs";

/** The store imports the worker's code, and needs it only once it starts to solve. */
const withoutWorker = {
  name: "without-worker",
  setup({ onResolve, onLoad }) {
    const filter = /^#(solver-program|engine-bytes)$/;
    onResolve({ filter }, ({ path }) => ({ path, namespace: "absent" }));
    onLoad({ filter, namespace: "absent" }, () => ({ contents: "export default null" }));
  },
};

/**
 * All that these modules of web/src export. They must not need a page.
 * @param {string[]} paths
 */
export async function importFromPage(...paths) {
  const contents = paths.map((path) => `export * from "./${path}";`).join("");
  const stdin = { contents, resolveDir: join(root, "web/src") };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    write: false,
    plugins: [withoutWorker],
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
