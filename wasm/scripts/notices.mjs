/** The licence notices of everything that a bundle holds. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.mjs";

const RULE = `\n\n${"-".repeat(72)}\n\n`;

/** @param {...string} path */
const read = (...path) => readFileSync(join(root, ...path), "utf8").trim();

/** @param {string} folder */
function packageNotice(folder) {
  const { name, version, license, author } = JSON.parse(read(folder, "package.json"));
  const file = readdirSync(join(root, folder)).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file
    ? read(folder, file)
    : `Copyright (c) ${author?.name ?? author}\nhttps://spdx.org/licenses/${license}.html`;
  return `${name} ${version} (${license})\n\n${text}`;
}

/** @param {Iterable<string>} sources The bundled files, as esbuild names them. */
export function notices(sources) {
  const folders = [...sources].flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return [
    `twostage\n\n${read("LICENSE")}`,
    read("wasm/scripts/engine-notices.txt"),
    ...[...new Set(folders)].sort().map(packageNotice),
  ].join(RULE);
}
