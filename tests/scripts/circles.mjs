/** An ESLint rule: no file imports itself by way of others, not even for their types. */
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import ts from "typescript";

/** @type {Map<string, string[]>} */
const known = new Map();

/** @param {string} file */
function importsOf(file) {
  let files = known.get(file);
  if (!files) {
    const { importedFiles } = ts.preProcessFile(existsSync(file) ? readFileSync(file, "utf8") : "");
    files = importedFiles
      .filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => resolve(dirname(file), fileName));
    known.set(file, files);
  }
  return files;
}

/**
 * A shortest chain of imports from one file to another, with both ends.
 * @param {string} from
 * @param {string} to
 */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, before] of chains) {
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...before, next]);
  }
  return chains.get(to);
}

/** @type {import("eslint").Rule.RuleModule} */
export const circles = {
  create: (context) => ({
    /** @param {import("estree").Literal} node */
    "Literal.source[value=/^\\./]"(node) {
      const back = chain(resolve(dirname(context.filename), String(node.value)), context.filename);
      const names = back?.map((file) => basename(file)).join(" → ");
      if (names) context.report({ node, message: `This import closes a circle: ${names}.` });
    },
  }),
};
