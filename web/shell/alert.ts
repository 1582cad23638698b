import { byId, h } from "./dom";

/** Shows a paragraph for each message, or hides the alert if there is none. */
export function showAlert(messages: string[]): void {
  byId("alert-bar").hidden = messages.length === 0;
  byId("alert").replaceChildren(...messages.map((message) => h("p", {}, message)));
}

/** Why the browser forbids the page its own scripts and workers, if it does. */
export function obstacleOfPlace(): string | undefined {
  if (location.protocol === "file:")
    return "it was opened as a file, and browsers run it only from a web server. Serve its folder, as “npx jternary-playground” does.";
  return origin === "null"
    ? "it is in a sandboxed frame, whose sandbox attribute needs allow-same-origin too."
    : undefined;
}

export function showLoadFailure(cause: string): void {
  document.body.dataset.mode = "failed";
  showAlert([
    `jternary could not load: ${obstacleOfPlace() ?? `${cause}. Check the connection and reload the page.`}`,
  ]);
}

/** Says something to screen readers, without moving the focus. */
export function announce(text: string): void {
  const announcer = byId("announcer");
  if (announcer.textContent !== text) announcer.textContent = text;
}
