import { html, LitElement, nothing, type PropertyValues } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { guard } from "lit/directives/guard.js";
import { define } from "../define.ts";
import { formatCount } from "../format.ts";
import { project, unproject, type Camera, type Room } from "../scene/camera.ts";
import { clamp, contains, type Point } from "../scene/geometry.ts";
import { fitMatrix } from "../scene/matrix/fit.ts";
import { buildScene } from "../scene/scene.ts";
import { isMatrix } from "../scene/tangle.ts";
import { topologyOf } from "../scene/topology.ts";
import type { Drawing, Scene } from "../scene/types.ts";
import { shared } from "../styles/index.ts";
import { iconButton } from "../styles/icons.ts";
import { CanvasLayer } from "./canvas-layer.ts";
import { paintEmphasis } from "./emphasis.ts";
import { listenForGestures } from "./gestures.ts";
import { graphStyles } from "./graph-styles.ts";
import { paintScene } from "./paint-svg.ts";
import { itemAt, placeOf, positionOf, sameItem, type Item } from "./picking.ts";
import { isSwitchable, pictureSwitch } from "./picture-switch.ts";
import { stepFrom } from "./stepping.ts";
import { describeItem, placeTooltip, tooltipContent } from "./tooltip.ts";
import { isSamePicture, Viewport } from "./viewport.ts";

/** `graph-pick`: a click, a tap, Enter or Space. x and y are in the picture's own coordinates. */
export type Pick = (Item | { kind: "background" }) & Point & { shiftKey: boolean };
/** `graph-move`: a vertex is being moved to x and y. `gesture` is the same throughout one drag. */
export type Move = Point & { id: string; done: boolean; gesture: object };

/** A graph with more vertices and edges than this goes on a canvas. */
const MOST_SVG = 600;
/** A graph keeps this many pixels further from the lower edge, for the zoom buttons. */
const BUTTON_ROOM = 16;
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

/**
 * `<twostage-graph .drawing>`: the picture, as a graph or a matrix, with zoom, tooltips, picking
 * and dragging. It fires `graph-drawn` whenever it has a new scene.
 */
