import { byId, h } from "./dom";

/** Shows a paragraph for each message, or hides the alert if there is none. */
export function showAlert(messages: string[]): void {
  byId("alert-bar").hidden = messages.length === 0;
  byId("alert").replaceChildren(...messages.map((message) => h("p", {}, message)));
}

export function showLoadFailure(cause: string): void {
  document.body.dataset.mode = "failed";
  showAlert([`jternary could not load: ${cause}. Check the connection and reload the page.`]);
}

/** Says something to screen readers, without moving the focus. */
export function announce(text: string): void {
  const announcer = byId("announcer");
  if (announcer.textContent !== text) announcer.textContent = text;
}
