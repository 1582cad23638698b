import { compileFrom } from "../api/download";
import type { Reply, Request, Requests } from "./requests";

/** The engine's own limits end any work long before this, even on a slow phone. */
const PATIENCE_SECONDS = 120;
const NOT_LOADED = "the engine could not load. Check the connection";

/** Compiles the engine once for all workers, and tries again after a failure. */
export function engineSupply(url: string): () => Promise<WebAssembly.Module> {
  let compiling: Promise<WebAssembly.Module> | undefined;
  return () => {
    compiling ??= compileFrom(url).catch((error) => {
      compiling = undefined;
      throw error;
    });
    return compiling;
  };
}

interface Job {
  request: Request;
  settle(reply: Reply): void;
}

/** Puts requests to one worker in turn. A worker that crashed or was stopped is replaced by the next request. */
export class EngineWorker {
  private worker: { thread: Worker; ready: Promise<void> } | undefined;
  private current: Job | undefined;
  private waiting: Job[] = [];
  private watchdog: number | undefined;

  constructor(
    private readonly url: string,
    private readonly engine: () => Promise<WebAssembly.Module>,
  ) {}

  /** It never rejects. A request of the same name that has not begun is stopped. */
  ask<Name extends keyof Requests>(
    name: Name,
    ...input: Parameters<Requests[Name]>
  ): Promise<Reply<ReturnType<Requests[Name]>>> {
    for (const job of this.waiting)
      if (job.request.name === name) job.settle({ status: "stopped", message: "" });
    this.waiting = this.waiting.filter((job) => job.request.name !== name);
    return new Promise((settle) => {
      this.waiting.push({ request: { name, input }, settle } as Job);
      this.next();
    });
  }

  stop(): void {
    this.finish({ status: "stopped", message: "" });
  }

  private next(): void {
    if (this.current) return;
    const job = this.waiting.shift();
    if (!job) return;
    this.current = job;
    this.worker ??= this.start();
    const { thread, ready } = this.worker;
    void ready.then(() => {
      if (this.current !== job) return;
      const message = `the engine gave no answer in ${PATIENCE_SECONDS} seconds`;
      this.watchdog = window.setTimeout(
        () => this.finish({ status: "failed", message }),
        PATIENCE_SECONDS * 1000,
      );
      thread.postMessage(job.request);
    });
  }

  private start(): { thread: Worker; ready: Promise<void> } {
    const thread = new Worker(this.url, { type: "module" });
    const finish = (reply: Reply) => {
      if (this.worker?.thread === thread) this.finish(reply);
    };
    thread.addEventListener("message", ({ data }: MessageEvent<Reply>) => finish(data));
    thread.addEventListener("error", (event) => {
      event.preventDefault();
      // A script that did not arrive gives an event with no message.
      finish({
        status: "failed",
        message: event.message ? `the engine crashed (${event.message})` : NOT_LOADED,
      });
    });
    const ready = this.engine()
      .then((module) => thread.postMessage(module))
      .catch(() => finish({ status: "failed", message: NOT_LOADED }));
    return { thread, ready };
  }

  private finish(reply: Reply): void {
    clearTimeout(this.watchdog);
    if (reply.status === "failed" || reply.status === "stopped") {
      this.worker?.thread.terminate();
      this.worker = undefined;
    }
    this.current?.settle(reply);
    this.current = undefined;
    this.next();
  }
}
