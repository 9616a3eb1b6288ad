import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";

/** A folder outside the checkout, and a way to run programs in it as a user's shell would. */
export function userFolder() {
  const folder = mkdtempSync(join(tmpdir(), "twostage-user-"));
  after(() => rmSync(folder, { recursive: true, force: true }));
  // `npm test` passes its own project down in these.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(config_local_prefix|package|lifecycle|command)|INIT_CWD|NODE_TEST)/.test(name),
  );
  const run = (program, args, options = {}) =>
    execFileSync(program, args, {
      cwd: folder,
      encoding: "utf8",
      stdio: "pipe",
      ...options,
      env: { ...Object.fromEntries(inherited), ...options.env },
    });
  return { folder, run };
}
