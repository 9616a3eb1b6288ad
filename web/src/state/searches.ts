/** How far a long exact search has come, so that it can be shown again and continued. */
import type { Instance, Progress } from "#wasm/model";
import { edges, wordsIn, type Spelling } from "./spellings.ts";

/** "stopped" is by the Stop button, and "limit" by the time limit. An "open" one goes on by itself. */
const STANDINGS = ["open", "stopped", "limit"] as const;

export interface Search extends Progress {
  standing: (typeof STANDINGS)[number];
}

export const searchSpelling: Spelling<Search> = {
  expected: "a standing, a value, a bound, nodes, seconds and edges",
  read(text) {
    const [word, ...rest] = wordsIn(text);
    const standing = STANDINGS.find((name) => name === word);
    const [value = NaN, bound = NaN, nodes = NaN, seconds = NaN] = rest.map(Number);
    const first = edges.read(rest.slice(4).join(" "));
    const good = standing && first && !Number.isNaN(value + bound + nodes + seconds);
    return good ? { standing, value, bound, nodes, seconds, first: [...first] } : undefined;
  },
  write: ({ standing, value, bound, nodes, seconds, first }) =>
    [standing, value, bound, nodes, seconds, edges.write(first)].join(" ").trim(),
};

/** What two searches, one after the other, have reached together. */
export function joined({ sense }: Instance, before: Progress | null, now: Progress): Progress {
  if (!before) return now;
  const beats = (a: number, b: number) => (sense === "min" ? a < b : a > b);
  const { value, first } = beats(now.value, before.value) ? now : before;
  // A link may hold any bound, and one that a plan has passed was false.
  const tighter = beats(now.bound, before.bound) && !beats(value, before.bound);
  const bound = tighter ? before.bound : now.bound;
  const [nodes, seconds] = [before.nodes + now.nodes, before.seconds + now.seconds];
  return { value, first, bound, nodes, seconds };
}
