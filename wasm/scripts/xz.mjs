/** Packs bytes as .xz, with the compressor that CMake holds. wasm/src/binary/xz.ts unpacks them. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.mjs";

/**
 * The result is kept under the bytes' hash, since packing the engine takes longer than bundling.
 * @param {Uint8Array} bytes
 */
export async function packXz(bytes) {
  const folder = join(root, "build/xz");
  const packed = join(folder, `${createHash("sha256").update(bytes).digest("hex")}.xz`);
  if (!existsSync(packed)) {
    // Builds may run side by side, so each works under a name of its own.
    const [input, output] = ["in", "out"].map((end) => `${packed}.${process.pid}.${end}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(input, bytes);
    const script = join(root, "wasm/scripts/xz.cmake");
    await run("cmake", [`-DINPUT=${input}`, `-DOUTPUT=${output}`, "-P", script]);
    renameSync(output, packed);
    rmSync(input);
  }
  return readFileSync(packed);
}
