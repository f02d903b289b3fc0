/** Round steps from zero to `highest` or just beyond: three to six of them. */
export function ticksTo(highest: number): number[] {
  const end = highest > 0 ? highest : 1;
  const step = roundStep(end / 6);
  const count = Math.ceil(end / step - 1e-9);
  return Array.from({ length: count + 1 }, (_, index) => Number((index * step).toPrecision(6)));
}

/** The least of 1, 2, 5, 10, 20 … that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}
