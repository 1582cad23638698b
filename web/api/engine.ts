import create from "jternary:engine";
import type { Analysis, Bindings } from "./bindings";
import { Offsets } from "./offsets";
import {
  type Context,
  type Edition,
  type Explanation,
  type Grid,
  InputError,
  type Jternary,
  type Report,
  type RunResult,
  type Scenario,
} from "./types";

const DEFAULT_JAVA = 8;
const encoder = new TextEncoder();

/** Embind's own conversion swallows the character after a lone surrogate. */
function utf8(name: string, text: unknown): Uint8Array {
  if (typeof text !== "string") throw new InputError(`${name} must be a string`);
  return encoder.encode(text);
}

function wholeNumber(name: string, value: unknown): number {
  if (typeof value === "number" && value >= 0 && (value | 0) === value) return value;
  throw new InputError(`${name} must be a whole number, not ${JSON.stringify(value)}`);
}

function release(java: number = DEFAULT_JAVA): number {
  return java > 1 && java < 2
    ? wholeNumber("java", Number(String(java).slice(2)))
    : wholeNumber("java", java);
}

interface AnalysedSource {
  source: string;
  java: number;
  analysis: Analysis;
  offsets: Offsets;
}

export class Engine implements Jternary {
  /** Questions about one text tend to follow each other, so the last text stays typed. */
  private last: AnalysedSource | undefined;
  private crash: Error | undefined;

  private constructor(private readonly bindings: Bindings) {}

  static start(module: WebAssembly.Module): Promise<Engine> {
    return new Promise((resolve, reject) => {
      const instantiateWasm = (
        imports: WebAssembly.Imports,
        done: (instance: WebAssembly.Instance) => void,
      ) => {
        WebAssembly.instantiate(module, imports).then(done).catch(reject);
        return {};
      };
      create({ instantiateWasm, locateFile: String }).then(
        (bindings) => resolve(new Engine(bindings)),
        reject,
      );
    });
  }

  explain({ second, third, context = "alone", java }: Scenario): Explanation {
    return this.ask(() =>
      this.bindings.explain(
        utf8("second", second),
        utf8("third", third),
        utf8("context", context),
        release(java),
      ),
    );
  }

  grid({ context = "alone", java }: Edition & { context?: Context } = {}): Grid {
    return this.ask(() => this.bindings.grid(utf8("context", context), release(java)));
  }

  check(source: string, { java, file = "" }: Edition & { file?: string } = {}): Report {
    const { analysis, offsets } = this.analyse(source, java);
    return offsets.convertReport(this.ask(() => analysis.check(utf8("file", file))));
  }

  explainConditional(source: string, index: number, { java }: Edition = {}): Explanation {
    const { analysis } = this.analyse(source, java);
    return this.ask(() => analysis.explain(wholeNumber("index", index), false));
  }

  /** The explanation as the page renders it. Not public. */
  displayConditional<Display>(source: string, index: number, { java }: Edition): Display {
    const { analysis } = this.analyse(source, java);
    return this.ask<{ display: Display }>(() => analysis.explain(index, true)).display;
  }

  run(source: string, { java }: Edition = {}): RunResult {
    const { analysis, offsets } = this.analyse(source, java);
    return offsets.convertRun(this.ask(() => analysis.run()));
  }

  decode(bytes: Uint8Array | ArrayBuffer): string {
    const view = bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes;
    if (!(view instanceof Uint8Array)) throw new InputError("bytes must be a Uint8Array or an ArrayBuffer");
    return this.ask<{ text: string }>(() => this.bindings.decode(view)).text;
  }

  private analyse(source: string, edition: number | undefined): AnalysedSource {
    const java = release(edition);
    if (this.last && this.last.source === source && this.last.java === java) return this.last;
    const bytes = utf8("source", source);
    const analysis = this.guard(() => {
      this.last?.analysis.delete();
      this.last = undefined;
      return new this.bindings.Analysis(bytes, java);
    });
    this.last = { source, java, analysis, offsets: new Offsets(source, bytes) };
    return this.last;
  }

  private ask<Reply>(question: () => string): Reply {
    const reply = JSON.parse(this.guard(question));
    if (typeof reply.error === "string") throw new InputError(reply.error);
    return reply;
  }

  /** A trap leaves the engine's memory in an unknown state, so nothing it says afterwards could be trusted. */
  private guard<T>(call: () => T): T {
    if (this.crash) throw this.crash;
    try {
      return call();
    } catch (cause) {
      if (cause instanceof InputError) throw cause;
      this.crash = new Error(`The engine stopped (${cause}). Call load() for a new one.`, { cause });
      throw this.crash;
    }
  }
}
