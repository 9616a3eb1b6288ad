/** A Drawing says what to show. A Scene is its shapes in pixels, for the screen and every export. */
import type { Instance } from "#wasm/model";
import type { Curve, Point, Size } from "./geometry.ts";
import type { Layout } from "./layout/index.ts";
import type { Paint, Pen, Stage } from "./palette.ts";

/** A Result is one. Scenarios may be left out, as while a student is still choosing. */
export interface Plan {
  first: readonly number[];
  second: readonly (readonly number[])[];
  /** Given with a finished plan for an instance with penalties. */
  penalties?: readonly number[];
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

/** "auto" is the matrix where lines would tangle. A graph without two sides is always a graph. */
export type Picture = "auto" | "graph" | "matrix";

/** What the marks' colours mean, such as `{ bad: "Cut off" }`. */
export type MarkKey = Partial<Record<Paint, string>>;

export interface Drawing {
  instance: Instance;
  layout: Layout;
  plan?: Plan | null;
  /** One scenario's edges, or the first stage alone. All are overlaid if this is absent. */
  scenario?: number | "now" | null;
  /** The graph by default. */
  picture?: Picture;
  /** "diagonal" sorts a matrix so that the first stage runs down its diagonal. */
  order?: "given" | "diagonal";
  /**
   * The graph is there to be read, not picked from, so its plan may rearrange it: a tangle of
   * unchosen edges is left out, and vertices move to cut the crossings of the rest.
   */
  tidied?: boolean;
  /** Whether weights are written on the edges, where there is room. They are by default. */
  weights?: boolean;
  /** By edge index. */
  edgeMarks?: ReadonlyMap<number, EdgeMark>;
  /** By vertex id. */
  vertexMarks?: ReadonlyMap<string, VertexMark>;
  key?: MarkKey;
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

/** What a shape stands for. The key has an entry for each but "ground", which only guides the eye. */
export type Role = Stage | "halo" | "unavailable" | "required" | "ground";

/** One line. An edge that several scenarios choose has one for each, side by side. */
export interface Stroke {
  route: Route;
  role: Role;
  /** How far it runs to the left of its route. `curve` includes this. */
  shift: number;
  curve: Curve;
  pen: Pen;
}

/** A box, centred on x and y, that is filled, framed or crossed out. Matrices are made of these. */
export interface Tile extends Point, Size {
  role: Role;
  form: "fill" | "frame" | "cross";
  paint: Paint;
  opacity: number;
  /** The width of a frame's or a cross's line. */
  line?: number;
  radius?: number;
  edge?: number;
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
  /** The outline's width. */
  line: number;
  halo?: Paint;
  required: boolean;
}

export interface Span {
  text: string;
  paint: Paint;
  bold?: boolean;
}

/** One line of text in a rounded box that is centred on x and y. */
export interface Label extends Point, Size {
  spans: Span[];
  fontSize: number;
  /** The end of the box that the text keeps to. It is centred otherwise. */
  align?: "start" | "end";
  /** Degrees by which the box is turned anticlockwise. */
  angle?: number;
  /** The box's colour: the surface's, which hides the lines below, or that of a halo. */
  back?: Paint;
  /** What it belongs to. */
  edge?: number;
  vertex?: string;
}

/** Paint the strokes, the tiles, the nodes and then the labels, each in order. */
export interface Shapes {
  strokes: Stroke[];
  tiles: Tile[];
  nodes: Node[];
  labels: Label[];
}

/** A place in a matrix. It has no edge if nothing joins its row and column. */
export interface Cell extends Point, Size {
  edge?: number;
  /** The ids of its row and its column. */
  ends: [string, string];
}

/** Which of an edge's weights are written: all that are on view, or only the one that counts most. */
export type WeightParts = "all" | "one";

export interface Scene extends Size, Shapes {
  /** The edges that pass through a graph's picture. */
  routes: Route[];
  /** What can be pointed at in a matrix's picture. */
  cells: Cell[];
  /** How many unchosen edges were left out to keep a crowded picture legible. */
  omitted: number;
  /** null if no weight found room. */
  weights: WeightParts | null;
}
