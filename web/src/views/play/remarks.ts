/** What Play tells the student, and how the picture shows it. */
import type { Hint, Instance, Result } from "#wasm/model";
import { formatCount, formatNumber } from "../../format.ts";
import { scenarioTitle } from "../../scene/legend.ts";
import type { Drawing, EdgeMark } from "../../scene/types.ts";
import { operand, wordsFor } from "../../ui/words.ts";
import type { Game, Remark } from "./game.ts";
import type { Rival, Rivals } from "./rivals.ts";

export interface Message {
  text: string;
  tone?: "error" | "good" | "warning";
  action?: [label: string, run: () => void];
  picture?: Partial<Drawing>;
  key?: Drawing["key"];
}

type RemarkOf<Kind> = Extract<Remark, { kind: Kind }>;

const halos = (edges: readonly number[], halo: EdgeMark["halo"]): [number, EdgeMark][] =>
  edges.map((edge) => [edge, { halo }]);

function conflictMessage(game: Game, { edge, conflict }: RemarkOf<"conflict">): Message {
  const words = wordsFor(game.instance);
  const others = words.edges(conflict.edges.filter((other) => other !== edge));
  const vertex = words.vertex(conflict.vertex);
  const reason = {
    loop: `it joins ${vertex} to itself, and no ${words.solution} holds a loop.`,
    "shared-vertex": `${vertex} is already matched by ${others}, and a vertex has only one partner.`,
    cycle: `it closes a cycle with ${others}, and a tree has none. Give up one of those first.`,
  }[conflict.kind];
  return {
    text: `You cannot take ${words.edge(edge)}: ${reason}`,
    tone: "error",
    action: conflict.kind === "shared-vertex" ? ["Swap", () => game.swapIn(edge)] : undefined,
    picture: {
      edgeMarks: new Map(halos(conflict.edges, "bad")),
      vertexMarks: new Map(conflict.kind === "cycle" ? [] : [[conflict.vertex, { halo: "bad" }]]),
    },
    key: { bad: "Cannot be chosen together" },
  };
}

function hintMessage(game: Game, { edge, take, now, later }: Hint): Message {
  const words = wordsFor(game.instance);
  const gain = words.lead(now, -later);
  const change = (by: number) => {
    const size = formatNumber(Math.abs(by));
    return by > 0 ? `rises by ${size}` : by < 0 ? `falls by ${size}` : "stays the same";
  };
  const outcome =
    gain > 0
      ? `so your plan is ${formatNumber(gain)} better`
      : `so you ${gain ? `lose ${formatNumber(-gain)}` : "gain nothing"} at first, but it ` +
        "opens the way to a better plan";
  return {
    text:
      `${take ? "Take" : "Give up"} ${words.edge(edge)}. The weight now ${change(now)} and the ` +
      `expected weight later ${change(later)}, ${outcome}.`,
    tone: "warning",
    action: [take ? "Take it" : "Give it up", () => game.toggle(edge)],
    picture: { edgeMarks: new Map(halos([edge], "highlight")) },
    key: { highlight: "Hint" },
  };
}

function revealMessage(game: Game, own: Result, { subject, result }: Rival): Message {
  const words = wordsFor(game.instance);
  const outside = (edges: number[], others: number[]) => {
    const known = new Set(others);
    return edges.filter((edge) => !known.has(edge));
  };
  const missed = outside(result.first, own.first);
  const extra = outside(own.first, result.first);
  const lead = words.lead(result.value, own.value);
  const standing = lead
    ? `${formatNumber(Math.abs(lead))} ${lead > 0 ? "better" : "worse"} than your plan`
    : "as good as your plan";
  return {
    text:
      `${subject} takes ${words.edges(result.first)} now. Its expected value is ` +
      `${formatNumber(result.value)}, which is ${standing}.`,
    action: ["Back to my plan", () => game.dismiss()],
    picture: {
      plan: result,
      edgeMarks: new Map([...halos(missed, "good"), ...halos(extra, "bad")]),
    },
    key: {
      ...(missed.length && { good: "Taken now, but not by you" }),
      ...(extra.length && { bad: "Taken now by you alone" }),
    },
  };
}

function rollMessage(game: Game, own: Result, roll: RemarkOf<"roll">): Message {
  const { instance } = game;
  const { scenario, rolls, total } = roll;
  const later = own.secondValues[scenario]!;
  const mean =
    rolls > 1
      ? `The mean of ${formatCount(rolls, "roll")} is ${formatNumber(total / rolls, 4)}; in the ` +
        `long run it tends to ${formatNumber(own.value)}.`
      : "Roll again to see the mean approach the expected value.";
  return {
    text:
      `The dice say ${scenarioTitle({ instance }, scenario)}. You add ` +
      `${wordsFor(instance).edges(own.second[scenario]!)}, and end with ` +
      `${formatNumber(own.firstValue)} + ${operand(later)} = ` +
      `${formatNumber(own.firstValue + later)}. ${mean}`,
    action: ["Done", () => game.dismiss()],
    picture: { scenario },
  };
}

/** Where the student stands, when no move has anything else to say. */
function standingMessage(instance: Instance, own: Result, { best, others }: Rivals): Message {
  const words = wordsFor(instance);
  const lead = ({ result }: Rival) => words.lead(own.value, result.value);
  if (best && lead(best) >= 0) {
    const beaten = others.every((rival) => lead(rival) > 0);
    const text =
      best.result.status !== "optimal"
        ? "The search found no better plan than yours in its time."
        : !own.first.length
          ? "Here waiting is optimal: no first stage does better than taking nothing."
          : `Your plan is optimal${beaten ? ", and beats every approximation" : ""}.`;
    return { text, tone: "good" };
  }
  if (!own.first.length) {
    return {
      text:
        "You have taken nothing yet, so every scenario chooses freely. Click an edge to take it " +
        "now, and see what the scenarios can still add.",
    };
  }
  const left = best ? ` Another plan is ${formatNumber(-lead(best))} better.` : "";
  return {
    text:
      `You take ${words.edges(own.first)} now, for an expected ${formatNumber(own.value)}.${left} ` +
      "Click a taken edge to give it up.",
  };
}

export function messageOf(game: Game, own: Result, rivals: Rivals): Message {
  const { remark } = game;
  if (remark?.kind === "conflict") return conflictMessage(game, remark);
  if (remark?.kind === "reveal") return revealMessage(game, own, remark.rival);
  if (remark?.kind === "roll") return rollMessage(game, own, remark);
  if (remark?.hint) return hintMessage(game, remark.hint);
  const standing = standingMessage(game.instance, own, rivals);
  return remark ? { ...standing, text: `No hint is left to give. ${standing.text}` } : standing;
}
