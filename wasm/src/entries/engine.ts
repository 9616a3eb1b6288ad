/** `#wasm/engine`: the WebAssembly itself, which a page holds once and hands to its workers. */
export { compileEngine, engineBytes, OLDEST_BROWSERS } from "../binary/compile.ts";
