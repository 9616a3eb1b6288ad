/** The names of vertices that are drawn as dots. */
import { leastFont, type Room } from "./camera.ts";
import { dividerOf, positionsOf } from "./positions.ts";
import { clamp } from "./geometry.ts";
import type { LabelBoard } from "./label-board.ts";
import { fittedName, spansWidth, textWidth } from "./text.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing, Label, Node, Span } from "./types.ts";

/** More names than this beside dots hide the graph, however much room there is. */
const MOST_BESIDE = 80;
/** Names may cover this share of a picture. */
const MOST_COVERED = 0.2;

type LinesOf = (node: Node, ems: number, wraps?: boolean) => Span[];

export function putNames(
  board: LabelBoard,
  drawing: Drawing,
  scene: Room & { nodes: Node[] },
): void {
  const { index, labels } = topologyOf(drawing.instance);
  const dots = scene.nodes.filter(({ text }) => !text);
  const linesOf: LinesOf = ({ id, fill }, ems, wraps) =>
    fittedName(labels, index.get(id)!, ems, wraps).map((text) => ({
      text,
      paint: fill === "idle" ? "idle" : "ink",
    }));
  const divider = dividerOf(drawing);
  if (divider !== null) {
    const positions = positionsOf(drawing);
    for (const outwards of [-1, 1]) {
      const column = dots.filter(
        ({ id }) => Math.sign(positions.get(id)!.x - divider) === outwards,
      );
      for (const label of besideColumn(column, outwards, linesOf, scene, board.fontSize)) {
        board.putIfFree(label);
      }
    }
    return;
  }
  if (dots.length > MOST_BESIDE) return;
  const names = dots.flatMap((node) => linesOf(node, (0.35 * scene.width) / board.fontSize));
  const area = (spansWidth(names, board.fontSize) + 20 * names.length) * 1.35 * board.fontSize;
  if (area > MOST_COVERED * scene.width * scene.height) return;
  dots.forEach((node, i) => board.putByNode(node, [names[i]!]));
}

/** On the column's outer side, where no edge runs. If they would touch, only some are written. */
function besideColumn(
  column: Node[],
  outwards: number,
  linesOf: LinesOf,
  picture: Room,
  largestFont: number,
): Label[] {
  column.sort((a, b) => a.y - b.y);
  const pitch = column.length > 1 ? (column.at(-1)!.y - column[0]!.y) / (column.length - 1) : 99;
  const fontSize = clamp(pitch * 0.85, leastFont(picture), largestFont);
  const stride = Math.ceil((1.1 * fontSize) / pitch);
  return column.flatMap((node, i) => {
    if (i % stride) return [];
    const edge = node.x + outwards * (node.width / 2 + 2);
    const room = (outwards < 0 ? edge : picture.width - edge) - 5;
    const lines = linesOf(node, room / fontSize, pitch > 2.5 * fontSize);
    return lines.map((line, row, { length }): Label => {
      const width = textWidth(line.text, fontSize) + 4;
      const y = node.y + (row - (length - 1) / 2) * 1.1 * fontSize;
      const place = { x: edge + (outwards * width) / 2, y, width, height: fontSize * 0.9 };
      const align = outwards < 0 ? "end" : "start";
      return { ...place, spans: [line], fontSize, align, vertex: node.id };
    });
  });
}
