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

interface ListStyle<T> {
  name?: (item: T) => string;
  /** Of a list longer than `most`, the first `shown` are named and the rest counted. */
  most?: number;
  shown?: number;
  /** Words the count of the rest. */
  rest?: (count: number) => string;
  last?: "and" | "or";
}

/** Items in a sentence: "a, b and c", or "a, b, c, d, e and 7 more". */
export function list<T>(items: readonly T[], style: ListStyle<T> = {}): string {
  const { name = String, most = 6, shown = most - 1, last = "and" } = style;
  const { rest = (left: number) => `${left.toLocaleString("en-US")} more` } = style;
  const cut = items.length > most;
  const names = (cut ? items.slice(0, shown) : items).map((item) => name(item));
  const final = cut ? rest(items.length - shown) : (names.pop() ?? "");
  return names.length > 0 ? `${names.join(", ")} ${last} ${final}` : final;
}

/** "a, b or c", in full. */
export const choices = (items: readonly string[]) => list(items, { most: Infinity, last: "or" });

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
  // "dense" is another word than "sense".
  const changed = rest(1, 1) && (at > 0 || a.length > 5);
  return changed || rest(1, 0) || rest(0, 1) || (swapped && rest(2, 2));
}

/** The word's letters, each once and in no order. */
const lettersOf = (word: string) => [...new Set(word)].sort().join("");

/** The one of the `known` words that `word` seems meant to be. */
export function meantAs(word: string, known: readonly string[]): string | undefined {
  const typed = fold(word);
  // One slip turns a word of three letters into many others, so it must keep its letters.
  const close = (it: string) =>
    oneSlipApart(typed, it) && (it.length > 3 || lettersOf(it) === lettersOf(typed));
  return known.find((it) => fold(it) === typed) ?? known.find((it) => close(fold(it)));
}
