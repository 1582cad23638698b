import type { Surface } from "./surface";
import { TouchScroller } from "./touch_scroller";

/** Pixels in one unit of each `WheelEvent.deltaMode`. */
const WHEEL_UNITS = [1, 32, 600];

/** Feeds the mouse, the wheel and fingers to Dear ImGui. */
export function listenToPointer(surface: Surface, stage: HTMLElement, element: HTMLCanvasElement): void {
  const { canvas } = surface;
  const positionOf = (event: MouseEvent): [number, number] => {
    const box = stage.getBoundingClientRect();
    return [(event.clientX - box.left) / surface.zoom(), (event.clientY - box.top) / surface.zoom()];
  };

  // Dear ImGui scrolls by whole pixels; touchpads and fingers move by less.
  let rest = { x: 0, y: 0 };
  const scroll = (at: [number, number], dx: number, dy: number): boolean => {
    const wanted = { x: rest.x + dx / surface.zoom(), y: rest.y + dy / surface.zoom() };
    const [x, y] = [Math.trunc(wanted.x), Math.trunc(wanted.y)];
    rest = { x: wanted.x - x, y: wanted.y - y };
    if (x === 0 && y === 0) return true;
    const hasMoved = canvas.scroll(...at, x, y);
    if (hasMoved) surface.drawSoon();
    return hasMoved;
  };
  const fingers = new TouchScroller(scroll);

  // The focus follows a tap by script, which browsers would ring as they do for the keyboard.
  addEventListener("keydown", () => stage.removeAttribute("data-pointed"), true);

  stage.addEventListener("pointerdown", (event) => {
    stage.toggleAttribute("data-pointed", true);
    if (event.pointerType !== "mouse") {
      fingers.start(event, positionOf(event));
    } else if (event.target === element && event.button === 0) {
      element.setPointerCapture(event.pointerId);
      canvas.movePointer(...positionOf(event));
      canvas.setPointerDown(true);
      surface.drawSoon();
    }
  });

  stage.addEventListener("pointermove", (event) => {
    if (event.pointerType !== "mouse") {
      fingers.move(event);
      return;
    }
    canvas.movePointer(...positionOf(event));
    surface.drawSoon();
  });

  stage.addEventListener("pointerup", (event) => {
    const isTap = event.pointerType !== "mouse" && fingers.end(event);
    if (event.target !== element || (event.pointerType !== "mouse" && !isTap)) return;
    canvas.movePointer(...positionOf(event));
    if (isTap) canvas.setPointerDown(true);
    canvas.setPointerDown(false);
    if (isTap) canvas.leave();
    surface.drawNow();
  });

  for (const type of ["pointerleave", "pointercancel"] as const) {
    stage.addEventListener(type, (event) => {
      if (type === "pointercancel") fingers.cancel();
      if (event.pointerType !== "mouse") return;
      canvas.leave();
      canvas.setPointerDown(false);
      surface.drawSoon();
    });
  }

  // The mouse events that a browser makes of a tap would land on whatever the tap put under the finger.
  element.addEventListener("touchend", (event) => event.cancelable && event.preventDefault());

  stage.addEventListener(
    "wheel",
    (event) => {
      if (event.ctrlKey || event.metaKey) return; // Zoom.
      const unit = WHEEL_UNITS[event.deltaMode] ?? 1;
      const [dx, dy] =
        event.shiftKey && event.deltaX === 0 ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
      // At a pane's end, the page around an embedded case scrolls on.
      if (scroll(positionOf(event), dx * unit, dy * unit)) event.preventDefault();
    },
    { passive: false },
  );
}
