/**
 * npm's `prepare` step. It builds for `npm pack` and for an install from a git URL or a folder,
 * but not for a plain `npm install` in the checkout, which should only fetch dependencies.
 */
import { realpathSync } from "node:fs";
import { sep } from "node:path";
import { root, run, whenMain } from "./run.mjs";

await whenMain(import.meta.url, async () => {
  const { INIT_CWD = root, npm_command: command = "" } = process.env;
  const inCheckout = (realpathSync(INIT_CWD) + sep).startsWith(root + sep);
  if (inCheckout && ["install", "ci"].includes(command)) return;
  await run(process.execPath, ["wasm/scripts/setup.mjs", "build"]);
  await run(process.execPath, ["web/scripts/release.mjs"]);
});
