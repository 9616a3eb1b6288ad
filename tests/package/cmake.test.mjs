import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, realpathSync, renameSync } from "node:fs";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { buildSanitized, configure } from "../../wasm/scripts/cmake.mjs";
import { findProgram, root } from "../../wasm/scripts/run.mjs";
import { userFolder } from "./support.mjs";

const { folder, run } = userFolder();

test("an installed library, moved elsewhere, serves find_package(twostage)", async () => {
  // The native stage has built this already.
  const build = await buildSanitized();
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
  const settings = [
    `-DCMAKE_PREFIX_PATH=${prefix}`,
    "-DCMAKE_EXE_LINKER_FLAGS=-fsanitize=address,undefined",
  ];
  run("cmake", ["-S", "user", "-B", "build", ...generator, ...settings]);
  run("cmake", ["--build", "build"]);
  // Waiting is best: 0.4 * 9 + 0.6 * 4.
  assert.equal(run(join(folder, "build/user"), []), "6\n");

  // The public headers need no internal one.
  const headers = readdirSync(join(prefix, "include/twostage"));
  const includes = headers.map((name) => `#include <twostage/${name}>\n`).join("");
  writeFileSync(join(folder, "all.cpp"), includes);
  run(process.env.CXX ?? "c++", ["-std=c++17", "-fsyntax-only", "-Iprefix/include", "all.cpp"]);
});

test("the library compiles against LEMON's unpacked sources, which lack config.h", async () => {
  const build = join(folder, "unpacked-build");
  await configure(build, { settings: { TWOSTAGE_TESTS: "OFF" } });
  const lemon = realpathSync(join(build, "include-lemon/lemon"));
  const unpacked = join(folder, "lemon-1.3.1");
  const filter = (path) => !path.endsWith("/config.h");
  cpSync(lemon, join(unpacked, "lemon"), { recursive: true, filter });
  await configure(build, { settings: { LEMON_INCLUDE_DIR: unpacked } });

  const commands = JSON.parse(readFileSync(join(build, "compile_commands.json"), "utf8"));
  const user = commands.find(({ file }) => readFileSync(file, "utf8").includes("/lemon.hpp"));
  const headers = join(folder, "headers.txt");
  run("sh", ["-c", `${user.command} -fsyntax-only -MD -MF "${headers}"`], { cwd: user.directory });
  // The system's own copy is on the compiler's path too, and must not be what was read.
  const configs = readFileSync(headers, "utf8").match(/\S*lemon\/config\.h/g);
  assert.deepEqual([...new Set(configs)], [join(build, "include-lemon-config/lemon/config.h")]);
});
