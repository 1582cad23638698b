import { showLoadFailure } from "./alert";
import { Shell } from "./shell";
import "./styles/main.css";
import "./styles/paste_box.css";

function keepForOffline(): void {
  // An embedded case should not download the whole site. Browsers refuse workers on plain HTTP.
  if (document.documentElement.hasAttribute("data-embed") || !("serviceWorker" in navigator)) return;
  navigator.serviceWorker.register("sw.js").catch(() => undefined);
}

if (typeof WebAssembly === "undefined") showLoadFailure("this browser has WebAssembly turned off");
else new Shell(() => setTimeout(keepForOffline, 500)).show("link");
