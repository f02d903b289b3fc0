import type { Identification, Replacement } from '../api/identify.js';
import type { Fact } from '../parts/facts.js';
import type { Quotation } from '../quotation/quotation.js';
import type { Units } from '../units.js';
import { CORDS, VARIANTS } from '../words.js';

/** Rounded down, so that 99.9 % does not read as all. */
export function shareText(share: number): string {
  return `${Math.floor(100 * share + 1e-9)}\u00a0%`;
}

export function verdictOf({ isOriginal, comparison, notices }: Replacement): string {
  if (isOriginal) return 'The original';
  if (!comparison) return 'Strength not compared';
  if (comparison.isEquivalent) return 'Equivalent';
  return notices.some(({ code }) => code === 'WEAKER_THAN_ORIGINAL') ? 'Weaker' : 'Not equivalent';
}

export function ignoredNotices({ ignored }: Identification): { message: string }[] {
  if (ignored.length === 0) return [];
  const words = ignored.map((word) => `“${word}”`).join(', ');
  const meaning = 'may name a coating or a special form, which the belts offered do not have';
  return [{ message: `Ignored: ${words}. ${ignored.length === 1 ? 'It' : 'They'} ${meaning}.` }];
}

/** Its notices, and each limit in which it is stricter than the original. */
export function cautionsOf({ notices, comparison }: Replacement): { message: string }[] {
  const all = [...notices, ...(comparison?.stricter ?? [])];
  return [...new Set(all.map(({ message }) => message))].map((message) => ({ message }));
}

export function widthsText({ widthsMm }: Replacement, units: Units): string {
  return `${widthsMm.map((mm) => units.figure(mm, 'mm')).join(', ')}\u00a0${units.name('mm')}`;
}

export function factsOf(replacement: Replacement, units: Units): [string, Fact[]][] {
  const { belt, variant, widthsMm, lengthMm, allowableCordForceN, comparison } = replacement;
  const show = units.showIfKnown.bind(units);
  const strength: Fact[] = [
    ['Teeth, against the original', comparison && shareText(comparison.toothCapacityShare), 'wide'],
    ['Cords, against the original', comparison && shareText(comparison.cordCapacityShare), 'wide'],
    ['Allowable cord force', show(allowableCordForceN, 'N'), 'wide'],
    ['Smallest pulley', show(belt.minPulleyTeeth, 'teeth'), 'wide'],
    ['Highest belt speed', show(belt.maxBeltSpeedMPerS, 'm/s'), 'wide'],
  ];
  const build: Fact[] = [
    ['Maker', belt.family.manufacturer],
    ['Variant', VARIANTS[variant]],
    ['Cords', CORDS[belt.cord]],
    ['Length', show(lengthMm, 'mm')],
    ['Width', widthsText(replacement, units), widthsMm.length > 1 ? 'wide' : undefined],
  ];
  return [
    ['Strength and limits', strength],
    ['Belt', build],
  ];
}

export function quotationOfReplacement(found: Identification, replacement: Replacement): Quotation {
  return {
    list: replacement.partsList,
    catalogueRevision: found.catalogueRevision,
    remarks: [
      { message: `Asked for: ${found.description}.` },
      ...ignoredNotices(found),
      ...found.notices,
      ...cautionsOf(replacement),
    ],
  };
}
