/** The names of vertices that are drawn as dots. */
import { leastFont, type Room } from "./camera.ts";
import { dividerOf, positionsOf } from "./positions.ts";
import { clamp } from "./geometry.ts";
import type { LabelBoard } from "./label-board.ts";
import { MOST_NAMED } from "./nodes.ts";
import { cutToFit, textWidth, vertexText } from "./text.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing, Label, Node, Span } from "./types.ts";

/** A picture's room for labels is shared with its weights and its lines. */
const SHARE_OF_ROOM = 0.6;

export function putNames(
  board: LabelBoard,
  drawing: Drawing,
  scene: Room & { nodes: Node[] },
  room: number,
): void {
  const { index, labels } = topologyOf(drawing.instance);
  const dots = scene.nodes.filter(({ text }) => !text);
  const nameOf = ({ id, fill }: Node): Span => ({
    text: vertexText(labels[index.get(id)!]!),
    paint: fill === "idle" ? "idle" : "ink",
  });
  const divider = dividerOf(drawing);
  if (divider !== null) {
    const positions = positionsOf(drawing);
    for (const outwards of [-1, 1]) {
      const column = dots.filter(
        ({ id }) => Math.sign(positions.get(id)!.x - divider) === outwards,
      );
      for (const label of besideColumn(column, outwards, nameOf, scene, board.fontSize)) {
        board.putIfFree(label);
      }
    }
  } else if (dots.length <= Math.min(Math.max(SHARE_OF_ROOM * room, 20), MOST_NAMED)) {
    for (const node of dots) {
      const name = nameOf(node);
      const text = cutToFit(name.text, 0.3 * scene.width, board.fontSize);
      board.putByNode(node, [{ ...name, text }]);
    }
  }
}

/** On the column's outer side, where no edge runs. If they would touch, only some are written. */
function besideColumn(
  column: Node[],
  outwards: number,
  nameOf: (node: Node) => Span,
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
    const name = nameOf(node);
    const text = cutToFit(name.text, (outwards < 0 ? edge : picture.width - edge) - 5, fontSize);
    const width = textWidth(text, fontSize) + 4;
    const place = { x: edge + (outwards * width) / 2, y: node.y, width, height: fontSize * 0.9 };
    const align = outwards < 0 ? "end" : "start";
    return { ...place, spans: [{ ...name, text }], fontSize, align, vertex: node.id };
  });
}
