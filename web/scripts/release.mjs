/** Writes the whole of dist/ afresh: the API and its types, the command line, the page, notices. */
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildApi } from "../../wasm/scripts/build.mjs";
import { notices } from "../../wasm/scripts/notices.mjs";
import { root, whenMain } from "../../wasm/scripts/run.mjs";
import { buildWeb } from "./build.mjs";

export async function buildRelease() {
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  const sources = [...(await buildApi({ types: true })), ...(await buildWeb()).keys()];
  writeFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), `${notices(sources)}\n`);

  const gzipped = gzipSync(readFileSync(join(dist, "twostage.html")), { level: 9 }).length;
  console.error(`Built dist/. twostage.html is ${Math.round(gzipped / 1000)} kB gzipped.`);
}

await whenMain(import.meta.url, buildRelease);
