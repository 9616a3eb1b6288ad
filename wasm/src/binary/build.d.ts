/** What the bundler supplies; see wasm/scripts/bundle.mjs. */

declare module "#engine-bytes" {
  /** engine.wasm, deflated, in base 64. */
  const packed: string;
  export default packed;
}

/** The package's version. */
declare const TWOSTAGE_VERSION: string;
