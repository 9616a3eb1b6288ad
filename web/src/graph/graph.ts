import { html, LitElement, nothing, type PropertyValues } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { guard } from "lit/directives/guard.js";
import { define } from "../define.ts";
import { formatCount } from "../format.ts";
import { project, unproject, type Camera } from "../scene/camera.ts";
import { clamp, contains, type Point, type Size } from "../scene/geometry.ts";
import { showsWeights } from "../scene/labels.ts";
import { readPalette } from "../scene/palette.ts";
import { buildScene } from "../scene/scene.ts";
import { topologyOf } from "../scene/topology.ts";
import type { Drawing, Scene } from "../scene/types.ts";
import { shared } from "../styles/index.ts";
import { iconButton } from "../styles/icons.ts";
import { listenForGestures } from "./gestures.ts";
import { graphStyles } from "./graph-styles.ts";
import { paintCanvas } from "./paint-canvas.ts";
import { paintLine, paintPill, paintScene } from "./paint-svg.ts";
import { itemAt, placeOf, positionOf, sameItem, stepFrom, type Item } from "./picking.ts";
import { describeItem, tooltipContent } from "./tooltip.ts";
import { Viewport } from "./viewport.ts";

/** `graph-pick`: a click, a tap, Enter or Space. x and y are in graph coordinates. */
export type Pick = (Item | { kind: "background" }) & Point & { shiftKey: boolean };
/** `graph-move`: a vertex is being moved to x and y. `gesture` is the same throughout one drag. */
export type Move = Point & { id: string; done: boolean; gesture: object };

/** Scenes with more shapes than this go on a canvas. */
const MOST_SVG = 700;
const ZOOM_STEP = 1.5;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A drawing is made anew at every render of its owner, so it is compared by its parts. */
function differs(a?: Drawing, b?: Drawing): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof Drawing)[];
  return keys.some((key) => a?.[key] !== b?.[key]);
}

/** `<twostage-graph .drawing>`: the picture, with zoom, tooltips, picking and dragging. */
export class Graph extends LitElement {
  static override properties = {
    drawing: { attribute: false, hasChanged: differs },
    label: {},
    pickable: { type: Boolean },
    movable: { type: Boolean },
    plain: { type: Boolean },
    cursor: { state: true },
    pointed: { state: true },
  };
  static override styles = [shared, graphStyles];

  declare drawing?: Drawing;
  /** The accessible name. */
  declare label?: string;
  /** Shows that items can be picked. `graph-pick` is fired in any case. */
  declare pickable: boolean;
  /** Dragging a vertex, or Shift and an arrow, fires `graph-move`. The owner moves the vertex. */
  declare movable: boolean;
  /** Hides the zoom buttons. */
  declare plain: boolean;
  /** Where the keyboard stands. It may be set. */
  declare cursor: Item | null;
  declare private pointed: { item: Item; at: Point } | null;

