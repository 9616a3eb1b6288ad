/** Users' words: comparing them loosely, and quoting them in messages. */

/** A value as a message shows it: short, on one line, and text in quotes. */
export function show(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  }
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The first few of `items` in a sentence. */
export function list(items: readonly (string | number)[]): string {
  if (items.length > 6) return `${items.slice(0, 5).join(", ")} and ${items.length - 5} more`;
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** Letters and digits only, in lower case and without accents: "First_Stage " is "firststage". */
export function fold(text: string): string {
  if (/^[a-z\d]*$/.test(text)) return text;
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** Whether one slip of the hand (a letter added, lost, changed or swapped) turns `a` into `b`. */
function oneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const rest = (skipA: number, skipB: number) => a.slice(at + skipA) === b.slice(at + skipB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at];
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (swapped && rest(2, 2));
}

/** The one of the `known` words that `word` seems meant to be. */
export function meantAs(word: string, known: readonly string[]): string | undefined {
  const folded = fold(word);
  return known.find((it) => it === folded || (it.length > 3 && oneSlipApart(folded, it)));
}
