/** How far a finger may slip and still tap. */
const TAP_SLOP = 10;
/** A fling loses a factor of e in this time. */
const FLING_DECAY_MS = 325;
/** In pixels a millisecond. */
const SLOWEST_FLING = 0.05;
/** A finger that rested this long before it lifted does not fling. */
const REST_MS = 80;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

type Scroll = (at: [number, number], dx: number, dy: number) => boolean;

interface Drag {
  id: number;
  at: [number, number];
  last: PointerEvent;
  hasMoved: boolean;
  /** The touch that stops a fling is no tap. */
  stoppedFling: boolean;
  velocity: { x: number; y: number };
}

/** Tells taps from drags, and lets a drag coast on. */
export class TouchScroller {
  private drag: Drag | undefined;
  private fling = 0;

  constructor(private readonly scroll: Scroll) {}

  start(event: PointerEvent, at: [number, number]): void {
    const stoppedFling = this.fling !== 0;
    this.cancel();
    if (!event.isPrimary) return; // A second finger zooms.
    this.drag = {
      id: event.pointerId,
      at,
      last: event,
      hasMoved: false,
      stoppedFling,
      velocity: { x: 0, y: 0 },
    };
  }

  move(event: PointerEvent): void {
    const { drag } = this;
    if (drag?.id !== event.pointerId) return;
    const dx = drag.last.clientX - event.clientX;
    const dy = drag.last.clientY - event.clientY;
    if (!drag.hasMoved && Math.hypot(dx, dy) < TAP_SLOP) return;
    const elapsed = Math.max(4, event.timeStamp - drag.last.timeStamp);
    drag.velocity = {
      x: 0.4 * drag.velocity.x + (0.6 * dx) / elapsed,
      y: 0.4 * drag.velocity.y + (0.6 * dy) / elapsed,
    };
    drag.hasMoved = true;
    drag.last = event;
    this.scroll(drag.at, dx, dy);
  }

  /** Returns whether the touch was a tap. */
  end(event: PointerEvent): boolean {
    const { drag } = this;
    if (drag?.id !== event.pointerId) return false;
    this.drag = undefined;
    const isFling = drag.hasMoved && event.timeStamp - drag.last.timeStamp < REST_MS;
    if (isFling && !reducedMotion.matches) this.coast(drag, performance.now());
    return !drag.hasMoved && !drag.stoppedFling;
  }

  cancel(): void {
    cancelAnimationFrame(this.fling);
    this.fling = 0;
    this.drag = undefined;
  }

  private coast(drag: Drag, since: number): void {
    this.fling = requestAnimationFrame(() => {
      this.fling = 0;
      const now = performance.now();
      const kept = Math.exp((since - now) / FLING_DECAY_MS);
      const { x, y } = drag.velocity;
      const travel = FLING_DECAY_MS * (1 - kept);
      drag.velocity = { x: x * kept, y: y * kept };
      if (this.scroll(drag.at, x * travel, y * travel) && Math.hypot(x, y) > SLOWEST_FLING)
        this.coast(drag, now);
    });
  }
}
