import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { configure, make } from "../../wasm/scripts/cmake.mjs";
import { findProgram, root } from "../../wasm/scripts/run.mjs";
import { userFolder } from "./support.mjs";

const { folder, run } = userFolder();

test("an installed library, moved elsewhere, serves find_package(twostage)", async () => {
  // Unoptimised, which is quickest and leaves every reference for the linker to resolve.
  const build = join(root, "build/package");
  await configure(build, { settings: { CMAKE_BUILD_TYPE: "None", TWOSTAGE_TESTS: "OFF" } });
  await make(build);
  run("cmake", ["--install", build, "--prefix", "staged"]);
  const prefix = join(folder, "prefix");
  renameSync(join(folder, "staged"), prefix);

  for (const file of readdirSync(prefix, { recursive: true })) {
    if (!/\.(cmake|hpp)$/.test(file)) continue;
    const text = readFileSync(join(prefix, file), "utf8");
    assert.ok(!text.includes(root), `${file} names the checkout`);
    assert.doesNotMatch(text, /lemon\/|twostage_lemon/, `${file} needs LEMON`);
  }

  cpSync(join(root, "tests/package/cmake-user"), join(folder, "user"), { recursive: true });
  const generator = findProgram("ninja") ? ["-GNinja"] : [];
  run("cmake", ["-S", "user", "-B", "build", ...generator, `-DCMAKE_PREFIX_PATH=${prefix}`]);
  run("cmake", ["--build", "build"]);
  // Waiting is best: 0.4 * 9 + 0.6 * 4.
  assert.equal(run(join(folder, "build/user"), []), "6\n");

  // The public headers need no internal one.
  const headers = readdirSync(join(prefix, "include/twostage"));
  const includes = headers.map((name) => `#include <twostage/${name}>\n`).join("");
  writeFileSync(join(folder, "all.cpp"), includes);
  run(process.env.CXX ?? "c++", ["-std=c++17", "-fsyntax-only", "-Iprefix/include", "all.cpp"]);
});