  /** What is on the screen; null while the element has no size. */
  scene: Scene | null = null;
  #camera: Camera = { scaleX: 1, scaleY: 1, x: 0, y: 0 };
  #size: Size = { width: 0, height: 0 };
  #outdated = true;
  #painted: { scene: Scene; colours: string } | null = null;
  readonly #viewport = new Viewport();
  readonly #resizes = new ResizeObserver(() => {
    this.#size = { width: this.offsetWidth, height: this.offsetHeight };
    this.#redraw();
  });

  constructor() {
    super();
    this.cursor = this.pointed = null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  override focus(options?: FocusOptions): void {
    this.#part(".picture")?.focus(options);
  }

  /** From pixels within the element to graph coordinates. */
  toGraph(point: Point): Point {
    return unproject(this.#camera, point);
  }

  /** Shows the whole graph again. */
  fit(): void {
    this.#viewport.reset();
    this.#redraw();
  }

  #redraw(): void {
    this.#outdated = true;
    this.requestUpdate();
  }

  #part<T extends HTMLElement>(selector: string): T | null {
    return this.renderRoot.querySelector<T>(selector);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { drawing } = this;
    if (!this.#outdated && !changed.has("drawing")) return;
    this.#outdated = false;
    this.scene = null;
    if (!drawing || !this.#size.width || !this.#size.height) return;
    if (this.cursor && !positionOf(drawing, this.cursor)) this.cursor = null;
    if (this.pointed && !positionOf(drawing, this.pointed.item)) this.pointed = null;
    this.#camera = this.#viewport.camera(drawing, this.#size);
    this.scene = buildScene(drawing, this.#size, this.#camera);
  }

  override render() {
    const { drawing, scene } = this;
    const item = this.pointed?.item ?? this.cursor;
    const large = !!scene && scene.strokes.length + scene.nodes.length > MOST_SVG;
    const classes = {
      picture: true,
      holds: this.movable || this.#viewport.moved,
      points: !!this.pointed && (this.pickable || this.movable),
    };
    return html`<div
        class=${classMap(classes)}
        tabindex="0"
        role="application"
        aria-roledescription="graph"
        aria-label=${this.label ?? this.#summary()}
        aria-describedby="keys"
        @keydown=${this.#onKey}
        @blur=${() => (this.cursor = this.pointed = null)}
      >
        ${large ? html`<canvas></canvas>` : nothing}
        <svg aria-hidden="true">
          ${scene && item ? this.#emphasis(scene, item) : nothing}
          ${guard([scene], () => (scene && !large ? paintScene(scene) : nothing))}
        </svg>
      </div>
      <p class="aside keys" id="keys">
        ← → edges, ↑ ↓ vertices${this.pickable ? ", Enter picks" : ""}, Shift and arrows
        ${this.movable ? "move" : "pan"}, + − 0 zoom
      </p>
      ${scene && !this.plain ? html`<p class="aside thinned">${this.#leftOut(scene)}</p>` : nothing}
      <div class="zoom" ?hidden=${this.plain}>
        ${iconButton("minus", "Zoom out", () => this.#zoom(1 / ZOOM_STEP))}
        ${iconButton("plus", "Zoom in", () => this.#zoom(ZOOM_STEP))}
        ${iconButton("fit", "Fit the graph", () => this.fit())}
      </div>
      ${
        drawing && scene && item
          ? html`<div class="tooltip panel" aria-hidden="true">
              ${tooltipContent(drawing, item)}
            </div>`
          : nothing
      }
      <p class="visually-hidden" aria-live="polite">
        ${drawing && scene && this.cursor ? describeItem(drawing, this.cursor) : nothing}
      </p>`;
  }

  #summary(): string {
    if (!this.drawing) return "Graph";
    const { ids, ends } = topologyOf(this.drawing.instance);
    const vertices = formatCount(ids.length, "vertex", "vertices");
    return `Graph of ${vertices} and ${formatCount(ends.length, "edge")}`;
  }

  #leftOut(scene: Scene): string {
    if (scene.omitted)
      return `${formatCount(scene.omitted, "unchosen edge")} hidden. Zoom in for more.`;
    const crowded =
      this.drawing?.weights !== false && scene.routes.length > 0 && !showsWeights(scene);
    return crowded && !this.drawing?.edgeMarks?.size ? "Point at an edge to see its weights." : "";
  }

  #emphasis(scene: Scene, item: Item) {
    if (item.kind === "vertex") {
      const node = scene.nodes.find(({ id }) => id === item.id);
      return node ? paintPill(node, 5, "accent", null, 0.3) : nothing;
    }
    const route = scene.routes.find(({ edge }) => edge === item.index);
    const band = { paint: "accent" as const, width: 18, dash: [], opacity: 0.2 };
    return route ? paintLine(route.curve, band) : nothing;
  }

  protected override firstUpdated(): void {
    const picture = this.#part(".picture")!;
    const find = (at: Point, event?: PointerEvent) =>
      this.scene && itemAt(this.scene, at, event?.pointerType === "touch" ? 18 : 9);
    listenForGestures(picture, {
      hover: (at) => {
        const item = at && find(at);
        if (!sameItem(item, this.pointed?.item ?? null)) this.pointed = item && { item, at };
      },
      tap: (at, event) => {
        const item = find(at, event);
        this.cursor = null;
        // A finger cannot hover, so its tap shows the weights, unless taps mean something else.
        if (event.pointerType === "touch")
          this.pointed = item && !this.pickable ? { item, at } : null;
        this.#pick(item, this.toGraph(at), event);
      },
      grab: (at, event) => {
        const item = find(at, event);
        return this.movable && item?.kind === "vertex" ? this.#mover(item, at) : null;
      },
      pan: (by) => this.#pan(by),
      zoom: (factor, about) => this.#zoom(factor, about),
    });
    // A canvas holds colours, not variables. The styles turn a change of theme into this event.
    picture.addEventListener("transitionend", () => this.requestUpdate());
  }

  protected override updated(): void {
    this.#paintCanvas();
    const tooltip = this.#part(".tooltip");
    const at = this.pointed?.at ?? (this.scene && this.cursor && placeOf(this.scene, this.cursor));
    if (!tooltip || !at) return;
    const beside = (place: number, length: number, room: number) =>
      clamp(place + 18 + length <= room ? place + 18 : place - 18 - length, 0, room - length);
    tooltip.style.left = `${beside(at.x, tooltip.offsetWidth, this.#size.width)}px`;
    tooltip.style.top = `${beside(at.y, tooltip.offsetHeight, this.#size.height)}px`;
  }

  #paintCanvas(): void {
    const { scene } = this;
    const canvas = this.#part<HTMLCanvasElement>("canvas");
    if (!canvas || !scene) return;
    const palette = readPalette(this);
    const colours = Object.values(palette).join();
    if (this.#painted?.scene === scene && this.#painted.colours === colours) return;
    this.#painted = { scene, colours };
    const density = Math.min(2, devicePixelRatio);
    canvas.width = scene.width * density;
    canvas.height = scene.height * density;
    const context = canvas.getContext("2d")!;
    context.scale(density, density);
    paintCanvas(context, scene, palette);
  }

  #pan(by: Point): void {
    this.#viewport.pan(by);
    this.#redraw();
  }

  #zoom(factor: number, about = { x: this.#size.width / 2, y: this.#size.height / 2 }): void {
    this.pointed = null;
    this.#viewport.zoom(factor, about);
    this.#redraw();
  }

  #pick(item: Item | null, at: Point, { shiftKey }: MouseEvent | KeyboardEvent): void {
    const detail: Pick = { ...(item ?? { kind: "background" }), x: at.x, y: at.y, shiftKey };
    this.dispatchEvent(new CustomEvent("graph-pick", { detail, bubbles: true }));
  }

  /** Follows a vertex that was grabbed at `from`, keeping it inside the picture. */
  #mover(item: Item & { kind: "vertex" }, from: Point): (to: Point, done: boolean) => void {
    const start = project(this.#camera, positionOf(this.drawing!, item)!);
    const gesture = {};
    return (to, done) => {
      const { x, y } = this.toGraph({
        x: clamp(start.x + to.x - from.x, 12, this.#size.width - 12),
        y: clamp(start.y + to.y - from.y, 12, this.#size.height - 12),
      });
      const detail: Move = { id: item.id, x, y, done, gesture };
      this.dispatchEvent(new CustomEvent("graph-move", { detail, bubbles: true }));
    };
  }

  #onKey(event: KeyboardEvent): void {
    const { drawing, cursor } = this;
    if (!drawing || event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (arrow && !event.shiftKey) {
      const by = arrow.x + arrow.y > 0 ? 1 : -1;
      this.#goTo(stepFrom(drawing, cursor, arrow.x ? "edge" : "vertex", by));
    } else if (arrow && this.movable && cursor?.kind === "vertex") {
      this.#mover(cursor, { x: 0, y: 0 })({ x: arrow.x * 16, y: arrow.y * 16 }, true);
    } else if (arrow) this.#pan({ x: -arrow.x * 48, y: -arrow.y * 48 });
    else if (cursor && (event.key === "Enter" || event.key === " ")) {
      this.#pick(cursor, positionOf(drawing, cursor)!, event);
    } else if (event.key === "+" || event.key === "=") this.#zoom(ZOOM_STEP);
    else if (event.key === "-") this.#zoom(1 / ZOOM_STEP);
    else if (event.key === "0") this.fit();
    else if (event.key === "Escape" && (cursor || this.pointed)) this.cursor = this.pointed = null;
    else return;
    event.preventDefault();
  }

  /** Puts the keyboard's cursor on an item, and brings it into the picture. */
  #goTo(item: Item | null): void {
    this.cursor = item;
    this.pointed = null;
    const position = item && positionOf(this.drawing!, item);
    if (!position) return;
    const at = project(this.#camera, position);
    const { width, height } = this.#size;
    if (!contains({ left: 0, top: 0, right: width, bottom: height }, at)) {
      this.#pan({ x: width / 2 - at.x, y: height / 2 - at.y });
    }
  }
}

define("twostage-graph", Graph);
