import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../wasm/scripts/run.mjs";

// Two types of one name compile and link without a word, and then share one destructor.
test("no two headers of the core define a type of the same name", () => {
  const core = join(root, "core");
  const headers = readdirSync(core, { recursive: true }).filter((name) => name.endsWith(".hpp"));
  const homes = new Map();
  for (const header of headers) {
    const source = readFileSync(join(core, header), "utf8");
    for (const [, name] of source.matchAll(/^(?:class|struct|enum class) (\w+)[^;\n<]*[{<]/gm)) {
      assert.equal(homes.get(name) ?? header, header, `${name} is defined twice`);
      homes.set(name, header);
    }
  }
  assert.ok(homes.has("Instance"));
});
