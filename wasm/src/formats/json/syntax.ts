/** JSON text into a value, with the limits checked first and a place for whatever is wrong. */
import { parse, printParseErrorCode, visit, type ParseError } from "jsonc-parser";
import { isFields, type Path } from "../check.ts";
import { lineAt } from "../decode.ts";
import { checkDepth, LIMITS, tooLarge } from "../limits.ts";
import { refuse } from "../notes.ts";
import { whyNot } from "../numbers.ts";
import { show } from "../words.ts";

const LENIENT = { allowTrailingComma: true };

function placeAt(text: string, offset: number): string {
  const { line, column } = lineAt(text, offset);
  return `line ${line}, column ${column}`;
}

/** Counts the keys, and refuses what is too deep or too much before any of it is built. */
function survey(text: string): number {
  let [depth, containers, commas, keys] = [0, 0, 0, 0];
  const skipTo = (mark: string, from: number) => (text.indexOf(mark, from) + 1 || text.length) - 1;
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === ",") commas++;
    else if (mark === ":") keys++;
    else if (mark === '"') {
      for (at++; at < text.length && text[at] !== '"' && text[at] !== "\n"; at++) {
        if (text[at] === "\\") at++;
      }
    } else if (mark === "[" || mark === "{") {
      containers++;
      if (++depth > LIMITS.depth) checkDepth(depth, lineAt(text, at).line);
    } else if (mark === "]" || mark === "}") depth = Math.max(0, depth - 1);
    else if (mark === "/" && text[at + 1] === "/") at = skipTo("\n", at);
    else if (mark === "/" && text[at + 1] === "*") at = skipTo("*/", at + 2) + 1;
  }
  // No edge takes fewer than 16 characters.
  if (commas - keys > LIMITS.weights || containers > LIMITS.bytes / 16) {
    throw tooLarge("There are more values than the limit of 10 million weights allows.");
  }
  return keys;
}

function countKeys(value: unknown): number {
  let keys = 0;
  if (Array.isArray(value)) {
    for (const item of value) if (typeof item === "object") keys += countKeys(item);
  } else if (isFields(value)) {
    for (const key in value) keys += 1 + countKeys(value[key]);
  }
  return keys;
}

/** Throws at the first mistake. A repeated key is one, as it would hide the earlier value. */
function findMistake(text: string): void {
  const objects: Set<string>[] = [];
  const onError = (code: ParseError["error"], offset: number, length: number) => {
    const token = text.slice(offset, offset + Math.min(length + 9, 50));
    const word = /^-?(NaN|Inf(inity)?)/i.exec(token)?.[0];
    const cause = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    const found =
      offset < text.length ? `at ${show(token.slice(0, length))}` : "at the end of the file";
    refuse(
      placeAt(text, offset),
      word
        ? `${whyNot(word).replace(/ Write.*/, "")} Write null if the edge is unavailable.`
        : `not valid JSON: ${cause} ${found}.`,
    );
  };
  const onObjectProperty = (key: string, offset: number) => {
    if (objects.at(-1)!.has(key))
      refuse(placeAt(text, offset), `the key ${show(key)} is repeated.`);
    if (key === "__proto__") refuse(placeAt(text, offset), `the key ${show(key)} is not allowed.`);
    objects.at(-1)!.add(key);
  };
  const onObjectBegin = () => void objects.push(new Set());
  visit(
    text,
    { onError, onObjectProperty, onObjectBegin, onObjectEnd: () => objects.pop() },
    LENIENT,
  );
}

/** Comments and trailing commas are allowed. */
export function parseJson(text: string): unknown {
  const keys = survey(text);
  try {
    const value: unknown = JSON.parse(text);
    if (countKeys(value) === keys) return value;
  } catch {
    // The slower parser knows the place.
  }
  findMistake(text);
  return parse(text, [], LENIENT);
}

/** The place of the value at a path, or of the nearest one around it. */
export function locate(text: string, path: Path): string {
  let best = { depth: -1, offset: 0 };
  const same = (a: Path[0], b: Path[0]) =>
    `${a}`.trim().toLowerCase() === `${b}`.trim().toLowerCase();
  const enter = (offset: number, pathHere: () => Path) => {
    const here = best.depth < path.length ? pathHere() : undefined;
    const onPath = here?.every((step, at) => at < path.length && same(step, path[at])) ?? false;
    if (here && onPath) best = { depth: here.length, offset };
    return onPath;
  };
  const onBegin = (
    offset: number,
    _length: number,
    _line: number,
    _column: number,
    at: () => Path,
  ) => enter(offset, at);
  visit(
    text,
    {
      onObjectBegin: onBegin,
      onArrayBegin: onBegin,
      // The parser resumes its calls after a skipped value only if these are given.
      onObjectEnd() {},
      onArrayEnd() {},
      onLiteralValue: (_, ...rest) => void onBegin(...rest),
    },
    LENIENT,
  );
  return placeAt(text, best.offset);
}
