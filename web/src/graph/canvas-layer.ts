import { pause } from "../pause.ts";
import { project, unproject, type Camera } from "../scene/camera.ts";
import type { Scene } from "../scene/types.ts";
import { readPalette } from "./colours.ts";
import { paintInParts } from "./paint-canvas.ts";

/** Painting gives way to the browser after this many milliseconds. */
const SLICE_MS = 14;

/** A scene, and the camera that it was built for. */
export interface Shot {
  scene: Scene;
  camera: Camera;
}

/**
 * A large graph's picture. It is painted off screen in short tasks, so that no graph blocks the
 * page. Until it is ready the last picture follows the camera, scaled and shifted by CSS.
 */
export class CanvasLayer {
  readonly canvas = document.createElement("canvas");
  readonly #draft = document.createElement("canvas");
  readonly #shoot: () => Shot | null;
  #painted: Shot | null = null;
  #camera?: Camera;
  #due = false;
  #running = false;
  #abandoned = false;

  /** `shoot` gives what is to be painted, and may take time. */
  constructor(shoot: () => Shot | null) {
    this.#shoot = shoot;
    // A canvas holds colours, not variables. The styles turn a change of theme into this event.
    this.canvas.addEventListener("transitionend", () => this.#camera && this.repaint(this.#camera));
  }

  /** A painting under way is finished first, so that a long drag still shows new pictures. */
  repaint(camera: Camera): void {
    this.#camera = camera;
    this.#align();
    this.#due = true;
    if (!this.#running) void this.#run();
  }

  /** Drops the picture and any work on it. */
  clear(): void {
    this.#painted = null;
    this.#due = false;
    this.#abandoned = true;
    this.canvas.width = this.#draft.width = 0;
  }

  async #run(): Promise<void> {
    this.#running = true;
    this.canvas.setAttribute("aria-busy", "true");
    try {
      while (this.#due) {
        await pause();
        if (!this.#due) break;
        this.#due = this.#abandoned = false;
        const shot = this.#shoot();
        if (shot) await this.#paint(shot);
      }
    } finally {
      this.#running = false;
      this.canvas.setAttribute("aria-busy", "false");
    }
  }

  async #paint(shot: Shot): Promise<void> {
    await pause();
    if (this.#abandoned) return;
    const draft = this.#draft;
    const density = Math.min(2, devicePixelRatio);
    draft.width = Math.ceil(shot.scene.width * density);
    draft.height = Math.ceil(shot.scene.height * density);
    const context = draft.getContext("2d", { willReadFrequently: true })!;
    context.scale(density, density);

    const parts = paintInParts(context, shot.scene, readPalette(this.canvas));
    const first = !this.#painted;
    let start = performance.now();
    let slices = 0;
    while (!parts.next().done) {
      // Browsers put drawing off until it is needed. Reading a pixel has it done within this task.
      context.getImageData(0, 0, 1, 1);
      if (performance.now() - start < SLICE_MS) continue;
      // With no earlier picture to stand in, a long painting is shown as it grows.
      if (first && ++slices % 10 === 0) this.#show(shot);
      await pause();
      if (this.#abandoned) return;
      start = performance.now();
    }
    this.#show(shot);
  }

  #show(shot: Shot): void {
    const { canvas } = this;
    const draft = this.#draft;
    canvas.width = draft.width;
    canvas.height = draft.height;
    canvas.getContext("2d")!.drawImage(draft, 0, 0);
    this.#painted = shot;
    this.#align();
  }

  #align(): void {
    if (!this.#painted || !this.#camera) return;
    const { scene, camera } = this.#painted;
    const corner = project(this.#camera, unproject(camera, { x: 0, y: 0 }));
    const scale = `${this.#camera.scaleX / camera.scaleX}, ${this.#camera.scaleY / camera.scaleY}`;
    Object.assign(this.canvas.style, {
      width: `${scene.width}px`,
      height: `${scene.height}px`,
      transform: `translate(${corner.x}px, ${corner.y}px) scale(${scale})`,
    });
  }
}
