/** `#wasm/experiment`: studies, their running and their reports, for the Lab. */
export { faultOf, isOurs, type Fault } from "../algorithms/fault.ts";
export * from "../experiment/figures.ts";
export * from "../experiment/pool.ts";
export * from "../experiment/presets.ts";
export type * from "../experiment/published.ts";
export * from "../experiment/report.ts";
export * from "../experiment/rows.ts";
export * from "../experiment/settings.ts";
export * from "../experiment/study.ts";
export * from "../experiment/summary.ts";
