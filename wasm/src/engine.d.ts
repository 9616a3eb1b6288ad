/** Emscripten's glue. The functions that wasm/bindings/ adds to it are typed by `Engine` in internal.ts. */
declare module "#engine" {
  export default function createEngine(settings: {
    instantiateWasm(
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ): object;
  }): Promise<object>;
}
