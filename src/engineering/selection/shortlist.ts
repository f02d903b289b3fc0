/** Keeps the best few of many, so that a page costs no sort of the whole. */
export class Shortlist<T> {
  /** The last of the best at the latest trim, once it is full. What comes after it is never needed. */
  cutOff: T | undefined;
  private readonly kept: T[] = [];

  constructor(
    private readonly size: number,
    private readonly compare: (a: T, b: T) => number,
  ) {}

  offer(item: T): void {
    if (this.cutOff && this.compare(item, this.cutOff) > 0) return;
    const count = this.kept.push(item);
    if (count === this.size || count >= 1.5 * this.size) this.cutOff = this.best().at(-1);
  }

  /** In order. */
  best(): T[] {
    this.kept.sort(this.compare).splice(this.size);
    return this.kept;
  }
}
