/** Nothing on plain HTTP, or in a sandboxed frame, where even asking for it throws. */
export function serviceWorkers(): ServiceWorkerContainer | undefined {
  return origin === "null" ? undefined : navigator.serviceWorker;
}

export function keepForOffline(): void {
  // An embedded case should not download the whole site.
  if (document.documentElement.hasAttribute("data-embed")) return;
  serviceWorkers()
    ?.register("sw.js")
    .catch(() => undefined);
}
