/** Keeps the best few of many in order, so that a page costs no sort of the whole. */
export class Shortlist<T> {
  readonly best: T[] = [];

  constructor(
    private readonly size: number,
    private readonly compare: (a: T, b: T) => number,
  ) {}

  /** The last of a full list. What comes after it is never needed. */
  get cutOff(): T | undefined {
    return this.best[this.size - 1];
  }

  offer(item: T): void {
    const { best } = this;
    let [low, high] = [0, best.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.compare(best[middle] as T, item) <= 0) low = middle + 1;
      else high = middle;
    }
    best.splice(low, 0, item);
    if (best.length > this.size) best.pop();
  }
}
