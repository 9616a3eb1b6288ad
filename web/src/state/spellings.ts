/** How the values of settings are written as text, and read back. */

export interface Spelling<T> {
  /** What a good value looks like, for messages. */
  expected: string;
  /** Undefined if the text is not a good value. The text is never empty. */
  read: (text: string) => T | undefined;
  write: (value: T) => string;
}

export const anyText: Spelling<string> = { expected: "text", read: String, write: String };

export const oneOf = <const T extends string>(names: readonly T[]): Spelling<T> => ({
  expected: `one of ${names.join(", ")}`,
  read: (text) => names.find((name) => name === text.toLowerCase()),
  write: String,
});

export const numeric = (expected: string, good: (value: number) => boolean): Spelling<number> => ({
  expected,
  read: (text) => (good(Number(text)) ? Number(text) : undefined),
  write: String,
});

export const share = numeric("a number from 0 to 1", (value) => value >= 0 && value <= 1);

/** People count from 1, and the state from 0. */
export const position: Spelling<number> = {
  expected: "a whole number from 1",
  read: (text) => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) - 1 : undefined),
  write: (index) => String(index + 1),
};

/** Words that stand for values, and `otherwise` for all other values. */
export const named = <const W, T = never>(
  expected: string,
  words: Record<string, W>,
  otherwise?: Spelling<T>,
): Spelling<W | T> => ({
  expected,
  read: (text) =>
    Object.hasOwn(words, text.toLowerCase()) ? words[text.toLowerCase()] : otherwise?.read(text),
  write: (value) =>
    Object.keys(words).find((word) => words[word] === value) ?? otherwise!.write(value as T),
});

export const either = (yes: string, no: string): Spelling<boolean> =>
  named(`${yes} or ${no}`, { [yes]: true, [no]: false });

/** For a setting that is null until someone chooses. */
export const orAuto = <T>(spelling: Spelling<T>): Spelling<T | null> =>
  named(`auto or ${spelling.expected}`, { auto: null }, spelling);

export const wordsIn = (text: string): string[] => text.match(/[^\s,]+/g) ?? [];

export const listOf = <T>(expected: string, item: Spelling<T>): Spelling<readonly T[]> => ({
  expected,
  read(text) {
    const items = wordsIn(text).map(item.read);
    return items.includes(undefined) ? undefined : [...new Set(items as T[])];
  },
  write: (items) => items.map(item.write).join(" "),
});

export const edges = listOf("a list of edges' numbers from 1", position);

/** Such as "panels:2 list:3". A place at the start is left out. */
export const places: Spelling<Readonly<Record<string, number>>> = {
  expected: "a list such as panels:2",
  read(text) {
    const pairs = wordsIn(text).map((word) => word.split(":"));
    const read = pairs.map(([name, at = ""]) => [name, position.read(at)] as const);
    const good = read.every(([, at]) => at !== undefined);
    return good ? (Object.fromEntries(read) as Record<string, number>) : undefined;
  },
  write: (all) =>
    Object.entries(all)
      .flatMap(([name, at]) => (at > 0 ? `${name}:${position.write(at)}` : []))
      .join(" "),
};
