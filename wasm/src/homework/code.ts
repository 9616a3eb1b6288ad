/**
 * JSON as one word that survives mail, a form's field and a change of case: a tag with the format's
 * version, a body, and a check that shows damage. It hides nothing.
 *
 * A short text's body is its UTF-8 as one number in base 36. A long one's is a 0, with which no such
 * number starts, and then its deflated UTF-8 in base 32.
 */
import { deflateSync, inflateSync } from "fflate";
import { TwoStageError } from "../error.ts";

const VERSION = 1;
/** Bytes of JSON from which on a code is deflated, and the most that one holds. */
const LONG = 640;
export const MOST_CODE_BYTES = 400_000;

/** HW for a homework, and TS for a hand-in. */
export type Tag = "HW" | "TS";

export function refuse(message: string): never {
  throw new TwoStageError("invalid-file", message);
}

/** 32 bits of FNV-1a. Codes and students' instances depend on it, so it must never change. */
export function hash(text: string): number {
  const bytes = new TextEncoder().encode(text);
  return bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

export const checkOf = (text: string): string => hash(text).toString(36).padStart(7, "0");

function bodyOf(bytes: Uint8Array): string {
  if (bytes.length < LONG) {
    return bytes.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n).toString(36);
  }
  const bits = Array.from(deflateSync(bytes), (byte) => byte.toString(2).padStart(8, "0")).join("");
  return `0${bits.replace(/.{1,5}/g, (digit) => parseInt(digit.padEnd(5, "0"), 2).toString(32))}`;
}

function bytesOf(body: string): Uint8Array {
  if (body.startsWith("0")) {
    const bits = body.slice(1).replace(/./g, (it) => parseInt(it, 32).toString(2).padStart(5, "0"));
    const packed = Uint8Array.from(bits.match(/.{8}/g) ?? [], (byte) => parseInt(byte, 2));
    return inflateSync(packed, { out: new Uint8Array(MOST_CODE_BYTES) });
  }
  // Long arithmetic is slow, and no release has written a longer number.
  if (body.length > 4000) refuse(DAMAGED);
  let rest = [...body].reduce((sum, digit) => sum * 36n + BigInt(parseInt(digit, 36)), 0n);
  const bytes = [];
  for (; rest > 0n; rest /= 256n) bytes.unshift(Number(rest % 256n));
  return Uint8Array.from(bytes);
}

export function writeCode(tag: Tag, value: unknown): string {
  const body = bodyOf(new TextEncoder().encode(JSON.stringify(value)));
  return `${tag}${VERSION}-${body}-${checkOf(body)}`;
}

/** What mail puts into a long word: line ends, quoting, soft breaks. Another code ends the word. */
const BREAK = String.raw`(?:[\s>=\u00ad\u200b]|<w?br ?/?>)+`;
const JOINT = String.raw`${BREAK}(?!(?:hw|ts)\d+-)`;
const GAP = `(?:${JOINT})?`;
const BODY = String.raw`${GAP}[a-z\d]+(?:${JOINT}[a-z\d]+){0,10000}${GAP}`;
const WRAPPED = String.raw`\b(?:h${GAP}w|t${GAP}s)${GAP}\d${GAP}-${BODY}-(?:${GAP}[a-z\d]){7}\b`;

/** Joins the pieces of each code whose check then holds. Lines keep their numbers. */
function unwrap(text: string): string {
  return text.replace(new RegExp(WRAPPED, "gi"), (pieces) => {
    const code = pieces.replace(new RegExp(BREAK, "gi"), "");
    const [, body, check] = code.toLowerCase().split("-");
    return check === checkOf(body) ? code + pieces.replace(/[^\n]/g, "") : pieces;
  });
}

/** Each code in the text, whole or not. Of a code that has lost its start, the rest is taken. */
export function findCodes(tag: Tag, text: string): { code: string; line: number }[] {
  const pattern = /\b(?:hw|ts)\d+-[a-z\d]*(?:-[a-z\d]*)?|\b[a-z\d]{20,}-[a-z\d]{7}\b/gi;
  const ours = (code: string) => (/^(HW|TS)\d+-/.exec(code.toUpperCase())?.[1] ?? tag) === tag;
  // Notepad may save as UTF-16, which puts a zero beside every letter.
  const lines = unwrap(text.replaceAll("\0", "")).split("\n");
  return lines.flatMap((line, index) =>
    (line.match(pattern) ?? []).filter(ours).map((code) => ({ code, line: index + 1 })),
  );
}

export const DAMAGED = "It is damaged, or was cut short when it was copied.";

export function readCode(code: string): unknown {
  const [, version, body, check] = /^[a-z]{2}(\d+)-(\w+)-?(\w*)$/.exec(code.toLowerCase()) ?? [];
  if (Number(version) > VERSION) refuse("It was made by a newer version of twostage.");
  if (!body || body.length > 2 * MOST_CODE_BYTES || check !== checkOf(body)) refuse(DAMAGED);
  try {
    return JSON.parse(new TextDecoder().decode(bytesOf(body)));
  } catch {
    return refuse(DAMAGED);
  }
}
