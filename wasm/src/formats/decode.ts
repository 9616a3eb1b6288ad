/** Bytes into text whose lines end in \n. */
import { refuse, type Notes } from "./notes.ts";

/** Windows-1252 from 0x80 to 0x9f. Some versions of Node decode these as Latin-1. */
const WINDOWS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const NOT_READ: [signature: string, cause: string][] = [
  ["\xd0\xcf\x11\xe0", "an old or password-protected Office file. Save it as plain .xlsx or CSV"],
  ["\x1f\x8b", "compressed with gzip. Unpack it first"],
  ["%PDF-", "a PDF document. Copy its table into a spreadsheet"],
  ["{\\rtf", "rich text. Save it as plain text"],
];

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return Array.from(signature).every((mark, at) => bytes[at] === mark.charCodeAt(0));
}

function attempt(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function windows1252(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes);
  for (let at = 0; at < units.length; at++) {
    if (units[at] >> 5 === 4) units[at] = WINDOWS.charCodeAt(units[at] - 0x80);
  }
  return new TextDecoder("utf-16le").decode(units);
}

/** UTF-16 shows in its mark, or in the zero bytes beside its digits and line ends. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, "\xff\xfe\0\0") || startsWith(bytes, "\0\0\xfe\xff")) {
    refuse("", "the file is in UTF-32. Save it as UTF-8.");
  }
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  const start = bytes.subarray(0, 4096);
  const [even, odd] = [0, 1].map(
    (side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  if (8 * Math.max(even, odd) <= start.length || 4 * Math.min(even, odd) > even + odd) return;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Where one program has added to another's file, what is UTF-8 is still read as that. */
function decodeLegacy(bytes: Uint8Array): string {
  const lengthAt = (at: number) => {
    const length = bytes[at] < 0xc2 || bytes[at] > 0xf4 ? 0 : Math.clz32(~(bytes[at] << 24));
    for (let next = 1; next < length; next++) if (bytes[at + next] >> 6 !== 2) return 0;
    return length;
  };
  const mended = new Uint8Array(3 * bytes.length);
  const encoded = Array.from(
    windows1252(Uint8Array.from({ length: 256 }, (_, byte) => byte)),
    (letter) => new TextEncoder().encode(letter),
  );
  let [size, valid, stray] = [0, 0, 0];
  for (let at = 0; at < bytes.length;) {
    const length = bytes[at] < 0x80 ? 1 : lengthAt(at);
    if (length === 0) {
      for (const byte of encoded[bytes[at++]]) mended[size++] = byte;
      stray++;
    }
    if (length > 1) valid++;
    for (let next = 0; next < length; next++) mended[size++] = bytes[at++];
  }
  // A few pairs of Windows letters are valid UTF-8 by chance.
  return 10 * valid < stray
    ? windows1252(bytes)
    : new TextDecoder().decode(mended.subarray(0, size));
}

export function decode(bytes: Uint8Array, notes: Notes): string {
  for (const [signature, cause] of NOT_READ) {
    if (startsWith(bytes, signature)) refuse("", `the file is ${cause}.`);
  }
  const wide = wideEncoding(bytes);
  if (wide) return attempt(wide, bytes) ?? refuse("", "the file is damaged UTF-16, or not text.");

  const start = windows1252(bytes.subarray(0, 200));
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(start)?.[1] ?? "utf-8";
  const western = /1252|8859-1$|latin-?1/i.test(declared);
  const text =
    attempt("utf-8", bytes) ??
    (western ? windows1252(bytes) : /^utf/i.test(declared) ? undefined : attempt(declared, bytes));
  if (text !== undefined) return text;
  if (bytes.subarray(0, 4096).includes(0))
    refuse("", "the file is not text, nor an .xlsx workbook.");
  notes.add(
    "The file is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.",
  );
  return decodeLegacy(bytes);
}

export function lineAt(text: string, offset: number): { line: number; column: number } {
  let [line, start] = [1, 0];
  for (let at; (at = text.indexOf("\n", start)) >= 0 && at < offset; start = at + 1) line++;
  return { line, column: offset - start + 1 };
}

/** Also drops the byte-order mark, and the marks that end a file from DOS or a padded buffer. */
export function normalize(raw: string, notes: Notes): string {
  let end = raw.length;
  while (raw[end - 1] === "\0" || raw[end - 1] === "\x1a") end--;
  let text = raw.slice(0, end).replace(/^\ufeff+/, "");
  if (text.includes("\r")) text = text.replace(/\r\r?\n|\r/g, "\n");
  if (!text.includes("\n") && !/^\s*[{[<]/.test(text)) text = text.replace(/[\x85\u2028]/g, "\n");
  // Text copied from a web page may bring its code fence along.
  if (text.startsWith("```")) text = text.replace(/^```.*$/gm, "");
  const zero = text.indexOf("\0");
  if (zero >= 0) refuse(`line ${lineAt(text, zero).line}`, "a zero byte; the file is not text.");
  const lost = text.indexOf("\ufffd");
  if (lost >= 0) {
    const { line } = lineAt(text, lost);
    notes.add(`line ${line}: \ufffd marks a letter that was lost before the file was opened.`);
  }
  return text;
}
