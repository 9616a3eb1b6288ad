/**
 * A figure as TikZ that a person can edit. Each kind of line is one named style, and edges and
 * labels hang on named coordinates, so that moving a vertex moves all that belongs to it.
 * It uses no TikZ library and no "#", so that it can be pasted into a beamer frame.
 */
import { latexText } from "#wasm/model";
import { LEGEND_FONT_SIZE, LEGEND_INDENT, type Figure } from "../scene/figure.ts";
import { boxOf, distance, normal, pointOn, turned, type Point } from "../scene/geometry.ts";
import { SAMPLE_WIDTH } from "../scene/legend.ts";
import { backOpacity, haloOpacity, type Palette, type Pen } from "../scene/palette.ts";
import { textStart } from "../scene/text.ts";
import type { Label, Node, Role, Route, Scene, Stroke, Tile } from "../scene/types.ts";
import { extentOf } from "./extent.ts";
import { fontAdvice, fontLines, forFonts } from "./tikz-fonts.ts";
import { cm, font, pt, rounded, Styles, xy } from "./tikz-styles.ts";

/** TikZ puts a bend's control points this share of the chord from its ends. */
const LOOSENESS = 0.3915;

/** pdfLaTeX's memory ends at about 16,000 shapes, and each takes a line. */
const MOST_LINES = 12_000;

/** What to do, if pdfLaTeX will not compile this file. */
export const texAdvice = (tex: string): string | null =>
  tex.split("\n").length > MOST_LINES
    ? "So large a picture may exhaust the memory of pdflatex. Use SVG."
    : fontAdvice(tex);

export function figureTikz(figure: Figure, palette: Palette): string {
  const styles = new Styles(figure);
  const { x, y, width, height } = extentOf(figure);
  const corners = `(${xy(x, y)}) rectangle (${xy(x + width, y + height)})`;
  const onWhite = palette.surface.toLowerCase() === "#ffffff";
  const body = [
    ...section("The frame, which is also the page's size", [
      `\\useasboundingbox ${corners};`,
      ...(onWhite ? [] : [`\\fill[${styles.colour("surface")}] ${corners};`]),
    ]),
    ...figure.panels.flatMap(({ x, y, scene }, i, { length }) => {
      const lines = new SceneWriter(scene, styles).lines();
      if (length === 1 && !x && !y) return lines;
      const scope = [`\\begin{scope}[shift={(${xy(x, y)})}]`, ...indent(lines.slice(1))];
      return section(`Panel ${i + 1}`, [...scope, "\\end{scope}"]);
    }),
    ...section("Legend", legend(figure, styles)),
  ];
  const picture = indent(forFonts([...styles.definitions(palette), ...body])).join("\n");
  const name = figure.name.replace(/[\p{Cc}\s]+/gu, " ").replaceAll("^^", "^ ^");
  return [
    `% ${name || "A figure"}, from twostage.`,
    "% This file compiles as it is. For your own document, copy the tikzpicture and its packages.",
    "\\documentclass{article}",
    ...fontLines(picture),
    `\\usepackage[papersize={${cm(width + 1)}cm,${cm(height + 1)}cm}, margin=0pt]{geometry}`,
    "\\usepackage{tikz}",
    "\\pagestyle{empty}",
    ...(onWhite ? [] : [`\\pagecolor[HTML]{${palette.surface.slice(1).toUpperCase()}}`]),
    "\\begin{document}",
    "\\noindent",
    "\\begin{tikzpicture}[line cap=round, inner sep=0pt]",
    picture,
    "\\end{tikzpicture}",
    "\\end{document}\n",
  ].join("\n");
}

const indent = (lines: string[]) => lines.map((line) => line && `  ${line}`);
const section = (title: string, lines: string[]) =>
  lines.length > 0 ? ["", `% ${title}`, ...lines] : [];
const brackets = (options: string[]) => `[${options.join(", ")}]`;

/** The options that move something by so many pixels; none for less than can be seen. */
const shiftBy = (x: number, y: number): string[] => [
  ...(Math.abs(x) > 0.2 ? [`xshift=${pt(x)}`] : []),
  ...(Math.abs(y) > 0.2 ? [`yshift=${pt(-y)}`] : []),
];

