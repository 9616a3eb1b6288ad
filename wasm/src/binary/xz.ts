/**
 * Unpacks the page's engine. As .xz it is 30% smaller than deflated, and browsers have no decoder
 * for that. This one reads what our own build writes: one block of LZMA2, with no filter.
 */
import { LzmaDecoder } from "./lzma.ts";

interface Chunk {
  /** Where its data starts in the file, and how many bytes it unpacks to. */
  source: number;
  size: number;
  stored: boolean;
  /** Whether its decoder starts afresh, and with which properties if they change. */
  fresh: boolean;
  properties?: number;
}

const STREAM_HEADER = 12;

export const isXz = (file: Uint8Array): boolean => file[0] === 0xfd;

function chunksOf(file: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  const lengthAt = (at: number) => 256 * file[at] + file[at + 1] + 1;
  let at = STREAM_HEADER + 4 * (file[STREAM_HEADER] + 1);
  while (file[at]) {
    const control = file[at];
    const stored = control < 0x80;
    const properties = control >= 0xc0 ? file[at + 5] : undefined;
    const source = at + (stored ? 3 : properties === undefined ? 5 : 6);
    const size = lengthAt(at + 1) + (stored ? 0 : (control & 0x1f) << 16);
    chunks.push({ source, size, stored, fresh: control >= 0xa0, properties });
    at = source + (stored ? size : lengthAt(at + 3));
  }
  return chunks;
}

export function unpackXz(file: Uint8Array): Uint8Array<ArrayBuffer> {
  const chunks = chunksOf(file);
  const output = new Uint8Array(chunks.reduce((sum, { size }) => sum + size, 0));
  let decoder: LzmaDecoder | undefined;
  let properties = 0;
  let written = 0;
  for (const chunk of chunks) {
    const { source, size } = chunk;
    properties = chunk.properties ?? properties;
    if (chunk.fresh) decoder = new LzmaDecoder(file, output, properties);
    if (chunk.stored) output.set(file.subarray(source, source + size), written);
    else decoder!.decode(source, written, written + size);
    written += size;
  }
  return output;
}
