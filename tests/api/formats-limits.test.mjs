/** Files at and past the limits. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertInvalid } from "./support/files.mjs";
import { sheetData, workbook } from "./support/workbook.mjs";
import { solver } from "./support/solver.mjs";

const times = (length, make) => Array.from({ length }, (_, at) => make(at));

const assertTooLarge = (file, message) => assertInvalid(file, message, "too-large");

test("more than 64 MB, also once unpacked", () => {
  assertTooLarge(new Uint8Array(2 ** 26 + 1), /64 MB/);
  const file = Buffer.from(workbook(sheetData([["u", "v"]]) + " ".repeat(1e6)));
  const size = file.lastIndexOf("xl/s.xml") - 22;
  file.writeUInt32LE(2 ** 26, size);
  assertTooLarge(file, /once unpacked.*64 MB/);
  file.writeUInt32LE(100, size);
  assertInvalid(file, /damaged/);
});

test("more than 200,000 vertices", () => {
  assertTooLarge("p edge 2000000000 0", /200,000/);
  assertTooLarge(`u,v,w\n${times(100_001, (at) => `a${at},b${at},1`).join("\n")}`, /200,000/);
  assert.equal(solver.parse("p edge 200000 0").instance.vertices.length, 200_000);
});

test("more than 10,000 scenarios", () => {
  const wide = (count) =>
    `u,v,first,${times(count, (s) => `s${s + 1}`)}\na,b${",1".repeat(count + 1)}`;
  assert.equal(solver.parse(wide(10_000)).instance.scenarios.length, 10_000);
  assertTooLarge(wide(10_001), /10,000/);
  assertTooLarge(wide(50_000), /10,000/);
  assertTooLarge(`u,v,scenario,w\n${times(10_002, (s) => `a,b,${s},1`).join("\n")}`, /10,000/);
  const link = { source: 0, target: 1, first: 1, second: times(10_001, () => 1) };
  assertTooLarge(JSON.stringify({ links: [link] }), /10,000/);
});

test("more than 10 million weights, written or only implied", () => {
  const header = `u,v,first,${times(99, (s) => `s${s + 1}`)}\n`;
  assertTooLarge(header + `a,b${",1".repeat(100)}\n`.repeat(101_000), /^101,001 edges.*10 million/);
  assertTooLarge(`[${"1,".repeat(10_000_001)}1]`, /10 million/);
  assertTooLarge("p edge 2 6000000", /10 million/);
  assertTooLarge(`p edge 2 1\n${`e 1 2${" 1".repeat(100)}\n`.repeat(101_000)}`, /^101,000 edges/);
  const sparse = times(5000, (at) => `a,b${at},${at},1`);
  assertTooLarge(`u,v,scenario,w\n${sparse.join("\n")}`, /10 million/);
  const keys = times(5000, (at) => `<key id="w${at}" for="edge"><default>1</default></key>`);
  const edges = '<edge source="a" target="b"/>'.repeat(5000);
  assertTooLarge(`<graphml>${keys.join("")}<graph>${edges}</graph></graphml>`, /10 million/);
});

test("nesting deeper than 64", () => {
  assertTooLarge("[".repeat(1e6), /^line 1: .*64 levels/);
  assertTooLarge(`<graphml>${"<a>".repeat(1e6)}`, /^line 1: .*64 levels/);
  const nested = (depth) => `{"links":[],"a":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`;
  assert.deepEqual(solver.parse(nested(64)).instance.edges, []);
  assertTooLarge(nested(65), /64 levels/);
});
