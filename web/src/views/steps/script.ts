/**
 * A script tells one trace of the library as a row of frames. It only words and draws what the
 * trace holds: no algorithm runs here.
 */
import type { Apart, Instance, Result, Trace } from "#wasm/model";
import type { Drawing } from "../../scene/types.ts";
import type { Question } from "./question.ts";

/** One run of an algorithm. */
export interface Run {
  instance: Instance;
  result: Result;
  trace: Trace;
  /** If the plans are judged by their worst outcomes: what the page calls those. */
  risk?: string;
  /** For a search: bounds from the scenarios solved apart, at better and better prices. */
  rounds?: Apart[];
}

export type Picture = Omit<Drawing, "instance" | "layout">;

export interface Frame {
  sentence: string;
  /** The arithmetic behind the sentence, a line each. */
  working?: string[];
  picture?: Picture;
  /** Shown side by side, in place of `picture`. */
  panels?: { title: string; role: string; picture: Picture; best?: boolean }[];
  key?: Drawing["key"];
  /** The expected value that this step is about, and whose it is. A search under a risk gives scores. */
  value?: [value: number, of: string];
  /** What a reader may be asked before the step is shown. */
  question?: Question;
}

/** A frame that is made only when it is shown, and the id of its line of pseudocode. */
export interface Moment {
  line: string | null;
  frame(): Frame;
}

export type Line = [id: string, text: string, depth?: number];

/** Goes to a moment, by its index. */
export type Go = (moment: number) => void;

export interface Script {
  /** Its last line has the id "return". */
  code: Line[];
  /** From an introduction to the last step kept. The view adds the result. */
  moments: Moment[];
  /** The table or tree at a moment. While its question is open, `known` is the moment before. */
  board(at: number, go: Go, known: number): unknown;
  /** How the result came about, if the trace is whole. */
  conclusion: string;
  /** Whether it is a search that never had to branch. */
  unbranched?: boolean;
}
