// The messages between the page and worker.ts. The first is the compiled engine, and has no reply.

import type { Report, RunResult } from "../api/types";
import type { Explanation } from "../shell/model";

export interface Source {
  text: string;
  java: number;
}

export interface Requests {
  check(source: Source): Report;
  explain(source: Source, index: number): Explanation;
  run(source: Source): RunResult;
  decode(bytes: ArrayBuffer): string;
}

export interface Request<Name extends keyof Requests = keyof Requests> {
  name: Name;
  input: Parameters<Requests[Name]>;
}

/** "refused": the engine said why it cannot. "failed": it crashed or did not load. "stopped": on request. */
export type Reply<Value = unknown> =
  { status: "done"; value: Value } | { status: "refused" | "failed" | "stopped"; message: string };
