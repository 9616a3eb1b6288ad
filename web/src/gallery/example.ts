/** What an example is, and what its authors need. Nothing here or in the examples needs a page. */
import type { Edge, GenerateOptions, Instance, Scenario } from "#wasm/model";
import type { Point } from "../scene/geometry.ts";

export interface Slider {
  label: string;
  /** Follows the number. */
  unit?: string;
  least: number;
  most: number;
  step: number;
  start: number;
}

export type Generate = (options: GenerateOptions) => Instance | Promise<Instance>;

export interface Example {
  /** Stands in links and in hosts' pages, so it never changes. */
  id: string;
  title: string;
  /** One line for its card. */
  summary: string;
  /** What to notice. It is shown until the instance is edited, and a test checks every claim. */
  notes: string;
  /** Its notes describe the cautious plan too. */
  aboutRisk?: boolean;
  /** Whose data it is. */
  credit?: string;
  slider?: Slider;
  /** A worst case for 2StageApx: the generator's options at each place of the slider. */
  tight?: (parameter: number) => GenerateOptions;
  /** A reduction: the generator's options, which hold the source graph. */
  reduction?: GenerateOptions;
  /** The instance's `description` must stay true whatever is edited; `notes` need not. */
  build(generate: Generate, parameter: number): Instance | Promise<Instance>;
}

export function sliderValues({ least, most, step }: Slider): number[] {
  return Array.from({ length: (most - least) / step + 1 }, (_, i) => least + i * step);
}

/** An example whose instance is written out. */
export function written(
  about: Omit<Example, "build">,
  instance: Omit<Instance, "format" | "name">,
): Example {
  return { ...about, build: () => ({ format: "twostage/1", name: about.title, ...instance }) };
}

export const edges = (...rows: [string, string, Edge["first"], ...Edge["second"]][]): Edge[] =>
  rows.map(([u, v, first, ...second]) => ({ u, v, first, second }));

export const scenarios = (probabilities: Record<string, number>): Scenario[] =>
  Object.entries(probabilities).map(([name, probability]) => ({ name, probability }));

export const places = (points: Record<string, [x: number, y: number]>) =>
  Object.entries(points).map(([id, [x, y]]) => ({ id, x, y }));

/** On a circle about the origin, `turns` clockwise from the top. */
export function around(turns: number, radius: number): Point {
  const angle = 2 * Math.PI * turns;
  return { x: Math.round(radius * Math.sin(angle)), y: Math.round(-radius * Math.cos(angle)) || 0 };
}

/** A generated instance under another name, with its vertices where `place` puts them. */
export function placed(instance: Instance, name: string, place: (id: string) => Point): Instance {
  const vertices = instance.vertices?.map(({ id }) => ({ id, ...place(id) }));
  return { ...instance, name, vertices };
}
