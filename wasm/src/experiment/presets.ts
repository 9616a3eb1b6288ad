/** The paper's protocol, and the questions that it leaves open. */
import type { Settings } from "./settings.ts";

export interface Preset {
  title: string;
  question: string;
  settings: Settings;
}

const PAPER: Settings = {
  family: "assignment",
  kinds: "correlated, uncorrelated",
  sizes: "10",
  scenarios: "2, 3, 5, 10, 20",
  algorithms: "myopic, apx, refined, heuristic",
  alphas: "0.8",
  repetitions: "100",
  seed: "1",
  "work-limit": "10",
};

export const PRESETS = {
  paper: {
    title: "The paper's tables",
    question: "How close do the four approximations come on random assignments?",
    settings: PAPER,
  },
  trees: {
    title: "Spanning trees",
    question: "The paper proves its ratio for spanning trees too. How do they fare in practice?",
    settings: { ...PAPER, family: "general", problem: "spanning-tree", sizes: "12" },
  },
  general: {
    title: "General graphs",
    question: "Does the picture change when the graph has odd cycles?",
    settings: { ...PAPER, family: "general", sizes: "20", repetitions: "50" },
  },
  alpha: {
    title: "The best α",
    question: "The paper runs its heuristic with α = 0.8. Would another value do better?",
    settings: {
      ...PAPER,
      kinds: "uncorrelated",
      scenarios: "2, 5, 20",
      algorithms: "heuristic",
      alphas: "0-1:0.1",
      repetitions: "300",
    },
  },
  growth: {
    title: "Growth with size",
    question: "How do the ratios and the times move beyond 10 vertices a side?",
    settings: {
      ...PAPER,
      kinds: "uncorrelated",
      sizes: "5, 10, 20, 30, 40, 50",
      scenarios: "5",
      repetitions: "30",
      times: "",
    },
  },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;
export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];
