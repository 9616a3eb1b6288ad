import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertFails, has, ON_TERMINAL, output, parseRows } from "./support/cli.mjs";
import { read, run, start, write } from "./support/cli.mjs";

const STUDY = "experiment --sizes 5 --scenarios 2,3 --repetitions 5";
const summary = output(`${STUDY} --out whole.csv`);
const whole = read("whole.csv");
const lines = whole.split(/(?<=\n)/);
const parts = [1, 2, 3].map((part) => output(`${STUDY} --shard ${part}/3`));
parts.forEach((text, at) => write(`part${at + 1}.csv`, text));

test("a file holds the rows that are streamed, and no lock is left", () => {
  assert.equal(output(`${STUDY} --out -`), whole);
  assert.equal(parseRows(whole).length, 20 * 5);
  assert.ok(!has("whole.csv.lock"));
});

test("merged shards equal the single run, in any order, joined or overlapping", () => {
  assert.equal(output("experiment --merge part3.csv part1.csv part2.csv -o all.csv"), summary);
  assert.equal(read("all.csv"), whole);
  assert.equal(output("experiment --merge - --format csv", parts.join("")), whole);
  assert.equal(output("experiment --merge part2.csv whole.csv --format csv"), whole);
  assert.equal(output(`${STUDY} --shard 2/3 --out own.csv`), "");
  assert.equal(read("own.csv"), parts[1]);
});

test("a shard with no instances merges too", () => {
  write("none.csv", output(`${STUDY} --shard 30/30`));
  assert.equal(output("experiment --merge none.csv whole.csv"), summary);
});

test("a missing shard is named, and a partial merge can be resumed", () => {
  const merge = "experiment --merge part1.csv part3.csv";
  assertFails(merge, /7 of 20 instances are missing, from shard 2\/3/);
  assert.match(output(`${merge} --partial --out some.csv`), /Partial: 13 of 20 instances/);
  assert.equal(output("experiment --resume some.csv"), summary);
  assert.equal(read("some.csv"), whole);
});

test("a file that was cut anywhere in an instance resumes to the same bytes", () => {
  const end = lines.slice(0, 1 + 3 * 5).join("").length;
  for (const [length, kept] of [
    [end, 3],
    [end - 1, 3],
    [end - 4, 2],
    [end + 1, 3],
    [end + lines[16].length, 3],
    [end + lines[16].length + 70, 3],
  ]) {
    write("cut.csv", whole.slice(0, length));
    assert.match(run(`${STUDY} --out cut.csv`).stderr, new RegExp(`holds ${kept} of 20`));
    assert.equal(read("cut.csv"), whole);
  }
});

test("resuming keeps the rows that it finds, and does not compute them again", () => {
  const marked = (text) => text.replace(/,apx,,[\d.]+/, ",apx,,12345");
  write("marked.csv", marked(lines.slice(0, 11).join("")));
  output("experiment --resume marked.csv");
  assert.equal(read("marked.csv"), marked(whole));
});

test("a run survives Ctrl-C and a kill, and keeps a second run off its file", async () => {
  const command = "experiment --repetitions 9999 --jobs 1 --out long.csv";
  const held = () => (has("long.csv") ? read("long.csv").split("\n").length : 0);

  const first = start(command, ON_TERMINAL);
  await first.until(() => /\] [1-9][\d,]* of 99,990 instances/.test(first.seen.stderr));
  first.child.kill("SIGINT");
  const { status, stderr } = await first.ended;
  assert.equal(status, 130);
  const done = stderr.match(/Stopped after ([\d,]+) of/)[1];
  const before = held();

  const second = start(command);
  await second.until(() => held() > before);
  second.child.kill("SIGSTOP");
  const rival = run(command);
  second.child.kill("SIGKILL");
  assert.match((await second.ended).stderr, new RegExp(`holds ${done} of 99,990`));
  assert.match(rival.stderr, /is being written by process \d+/);

  const killed = held();
  const third = start("experiment --resume long.csv --jobs 1");
  await third.until(() => held() > killed);
  third.child.kill("SIGTERM");
  assert.equal((await third.ended).status, 143);
  const rows = parseRows(read("long.csv"));
  assert.equal(new Set(rows.map(({ instance }) => instance)).size * 5, rows.length);
});

