/** Keeps the page small, by leaving out parts of d3 that a bundler cannot see are unused. */
import { readFileSync } from "node:fs";
import { root } from "../../wasm/scripts/run.mjs";

/**
 * The parts of d3 that Observable Plot finds by name at run time, and that no chart of ours names:
 * maps, dates, colour schemes and their legends, diverging scales, and smoothed curves.
 */
const UNUSED = [
  /^geo(?!Transform)/,
  /^(time|utc)Format$|^scale(Time|Utc|Diverging|Symlog|Quantile)/,
  /^scheme(?!Observable10)|^interpolate(?!Number|Round|Rgb)|^axisBottom$/,
  /^curve(Basis|Bundle|Cardinal|CatmullRom|Natural)/,
];

/** @param {string} source */
function namesFromD3(source) {
  const list = /import \{([^}]*)\} from ['"]d3['"]/.exec(source)?.[1] ?? "";
  return list.split(",").map((entry) => entry.trim().split(" ")[0]);
}

/**
 * Gives Plot a d3 in which each unused part is a function that says so.
 * @type {import("esbuild").Plugin}
 */
export const leanD3 = {
  name: "lean-d3",
  setup(build) {
    build.onResolve({ filter: /^d3$/, namespace: "file" }, ({ importer }) => ({
      pluginData: importer,
      path: "d3",
      namespace: "lean-d3",
    }));
    build.onLoad({ filter: /./, namespace: "lean-d3" }, ({ pluginData: importer }) => {
      const names = namesFromD3(readFileSync(importer, "utf8"));
      const unused = names.filter((name) => UNUSED.some((pattern) => pattern.test(name)));
      const contents = `export * from "d3";
        function absent() { throw new Error("web/scripts/lean-d3.mjs leaves this part of d3 out."); }
        export { ${unused.map((name) => `absent as ${name}`).join()} };`;
      return { contents, resolveDir: root };
    });
  },
};
