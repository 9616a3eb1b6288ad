import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { Linter } from "eslint";
import { circles } from "../scripts/circles.mjs";
import { layers } from "../scripts/layers.mjs";

const config = { plugins: { house: { rules: { layers } } }, rules: { "house/layers": "error" } };
const faults = (file, code) =>
  new Linter()
    .verify(code, config, `web/src/${file}`)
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
