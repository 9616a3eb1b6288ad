/** The esbuild settings shared by the API, the command line and the page. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { root } from "./run.mjs";

export const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/**
 * A plugin that answers imports of `name` with the text that `contents` makes.
 * @param {string} name
 * @param {() => string | Promise<string>} contents
 * @returns {import("esbuild").Plugin}
 */
export function virtualModule(name, contents) {
  const filter = new RegExp(`^${name}$`);
  return {
    name,
    setup(build) {
      build.onResolve({ filter }, ({ path }) => ({ path, namespace: "virtual" }));
      build.onLoad({ filter, namespace: "virtual" }, async () => ({ contents: await contents() }));
    },
  };
}

/**
 * @param {string} engine The folder that holds the compiled engine.
 * @param {import("esbuild").BuildOptions} options
 * @returns {import("esbuild").BuildOptions & { metafile: true }}
 */
export function bundleOptions(engine, options) {
  // The glue works out an address that it never fetches. A classic script has no import.meta, and a
  // user's bundler would go looking for the file.
  const glue = () =>
    readFileSync(join(engine, "engine.js"), "utf8").replaceAll("import.meta.url", '"file:///"');
  const bytes = () => {
    const packed = deflateSync(readFileSync(join(engine, "engine.wasm")), { level: 9 });
    return `export default "${packed.toString("base64")}";`;
  };
  return {
    absWorkingDir: root,
    bundle: true,
    target: "es2022",
    // A browser must be able to read the script to be told that it is too old.
    supported: { "class-static-blocks": false, "regexp-lookbehind-assertions": false },
    legalComments: "none",
    logLevel: "warning",
    ...options,
    metafile: true,
    // Hiding `define` keeps UMD dependencies from registering with a host page's RequireJS.
    define: { define: "undefined", TWOSTAGE_VERSION: JSON.stringify(version), ...options.define },
    plugins: [
      virtualModule("#engine", glue),
      virtualModule("#engine-bytes", bytes),
      ...(options.plugins ?? []),
    ],
  };
}
