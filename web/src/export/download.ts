/** Handing a file to the person at the browser. */

/** Long enough for a browser that first asks where to save. */
const URL_LIFE_MS = 300_000;

/**
 * Without the UTF-8 mark, Excel reads a CSV file in the machine's old encoding and garbles names.
 * Plain ASCII reads alike in both, and goes without, since the mark trips many scripts.
 */
const marked = (name: string, text: string) =>
  name.endsWith(".csv") && /^(?!\uFEFF).*?\P{ASCII}/su.test(text) ? `\uFEFF${text}` : text;

/** The default type keeps browsers from adding ".txt" to the name. */
export function download(
  name: string,
  content: Blob | string,
  type = "application/octet-stream",
): void {
  const blob = typeof content === "string" ? new Blob([marked(name, content)], { type }) : content;
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
}

/** An instance's name as the start of a file's: "Roads & rails.csv" gives "Roads-rails". */
export function fileStem(name = ""): string {
  const words = name
    .replace(/\.(csv|tsv|txt|json|xlsx|lgf|graphml)$/i, "")
    .match(/[\p{L}\p{M}\p{N}_]+/gu);
  return [...(words?.join("-") ?? "twostage")].slice(0, 60).join("");
}
