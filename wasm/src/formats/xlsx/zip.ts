/** The files in a zip archive, unpacked within the limit and checked against their checksums. */
import { Inflate } from "fflate";
import { checkBytes } from "../limits.ts";
import { refuse } from "../notes.ts";

interface Entry {
  method: number;
  checksum: number;
  size: number;
  packed: number;
  offset: number;
}

const damaged = (): never => refuse("", "the workbook is damaged or cut short.");

function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = table[(sum ^ bytes[at]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}

/** A little at a time, so that an entry larger than it claims stops at once. */
function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += 16384) stream.push(packed.subarray(at, at + 16384));
  } catch {
    damaged();
  }
  return bytes;
}

/** fflate's own `unzipSync` neither stops at an entry's stated size nor checks its sum. */
export class Zip {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly bytes: Uint8Array) {
    let end = bytes.length - 22;
    while (this.number(end, 4) !== 0x06054b50) end--;
    let at = this.number(end + 16, 4);
    if (at === 0xffffffff) at = this.number(this.number(end - 12, 8) + 48, 8);
    let total = 0;
    while (this.number(at, 4) === 0x02014b50) {
      const extra = at + 46 + this.number(at + 28, 2);
      const next = extra + this.number(at + 30, 2);
      // Zip64 keeps what does not fit, or all of these, in an extra field.
      let wide = extra;
      while (wide < next && this.number(wide, 2) !== 1) wide += 4 + this.number(wide + 2, 2);
      const [size, packed, offset] = [24, 20, 42]
        .map((field) => this.number(at + field, 4))
        .map((value) => {
          if (value !== 0xffffffff) return value;
          wide += 8;
          return this.number(wide - 4, 8);
        });
      const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
      const [method, checksum] = [this.number(at + 10, 2), this.number(at + 16, 4)];
      this.entries.set(name.replaceAll("\\", "/").toLowerCase(), {
        method,
        checksum,
        size,
        packed,
        offset,
      });
      total += size;
      checkBytes(total, "The workbook, once unpacked,");
      at = next + this.number(at + 32, 2);
    }
  }

  private number(at: number, length: number): number {
    if (at < 0 || at + length > this.bytes.length) damaged();
    let value = 0;
    while (length-- > 0) value = 256 * value + this.bytes[at + length];
    return value;
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  read(name: string): Uint8Array {
    const { method, checksum, size, packed, offset } =
      this.entries.get(name.toLowerCase()) ?? damaged();
    const start = offset + 30 + this.number(offset + 26, 2) + this.number(offset + 28, 2);
    const stored = this.bytes.subarray(start, start + packed);
    const bytes = method === 0 ? stored : inflate(stored, size);
    return bytes.length === size && crc32(bytes) === checksum ? bytes : damaged();
  }
}
