/**
 * The HTML of an element and of the one-file page. This is plain JavaScript because the build
 * writes dist/twostage.html with the same code that "Save as page" runs.
 */

/** @param {string} text */
export function escapeHtml(text) {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * JSON that cannot end its script element, and that survives any encoding and the template
 * languages of site generators.
 * @param {unknown} value
 */
function inlineJson(value) {
  const escape = (/** @type {string} */ character) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/"(?:[^"\\]|\\.)*"/g, (string) =>
    string.replace(/[<>&{}\u007f-\uffff]/g, escape),
  );
}

/**
 * @param {Record<string, string>} attributes
 * @param {unknown} [instance]
 */
export function elementHtml(attributes, instance) {
  const list = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  const child = instance
    ? `\n  <script type="application/json">${inlineJson(instance)}</script>\n`
    : "";
  return `<twostage-playground${list.join("")}>${child}</twostage-playground>`;
}

/**
 * `script` is the text of the function that holds the whole playground.
 * @param {{ script: string, attributes?: Record<string, string>, instance?: { name?: string }, title?: string }} page
 */
export function standalonePage({ script, attributes = {}, instance, title = instance?.name }) {
  const scheme = ["light", "dark"].includes(attributes.theme) ? attributes.theme : "light dark";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${scheme}">
<title>${escapeHtml(title || "twostage")}</title>
<link rel="icon" href="data:,">
<style>
body { margin: 0; }
@media screen and (min-width: 760px) { twostage-playground { height: 100dvh; } }
</style>
</head>
<body>
<main>
${elementHtml({ ...attributes, "data-page": "file" }, instance)}
<noscript>This page needs JavaScript.</noscript>
</main>
<script>(${script})(false);</script>
</body>
</html>
`;
}
