import type { BeltData } from '../catalogue/data.js';
import { insertRows } from './bulk-rows.js';
import type { Transaction } from './transactions.js';

/** Spreads belts over their tables. */
export async function insertBelts(
  tx: Transaction,
  belts: BeltData[],
  revisionNumber: number,
): Promise<void> {
  const rowsOf = <T>(rows: (belt: BeltData) => readonly T[]): (T & { beltCode: string })[] =>
    belts.flatMap((belt) => rows(belt).map((row) => ({ beltCode: belt.code, ...row })));

  await insertRows(
    tx,
    'belt',
    belts.map(({ family, profile, variants, fabrics, widths, speedRatings, ...columns }) => ({
      ...columns,
      familyCode: family,
      profileCode: profile,
      revisionNumber,
    })),
  );
  await insertRows(
    tx,
    'belt_variant',
    rowsOf((belt) =>
      belt.variants.map((row) => ({ ...row, listedLengthsMm: [...row.listedLengthsMm] })),
    ),
  );
  await insertRows(
    tx,
    'belt_fabric',
    rowsOf((belt) => belt.fabrics),
  );
  await insertRows(
    tx,
    'belt_width',
    rowsOf((belt) => belt.widths.map(({ limits, ...width }) => width)),
  );
  await insertRows(
    tx,
    'variant_limit',
    rowsOf((belt) =>
      belt.widths.flatMap(({ widthMm, limits }) => limits.map((limit) => ({ widthMm, ...limit }))),
    ),
  );
  await insertRows(
    tx,
    'speed_rating',
    rowsOf((belt) => belt.speedRatings),
  );
}
