/** Runs instances on a pool of threads, with progress, until they are done or a signal comes. */
import { constants } from "node:os";
import { runPool } from "../experiment/pool.ts";
import type { Study, StudyFile, Trial } from "../experiment/study.ts";
import { count } from "../formats/limits.ts";
import type { Code } from "./code.ts";
import { EXIT } from "./command.ts";
import { clearProgress, duration, showProgress } from "./terminal.ts";
import { Thread } from "./threads.ts";

/** Ctrl-C, a batch system's end of time, and a closed terminal. */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const BAR_WIDTH = 24;

export interface Job {
  study: Study;
  code?: Code;
  files?: StudyFile[];
  indices: number[];
  /** How many instances an earlier run has done. */
  before: number;
  threads: number;
  onTrials(trials: Trial[]): void;
}

/** Resolves to the exit status: 0, or that of the signal. */
export async function runStudy({
  study,
  code,
  files,
  indices,
  before,
  ...job
}: Job): Promise<number> {
  const threads = Array.from({ length: Math.min(job.threads, indices.length) }, () => new Thread());
  const started = performance.now();
  const total = before + indices.length;
  let done = 0;
  let over = false;

  const line = () => {
    const bar = "#".repeat(Math.floor((BAR_WIDTH * (before + done)) / total)).padEnd(BAR_WIDTH);
    const seconds = (performance.now() - started) / 1000;
    const left = done > 0 ? `, about ${duration(seconds * (indices.length / done - 1))} left` : "";
    return `[${bar}] ${count(before + done)} of ${count(total)} instances${left}`;
  };
  const ticker = setInterval(() => showProgress(line), 120);

  let onSignal!: (signal: NodeJS.Signals) => void;
  const signalled = new Promise<number>((resolve) => {
    onSignal = (signal) => resolve(EXIT.signal + constants.signals[signal]);
  });
  for (const signal of SIGNALS) process.on(signal, onSignal);

  const runners = threads.map((thread) => {
    let loading: Promise<void> | undefined;
    return async (batch: number[]) => {
      if (code) await (loading ??= thread.call("loadCode", [code]));
      return thread.call("runTrials", [study, batch, files && batch.map((index) => files[index])]);
    };
  });
  const finished = runPool(indices, runners, (trials) => {
    done += trials.length;
    if (!over) job.onTrials(trials);
  });
  try {
    return await Promise.race([finished.then(() => 0), signalled]);
  } finally {
    over = true;
    clearInterval(ticker);
    clearProgress();
    for (const signal of SIGNALS) process.off(signal, onSignal);
    for (const thread of threads) thread.close();
  }
}
