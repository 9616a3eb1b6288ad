/** What Play tells the student, and how the picture shows it. */
import type { Hint, Result } from "#wasm/model";
import { formatCount, formatNumber } from "../../format.ts";
import { scenarioTitle } from "../../scene/legend.ts";
import { placesOf } from "../../scene/places.ts";
import { topologyOf } from "../../scene/topology.ts";
import type { Drawing, EdgeMark } from "../../scene/types.ts";
import { riskName, riskOf, type RiskSettings } from "../../state/risk.ts";
import { operand, wordsFor } from "../../ui/words.ts";
import type { Game, Remark } from "./game.ts";
import type { Rival, Rivals } from "./rivals.ts";

export interface Message {
  text: string;
  tone?: "error" | "good" | "warning";
  action?: [label: string, run: () => void];
  picture?: Partial<Drawing>;
}

type RemarkOf<Kind> = Extract<Remark, { kind: Kind }>;

const halos = (edges: readonly number[], halo: EdgeMark["halo"]): [number, EdgeMark][] =>
  edges.map((edge) => [edge, { halo }]);

/** What follows "better", where that is not plainly on average. */
const measure = (risk: RiskSettings) => (riskOf(risk) ? ` for ${riskName(risk)}` : "");

function conflictMessage(game: Game, { edge, conflict }: RemarkOf<"conflict">): Message {
  const { kind, edges } = conflict;
  const words = wordsFor(game.instance);
  const others = words.edges(edges.filter((other) => other !== edge));
  const vertex = words.vertex(conflict.vertex);
  const { instance } = game;
  const places = placesOf(instance).capacities[topologyOf(instance).index.get(conflict.vertex)!]!;
  const full = [
    `${vertex} has no places.`,
    `${vertex} is already matched by ${others}, and ${placesOf(instance).counted ? "has only one place" : "a vertex has only one partner"}.`,
  ][places];
  const reason = {
    loop: `it joins ${vertex} to itself, and no ${words.solution} holds a loop.`,
    "shared-vertex":
      full ??
      `the ${places} places of ${vertex} are filled by ${others}. Give up one of those first.`,
    cycle: `it closes a cycle with ${others}, and a tree has none. Give up one of those first.`,
    unavailable: "it is not available now.",
  }[kind];
  const atVertex = kind === "loop" || kind === "shared-vertex";
  return {
    text: `You cannot take ${words.edge(edge)}: ${reason}`,
    tone: "error",
    action:
      kind === "shared-vertex" && places === 1 ? ["Swap", () => game.swapIn(edge)] : undefined,
    picture: {
      edgeMarks: new Map(halos(edges, "bad")),
      vertexMarks: new Map(atVertex ? [[conflict.vertex, { halo: "bad" }]] : []),
      key: { bad: edges.length > 1 ? "Cannot be chosen together" : "Cannot be chosen" },
    },
  };
}

function deadEndMessage(game: Game, { edge, obstacle }: RemarkOf<"dead-end">): Message {
  return {
    text: `You cannot take ${wordsFor(game.instance).edge(edge)}. ${obstacle.message}`,
    tone: "error",
    // More edges taken now may yet make a plan of it.
    action: ["Try it anyway", () => game.toggle(edge, { anyway: true })],
    picture: {
      scenario: obstacle.scenario,
      edgeMarks: new Map(halos([edge], "highlight")),
      vertexMarks: new Map(obstacle.vertices.map((id) => [id, { halo: "bad" }])),
      key: { highlight: "Refused", bad: "Left stranded" },
    },
  };
}

function hintEffect(game: Game, { now, later, objective }: Hint, risk: RiskSettings): string {
  if (later === null || objective === null)
    return "That brings your picks closer to the best plan.";
  // Rounding error must not read as a tiny gain.
  const before = game.result?.objective ?? 0;
  const lead = wordsFor(game.instance).lead(before + objective, before);
  const change = (by: number) => {
    const size = formatNumber(Math.abs(by));
    return by > 0 ? `rises by ${size}` : by < 0 ? `falls by ${size}` : "stays the same";
  };
  const outcome =
    lead > 0
      ? `your plan is ${formatNumber(lead)} better${measure(risk)}.`
      : `you ${lead ? `lose ${formatNumber(-lead)}` : "gain nothing"} at first${measure(risk)}, ` +
        "but it opens the way to a better plan.";
  return riskOf(risk)
    ? `Then ${outcome}`
    : `The total now ${change(now)} and the expected total later ${change(later)}, ` +
        `so ${outcome}`;
}

function hintMessage(game: Game, hint: Hint, risk: RiskSettings): Message {
  const { edge, take } = hint;
  const move = `${take ? "Take" : "Give up"} ${wordsFor(game.instance).edge(edge)}.`;
  return {
    text: `${move} ${hintEffect(game, hint, risk)}`,
    tone: "warning",
    action: [take ? "Take it" : "Give it up", () => game.toggle(edge, { anyway: true })],
    picture: { edgeMarks: new Map(halos([edge], "highlight")), key: { highlight: "Hint" } },
  };
}

