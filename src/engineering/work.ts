/** A calculation that grows with the catalogue. A server may put it aside wherever it yields. */
export type Work<T> = Generator<void, T, void>;

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function inOneGo<Args extends unknown[], T>(
  start: (...args: Args) => Work<T>,
): (...args: Args) => T {
  return (...args) => finish(start(...args));
}

/** Work that is done once, by whoever waits for it. After a failure it begins anew. */
export class SharedWork<T> {
  private begun: Work<T> | undefined;
  private last: IteratorResult<void, T> | undefined;

  constructor(private readonly start: () => Work<T>) {}

  *join(): Work<T> {
    while (!this.last?.done) {
      const work = this.begun ?? this.start();
      this.begun = undefined;
      this.last = work.next();
      if (this.last.done) break;
      this.begun = work;
      yield;
    }
    return this.last.value;
  }
}
