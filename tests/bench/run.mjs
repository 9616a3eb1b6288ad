/**
 * Runs the sections named, or all of them, and prints each as a Markdown table.
 * `--quick` asks for a smoke test, whose figures mean little.
 */
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { load } from "../../dist/index.js";

const known = readdirSync(new URL("sections", import.meta.url)).map((file) => file.split(".")[0]);
const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean", default: false } },
  allowPositionals: true,
});

const unknown = positionals.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no section "${unknown}". The sections are ${known.join(", ")}.`);
  process.exit(2);
}

const line = (cells) => `| ${cells.join(" | ")} |`;

console.log(`${cpus()[0].model.trim()}, Node ${process.versions.node}`);
for (const name of positionals.length > 0 ? positionals : known) {
  const section = await import(`./sections/${name}.mjs`);
  const { columns, rows, notes } = await section.run({ solver: await load(), quick: values.quick });
  console.log(`\n## ${section.title}\n\n${line(columns)}\n|${"---|".repeat(columns.length)}`);
  for (const row of rows) console.log(line(row));
  for (const note of notes ?? []) console.log(`\n${note}`);
}
