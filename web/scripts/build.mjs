/** Writes dist/embed.js, dist/site/ and dist/twostage.html. --debug leaves the script unminified. */
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root, whenMain } from "../../wasm/scripts/run.mjs";
import { bundleScript } from "./bundle.mjs";

/** @param {{ minify?: boolean }} [settings] */
export async function buildWeb(settings) {
  const { script, sizes } = await bundleScript("web/src/embed.ts", settings);
  const dist = join(root, "dist");
  mkdirSync(join(dist, "site"), { recursive: true });
  cpSync(join(root, "web/site"), join(dist, "site"), { recursive: true });
  writeFileSync(join(dist, "embed.js"), script);
  writeFileSync(join(dist, "site/embed.js"), script);
  const page = readFileSync(join(root, "web/site/index.html"), "utf8");
  const inlined = page.replace('<script src="embed.js">', () => `<script>${script}`);
  writeFileSync(join(dist, "twostage.html"), inlined);
  return sizes;
}

await whenMain(import.meta.url, () => {
  const { values } = parseArgs({ options: { debug: { type: "boolean" } } });
  return buildWeb({ minify: !values.debug });
});
