/** An ESLint rule: imports in web/src run one way, and reach wasm/ only through its entries. */
import { dirname, join, relative, resolve } from "node:path";
import { root } from "../../wasm/scripts/run.mjs";

/** Lowest first. A part imports only from lower lines, and so no view imports another. */
const LAYERS = [
  ["define.ts", "format.ts", "pause.ts"],
  ["solver"],
  ["lent.ts"],
  ["scene"],
  ["state"],
  ["styles"],
  ["graph"],
  ["ui"],
  ["storage"],
  ["export"],
  ["share", "own"],
  ["gallery"],
  ["views/view.ts"],
  ["views/*"],
  ["homework"],
  ["app"],
  ["element"],
  ["widget"],
  ["embed.ts"],
];

const ENTRIES = ["#wasm/model", "#wasm/experiment", "#wasm/engine", "#wasm/solver"];

/** @param {string} file */
function partOf(file) {
  const [top, next] = relative(join(root, "web/src"), file).split("/");
  return top === "views" ? `views/${next}` : top;
}

/** @param {string} part */
function rankOf(part) {
  const name = part.replace(/^views\/[\w-]+$/, "views/*");
  return LAYERS.findIndex((layer) => layer.includes(name));
}

/**
 * What is wrong with this import, if anything.
 * @param {string} file
 * @param {string} path
 */
function faultOf(file, path) {
  const entriesOnly = `web/src reaches outside itself only through ${ENTRIES.join(", ")}.`;
  if (path.startsWith("#wasm/")) return ENTRIES.includes(path) ? null : entriesOnly;
  if (!path.startsWith(".")) return null;
  const [own, other] = [file, resolve(dirname(file), path)].map(partOf);
  if (other === "..") return entriesOnly;
  const unlisted = [own, other].find((part) => rankOf(part) < 0);
  if (unlisted) return `Give ${unlisted} its place in tests/scripts/layers.mjs.`;
  if (own === other || rankOf(other) < rankOf(own)) return null;
  return `${own} may import only from the layers below it, and ${other} is not one.`;
}

/** @type {import("eslint").Rule.RuleModule} */
export const layers = {
  create(context) {
    /** @param {import("estree").Literal} node */
    function check(node) {
      const message = faultOf(context.filename, String(node.value));
      if (message) context.report({ node, message });
    }
    return {
      ":matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType) > Literal.source":
        check,
    };
  },
};
