import assert from "node:assert/strict";
import { test } from "node:test";
import { runScript, write } from "./support/cli.mjs";
import { blocksOf } from "./support/manual.mjs";

const blocks = (language) => blocksOf("getting-started", language);
const [fromScript, fromCommands] = blocks("text");
write("crews.csv", blocks("csv")[0]);

test("the first JavaScript prints what the page says", () => {
  const library = JSON.stringify(new URL("../../dist/index.js", import.meta.url));
  write("plan.mjs", blocks("js")[0].replace('"twostage"', library));
  const { stdout, stderr } = runScript('"$TWOSTAGE_NODE" plan.mjs');
  assert.deepEqual({ stdout, stderr }, { stdout: fromScript, stderr: "" });
});

test("the first commands print what the page says, with no warning", () => {
  const { status, stdout, stderr } = runScript(blocks("sh")[0]);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  for (const line of fromCommands.trim().split("\n")) assert.ok(stdout.includes(`${line}\n`), line);
});
