import type { Output } from './io.ts';

const QUIET_START_MS = 500;
const REDRAW_MS = 80;
const CLEAR_LINE = '\r\u001B[K';

export interface Progress {
  update(phase: string, done: number, total: number): void;
  finish(): void;
}

/** It reads the clock, because the analysis rarely yields to timers. A log gets one line a phase. */
export function startProgress(output: Output, now: () => number = () => performance.now()): Progress {
  let nextDraw = now() + QUIET_START_MS;
  let shownPhase: string | undefined;
  return {
    update(phase, done, total) {
      if (now() < nextDraw) return;
      nextDraw = now() + REDRAW_MS;
      if (output.isTerminal) output.write(`${CLEAR_LINE}${phase}${total > 1 ? ` ${done}/${total}` : ''}…`);
      else if (phase !== shownPhase) output.write(`${phase}…\n`);
      shownPhase = phase;
    },
    finish() {
      if (output.isTerminal && shownPhase !== undefined) output.write(CLEAR_LINE);
    },
  };
}
