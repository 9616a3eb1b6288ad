/** Matrices as Python, NumPy and JSON print them: [[4, 9], [7, 6]], or costs = np.array([…]). */

const OPENING =
  /^[ \t]*(?:(\w{1,60}) *= *)?((?:\w{1,20}\.){0,2}(?:array|matrix|tensor)\(\s*)?(?=\[)/gm;
const CLOSING = /\]\s*(,\s*dtype=[\w.'"]+\s*)?\)/g;

/**
 * A line for each row, an empty one between matrices, and a matrix's name above it. Nothing if the
 * text is anything else.
 */
export function bracketedRows(text: string): string | undefined {
  if (!/\[\s*(#.*\s*)?\[\s*(\[\s*)?[-+\d.inNf]/i.test(text.slice(0, 1000))) return undefined;
  const names: string[] = [];
  const plain = text
    .replace(/#.*|^(import|from) .*/gm, "")
    .replace(OPENING, (_, name?: string) => (name && names.push(name) ? "@" : ""))
    .replace(CLOSING, "]")
    .replace(/\b(null|None)\b/g, "-")
    .replace(/\b(?:np|numpy|math)\.inf\b|float\(["'](-?)inf["']\)/g, "$1inf")
    .trim();
  const foreign = /[^-+\d.e\s,[\]@]/i.test(plain.replace(/inf(inity)?/gi, ""));
  const whole = /^@?\[/.test(plain) && /\][\s,]*\]$/.test(plain.slice(-100));
  if (foreign || !whole) return undefined;
  let next = 0;
  return plain
    .replace(/[\s,[]+/g, " ")
    .replace(/ ?\] ?/g, "\n")
    .replace(/@ ?/g, () => `# ${names[next++] ?? ""}\n`);
}
