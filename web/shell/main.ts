import { showLoadFailure } from "./alert";
import { openContext } from "./canvas/context";
import { byId } from "./dom";
import { Shell } from "./shell";
import { loadPage } from "./wasm";
import "./styles/main.css";

function keepForOffline(): void {
  // An embedded case should not download the whole site. Browsers refuse workers on plain HTTP.
  if (document.documentElement.hasAttribute("data-embed") || !("serviceWorker" in navigator)) return;
  navigator.serviceWorker.register("sw.js").catch(() => undefined);
}

async function start(): Promise<void> {
  const canvas = byId<HTMLCanvasElement>("canvas");
  const loading = loadPage(canvas, (fraction) => {
    byId<HTMLProgressElement>("progress").value = fraction;
  });
  openContext(canvas);
  const { module, fonts } = await loading;
  new Shell(module, fonts).show("link");
  setTimeout(keepForOffline, 500);
}

start().catch((error: unknown) => showLoadFailure(error instanceof Error ? error.message : String(error)));
