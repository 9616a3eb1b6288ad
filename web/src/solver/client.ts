import { TwoStageError, type Progress } from "#wasm/model";
import { openChannel } from "./channel.ts";
import { errorOf } from "./protocol.ts";
import type { Answer, Arguments, Channel, Method, Reply, Request } from "./protocol.ts";

export { MAIN_THREAD_TIME_LIMIT, runsOnMainThread } from "./channel.ts";
export type { Answer, Arguments, Method };

export interface CallOptions<P = Progress> {
  /** Aborting rejects the call at once with the signal's reason. */
  signal?: AbortSignal;
  /** Joins the method's options, which are its last argument. */
  onProgress?: (progress: P) => void;
  /** Told, just before the answer, the seconds that the solver itself spent on the call. */
  onTime?: (seconds: number) => void;
}

interface Call extends CallOptions<never> {
  request: Request;
  aborted: boolean;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

/** Most aborted calls end within this many milliseconds, which is cheaper than a new worker. */
const ABORT_GRACE = 40;

/** A solver idle for this many milliseconds gives back its memory, for a page may hold dozens. */
const IDLE_LIFE = 30_000;

/**
 * The solver as promises. It starts with the first call, and takes calls one at a time, in order.
 *
 * Apart from an abort, a call fails only with a TwoStageError: the solver's own, "unsupported"
 * where WebAssembly cannot run, or "worker-failed", after which the next call starts a new solver.
 */
export class SolverClient {
  private channel?: Promise<Channel>;
  private waiting: Call[] = [];
  private running?: Call;
  private idleTimer?: number;

  constructor(private readonly open: () => Promise<Channel> = openChannel) {}

  call<M extends Method, P = Progress>(
    method: M,
    args: Arguments<M>,
    { signal, onProgress, onTime }: CallOptions<P> = {},
  ): Promise<Answer<M>> {
    let abort: () => void;
    return new Promise<Answer<M>>((resolve, reject) => {
      signal?.throwIfAborted();
      const request = { method, args, wantsProgress: onProgress !== undefined };
      const call: Call = { request, aborted: false, onProgress, onTime, resolve, reject };
      abort = () => this.abort(call, signal?.reason);
      signal?.addEventListener("abort", abort);
      this.waiting.push(call);
      void this.advance();
    }).finally(() => signal?.removeEventListener("abort", abort));
  }

  /** Ends the worker and aborts every call. A later call starts a new one. */
  dispose(): void {
    const reason = new DOMException("The solver was released.", "AbortError");
    for (const call of this.waiting.splice(0)) call.reject(reason);
    this.running?.reject(reason);
    this.running = undefined;
    this.closeChannel();
  }

  private async advance(): Promise<void> {
    if (this.running) return;
    clearTimeout(this.idleTimer);
    if (this.waiting.length === 0) {
      if (this.channel) this.idleTimer = window.setTimeout(() => this.closeChannel(), IDLE_LIFE);
      return;
    }
    this.channel ??= this.open();
    const opening = this.channel;
    let channel: Channel;
    try {
      channel = await opening;
    } catch (error) {
      if (this.channel !== opening) return;
      this.channel = undefined;
      const reason = error instanceof TwoStageError ? error : crashed(String(error));
      for (const call of this.waiting.splice(0)) call.reject(reason);
      return;
    }
    if (this.running || this.channel !== opening) return;
    const call = this.waiting.shift();
    this.running = call;
    if (call) channel.send(call.request, (reply) => this.receive(call, reply));
  }

  private receive(call: Call, reply: Reply): void {
    if (reply.kind === "crash" && !this.running) {
      this.closeChannel();
      void this.advance();
    }
    if (call !== this.running) return;
    switch (reply.kind) {
      case "progress":
        if (!call.aborted) call.onProgress?.(reply.progress as never);
        return;
      case "answer":
        if (!call.aborted) call.onTime?.(reply.seconds);
        call.resolve(reply.value);
        break;
      case "refusal":
        if (reply.code === "out-of-memory") {
          // WebAssembly memory never shrinks; only a new solver gives it back.
          return this.receive(call, { kind: "crash", message: reply.code });
        }
        call.reject(errorOf(reply));
        break;
      case "crash":
        call.reject(crashed(reply.message));
        this.closeChannel();
    }
    this.finishRunning();
  }

  private abort(call: Call, reason: unknown): void {
    call.aborted = true;
    call.reject(reason);
    this.waiting = this.waiting.filter((other) => other !== call);
    if (call !== this.running) return void this.advance();
    setTimeout(() => {
      if (call !== this.running) return;
      this.closeChannel();
      this.finishRunning();
    }, ABORT_GRACE);
  }

  private finishRunning(): void {
    this.running = undefined;
    void this.advance();
  }

  private closeChannel(): void {
    clearTimeout(this.idleTimer);
    this.channel?.then(
      (channel) => channel.close(),
      () => {},
    );
    this.channel = undefined;
  }
}

function crashed(detail: string): TwoStageError {
  const cause = /memory|alloc|OOM/i.test(detail) ? "ran out of memory" : `stopped (${detail})`;
  return new TwoStageError(
    "worker-failed",
    `The solver ${cause} and has been restarted. Your work is kept.`,
  );
}
