/** Every instance's ratio as a dot, in a strip for each row and method, beside the guarantee. */
import {
  axisX,
  axisY,
  dot,
  gridX,
  pointer,
  rect,
  ruleX,
  ruleY,
  text,
  tip,
} from "@observablehq/plot";
import type { PlotOptions } from "@observablehq/plot";
import { html, nothing, svg } from "lit";
import { kindTitle, rowName, tablesOf, type CellSummary, type Study } from "#wasm/experiment";
import { cssPaint } from "../../scene/palette.ts";
import { casesOf, methodTitle, ratioPhrase, type Case, type OpenCase } from "./cases.ts";
import { algorithmLook, figure, keyEntry } from "./figure.ts";

const MOST_DOTS = 5000;
const STRIP_PX = 17;
const INK = cssPaint("ink");
const SHADE = cssPaint("line");

interface Scale {
  low: number;
  withGuarantee: boolean;
}

/** The positions of the methods that have a strip. A proven optimum's ratio says nothing. */
const shownMethods = ({ methods, unproven }: CellSummary) =>
  [...methods.keys()].filter((at) => at > 0 || unproven > 0 || methods.length === 1);

/** Evenly by rank from the worst to the best, which keeps the distribution's shape. */
function thinned(cases: Case[], most: number): Case[] {
  const ranked = cases.sort((a, b) => a.outcome.ratio - b.outcome.ratio);
  if (ranked.length <= most) return ranked;
  const step = (ranked.length - 1) / (most - 1);
  return Array.from({ length: most }, (_, at) => ranked[Math.round(at * step)]);
}

/** From -0.3 to 0.3. The golden ratio spreads neighbours evenly, and a dot never moves. */
const jitter = ({ trial }: Case) => 0.6 * (((trial.index * 0.618034) % 1) - 0.5);

/** Lines count from the top. Each cell has one for its name, and then its strips. */
function arrange(study: Study, cells: CellSummary[], most: number) {
  let lines = 0;
  const headings = [];
  const strips = [];
  for (const cell of cells) {
    headings.push({ y: lines + 0.2, name: rowName(study, cell) });
    lines += 1.2;
    for (const at of shownMethods(cell)) {
      const method = cell.methods[at];
      const { colour } = algorithmLook(method.algorithm);
      const cases = thinned(casesOf(cell, at), most);
      strips.push({ y: lines++, name: methodTitle(method), colour, cases, ...method.measured });
    }
  }
  const dots = strips.flatMap(({ y, name, colour, cases }) =>
    cases.map((it, rank) => ({
      opens: it,
      x: it.outcome.ratio,
      y: rank === 0 ? y : y + jitter(it),
      r: rank === 0 ? 3.5 : 2,
      colour,
      fill: it.trial.proven ? colour : "none",
      opacity: rank === 0 ? 1 : 0.45,
      tip: `${it.trial.file ?? `Instance ${it.trial.index + 1}`}\n${name}: ${ratioPhrase(it)}\nClick to open`,
    })),
  );
  return { lines, headings, strips, dots };
}

