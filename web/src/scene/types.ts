/** A Drawing says what to show. A Scene is its shapes in pixels, for the screen and every export. */
import type { Instance } from "#wasm/model";
import type { Curve, Point, Size } from "./geometry.ts";
import type { Layout } from "./layout/index.ts";
import type { Paint, Pen, Stage } from "./palette.ts";

/** A Result is one. Scenarios may be left out, as while a student is still choosing. */
export interface Plan {
  first: readonly number[];
  second: readonly (readonly number[])[];
}

export interface EdgeMark {
  /** A broad band behind the edge: "highlight", "good", "bad", or any other paint. */
  halo?: Paint;
  /** Draws the edge as chosen at this stage, whatever the plan says. */
  stage?: Stage;
  /** Stands in place of the weights, and is placed before all other labels. */
  label?: string;
  faded?: boolean;
}

export interface VertexMark {
  /** A broad ring around the vertex. */
  halo?: Paint;
  fill?: Paint;
  /** An annotation beside the vertex. */
  label?: string;
  faded?: boolean;
}

export interface Drawing {
  instance: Instance;
  layout: Layout;
  plan?: Plan | null;
  /** One scenario's edges; all are overlaid if this is absent. */
  scenario?: number | null;
  /** Whether weights are written on the edges, where there is room. They are by default. */
  weights?: boolean;
  /** By edge index. */
  edgeMarks?: ReadonlyMap<number, EdgeMark>;
  /** By vertex id. */
  vertexMarks?: ReadonlyMap<string, VertexMark>;
}

/** An edge's middle line, whether or not it is drawn. */
export interface Route {
  edge: number;
  /** Vertex ids. */
  u: string;
  v: string;
  /** How far the middle stands to the left of u → v, in pixels; for a loop, its height. */
  bend: number;
  curve: Curve;
}

/** One line. An edge that several scenarios choose has one for each, side by side. */
export interface Stroke {
  route: Route;
  stage: Stage | "halo";
  /** How far it runs to the left of its route. `curve` includes this. */
  shift: number;
  curve: Curve;
  pen: Pen;
}

/** A vertex: a box with fully rounded ends, which is a circle when width equals height. */
export interface Node extends Point, Size {
  id: string;
  /** Written inside, centred. Empty when the name stands beside it as a Label, or is left out. */
  text: string;
  fontSize: number;
  fill: Paint;
  outline: Paint;
  ink: Paint;
  halo?: Paint;
  opacity: number;
}

export interface Span {
  text: string;
  paint: Paint;
  bold?: boolean;
}

/** One line of text centred on x and y, over a rounded box in the surface's colour. */
export interface Label extends Point, Size {
  spans: Span[];
  fontSize: number;
  /** What it belongs to. */
  edge?: number;
  vertex?: string;
}

/** Paint the strokes, then the nodes, then the labels, each in order. */
export interface Scene extends Size {
  /** The edges that pass through the picture. */
  routes: Route[];
  strokes: Stroke[];
  nodes: Node[];
  labels: Label[];
  /** How many unchosen edges were left out to keep a crowded picture legible. */
  omitted: number;
}
