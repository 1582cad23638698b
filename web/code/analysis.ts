// The questions that the Code view puts to the engine about a text, and about one entry of it.

import type { Assumption } from "../api/types";
import { aboutTheCode, type Selection } from "./details";
import type { EngineWorker } from "./engine_worker";
import { type Entry, entriesOf } from "./entries";
import type { Source } from "./requests";
import { sentence, summaryOf } from "./words";

export interface Analysis {
  entries: Entry[];
  summary: string;
  /** What stands in place of an empty list. */
  notice: string;
  /** Why the assumptions were left out, if they were. */
  refusal?: string;
}

/** The choices on offer come from the text alone, so that they stay the same whatever is assumed. */
export async function analyse(
  engine: EngineWorker,
  source: Source,
  assume: Assumption[],
  isWanted: () => boolean,
): Promise<Analysis> {
  const reply = await engine.ask("check", source);
  if (reply.status !== "done") {
    const retry = reply.status === "failed" ? " Your code is safe; edit it to try again." : "";
    return { entries: [], summary: "Not analysed", notice: sentence(reply.message) + retry };
  }
  // A request about an old text would stop a waiting one about the new.
  const assumed =
    assume.length > 0 && isWanted() ? await engine.ask("check", { ...source, assume }) : undefined;
  const entries = entriesOf(reply.value, assumed?.status === "done" ? assumed.value : undefined);
  return {
    entries,
    summary: summaryOf(reply.value, entries),
    notice: "There is no ? : in this code.",
    refusal: assumed?.status === "refused" ? assumed.message : undefined,
  };
}

/** Nothing if a question about another entry came after it. */
export async function describe(
  engine: EngineWorker,
  source: Source,
  entry: Entry,
): Promise<Selection | undefined> {
  const { text } = source;
  if (!("index" in entry)) return { entry, text, explanation: "", scenario: null };
  const { index, assumed: assume, conditional } = entry;
  const [reply, question] = await Promise.all([
    engine.ask("explain", { ...source, assume }, index),
    assume.length > 0 ? engine.ask("scenario", { ...source, assume }, index) : undefined,
  ]);
  if (reply.status === "stopped") return undefined;
  return {
    entry,
    text,
    explanation: reply.status === "done" ? aboutTheCode(reply.value, entry) : reply.message,
    scenario: question?.status === "done" ? question.value : conditional.scenario,
  };
}
