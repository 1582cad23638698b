import { gridMove } from "../grid_keys";
import type { Box } from "../model";
import type { Overlay } from "./overlay";
import type { Surface } from "./surface";

const LINE = 48;
const FAR = 1e6;

function scrollDistance(event: KeyboardEvent, paneHeight: number): number | undefined {
  const page = paneHeight - LINE;
  const distances: Record<string, number> = {
    ArrowUp: -LINE,
    ArrowDown: LINE,
    PageUp: -page,
    PageDown: page,
    Home: -FAR,
    End: FAR,
  };
  if (event.key === " " && !(event.target instanceof HTMLButtonElement)) return event.shiftKey ? -page : page;
  return distances[event.key];
}

/** Handles the few keys that mean something on the canvas. All others stay the browser's. */
export function listenToKeys(surface: Surface, overlay: Overlay): void {
  const { canvas, store } = surface;

  const handle = (event: KeyboardEvent): boolean => {
    const focused = overlay.controlOf(event.target);
    if (focused ? focused.role === "field" : event.target !== document.body) return false;
    if (event.key === "Escape" && focused?.description) {
      overlay.closeMeaning();
      return true;
    }
    if (event.key === "Escape" && store.model.state.rule !== "") {
      store.set({ rule: "" });
      return true;
    }

    const isInGrid = focused ? focused.role === "grid" : overlay.control("grid") !== undefined;
    const move = isInGrid && gridMove(event.key);
    if (move) {
      store.playground.moveSelection(...move);
      store.commit("arrows");
      overlay.focus("grid");
      return true;
    }

    const walk = { ArrowLeft: "step-back", ArrowRight: "step-next" }[event.key];
    if (walk && overlay.control(walk)) {
      canvas.press(walk);
      surface.drawNow();
      return true;
    }

    const paneControl = overlay.control("explanation") ?? focused;
    const [x, y, width, height]: Box = paneControl?.clip ?? [0, 0, innerWidth, innerHeight / 2];
    const distance = scrollDistance(event, height);
    if (distance === undefined || !canvas.scroll(x + width / 2, y + height / 2, 0, distance)) return false;
    surface.drawSoon();
    return true;
  };

  document.addEventListener("keydown", (event) => {
    if (!surface.isShown() || event.ctrlKey || event.metaKey || event.altKey) return;
    if (handle(event)) event.preventDefault();
  });
}