test("another study, shard or release is never mixed in, and the file stays as it was", () => {
  const older = lines
    .slice(0, 11)
    .join("")
    .replace(/\/1 \S+/, "/1 0.0.1");
  write("older.csv", older);
  write("other.csv", output(`${STUDY} --seed 2 --shard 2/3`));
  write("notes.csv", "my,own\nnotes,here\n");
  for (const [line, message] of [
    [`${STUDY} --seed 2 --out whole.csv`, /--seed is 2, not 1/],
    [`${STUDY} --times --work-limit 1 --out whole.csv`, /limit is 1, not 10; --times is set/],
    [`${STUDY} --shard 2/3 --out part1.csv`, /--shard is 2\/3, not 1\/3/],
    [`${STUDY} --out part1.csv`, /--shard is unset, not 1\/3/],
    [`${STUDY} --out older.csv`, /release 0.0.1 began this study/],
    [`${STUDY} --out notes.csv`, /not a file of experiment rows.*untouched/],
    ["experiment --resume whole.csv --seed 2", /--seed does not go with --resume/],
    ["experiment --merge part1.csv other.csv", /other.csv, line 2: .*part1.csv.*--seed is 2/],
    ["experiment --merge whole.csv older.csv", /the release is 0.0.1/],
    ["experiment --merge whole.csv --out other.csv", /another study/],
  ]) {
    assertFails(line, message);
  }
  const files = ["whole.csv", "part1.csv", "older.csv", "notes.csv"].map(read);
  assert.deepEqual(files, [whole, parts[0], older, "my,own\nnotes,here\n"]);
  output(`${STUDY} --out notes.csv --overwrite`);
  assert.equal(read("notes.csv"), whole);
});

test("damage is refused with its place", () => {
  const foreign = output(`${STUDY} --seed 2 --out -`).split(/(?<=\n)/);
  for (const [damaged, message] of [
    [lines.with(7, foreign[7]), /line 8, column seed: expected \d+ for instance 2/],
    [lines.toSpliced(8, 1), /instance 2 has no row for apx/],
    [lines.toSpliced(1, 5), /no row defines the study/],
    [lines.with(3, lines[3].replace(/apx,,[\d.]+/, "apx,,")), /line 4, column value/],
    [[...lines, lines[3].replace(/apx,,/, "apx,,1")], /gives instance 1 another result/],
    [lines.with(1, lines[1].replace("experiment/1", "experiment/2")), /this release reads/],
    [lines.with(0, lines[0].replace("value", "mine")), /line 2: the column value is missing/],
  ]) {
    assertFails("experiment --merge -", message, damaged.join(""));
  }
});

test("an added column is left out of a merge, and never overwritten", () => {
  const noted = lines.map((line, at) => `${at === 0 ? "mine" : "seen"},${line}`).join("");
  write("noted.csv", noted);
  const { stdout, stderr } = run("experiment --merge noted.csv --format csv");
  assert.equal(stdout, whole);
  assert.match(stderr, /^warning: noted.csv: the column "mine" is unknown/);
  assertFails("experiment --resume noted.csv", /"mine" is unknown.*untouched/);
  assert.equal(read("noted.csv"), noted);
});

test("a file that a spreadsheet has sorted and saved still opens", () => {
  const sorted = [lines[0], ...lines.slice(1).reverse()].join("");
  const french = sorted.replace(/"[^"]*"|[,.]/g, (it) => ({ ",": ";", ".": "," })[it] ?? it);
  const saved = Buffer.from(`\ufeff${french.replaceAll("\n", "\r\n")}`, "utf16le");
  assert.equal(output("experiment --merge - --format csv", saved), whole);
});

test("the file of release 1.0.0 opens, and its seeds are still the study's", () => {
  const kept = readFileSync(new URL("../fixtures/experiment/1.0.0.csv", import.meta.url), "utf8");
  assert.equal(output("experiment --merge - --format csv", kept), kept);
  const [, options] = parseRows(kept)[0].study.match(/^twostage-experiment\/1 1\.0\.0 (.*)/);
  const optima = (text) => parseRows(text).map((row) => [row.seed, row.reference.toPrecision(9)]);
  assert.deepEqual(optima(output(`experiment ${options} --out -`)), optima(kept));
});

test("a study of full matchings with unavailable edges merges to the same rows", () => {
  const study = "--problem full-matching --sense min --unavailable 0.5 --sizes 4 --scenarios 3";
  const rows = output(`experiment ${study} --repetitions 10 --jobs 1 --format csv`);
  const parsed = parseRows(rows);
  assert.ok(parsed.every(({ unavailable, guarantee }) => unavailable === 0.5 && guarantee !== 0));
  assert.ok(parsed.every(({ value, ratio }) => (value === null) === (ratio === 0) || value === 0));
  write("closed.csv", rows);
  assert.equal(output("experiment --merge closed.csv --format csv"), rows);
});
