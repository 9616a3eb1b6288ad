/**
 * Share links. The fragment is `v=1&<settings>&data=<instance>`, where the instance is its JSON,
 * compressed in the zlib format and written in URL-safe base 64. zlib's checksum shows damage,
 * and `data` comes last so that a link which was cut short is always noticed.
 */
import { LIMITS } from "#wasm/model";
import { readAtMost } from "./streams.ts";

const VERSION = "1";

/** Characters of `data` that every browser's address bar takes; Firefox stops at 2^20 in all. */
const LONGEST_LINK = 1_000_000;

const DAMAGED = "It is damaged, or was cut short when it was copied. Ask for it again.";

/** The fragment, without its "#", or null if the instance is too large for a link. */
export async function writeFragment(
  settings: Record<string, string>,
  instance: object,
): Promise<string | null> {
  const json = new Blob([JSON.stringify(instance)]);
  if (json.size > LIMITS.bytes) return null;
  const packed = json.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = await readAtMost(packed, (LONGEST_LINK * 3) / 4);
  if (!bytes) return null;
  const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  return new URLSearchParams({ v: VERSION, ...settings, data }).toString();
}

export function holdsInstance(parameters: URLSearchParams): boolean {
  return parameters.has("v") || parameters.has("data");
}

/** The bytes of a link's instance. Throws an Error that says what is wrong with the link. */
export async function readInstance(parameters: URLSearchParams): Promise<Uint8Array> {
  const version = parameters.get("v") ?? "";
  if (Number(version) > Number(VERSION)) {
    throw new Error("It was made by a newer version of twostage than this page runs.");
  }
  const data = parameters.get("data");
  if (version !== VERSION || !data) throw new Error(DAMAGED);
  if (data.length > LONGEST_LINK) {
    throw new Error("It is longer than the limit of a million characters. Open a file instead.");
  }

  const bytes = await inflate(data).catch(() => {
    throw new Error(DAMAGED);
  });
  if (!bytes) throw new Error("Its instance is larger than the limit of 64 MB.");
  return bytes;
}

async function inflate(data: string): Promise<Uint8Array | null> {
  // Prose leaves its punctuation on the end of a link.
  const text = atob(
    data
      .replace(/[.,;:)\]>]{1,3}$/, "")
      .replaceAll("-", "+")
      .replaceAll("_", "/"),
  );
  // Small pieces, because a browser inflates each piece whole, to a thousand times its size.
  const PIECE = 4096;
  let at = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (at >= text.length) return controller.close();
      controller.enqueue(Uint8Array.from(text.slice(at, at + PIECE), (c) => c.charCodeAt(0)));
      at += PIECE;
    },
  });
  return readAtMost(pieces.pipeThrough(new DecompressionStream("deflate")), LIMITS.bytes);
}
