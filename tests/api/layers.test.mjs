import assert from "node:assert/strict";
import { test } from "node:test";
import { Linter } from "eslint";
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
