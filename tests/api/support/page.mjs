import { build } from "esbuild";
import { join } from "node:path";
import { root } from "../../../wasm/scripts/run.mjs";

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
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