function draw(
  picture: ReturnType<typeof arrange>,
  { low, withGuarantee }: Scale,
  width: number,
): PlotOptions {
  const { lines, headings, strips, dots } = picture;
  const names = new Map(strips.map(({ y, name }) => [y, name]));
  const guaranteed = strips.filter(({ guarantee }) => withGuarantee && guarantee);
  const across = (half: number) => ({
    y1: ({ y }: { y: number }) => y - half,
    y2: ({ y }: { y: number }) => y + half,
  });
  const marginLeft = 14 + 6.3 * Math.max(...[...names.values()].map(({ length }) => length));
  const ticks = { ticks: width < 480 ? 3 : 5 };
  return {
    height: lines * STRIP_PX + 64,
    marginTop: 22,
    marginBottom: 42,
    marginLeft,
    x: { domain: [low, 1], insetRight: 6, label: "Ratio" },
    y: { domain: [lines - 0.4, -0.5] },
    r: { type: "identity" },
    opacity: { type: "identity" },
    color: { type: "identity" },
    marks: [
      gridX(ticks),
      axisX({ ...ticks, anchor: "top", label: null }),
      axisX(ticks),
      axisY([...names.keys()], {
        text: (y: number) => names.get(y),
        tickSize: 0,
        label: null,
      }),
      text(headings, {
        y: "y",
        text: "name",
        frameAnchor: "left",
        dx: -marginLeft,
        fontWeight: 600,
      }),
      ruleY(strips, { y: "y", stroke: SHADE, strokeOpacity: 0.5 }),
      rect(guaranteed, { x1: low, x2: "guarantee", ...across(0.5), fill: SHADE }),
      ruleX(guaranteed, {
        x: "guarantee",
        ...across(0.5),
        stroke: cssPaint("bad"),
        strokeWidth: 2,
      }),
      dot(dots, {
        x: "x",
        y: "y",
        r: "r",
        fill: "fill",
        stroke: "colour",
        strokeWidth: 0.8,
        opacity: "opacity",
      }),
      ruleX(strips, {
        x: ({ ratio }: (typeof strips)[number]) => ratio?.mean,
        ...across(0.42),
        stroke: INK,
        strokeWidth: 2,
      }),
      dot(dots, pointer({ x: "x", y: "y", r: 6, stroke: INK, maxRadius: 20 })),
      tip(dots, pointer({ x: "x", y: "y", title: "tip", lineHeight: 1.3, maxRadius: 20 })),
    ],
  };
}

/** Where the scale starts: a little below all that is to be seen. */
function lowEnd(cells: readonly CellSummary[], withGuarantee: boolean): number {
  let low = 0.999;
  const methods = cells.flatMap((cell) => shownMethods(cell).map((at) => cell.methods[at]));
  for (const { measured } of methods) {
    if (measured)
      low = Math.min(low, measured.ratio.min, (withGuarantee && measured.guarantee) || 1);
  }
  return Math.max(0, low - 0.08 * (1 - low));
}

export function distributions(
  study: Study,
  cells: readonly CellSummary[],
  withGuarantee: boolean,
  open: OpenCase,
) {
  const strips = cells.reduce((sum, cell) => sum + shownMethods(cell).length, 0);
  const most = Math.max(2, Math.floor(MOST_DOTS / strips));
  const scale = { low: lowEnd(cells, withGuarantee), withGuarantee };
  const unproven = cells.some((cell) => cell.unproven > 0);
  const guaranteed = cells.some(({ methods }) =>
    methods.slice(1).some((it) => it.measured?.guarantee),
  );
  const spot = (r: number, fill: string) =>
    svg`<circle cx="14" cy="7" r=${r} fill=${fill} stroke="currentColor" />`;
  const bar = svg`<path d="M1 0h18v14H1z" fill=${SHADE} /><path d="M19 0v14" stroke=${cssPaint("bad")} stroke-width="2" />`;
  return html`<div class="key row muted small">
      ${keyEntry("An instance", spot(2, "currentColor"))}
      ${keyEntry("The worst", spot(4, "currentColor"))}
      ${unproven ? keyEntry("Unproven, against the bound", spot(3, "none")) : nothing}
      ${keyEntry("Mean", svg`<path d="M14 0v14" stroke=${INK} stroke-width="2" />`)}
      ${guaranteed && withGuarantee ? keyEntry("Worst-case guarantee", bar) : nothing}
    </div>
    <div class="figures">
      ${tablesOf(cells).map((group) => {
        const picture = arrange(study, group.cells, most);
        const about = "the distribution of each algorithm's ratio. The tables hold the figures.";
        return figure(
          kindTitle(group.cells[0].kind),
          about,
          (width) => draw(picture, scale, width),
          open,
        );
      })}
    </div>
    <p class="muted small">
      Each dot is one instance: click it to open it.
      ${
        guaranteed
          ? "A guarantee is a ratio that the algorithm is proven never to fall below."
          : "On these instances nothing is proven about how low a ratio can fall."
      }
      ${
        cells.some(({ trials }) => trials.length > most)
          ? `A strip shows ${most} of its instances, evenly by rank from the worst to the best.`
          : nothing
      }
    </p>`;
}