function revealMessage(game: Game, { subject, result }: Rival, risk: RiskSettings): Message {
  const words = wordsFor(game.instance);
  const outside = (edges: readonly number[], others: readonly number[]) => {
    const known = new Set(others);
    return edges.filter((edge) => !known.has(edge));
  };
  const missed = outside(result.first, game.picks);
  const extra = outside(game.picks, result.first);
  const lead = game.result && words.lead(result.objective, game.result.objective);
  const standing = lead
    ? `${formatNumber(Math.abs(lead))} ${lead > 0 ? "better" : "worse"} than your plan`
    : "as good as your plan";
  const worth = riskOf(risk) ? `For ${riskName(risk)} it comes to` : "Its expected value is";
  return {
    text:
      `${subject} takes ${words.edges(result.first)} now. ${worth} ` +
      `${formatNumber(result.objective)}${game.result ? `, which is ${standing}` : ""}.`,
    action: ["Back to my plan", () => game.dismiss()],
    picture: {
      plan: result,
      edgeMarks: new Map([...halos(missed, "good"), ...halos(extra, "bad")]),
      key: {
        ...(missed.length && { good: "Taken now, but not by you" }),
        ...(extra.length && { bad: "Taken now by you alone" }),
      },
    },
  };
}

function rollMessage(game: Game, own: Result, roll: RemarkOf<"roll">): Message {
  const { instance } = game;
  const { scenario, rolls, total } = roll;
  const later = own.secondValues[scenario]!;
  const penalty = Math.abs(own.penalties?.[scenario] ?? 0);
  const paid = penalty ? `pay ${formatNumber(penalty)} in penalties, ` : "";
  const mean =
    rolls > 1
      ? `The average of ${formatCount(rolls, "roll")} is ${formatNumber(total / rolls)}; in the ` +
        `long run it tends to ${formatNumber(own.value)}.`
      : "Roll again and again, and the average comes close to the expected value.";
  return {
    text:
      `The dice say ${scenarioTitle({ instance }, scenario)}. You add ` +
      `${wordsFor(instance).edges(own.second[scenario]!)}, ${paid}and end with ` +
      `${formatNumber(own.firstValue)} + ${operand(later)} = ` +
      `${formatNumber(own.firstValue + later)}. ${mean}`,
    action: ["Done", () => game.dismiss()],
    picture: { scenario },
  };
}

/** Where the student stands, when no move has anything else to say. */
function standingMessage(game: Game, own: Result, rivals: Rivals, risk: RiskSettings): Message {
  const { best, others } = rivals;
  const words = wordsFor(game.instance);
  const lead = ({ result }: Rival) => words.lead(own.objective, result.objective);
  if (best && lead(best) >= 0) {
    const beaten = others.every((rival) => lead(rival) > 0);
    const text =
      best.result.status !== "optimal"
        ? "The search found no better plan than yours in its time."
        : !own.first.length
          ? `Here waiting is optimal${measure(risk)}: nothing that you could take now does better.`
          : `Your plan is optimal${measure(risk)}${beaten ? ", and beats all the others listed" : ""}.`;
    return { text, tone: "good" };
  }
  if (!own.first.length) {
    return {
      text:
        "You have taken nothing yet, so everything waits until the scenario is known. Click an " +
        "edge to take it now. The best edges to add later are then filled in for you.",
    };
  }
  const left = best ? ` Another plan is ${formatNumber(-lead(best))} better${measure(risk)}.` : "";
  return {
    text:
      `You take ${words.edges(own.first)} now, for an expected ${formatNumber(own.value)}.${left} ` +
      "Click a taken edge to give it up.",
  };
}

/** The picks are no plan, and perhaps nothing is. */
function faultMessage(game: Game, fault: string, { best, error }: Rivals): Message {
  if (error || !best) return { text: error ?? fault, tone: "error" };
  if (game.picks.length === 0) {
    return { text: `Here you cannot wait with everything. ${fault}`, tone: "warning" };
  }
  return {
    text: `Your picks are not a plan yet. ${fault}`,
    tone: "error",
  };
}

/** Null until the picks have been scored. */
export function messageOf(game: Game, rivals: Rivals, risk: RiskSettings): Message | null {
  const { remark, result: own, fault } = game;
  if (remark?.kind === "conflict") return conflictMessage(game, remark);
  if (remark?.kind === "dead-end") return deadEndMessage(game, remark);
  if (remark?.kind === "reveal") return revealMessage(game, remark.rival, risk);
  if (remark?.kind === "hint" && remark.hint) return hintMessage(game, remark.hint, risk);
  if (!own) return fault === null ? null : faultMessage(game, fault, rivals);
  if (remark?.kind === "roll") return rollMessage(game, own, remark);
  const standing = standingMessage(game, own, rivals, risk);
  return remark ? { ...standing, text: `No hint is left to give. ${standing.text}` } : standing;
}
