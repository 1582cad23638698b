import { showLoadFailure } from "./alert";
import { keepForOffline } from "./offline";
import { Shell } from "./shell";
import "./styles/main.css";
import "./styles/paste_box.css";

if (typeof WebAssembly === "undefined") showLoadFailure("this browser has WebAssembly turned off");
else new Shell(() => setTimeout(keepForOffline, 500)).show("link");
