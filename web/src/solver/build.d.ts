/** What the bundler supplies; see web/scripts/build.mjs. */
declare module "#solver-program" {
  /** program.ts and all that it imports, as one function that refers to nothing outside itself. */
  export default function program(): import("./protocol.ts").Program;
}
