import type { EngineWorker } from "./engine_worker";
import { sentence } from "./words";

/** Twice what the engine analyses, since UTF-16 takes twice the room. It spares reading a film into memory. */
const MAX_FILE_MB = 32;

/** The text of the one file, or the message for the alert. */
export async function readSourceFile(
  files: File[],
  engine: EngineWorker,
): Promise<{ text: string } | { problem: string }> {
  const [file] = files;
  if (!file || files.length > 1) {
    return {
      problem: "The editor holds one file at a time. For many, there is the command “jternary check”.",
    };
  }
  const refusal = (reason: string) => ({ problem: `${file.name} was not opened. ${sentence(reason)}` });
  if (file.size > MAX_FILE_MB * 2 ** 20) return refusal(`it is larger than ${MAX_FILE_MB} MB`);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return refusal("it is a folder, or could not be read");
  const reply = await engine.ask("decode", bytes);
  return reply.status === "done"
    ? { text: reply.value }
    : refusal(reply.message || "another file came after it");
}

/** Takes files dropped on `target` before the editor can, which would read them all as UTF-8. */
export function acceptDrops(target: HTMLElement, open: (files: File[]) => void): void {
  const onFileDrag = (type: "dragover" | "dragleave" | "drop", handle?: (event: DragEvent) => void) => {
    const listener = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      target.toggleAttribute("data-dropping", type === "dragover");
      handle?.(event);
    };
    target.addEventListener(type, listener, { capture: true });
  };
  onFileDrag("dragover");
  onFileDrag("dragleave");
  onFileDrag("drop", (event) => open([...(event.dataTransfer?.files ?? [])]));
}
