/** The built command line, run as a user runs it, in a folder that is removed afterwards. */
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import Papa from "papaparse";

export const CLI = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));

const cwd = mkdtempSync(join(tmpdir(), "twostage-cli-"));
process.on("exit", () => rmSync(cwd, { recursive: true, force: true }));

export const has = (name) => existsSync(join(cwd, name));
export const read = (name) => readFileSync(join(cwd, name), "utf8");
export const write = (name, data) => writeFileSync(join(cwd, name), data);

/** A line is split at its spaces, and a list is taken as it is. */
const argv = (line) => [CLI, ...(Array.isArray(line) ? line : (line.match(/\S+/g) ?? []))];

export const run = (line, input) =>
  spawnSync(process.execPath, argv(line), { cwd, input, encoding: "utf8", maxBuffer: 2 ** 27 });

/** Lines for a shell in which `twostage` is the command. It stops at the first that fails. */
export function runScript(lines) {
  const launcher = '#!/bin/sh\nexec "$TWOSTAGE_NODE" "$TWOSTAGE_CLI" "$@"\n';
  writeFileSync(join(cwd, "twostage"), launcher, { mode: 0o755 });
  const env = { ...process.env, TWOSTAGE_NODE: process.execPath, TWOSTAGE_CLI: CLI };
  const PATH = `${cwd}:${process.env.PATH}`;
  return spawnSync("sh", ["-ec", lines], { cwd, env: { ...env, PATH }, encoding: "utf8" });
}

/** What a command that must succeed prints. */
export function output(line, input) {
  const { status, stdout, stderr } = run(line, input);
  assert.equal(status, 0, stderr);
  return stdout;
}

export function assertFails(line, message, input) {
  const { status, stdout, stderr } = run(line, input);
  assert.match(stderr, message);
  assert.doesNotMatch(stderr, /^\s+at /m, "a stack trace");
  assert.deepEqual({ status, stdout }, { status: 2, stdout: "" });
}

/** A running command. `seen` grows as it prints, and `ended` resolves to that with its status. */
export function start(line, nodeOptions = []) {
  const child = spawn(process.execPath, [...nodeOptions, ...argv(line)], { cwd });
  const seen = { stdout: "", stderr: "" };
  for (const name of Object.keys(seen)) {
    child[name].setEncoding("utf8").on("data", (text) => (seen[name] += text));
  }
  const ended = new Promise((done) => child.on("close", (status) => done({ ...seen, status })));
  const until = async (condition) => {
    while (!condition()) {
      assert.equal(child.exitCode, null, `it ended early: ${seen.stderr}`);
      await setTimeout(10);
    }
  };
  return { child, seen, ended, until };
}

/** Node options under which standard error passes for a terminal. */
export const ON_TERMINAL = [
  "--import",
  "data:text/javascript,process.stderr.isTTY=true;process.env.TERM='xterm'",
];

export const parseRows = (csv) =>
  Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
