/** The units, colours and named styles of a TikZ figure. */
import type { Figure } from "../scene/figure.ts";
import { clamp } from "../scene/geometry.ts";
import type { Paint, Palette, Pen } from "../scene/palette.ts";
import type { Role, Stroke, Tile } from "../scene/types.ts";

/** A figure of 840 pixels is 15 cm wide. */
const CM = 1 / 56;
const PT = 28.453 * CM;

export const rounded = (value: number, decimals = 2): string => String(+value.toFixed(decimals));
export const pt = (pixels: number): string => `${rounded(pixels * PT, 1)}pt`;
export const cm = (pixels: number): string => rounded(pixels * CM);
/** "x,y" in centimetres. TikZ's y grows upwards. */
export const xy = (x: number, y: number): string => `${cm(x)},${cm(-y)}`;

/** In whole points, which Computer Modern has, and not by name, which varies with the class. */
export function font(pixels: number): string {
  const points = clamp(Math.round(pixels * PT), 5, 10);
  return `\\sffamily\\fontsize{${points}}{${points + 2}}\\selectfont`;
}

const colourName = (paint: string) =>
  `ts-${paint}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

type Options = Record<string, string>;

const list = (options: Options) => Object.entries(options).map(([key, value]) => `${key}=${value}`);

const ROLE_NAMES = {
  first: "first stage",
  later: "any scenario",
  idle: "unchosen",
  halo: "halo",
  unavailable: "unavailable",
  required: "required",
  ground: "guide",
};

const roleName = (role: Role): string =>
  typeof role === "number" ? `scenario ${role + 1}` : ROLE_NAMES[role];

/** Collects what a figure uses, so that its head defines that and no more. */
export class Styles {
  readonly #paints = new Set<Paint>();
  readonly #styles = new Map<string, Options>();

  /** Each kind of line gets its usual pen, so that few lines need options of their own. */
  constructor({ panels }: Figure) {
    const tally = new Map<string, { stroke: Stroke; count: number }>();
    for (const stroke of panels.flatMap(({ scene }) => scene.strokes)) {
      const key = JSON.stringify([stroke.role, stroke.pen]);
      tally.set(key, { stroke, count: (tally.get(key)?.count ?? 0) + 1 });
    }
    for (const { stroke } of [...tally.values()].sort((a, b) => b.count - a.count)) {
      this.line(stroke.role, stroke.pen);
    }
  }

  colour(paint: Paint): string {
    this.#paints.add(paint);
    return colourName(paint);
  }

  /** The style's name, and those options that differ from it. Its first use defines it. */
  use(name: string, options: Options): string[] {
    const style = this.#styles.get(name) ?? options;
    this.#styles.set(name, style);
    const own = Object.entries(options).filter(([key, value]) => style[key] !== value);
    return [name, ...list(Object.fromEntries(own))];
  }

  line(role: Role, { paint, width, dash, opacity }: Pen): string[] {
    const pattern = dash.map((length, i) => `${i % 2 ? "off" : "on"} ${pt(length)}`).join(" ");
    return this.use(roleName(role), {
      draw: this.colour(paint),
      "line width": pt(width),
      ...(pattern && { "dash pattern": pattern }),
      opacity: rounded(opacity),
    });
  }

  tile({ role, form, paint, opacity, line = 1, radius = 0 }: Tile): string[] {
    const colour = this.colour(paint);
    const ink: Options =
      form === "fill" ? { fill: colour } : { draw: colour, "line width": pt(line) };
    return this.use(`${roleName(role)} ${form === "fill" ? "cell" : form}`, {
      ...ink,
      // A hair less than asked, or TikZ draws the ends of a ring crossed.
      "rounded corners": pt(Math.max(0, radius - 0.15)),
      opacity: rounded(opacity),
    });
  }

  /** The lines that define the colours and the styles. */
  definitions(palette: Palette): string[] {
    const hex = (paint: Paint) => palette[paint].slice(1).toUpperCase();
    const style = ([name, options]: [string, Options]) => {
      const settings = list(options).filter((option) => option !== "opacity=1");
      return `  ${name}/.style={${settings.join(", ")}},`;
    };
    return [
      ...[...this.#paints].sort().map((p) => `\\definecolor{${colourName(p)}}{HTML}{${hex(p)}}`),
      "\\tikzset{",
      ...[...this.#styles].sort().map(style),
      "}",
    ];
  }
}
