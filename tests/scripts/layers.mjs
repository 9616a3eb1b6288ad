/**
 * An ESLint rule: imports run one way, from the library in wasm/src through the page's layers in
 * web/src, to the package's front, which alone may use both.
 */
import { dirname, join, relative, resolve } from "node:path";
import { root } from "../../wasm/scripts/run.mjs";

/** Lowest first. A part imports only from lower lines, and so no view imports another. */
const LAYERS = [
  ["define.ts", "format.ts", "pause.ts"],
  ["solver"],
  ["lent.ts"],
  ["scene"],
  ["state"],
  ["draw"],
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

/** In wasm/src. */
const FRONT = ["index.ts", "draw.ts", "cli"];
/** What the front takes from the page. */
const PAGE_ENTRIES = ["#web/draw", "#web/settings"];

/** @param {string} file */
const partOfLibrary = (file) => relative(join(root, "wasm/src"), file).split("/")[0];

/**
 * What is wrong with this import in wasm/src, if anything.
 * @param {string} file
 * @param {string} path
 */
function libraryFaultOf(file, path) {
  // A table that the engine is built with too.
  if (/\/core\/.*\.json$/.test(path)) return null;
  const other = path.startsWith(".") ? partOfLibrary(resolve(dirname(file), path)) : "";
  if (other === "..")
    return `wasm/src reaches outside itself only through ${PAGE_ENTRIES.join(", ")}.`;
  const isAbove = path.startsWith("#web/") || FRONT.includes(other);
  if (!isAbove || FRONT.includes(partOfLibrary(file))) return null;
  return `Only ${FRONT.join(", ")} may import ${path}, which stands above the page's pictures.`;
}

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
  if (partOfLibrary(file) !== "..") return libraryFaultOf(file, path);
  const entriesOnly = `web/src reaches outside itself only through ${ENTRIES.join(", ")}.`;
  if (/^#(wasm|web)\//.test(path)) return ENTRIES.includes(path) ? null : entriesOnly;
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
