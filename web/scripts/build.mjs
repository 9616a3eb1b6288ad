/**
 * Writes dist/embed.js, dist/widget.js, dist/site/ and dist/twostage.html.
 * --debug leaves the script unminified. --sizes lists what takes the room.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { notices } from "../../wasm/scripts/notices.mjs";
import { root, whenMain } from "../../wasm/scripts/run.mjs";
import { standalonePage } from "../src/share/standalone.js";
import { bundleScript } from "./bundle.mjs";
import { coursePages } from "./course.mjs";

/**
 * Wraps the bundle in a function whose text "Save as page" can read back without a request.
 * @param {string} bundle
 * @param {string} licences
 */
function selfContained(bundle, licences) {
  // Inside an HTML script element, this sequence can keep the end tag from being seen.
  const code = bundle.replaceAll("<!--", "<\\x21--");
  return `function twostageScript(besideSite) {\n${code}/*!\n${licences.replaceAll("*/", "* /")}\n*/\n}`;
}

/**
 * A notebook evaluates this module for each widget. All use the first copy's parts, since the
 * page's elements are that copy's. They are found as in web/src/lent.ts.
 * @param {string} script
 */
function widgetModule(script) {
  return `${script}
const lent = () => globalThis[Symbol.for("twostage.lent")];
if (!lent()) twostageScript(false);
export default lent().widget ?? (() => ({
  render({ el }) {
    el.textContent = "This page has already loaded an older embed.js of twostage. Remove or renew it, and reload.";
  },
}));
`;
}

/**
 * The service worker, told its files. Their hash changes its bytes, which makes browsers renew it.
 * @param {Map<string, string>} files
 */
function serviceWorker(files) {
  const hash = createHash("sha256")
    .update(JSON.stringify([...files]))
    .digest("hex");
  const deployment = { version: hash.slice(0, 16), files: [...files.keys()] };
  const source = readFileSync(join(root, "web/offline/service-worker.js"), "utf8");
  return `const DEPLOYMENT = ${JSON.stringify(deployment)};\n${source}`;
}

/**
 * @param {string} entry
 * @param {{ minify?: boolean }} [settings]
 */
async function buildScript(entry, settings) {
  const { script: bundle, sizes } = await bundleScript(entry, settings);
  const licences = notices(sizes.keys());
  const script = selfContained(bundle, licences);
  // The byte order mark has it read as UTF-8 whatever the server and the host page declare.
  const file = (/** @type {boolean} */ besideSite) => `\uFEFF(${script})(${besideSite});\n`;
  return { script, file, licences, sizes };
}

/**
 * Returns the bytes that each source takes in embed.js.
 * @param {{ minify?: boolean }} [settings]
 */
export async function buildWeb(settings) {
  const embed = await buildScript("web/src/embed.ts", settings);
  const course = await buildScript("web/course/course.ts", settings);

  const shell = join(root, "web/site");
  const site = new Map(
    readdirSync(shell).map((name) => [name, readFileSync(join(shell, name), "utf8")]),
  );
  site.set("embed.js", embed.file(true)).set("licences.txt", `\uFEFF${embed.licences}\n`);
  for (const [name, text] of coursePages()) site.set(`course/${name}`, text);
  site.set("course/course.js", course.file(false));
  site.set("service-worker.js", serviceWorker(site));
  // It is there to be downloaded, so visitors do not store it for use offline.
  const widget = widgetModule(embed.script);
  site.set("widget.js", widget);

  const dist = join(root, "dist");
  mkdirSync(join(dist, "site/course"), { recursive: true });
  for (const [name, text] of site) writeFileSync(join(dist, "site", name), text);
  writeFileSync(join(dist, "embed.js"), embed.file(false));
  writeFileSync(join(dist, "widget.js"), widget);
  writeFileSync(join(dist, "twostage.html"), standalonePage({ script: embed.script }));
  return embed.sizes;
}

/** @param {Map<string, number>} sizes */
function printSizes(sizes) {
  /** @type {Map<string, number>} */
  const parts = new Map();
  for (const [path, bytes] of sizes) {
    const part = /node_modules\/(d3|(@[^/]+\/)?[^/]+)|^\w+\/src(\/views)?(\/\w+\/)?/.exec(path);
    const name = part?.[1] ?? part?.[0] ?? path;
    parts.set(name, (parts.get(name) ?? 0) + bytes);
  }
  for (const [name, bytes] of [...parts].sort((a, b) => b[1] - a[1])) {
    console.log(`${(bytes / 1000).toFixed(1).padStart(8)} kB  ${name}`);
  }
}

await whenMain(import.meta.url, async () => {
  const { values } = parseArgs({
    options: { debug: { type: "boolean" }, sizes: { type: "boolean" } },
  });
  const sizes = await buildWeb({ minify: !values.debug });
  if (values.sizes) printSizes(sizes);
});