function spansOf({ spans }: Label, styles: Styles): string {
  const written = spans.map(({ text, paint, bold }) => {
    const words = latexText(text.trim());
    const coloured = `\\textcolor{${styles.colour(paint)}}{${bold ? `\\bfseries ${words}` : words}}`;
    return text.replace(/\S(.*\S)?/s, () => coloured);
  });
  return written.join("");
}

function tilePath(tile: Tile, styles: Styles): string {
  const { left, top, right, bottom } = boxOf(tile);
  const [from, to] = [`(${xy(left, top)})`, `(${xy(right, bottom)})`];
  const path =
    tile.form === "cross"
      ? `${from} -- ${to} (${xy(left, bottom)}) -- (${xy(right, top)})`
      : `${from} rectangle ${to}`;
  return `\\path${brackets(styles.tile(tile))} ${path};`;
}

function legend(figure: Figure, styles: Styles): string[] {
  const key = brackets(
    styles.use("key", { text: styles.colour("ink"), font: font(LEGEND_FONT_SIZE) }),
  );
  // By the style alone, so that the legend follows an edit. Halos share one style in many colours.
  const sampleStyle = (role: Role, pen: Pen) =>
    styles
      .line(role, pen)
      .slice(0, role === "halo" ? undefined : 1)
      .join(", ");
  return [
    ...figure.legend.flatMap(({ x, y, role, pen, tiles, text }) => [
      ...(pen
        ? [`\\draw[${sampleStyle(role, pen)}] (${xy(x, y)}) -- +(${xy(SAMPLE_WIDTH, 0)});`]
        : []),
      ...tiles.map((tile) => tilePath({ ...tile, x: x + tile.x, y: y + tile.y }, styles)),
      `\\node[key, anchor=mid west] at (${xy(x + LEGEND_INDENT, y)}) {${latexText(text)}};`,
    ]),
    ...figure.captions.map(
      (label) => `\\node${key} at (${xy(label.x, label.y)}) {${spansOf(label, styles)}};`,
    ),
  ];
}

class SceneWriter {
  readonly #scene: Scene;
  readonly #styles: Styles;
  /** By vertex id: its coordinate's name in brackets, and its place. */
  readonly #vertices = new Map<string, Point & { name: string }>();

  constructor(scene: Scene, styles: Styles) {
    this.#scene = scene;
    this.#styles = styles;
    const taken = new Set<string>();
    for (const { id, x, y } of scene.nodes) {
      const words = id
        .normalize("NFD")
        .replace(/\p{M}/gu, "")
        .replace(/[łŁøØđĐı]/g, (letter) => "lLoOdDi".charAt("łŁøØđĐı".indexOf(letter)))
        .match(/[a-z\d]+/gi);
      const stem = words?.join("-").slice(0, 24) ?? "v";
      let name = stem;
      while (taken.has(name)) name = `${name}-${taken.size}`;
      taken.add(name);
      this.#vertices.set(id, { name: `(${name})`, x, y });
    }
  }

