// The lengths table holds rows of a belt, but the figures belong to its variants.
import type { Row } from '../../catalogue/validation/fields.js';
import { shown } from '../../catalogue/validation/text.js';
import { formatPlace, NOWHERE, type Place, type ProblemList } from '../problems.js';
import { UNREAD, type Patch, type Reading } from '../reading.js';
import type { Overlay } from './overlay.js';

type Draft = Record<string, unknown>;

/** The rows replace the lengths of the variants that they name. */
export function applyLengths(
  belt: Draft,
  rows: readonly Patch[],
  overlay: Overlay,
  reading: Reading,
  problems: ProblemList,
): void {
  const variants = belt.variants as readonly Row[];
  const rowsByVariant = new Map<unknown, Patch[]>();
  for (const row of rows) {
    const group = rowsByVariant.get(row.values.variant) ?? [];
    rowsByVariant.set(row.values.variant, group);
    group.push(row);
  }
  for (const [name, [first]] of rowsByVariant) {
    if (!first || name === UNREAD || !reading.isComplete) continue;
    if (variants.some((row) => row.variant === name)) continue;
    const fault =
      name === null ? 'variant is required.' : `${shown(belt.code)} has no variant ${shown(name)}.`;
    problems.add('ERROR', first.origin.locate('variant'), fault);
  }
  belt.variants = variants.map((variant) => {
    const own = rowsByVariant.get(variant.variant);
    if (!own) return variant;
    const locate = (index: string | null): Place =>
      own[Number(index)]?.origin.locate('lengthMm') ?? NOWHERE;
    const earlier = overlay.origins.get(variant.listedLengthsMm as object);
    if (earlier) {
      const message = `The listed lengths of ${shown(belt.code)} are also in ${formatPlace(earlier.locate(null))}. Give them once.`;
      problems.add('ERROR', locate(null), message);
    }
    const figures = own.map((row) => row.values.lengthMm);
    const changed = {
      ...variant,
      listedLengthsMm: overlay.series({ figures, origin: { locate } }),
    };
    const origin = overlay.origins.get(variant);
    if (origin) overlay.origins.set(changed, origin);
    return changed;
  });
}

/**
 * Beside a variant's own row in a table, the lengths table's silence means none. That offers the
 * belt in every length, so it must be meant.
 */
export function clearUnlistedLengths(
  belts: readonly Draft[],
  overlay: Overlay,
  problems: ProblemList,
): void {
  for (const belt of belts) {
    for (const variant of belt.variants as Draft[]) {
      const origin = overlay.origins.get(variant);
      const lengths = variant.listedLengthsMm as readonly unknown[];
      if (!origin?.missingColumn || lengths.length === 0 || overlay.origins.has(lengths)) continue;
      variant.listedLengthsMm = [];
      const message = `The lengths table has no row for ${shown(belt.code)} as ${String(variant.variant)}, so it loses its listed lengths and is offered in every length.`;
      problems.add('SUSPICIOUS', origin.locate(null), message);
    }
  }
}
