/** Keeps the best few of many, so that a page costs no sort of the whole. */
export class Shortlist<T> {
  /** How many were offered. */
  count = 0;
  /** The last of the best at the latest trim. What comes after it can never be needed. */
  cutOff: T | undefined;
  private readonly kept: T[] = [];

  constructor(
    private readonly size: number,
    private readonly compare: (a: T, b: T) => number,
  ) {}

  offer(item: T): void {
    this.count++;
    if (this.size === 0 || (this.cutOff && this.compare(item, this.cutOff) > 0)) return;
    if (this.kept.push(item) >= 2 * this.size) this.cutOff = this.best().at(-1);
  }

  /** In order. */
  best(): T[] {
    this.kept.sort(this.compare).splice(this.size);
    return this.kept;
  }
}
