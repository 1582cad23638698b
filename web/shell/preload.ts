/** Starts downloads that an `import` or a `fetch` will ask for later, so that none waits for another. */
export function preload(urls: string[]): void {
  for (const href of urls) {
    if (document.querySelector(`link[href="${href}"]`)) continue;
    const kind = href.endsWith(".js")
      ? { rel: "modulepreload" }
      : { rel: "preload", as: "fetch", crossOrigin: "" };
    document.head.append(Object.assign(document.createElement("link"), kind, { href }));
  }
}
