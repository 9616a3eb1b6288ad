/** Colours by role, and the line style of each stage. */

/** Up to this many scenarios have a colour each; more reuse them with other dashes. */
export const SCENARIO_COLOURS = 8;

/**
 * Every stage's colour is legible as text. The first stage and the first four scenarios stay apart
 * under each kind of colour blindness; beyond them, the dashes do more of the work.
 */
export const LIGHT = {
  surface: "#ffffff",
  panel: "#f6f7f9",
  line: "#dde1e7",
  ink: "#1a2130",
  muted: "#5a6475",
  accent: "#1c46b8",
  highlight: "#ffcf40",
  good: "#0b7548",
  bad: "#bd2433",
  idle: "#b0b8c4",
  first: "#15359c",
  later: "#c54400",
  "scenario-1": "#c54400",
  "scenario-2": "#01805c",
  "scenario-3": "#9654ac",
  "scenario-4": "#4a3300",
  "scenario-5": "#1077aa",
  "scenario-6": "#893a4b",
  "scenario-7": "#7a52e0",
  "scenario-8": "#3d4852",
};

export type Paint = keyof typeof LIGHT;
export type Palette = Record<Paint, string>;

export const DARK: Palette = {
  surface: "#14181f",
  panel: "#1b2029",
  line: "#313947",
  ink: "#e8ebf1",
  muted: "#a0aabb",
  accent: "#8fb4ff",
  highlight: "#b98f12",
  good: "#5fd39b",
  bad: "#ff8b94",
  idle: "#566174",
  first: "#6ea2ff",
  later: "#ff9a47",
  "scenario-1": "#ff9a47",
  "scenario-2": "#7ff5cf",
  "scenario-3": "#ec5c94",
  "scenario-4": "#f5de07",
  "scenario-5": "#52d1ff",
  "scenario-6": "#c47e40",
  "scenario-7": "#9f86d6",
  "scenario-8": "#b4b8bd",
};

export const PAINTS = Object.keys(LIGHT) as Paint[];

/** For CSS, and for SVG inside the page. */
export const cssPaint = (paint: Paint): string => `var(--ts-${paint})`;

/** When an edge is chosen: now, in one scenario, in some of many, or never. */
export type Stage = "first" | "later" | "idle" | number;

export interface Pen {
  paint: Paint;
  /** In pixels. */
  width: number;
  /** Lengths on and off in pixels, for round caps; empty when solid. */
  dash: number[];
  opacity: number;
}

/** In line widths. Seven of them, so that no colour meets the same dash again before 56 scenarios. */
const DASHES = [
  [2.4, 2],
  [0.01, 1.8],
  [3, 1.9, 0.01, 1.9],
  [5, 2.2],
  [0.9, 2],
  [3, 1.8, 0.01, 1.8, 0.01, 1.8],
  [4.5, 2, 1, 2],
];

export const scenarioPaint = (scenario: number): Paint =>
  `scenario-${(scenario % SCENARIO_COLOURS) + 1}` as Paint;

export const stagePaint = (stage: Stage): Paint =>
  typeof stage === "number" ? scenarioPaint(stage) : stage;

/** `scale` thins or thickens the line, for crowded and for large pictures. */
export function penOf(stage: Stage, scale = 1): Pen {
  if (stage === "first") return { paint: "first", width: 6 * scale, dash: [], opacity: 1 };
  if (stage === "idle") {
    return { paint: "idle", width: Math.max(0.6, 1.4 * scale), dash: [], opacity: 1 };
  }
  if (stage === "later") return { paint: "later", width: 2.6 * scale, dash: [], opacity: 1 };
  const width = 3.4 * scale;
  const pattern = DASHES[stage % DASHES.length]!;
  return {
    paint: scenarioPaint(stage),
    width,
    dash: pattern.map((length) => +(length * Math.max(width, 1.6)).toFixed(2)),
    opacity: 1,
  };
}

/** The line of an edge that cannot be chosen. A cross stands on it. */
export const unavailablePen = (scale = 1): Pen => ({ ...penOf("idle", scale), dash: [1, 4] });

export const haloOpacity = (paint: Paint): number => (paint === "highlight" ? 0.65 : 0.28);

/** Of the box behind a label. */
export const backOpacity = (paint: Paint): number => (paint === "surface" ? 1 : haloOpacity(paint));

export function haloPen(paint: Paint, width: number): Pen {
  return { paint, width, dash: [], opacity: haloOpacity(paint) };
}