  lines(): string[] {
    const { nodes, strokes, tiles, labels, omitted } = this.#scene;
    const places = [...this.#vertices.values()];
    return [
      ...section(
        "Places. Move one, and its edges and labels follow.",
        places.map(({ name, x, y }) => `\\coordinate ${name} at (${xy(x, y)});`),
      ),
      ...section(
        omitted ? `Edges, without ${omitted} unchosen ones` : "Edges",
        strokes.map((stroke) => this.#stroke(stroke)),
      ),
      ...section(
        nodes.length ? "Marks" : "Cells",
        tiles.map((tile) => tilePath(tile, this.#styles)),
      ),
      ...section(
        "Vertices",
        nodes.flatMap((node) => this.#node(node)),
      ),
      ...section(
        "Labels",
        labels.map((label) => this.#label(label)),
      ),
    ];
  }

  #at(id: string): string {
    return this.#vertices.get(id)!.name;
  }

  #stroke({ route, role, pen, shift }: Stroke): string {
    const side = normal(route.curve[0], route.curve.at(-1)!);
    const aside = shiftBy(side.x * shift, side.y * shift).join(", ");
    const options = this.#styles.line(role, pen);
    if (aside) options.push(`transform canvas={${aside}}`);
    return `\\draw${brackets(options)} ${this.#at(route.u)} ${joint(route)} ${this.#at(route.v)};`;
  }

  #node(node: Node): string[] {
    const styles = this.#styles;
    const pill = (grow: number) => ({
      "minimum width": pt(node.width + 2 * grow),
      "minimum height": pt(node.height + 2 * grow),
      // A hair less than half, or TikZ draws the ends crossed.
      "rounded corners": pt(node.height / 2 + grow - 0.15),
    });
    const vertex = styles.use("vertex", {
      draw: styles.colour(node.outline),
      fill: styles.colour(node.fill),
      text: styles.colour(node.ink),
      "line width": pt(node.line),
      ...pill(0),
      font: font(node.fontSize),
    });
    const lines = [`\\node${brackets(vertex)} at ${this.#at(node.id)} {${latexText(node.text)}};`];
    if (!node.halo) return lines;
    const fill = { fill: styles.colour(node.halo), opacity: rounded(haloOpacity(node.halo)) };
    const ring = styles.use("ring", { ...fill, ...pill(6) });
    return [`\\node${brackets(ring)} at ${this.#at(node.id)} {};`, ...lines];
  }

  #label(label: Label): string {
    const styles = this.#styles;
    const text = `{${spansOf(label, styles)}}`;
    const { back, angle = 0, align } = label;
    const style = styles.use(label.edge === undefined ? "note" : "weights", {
      fill: back ? styles.colour(back) : "none",
      "fill opacity": rounded(back ? backOpacity(back) : 1),
      "text opacity": "1",
      "inner sep": "1pt",
      "rounded corners": "2pt",
      font: font(label.fontSize),
      anchor: align ? { start: "west", end: "east" }[align] : "center",
      rotate: String(angle),
    });
    const route = this.#scene.routes.find(({ edge }) => edge === label.edge);
    if (!route || route.u === route.v) {
      const at = turned({ x: textStart(label, 0), y: label.y }, label, angle);
      // A matrix has no vertices to hang its text on.
      const vertex = this.#vertices.get(route?.u ?? label.vertex!);
      if (!vertex) return `\\node${brackets(style)} at (${xy(at.x, at.y)}) ${text};`;
      const shift = shiftBy(at.x - vertex.x, at.y - vertex.y);
      return `\\node${brackets([...style, ...shift])} at ${vertex.name} ${text};`;
    }
    const [from, to] = [route.curve[0], route.curve.at(-1)!];
    const along = (label.x - from.x) * (to.x - from.x) + (label.y - from.y) * (to.y - from.y);
    const share = along / (distance(from, to) ** 2 || 1);
    const foot = pointOn([from, to], share);
    const options = [
      ...style,
      `pos=${rounded(share)}`,
      ...shiftBy(label.x - foot.x, label.y - foot.y),
    ];
    return `\\path ${this.#at(route.u)} -- node${brackets(options)} ${text} ${this.#at(route.v)};`;
  }
}

/** What stands between an edge's two ends in a path. */
function joint({ curve, bend }: Route): string {
  if (curve.length === 2) return "--";
  const [from, out, back, to] = curve;
  const chord = distance(from, to);
  if (chord < 1) {
    const [a, b] = [out, back].map(({ x, y }) => `+(${xy(x - from.x, y - from.y)})`);
    return `.. controls ${a} and ${b} ..`;
  }
  const reach = distance(from, out);
  const angle = (Math.asin(Math.abs(bend) / (0.75 * reach)) * 180) / Math.PI;
  const looseness = rounded(reach / (LOOSENESS * chord));
  return `to[bend ${bend > 0 ? "left" : "right"}=${rounded(angle, 0)}, looseness=${looseness}]`;
}
