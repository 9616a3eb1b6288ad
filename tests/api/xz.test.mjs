/** The page's own decoder, against the compressor that the build uses. */
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { packXz } from "../../wasm/scripts/xz.mjs";
import { importFromPage } from "./support/page.mjs";

const { unpackXz } = await importFromPage("../../wasm/src/binary/xz.ts");

const noise = (seed, outputLength) =>
  createHash("shake256", { outputLength }).update(seed).digest();

test("the engine, text, noise and long runs unpack as they were", async () => {
  const engine = readFileSync(new URL("../../build/engine/engine.wasm", import.meta.url));
  const text = Buffer.from("now or later, ".repeat(5000));
  const mixed = Buffer.concat([noise("a", 140_000), text, noise("b", 200_000), text]);
  for (const bytes of [engine, text, mixed, Buffer.alloc(3e6), Buffer.from("x")]) {
    assert.ok(bytes.equals(unpackXz(await packXz(bytes))), `${bytes.length} bytes`);
  }
});
