import { canonicalBelt, canonicalFamily, canonicalProfile } from '../../catalogue/canonical.js';
import { canonicalBeltPrices, canonicalPulleyPrices } from '../../catalogue/canonical.js';
import { byCode, NO_DATA } from '../../catalogue/data.js';
import { withoutStrayPrices } from '../../catalogue/prices/subjects.js';
import type { Edit } from '../../catalogue/store.js';
import { ImportRefusedError, NOWHERE, type Problem } from '../problems.js';
import type { Reading } from '../reading.js';
import { KEEP } from '../tables/keep.js';
import { settleTorques } from '../tables/torque.js';
import { checkMerged } from './check-merged.js';
import { keepLaterFigures } from './later-figures.js';
import { noteLostPrices } from './lost-prices.js';
import { merge } from './merge.js';

export interface PendingChange {
  /** Merges and validates, or throws ImportRefusedError. It can run more than once. */
  readonly edit: Edit;
  /** Once `edit` has run: what force let through, and harmless remarks. */
  readonly warnings: readonly Problem[];
}

export function pendingChange(
  reading: Reading,
  { force, replace }: { readonly force?: boolean; readonly replace?: boolean },
): PendingChange {
  const warnings: Problem[] = [];
  const edit: Edit = (current) => {
    warnings.length = 0;
    const problems = reading.problems.copy();
    const merged = merge(reading, replace ? NO_DATA : current, problems);
    settleTorques(merged.data, merged.origins, problems);
    if (replace) keepLaterFigures(merged, reading.given, current, problems);
    checkMerged(merged, current, reading.isComplete, problems);
    if (replace && reading.isComplete && !reading.given.has('belts') && current.belts.length > 0) {
      const message = 'The files hold no belts table, so replacing would remove every belt.';
      problems.add('SUSPICIOUS', NOWHERE, message);
    }
    for (const place of replace ? reading.hiddenTables : []) {
      problems.add('SUSPICIOUS', place, 'Replacing would remove what this hidden sheet holds.');
    }
    if (replace && reading.firstKeepCell) {
      const message = `Replacing keeps nothing that is stored, so each cell that says ${KEEP} would be empty.`;
      problems.add('SUSPICIOUS', reading.firstKeepCell, message);
    }
    if (problems.has('ERROR') || (problems.has('SUSPICIOUS') && !force)) {
      throw new ImportRefusedError(problems.list());
    }
    const settled = {
      families: settle(merged.data.families, current.families, canonicalFamily),
      profiles: settle(merged.data.profiles, current.profiles, canonicalProfile),
      belts: settle(merged.data.belts, current.belts, canonicalBelt),
      beltPrices: settle(merged.data.beltPrices, current.beltPrices, canonicalBeltPrices),
      pulleyPrices: settle(merged.data.pulleyPrices, current.pulleyPrices, canonicalPulleyPrices),
    };
    const result = withoutStrayPrices(settled);
    noteLostPrices(current, settled, 'the files replace the lists that held them', problems);
    noteLostPrices(settled, result, 'their size, fabric or pulley is gone', problems);
    warnings.push(...problems.list());
    return result;
  };
  return { edit, warnings };
}

/** Canonical form, with the stored object for each record that ends up as it was. */
function settle<T extends { readonly code: string }>(
  records: readonly T[],
  stored: readonly T[],
  canonical: (record: T) => T,
): T[] {
  const storedByCode = new Map(stored.map((record) => [record.code, record]));
  return records
    .map((record) => {
      const before = storedByCode.get(record.code);
      if (record === before) return record;
      const after = canonical(record);
      return before && JSON.stringify(before) === JSON.stringify(after) ? before : after;
    })
    .sort(byCode);
}
