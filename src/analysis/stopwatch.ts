/** In milliseconds. `performance` takes 2 ms to load. */
const now = (): number => process.uptime() * 1000;

/** Adds up the time of each phase. A phase that runs inside another is taken out of it. */
export class Stopwatch {
  readonly timings = new Map<string, number>();
  private counted = 0;

  time<Value>(phase: string, work: () => Value): Value {
    const stop = this.start(phase);
    const value = work();
    stop();
    return value;
  }

  start(phase: string): () => void {
    const startedAt = now();
    const countedBefore = this.counted;
    return () => {
      const own = now() - startedAt - (this.counted - countedBefore);
      this.counted += own;
      this.timings.set(phase, (this.timings.get(phase) ?? 0) + own);
    };
  }
}
