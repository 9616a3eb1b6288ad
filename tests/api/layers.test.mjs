import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { Linter } from "eslint";
import { circles } from "../scripts/circles.mjs";
import { layers } from "../scripts/layers.mjs";

const config = { plugins: { house: { rules: { layers } } }, rules: { "house/layers": "error" } };
const faults = (file, code, folder = "web/src") =>
  new Linter()
    .verify(code, config, `${folder}/${file}`)
    .map(({ message }) => message)
    .join();

test("the linter lets imports run down the layers, and through the entries", () => {
  const code =
    'import "./a.js"; import "../../state/a.js"; import "../view.ts"; import "#wasm/model";';
  assert.equal(faults("views/play/index.js", code), "");
});

test("the linter refuses every other import", () => {
  assert.match(faults("state/a.js", 'import "../app/app.ts";'), /app is not one/);
  assert.match(faults("views/play/a.js", 'export * from "../lab/a.js";'), /views\/lab is not one/);
  assert.match(faults("app/a.js", 'import("../../../wasm/src/types.ts");'), /only through/);
  assert.match(faults("app/a.js", 'export { a } from "#wasm/fifth";'), /only through/);
  assert.match(faults("app/a.js", 'import "../new/a.js";'), /Give new its place/);
});

test("the linter lets only the package's front use the page's pictures", () => {
  const inLibrary = (file, path) => faults(file, `import "${path}";`, "wasm/src");
  assert.equal(inLibrary("cli/a.js", "#web/settings") + inLibrary("cli/a.js", "../draw.ts"), "");
  assert.equal(inLibrary("a.js", "../../core/generators/families.json"), "");
  assert.match(inLibrary("formats/a.js", "#web/draw"), /Only index.ts, draw.ts, cli may/);
  assert.match(inLibrary("formats/a.js", "../draw.ts"), /Only index.ts, draw.ts, cli may/);
  assert.match(inLibrary("cli/a.js", "../../../web/src/scene/scene.ts"), /only through/);
  assert.match(faults("app/a.js", 'import "#web/draw";'), /only through/);
});

test("the linter names a circle of files, and lets other imports pass", () => {
  const rules = { plugins: { house: { rules: { circles } } }, rules: { "house/circles": "error" } };
  const check = (code) =>
    new Linter().verify(code, { ...rules, files: ["**/*.ts"] }, resolve("wasm/src/marshal.ts"));
  assert.deepEqual(check('import "./packed.ts";'), []);
  assert.match(
    check('export * from "./index.ts";')[0].message,
    /index.ts → solver.ts → marshal.ts/,
  );
});
