import assert from "node:assert/strict";
import { buildSync } from "esbuild";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { gzipSync } from "node:zlib";
import { root } from "../../wasm/scripts/run.mjs";
import { userFolder } from "./support.mjs";

const { folder, run } = userFolder();
const installed = join(folder, "node_modules/twostage");
const read = (path) => readFileSync(join(installed, path), "utf8");
const write = (name, text) => writeFileSync(join(folder, name), text);
/** With nothing on PATH but Node, so no compiler can be called. */
const bare = { env: { PATH: join(folder, "bin") } };

const INSTANCE = readFileSync(join(root, "tests/fixtures/cases/paper-chain.json"), "utf8");

const PROGRAM = `
  import { load, TwoStageError } from "twostage";
  const solver = await load();
  const { instance } = await solver.parse(${JSON.stringify(INSTANCE)});
  console.log(solver.solve(instance, { algorithm: "exact", timeLimit: 10 }).value);
  console.log(solver.draw(instance, solver.solve(instance), { scenario: 2 }).includes("<svg"));
  try {
    await solver.parse("{");
  } catch (error) {
    console.log(error instanceof TwoStageError);
  }`;

before(() => {
  run("npm", ["pack", "--pack-destination", folder], { cwd: root });
  const [tarball] = readdirSync(folder);
  write("package.json", '{ "type": "module" }');
  run("npm", ["install", "--offline", "--ignore-scripts", "--no-audit", `./${tarball}`]);
  mkdirSync(join(folder, "bin"));
  symlinkSync(process.execPath, join(folder, "bin/node"));
});

test("the package holds the built files, and needs nothing else", () => {
  for (const path of [
    "LICENSE",
    "dist/embed.js",
    "dist/widget.js",
    "dist/twostage.html",
    "dist/site/index.html",
  ]) {
    assert.ok(existsSync(join(installed, path)), path);
  }
  const { dependencies, scripts } = JSON.parse(read("package.json"));
  assert.equal(dependencies, undefined);
  assert.equal(scripts.preinstall ?? scripts.install ?? scripts.postinstall, undefined);
  for (const path of ["dist/index.js", "dist/cli.js", "dist/embed.js"]) {
    assert.ok(!read(path).includes(root), `${path} names the checkout`);
  }
  for (const path of ["dist/index.js", "dist/embed.js"]) {
    assert.ok(!read(path).includes("import.meta"), `${path} depends on its own address`);
  }
});

test("the notices cover what is bundled", () => {
  for (const path of ["dist/THIRD-PARTY-NOTICES.txt", "dist/twostage.html"]) {
    for (const name of ["LEMON", "Emscripten", "lit-html", "d3-force", "fflate"]) {
      assert.match(read(path), new RegExp(`^${name}\\b.*\\(`, "m"), `${name} in ${path}`);
    }
  }
});

test("the single file is under 1 MB gzipped, and it and the site hold the engine once", () => {
  const page = read("dist/twostage.html");
  assert.ok(gzipSync(page).length < 1_000_000);
  const site = read("dist/site/embed.js") + read("dist/site/course/course.js");
  for (const text of [page, site]) assert.equal(text.match(/"eN[\w+/]{2000}/g).length, 1);
});

test("it solves in Node", () => {
  write("main.js", PROGRAM);
  assert.equal(run("node", ["main.js"], bare), "17\ntrue\ntrue\n");
});

test("it survives a bundler that targets browsers", () => {
  const outfile = join(folder, "bundle.js");
  const stdin = { contents: PROGRAM, resolveDir: folder };
  buildSync({ stdin, outfile, bundle: true, format: "esm", minify: true });
  assert.equal(run("node", [outfile], bare), "17\ntrue\ntrue\n");
});

test("its command line solves and draws", () => {
  const bin = join(folder, "node_modules/.bin/twostage");
  const output = run(bin, ["solve", "-", "--json"], { ...bare, input: INSTANCE });
  assert.equal(JSON.parse(output).value, 17);
  run(bin, ["draw", "-", "--out", "plan.tex"], { ...bare, input: INSTANCE });
  assert.match(readFileSync(join(folder, "plan.tex"), "utf8"), /\\draw\[first stage\]/);
});

test("its types accept good use and reject bad", () => {
  write(
    "typed.ts",
    `declare const console: { log(value: number | boolean): void };
    ${PROGRAM}
    // @ts-expect-error There is no such algorithm.
    solver.solve(instance, { algorithm: "greedy" });
    const options: import("twostage").DrawOptions = { format: "tikz", scenario: "panels" };
    console.log(solver.draw(instance, null, options).length);
    // @ts-expect-error There is no such format.
    solver.draw(instance, null, { format: "png" });
    // @ts-expect-error What only the page needs is not public.
    solver.internal;`,
  );
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022"];
  assert.equal(run(join(root, "node_modules/.bin/tsc"), [...options, "typed.ts"]), "");
});

test("the README's program and command run", () => {
  const readme = readFileSync(join(installed, "README.md"), "utf8");
  const programs = [...readme.matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code);
  write("readme.js", `${programs.join("")}console.log(status, value > 0, Array.isArray(first));`);
  assert.equal(run("node", ["readme.js"], bare), "optimal true true\n");

  write("roads.csv", "u,v,first,dry,wet\na,b,3,1,9\nb,c,4,5,1\n");
  const [, words] = readme.match(/^twostage (solve roads\.csv.*)/m);
  const bin = join(folder, "node_modules/.bin/twostage");
  // Waiting with a – b and taking b – c now: 5 + 4.
  assert.equal(JSON.parse(run(bin, [...words.split(" "), "--json"], bare)).value, 9);
});
