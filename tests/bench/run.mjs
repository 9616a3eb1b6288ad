/**
 * Runs the sections named, or all of them, and prints each as a Markdown table.
 * `--quick` asks for a smoke test, whose figures mean little. In the races against HiGHS and in
 * `reach`, `--rows PATTERN` keeps the rows whose names match, and `--seeds 6,7` replaces the seeds.
 * `--cache FOLDER` keeps HiGHS's answers and times from one run to the next, for tuning.
 * `--verbose` solves each instance once more, untimed, and tells what the search did.
 */
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { load } from "../../dist/index.js";
import { SEEDS } from "./support/measure.mjs";

const known = readdirSync(new URL("sections", import.meta.url)).map((file) => file.split(".")[0]);
const { values, positionals } = parseArgs({
  options: {
    quick: { type: "boolean", default: false },
    verbose: { type: "boolean", default: false },
    rows: { type: "string", default: "" },
    seeds: { type: "string", default: SEEDS.join() },
    cache: { type: "string" },
  },
  allowPositionals: true,
});

const unknown = positionals.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no section "${unknown}". The sections are ${known.join(", ")}.`);
  process.exit(2);
}

const settings = {
  quick: values.quick,
  verbose: values.verbose,
  only: new RegExp(values.rows),
  seeds: values.seeds.split(",").map(Number),
  cache: values.cache,
};
const line = (cells) => `| ${cells.join(" | ")} |`;

console.log(`${cpus()[0].model.trim()}, Node ${process.versions.node}`);
for (const name of positionals.length > 0 ? positionals : known) {
  const section = await import(`./sections/${name}.mjs`);
  const { columns, rows, notes } = await section.run({ solver: await load(), ...settings });
  console.log(`\n## ${section.title}\n\n${line(columns)}\n|${"---|".repeat(columns.length)}`);
  for (const row of rows) console.log(line(row));
  for (const note of notes ?? []) console.log(`\n${note}`);
}
