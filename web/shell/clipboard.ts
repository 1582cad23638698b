import { byId } from "./dom";

const TOAST_MS = 2200;
let toastTimer: ReturnType<typeof setTimeout> | undefined;

function toast(message: string): void {
  const element = byId("toast");
  element.textContent = message;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => element.replaceChildren(), TOAST_MS);
}

function showSelected(text: string): void {
  const area = byId<HTMLTextAreaElement>("copy-text");
  area.value = text;
  area.rows = Math.min(14, text.split("\n").length + 2);
  byId<HTMLDialogElement>("copy-dialog").showModal();
  area.focus();
  area.select();
  area.scrollTop = 0;
}

/** `what` names the text in the confirmation: "Link". */
export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(`${what} copied`);
  } catch {
    showSelected(text);
  }
}
