const TO_THE_EDGE = 1000;

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -TO_THE_EDGE],
  End: [0, TO_THE_EDGE],
};

/** How a key moves the selection, on the canvas and in the text view alike. */
export function gridMove(key: string): [rows: number, columns: number] | undefined {
  return MOVES[key];
}