export class Graph extends LitElement {
  static override properties = {
    drawing: { attribute: false, hasChanged: differs },
    label: {},
    pickable: { type: Boolean },
    movable: { type: Boolean },
    plain: { type: Boolean },
    offer: { attribute: false },
    held: { state: true },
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
  /** Hides the zoom buttons and the switch between graph and matrix. */
  declare plain: boolean;
  /** Buttons for an edge's card. With them, picking an edge holds its card open. */
  declare offer?: (edge: number) => unknown;
  declare private held: { item: Item & { kind: "edge" }; at: Point; keyed: boolean } | null;
  /** Where the keyboard stands. It may be set. */
  declare cursor: Item | null;
  declare private pointed: { item: Item; at: Point } | null;

  /** What is on the screen; null while the element has no size. A large graph's lags behind. */
  scene: Scene | null = null;
  #camera: Camera = { scaleX: 1, scaleY: 1, x: 0, y: 0 };
  #size: Room = { width: 0, height: 0 };
  #outdated = true;
  #sceneDue = false;
  #large = false;
  readonly #layer = new CanvasLayer(() => {
    const scene = this.#currentScene();
    this.requestUpdate();
    return scene && { scene, camera: this.#camera };
  });
  readonly #viewport = new Viewport();
  readonly #resizes = new ResizeObserver(() => {
    const { offsetWidth: width = 0, offsetHeight: height = 0 } = this.#part(".picture") ?? {};
    this.#size = { width, height, pageFont: parseFloat(getComputedStyle(this).fontSize) };
    this.#redraw();
  });

  constructor() {
    super();
    this.cursor = this.pointed = this.held = null;
    this.addEventListener("focusout", () => (this.held = null));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => {
      if (this.isConnected) this.#resizes.observe(this.#part(".picture")!);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
    this.#layer.clear();
  }

  override focus(options?: FocusOptions): void {
    this.#part(".picture")?.focus(options);
  }

  /** From pixels within the element to graph coordinates. */
  toGraph(point: Point): Point {
    return unproject(this.#camera, point);
  }

  toPixels(point: Point): Point {
    return project(this.#camera, point);
  }

  /** Shows the whole graph again. */
  fit(): void {
    this.#viewport.reset();
    this.#redraw();
  }

  get #matrix(): boolean {
    return !!this.drawing && isMatrix(this.drawing);
  }

  /** Whether the buttons have a row of their own. Otherwise they lie in a corner of the picture. */
  get #barred(): boolean {
    return !this.plain && !!this.drawing && isSwitchable(this.drawing);
  }

  #redraw(): void {
    this.#outdated = true;
    this.requestUpdate();
  }

  #part<T extends HTMLElement>(selector: string): T | null {
    return this.renderRoot.querySelector<T>(selector);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { drawing } = this;
    if (!this.#outdated && !changed.has("drawing")) return;
    this.#outdated = false;
    const { width, height } = this.#size;
    const topology = drawing && topologyOf(drawing.instance);
    this.#large = !!topology && topology.ids.length + topology.ends.length > MOST_SVG;
    this.#sceneDue = !!drawing && width > 0 && height > 0;
    const before = changed.get("drawing") ?? drawing;
    if (!this.#large || !this.#sceneDue || !isSamePicture(before, drawing)) {
      this.scene = null;
      this.#layer.clear();
    }
    if (before?.instance !== drawing?.instance) this.held = null;
    if (!drawing || !this.#sceneDue) return;
    if (this.cursor && !positionOf(drawing, this.cursor)) this.cursor = null;
    if (this.pointed && !positionOf(drawing, this.pointed.item)) this.pointed = null;
    const shares = !this.plain && !this.#barred && !this.#matrix;
    this.#camera = this.#viewport.camera(drawing, {
      ...this.#size,
      height: height - (shares ? BUTTON_ROOM : 0),
    });
    const { aspect } = this.#viewport;
    this.style.setProperty("--aspect", this.movable || !Number.isFinite(aspect) ? "" : `${aspect}`);
    if (this.#large) this.#layer.repaint(this.#camera);
    else this.#currentScene();
  }

  #currentScene(): Scene | null {
    if (this.#sceneDue && this.drawing) {
      this.#sceneDue = false;
      this.scene = buildScene(this.drawing, this.#size, this.#camera);
      this.dispatchEvent(new Event("graph-drawn", { bubbles: true }));
    }
    return this.scene;
  }

  override render() {
    const { drawing, scene } = this;
    const item = (this.held ?? this.pointed)?.item ?? this.cursor;
    const large = this.#large;
    const matrix = this.#matrix;
    const glow = scene && item && !this.#sceneDue ? paintEmphasis(scene, item) : nothing;
    const classes = {
      picture: true,
      holds: (this.movable && !matrix) || this.#viewport.moved,
      points:
        !!this.pointed &&
        (this.pickable || this.movable || (!!this.offer && item?.kind === "edge")),
    };
    return html`<div
        class=${classMap(classes)}
        tabindex="0"
        role="application"
        aria-roledescription=${matrix ? "matrix" : "graph"}
        aria-label=${this.label ?? this.#summary()}
        aria-describedby="keys"
        @keydown=${this.#onKey}
        @blur=${() => (this.cursor = this.pointed = null)}
      >
        ${large ? this.#layer.canvas : nothing}
        <svg aria-hidden="true">
          ${matrix ? nothing : glow}
          ${guard([scene], () => (scene && !large ? paintScene(scene) : nothing))}
          ${matrix ? glow : nothing}
        </svg>
        <p class="keys" id="keys">
          ${matrix ? "Arrows go from cell to cell" : "← → edges, ↑ ↓ vertices"}${this.pickable || this.offer ? ", Enter picks" : ""},
          Shift and arrows ${this.movable && !matrix ? "move" : "pan"}, + − 0 zoom
        </p>
      </div>
      <div class=${this.#barred ? "bar" : "bar over"} ?hidden=${this.plain}>
        ${drawing ? pictureSwitch(drawing) : nothing}
        <p class="thinned" ?hidden=${!scene?.omitted}>
          ${formatCount(scene?.omitted ?? 0, "unchosen edge")} hidden
        </p>
        <div class="zoom">
          ${iconButton("minus", "Zoom out", () => this.#zoom(1 / ZOOM_STEP))}
          ${iconButton("plus", "Zoom in", () => this.#zoom(ZOOM_STEP))}
          ${iconButton("fit", "Fit the graph", () => this.fit())}
        </div>
      </div>
      ${drawing && scene && item ? this.#card(drawing, item) : nothing}
      <p class="visually-hidden" aria-live="polite">
        ${drawing && scene && this.cursor ? describeItem(drawing, this.cursor) : nothing}
      </p>`;
  }

  #card(drawing: Drawing, item: Item) {
    const { held, offer } = this;
    if (!held || !offer) {
      return html`<div class="tooltip panel" aria-hidden="true">
        ${tooltipContent(drawing, item)}
        ${offer && item.kind === "edge" ? html`<div class="muted">Click to ask “what if?”</div>` : nothing}
      </div>`;
    }
    const close = () => {
      this.focus({ preventScroll: true });
      this.held = null;
      this.cursor = held.keyed ? item : null;
    };
    // Safari gives a pressed button no focus, and losing it would close the card too soon.
    return html`<div
      class="tooltip panel held"
      role="group"
      aria-label="What if?"
      @mousedown=${(event: Event) => event.preventDefault()}
      @keydown=${({ key }: KeyboardEvent) => key === "Escape" && close()}
    >
      ${tooltipContent(drawing, item)}
      <div class="row" @click=${close}>${offer(held.item.index)}</div>
    </div>`;
  }

  /** Holds the card open if it has buttons for this item, and else closes it. */
  async #hold(item: Item | null, at: Point | undefined, keyed = false): Promise<void> {
    this.held = this.offer && at && item?.kind === "edge" ? { item, at, keyed } : null;
    await this.updateComplete;
    if (keyed) this.#part(".held button:enabled")?.focus({ preventScroll: true });
  }

  #summary(): string {
    if (!this.drawing) return "Graph";
    const { ids, ends } = topologyOf(this.drawing.instance);
    const vertices = formatCount(ids.length, "vertex", "vertices");
    return `${this.#matrix ? "Matrix" : "Graph"} of ${vertices} and ${formatCount(ends.length, "edge")}`;
  }

  protected override firstUpdated(): void {
    const find = (at: Point, event?: PointerEvent) => {
      const scene = this.#currentScene();
      return scene && itemAt(scene, at, event?.pointerType === "touch" ? 18 : 9);
    };
    listenForGestures(this.#part(".picture")!, {
      hover: (at) => {
        const item = at && !this.#sceneDue ? find(at) : null;
        if (!sameItem(item, this.pointed?.item ?? null)) this.pointed = at && item && { item, at };
      },
      tap: (at, event) => {
        const item = find(at, event);
        this.cursor = null;
        // A finger cannot hover, so its tap shows the weights, unless taps mean something else.
        if (event.pointerType === "touch")
          this.pointed = item && !this.pickable ? { item, at } : null;
        void this.#hold(item, at);
        this.#pick(item, this.toGraph(at), event);
      },
      grab: (at, event) => {
        const item = this.movable && !this.#matrix ? find(at, event) : null;
        return item?.kind === "vertex" ? this.#mover(item, at) : null;
      },
      pan: (by) => this.#pan(by),
      zoom: (factor, about) => this.#zoom(factor, about),
    });
  }

  protected override updated(): void {
    const tooltip = this.#part(".tooltip");
    const at =
      (this.held ?? this.pointed)?.at ??
      (this.scene && this.cursor && placeOf(this.scene, this.cursor));
    if (tooltip && at) placeTooltip(tooltip, at, this.#size);
  }

  #pan(by: Point): void {
    this.held = null;
    this.#viewport.pan(by);
    this.#redraw();
  }

  #zoom(factor: number, about = { x: this.#size.width / 2, y: this.#size.height / 2 }): void {
    this.pointed = this.held = null;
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
    if (arrow && !event.shiftKey) this.#goTo(stepFrom(drawing, cursor, arrow));
    else if (arrow && this.movable && !this.#matrix && cursor?.kind === "vertex") {
      this.#mover(cursor, { x: 0, y: 0 })({ x: arrow.x * 16, y: arrow.y * 16 }, true);
    } else if (arrow) this.#pan({ x: -arrow.x * 48, y: -arrow.y * 48 });
    else if (cursor && (event.key === "Enter" || event.key === " ")) {
      void this.#hold(cursor, this.scene ? placeOf(this.scene, cursor) : undefined, true);
      this.#pick(cursor, positionOf(drawing, cursor)!, event);
    } else if (event.key === "+" || event.key === "=") this.#zoom(ZOOM_STEP);
    else if (event.key === "-") this.#zoom(1 / ZOOM_STEP);
    else if (event.key === "0") this.fit();
    else if (event.key === "Escape" && (cursor || this.pointed || this.held))
      this.cursor = this.pointed = this.held = null;
    else return;
    event.preventDefault();
  }

  /** Puts the keyboard's cursor on an item, and brings it into the picture. */
  #goTo(item: Item | null): void {
    this.cursor = item;
    this.pointed = this.held = null;
    const position = item && positionOf(this.drawing!, item);
    if (!position) return;
    const at = project(this.#camera, position);
    const { width, height } = this.#size;
    // A matrix's names stay in place, and hide the cells that are panned under them.
    const { left = 0, top = 0 } = this.#matrix ? fitMatrix(this.drawing!, this.#size) : {};
    if (!contains({ left, top, right: width, bottom: height }, at)) {
      this.#pan({ x: width / 2 - at.x, y: height / 2 - at.y });
    }
  }
}

define("twostage-graph", Graph);
