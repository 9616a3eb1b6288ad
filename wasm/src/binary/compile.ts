import packed from "#engine-bytes";
import { TwoStageError } from "../error.ts";

/** The page's styles set these, and the engine alone runs in somewhat older ones. */
export const OLDEST_BROWSERS = "Chrome and Edge 111, Firefox 121, Safari 16.4";

const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

interface MaybeNode {
  process?: {
    getBuiltinModule?(name: "node:zlib"): { inflateSync(data: Uint8Array): BufferSource };
  };
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** The engine that is inlined in this file, compiled once. */
export function compileEngine(): Promise<WebAssembly.Module> {
  return (compiled ??= compile());
}

async function compile(): Promise<WebAssembly.Module> {
  if (typeof WebAssembly !== "object" || typeof DecompressionStream !== "function") {
    throw unsupported();
  }
  const bytes = await engineBytes();
  try {
    // WebKit applies a page's policy only when a module is instantiated.
    await WebAssembly.instantiate(EMPTY_MODULE);
    return await WebAssembly.compile(bytes);
  } catch (error) {
    if (!WebAssembly.validate(bytes)) throw unsupported();
    // The bytes are valid, so a compile error is the page's policy speaking.
    if (!(error instanceof WebAssembly.CompileError || error instanceof EvalError)) throw error;
    throw new TwoStageError(
      "unsupported",
      "This page's content security policy forbids WebAssembly, which the solver needs. " +
        "Its owner can add 'wasm-unsafe-eval' to script-src.",
    );
  }
}

/** For a frame of another origin, to which a compiled module cannot be sent. */
export async function engineBytes(): Promise<BufferSource> {
  const text = atob(packed);
  const file = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) file[i] = text.charCodeAt(i);
  // Node takes five times as long to load its web streams as to inflate without them.
  const zlib = (globalThis as MaybeNode).process?.getBuiltinModule?.("node:zlib");
  if (zlib) return zlib.inflateSync(file);
  const inflated = new Blob([file]).stream().pipeThrough(new DecompressionStream("deflate"));
  // Not through a Response, for which Node would load its whole HTTP client.
  const reader = inflated.getReader();
  const chunks = [];
  for (let read; !(read = await reader.read()).done;) chunks.push(read.value);
  return new Blob(chunks).arrayBuffer();
}

function unsupported(): TwoStageError {
  return new TwoStageError(
    "unsupported",
    "The solver needs WebAssembly with SIMD and exceptions, which this browser lacks or has " +
      `turned off. It runs in ${OLDEST_BROWSERS}, Node 20 and later.`,
  );
}
