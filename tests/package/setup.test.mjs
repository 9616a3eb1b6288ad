import assert from "node:assert/strict";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { findProgram, root } from "../../wasm/scripts/run.mjs";
import { userFolder } from "./support.mjs";

const { folder, run } = userFolder();

/** Runs the set-up with only these shell scripts on PATH. */
function setUpWith(name, programs) {
  const bin = join(folder, name);
  mkdirSync(bin);
  symlinkSync(findProgram("env"), join(bin, "env"));
  for (const [program, body] of Object.entries(programs)) {
    writeFileSync(join(bin, program), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  run(process.execPath, [join(root, "wasm/scripts/setup.mjs"), "build"], { env: { PATH: bin } });
}

test("with apt-get, it installs just what is missing", () => {
  const log = join(folder, "apt.log");
  setUpWith("debian", { "apt-get": `echo "$@" >> ${log}`, sudo: 'env "$@"', cmake: "", make: "" });
  const calls = "update\ninstall --yes --no-install-recommends emscripten\n";
  assert.equal(readFileSync(log, "utf8"), calls);
});

test("without apt-get, it names what is missing and how to get it", () => {
  assert.throws(
    () => setUpWith("elsewhere", { make: "" }),
    ({ status, stderr }) => status === 1 && /CMake: https.*\n {2}Emscripten: .*emsdk/.test(stderr),
  );
});

test("an emsdk on PATH is accepted", () => {
  assert.doesNotThrow(() => setUpWith("emsdk", { cmake: "", ninja: "", emcmake: "" }));
});

test("on Windows, it says at once that the build needs WSL", () => {
  const windows = 'data:text/javascript,Object.defineProperty(process,"platform",{value:"win32"})';
  assert.throws(
    () => run(process.execPath, ["--import", windows, join(root, "wasm/scripts/setup.mjs")]),
    ({ status, stderr }) => status === 1 && stderr.startsWith("On Windows the build needs WSL."),
  );
});
