import fs from 'node:fs';
import fc from 'fast-check';
import { canonicalCatalogue } from '../../src/catalogue/canonical.js';
import type { CatalogueData } from '../../src/catalogue/data.js';
import { figureLines } from '../../src/cli/difference.js';
import { compare } from '../../src/history/difference.js';
import { digestOf } from '../../src/history/digest.js';
import { figuresOf } from '../../src/history/figure-changes.js';
import { Rewind } from '../../src/history/rewind.js';
import { anyCatalogue } from '../database/any-catalogue.js';
import { otherBelt, otherCatalogue, variantRow, widthRow } from '../support/catalogue.js';

const dataOf = (belt: object = {}, profile: object = {}) =>
  otherCatalogue(8, [otherBelt(belt)], false, profile).data;

/** Each figure as [place, label, old, new, unit]. */
function figures(before: CatalogueData, after: CatalogueData) {
  return compare(before, after).difference.records.flatMap((record) => {
    const found = figuresOf(record, [0, Infinity]);
    expect(found).toHaveLength(record.figureCount);
    return found.map((each) => [each.place, each.label, each.old, each.new, each.unit]);
  });
}

test("a belt's figures are named by their place and unit", () => {
  const before = dataOf({ variants: [variantRow('FLEX', 12, { listedLengthsMm: [800, 880] })] });
  const after = dataOf({
    colour: 'white',
    maxBeltSpeedMPerS: 40.5,
    intermediateWidths: true,
    variants: [variantRow('FLEX', 10, { listedLengthsMm: [800, 960] })],
    fabrics: [{ fabric: 'BACK' }],
    widths: [widthRow(50, 0.3, { FLEX: 7000 })],
    speedRatings: [{ speedRpm: 0, specificForceNPerMm: 8 }],
  });
  expect(figures(before, after)).toEqual([
    [null, 'colour', null, 'white', null],
    [null, 'max belt speed', null, '40.5', 'm/s'],
    [null, 'intermediate widths', 'false', 'true', null],
    ['variant FLEX', 'max loaded teeth', '12', '10', null],
    ['variant FLEX', 'listed lengths', '880', null, 'mm'],
    ['variant FLEX', 'listed lengths', null, '960', 'mm'],
    ['fabric BACK', 'fabric', null, 'BACK', null],
    ['width 50 mm, variant FLEX', 'allowable cord force', '8000', '7000', 'N'],
    ['speed 10000 1/min', 'specific force', '2', null, 'N/mm'],
  ]);
});

test("so are a profile's", () => {
  const article = { supplier: 'One', designation: 'Z20', teeth: 20, beltWidthMm: 25 };
  const before = dataOf({}, { pulleyArticles: [article] });
  const after = dataOf(
    {},
    {
      guide: { widthMm: 6, heightMm: 4, angleDeg: 38 },
      stockPulleys: [{ teeth: 20 }],
      pulleyArticles: [{ ...article, weightKg: 0.2 }],
    },
  );
  expect(figures(before, after)).toEqual([
    ['guide', 'width', null, '6', 'mm'],
    ['guide', 'height', null, '4', 'mm'],
    ['guide', 'angle', null, '38', '°'],
    ['stock pulley 20 teeth', 'teeth', null, '20', null],
    ['pulley article One Z20', 'weight', null, '0.2', 'kg'],
  ]);
});

const priced = (currency: string, ...amounts: string[]) => {
  const size = { variant: 'FLEX', widthMm: 50, currency };
  const prices = [null, 800].map((lengthMm, row) => ({
    ...size,
    lengthMm,
    perPiece: amounts[row],
  }));
  return canonicalCatalogue({ ...dataOf(), beltPrices: [{ code: 'OTHER', prices } as any] });
};

test('a price has its currency for a unit, and names both where that changes too', () => {
  expect(figures(priced('EUR', '40', '30'), priced('EUR', '40', '32.5'))).toEqual([
    ['variant FLEX, width 50 mm, length 800 mm', 'per piece', '30', '32.5', 'EUR'],
  ]);
  expect(figures(priced('EUR', '40', '30'), priced('CHF', '38', '30')).slice(0, 2)).toEqual([
    ['variant FLEX, width 50 mm', 'currency', 'EUR', 'CHF', null],
    ['variant FLEX, width 50 mm', 'per piece (EUR → CHF)', '40', '38', null],
  ]);
});

test.each([
  ['EUR', '20.7', 'EUR', '21', '20.70 EUR → 21.00 EUR'],
  ['EUR', '0.125', 'EUR', '1.999999', '0.125 EUR → 1.999999 EUR'],
  ['JPY', '1200', 'JPY', '1200.5', '1200 JPY → 1200.5 JPY'],
  ['EUR', '40', 'KWD', '13.5', '40.00 EUR → 13.500 KWD'],
])('the commands print %s %s and %s %s as money', (from, old, to, fresh, printed) => {
  const [record] = compare(priced(from, old, '1'), priced(to, fresh, '1')).difference.records;
  const lines = figureLines({ ...record!, figures: figuresOf(record!, [0, 9]) });
  expect(lines).toContain(`  variant FLEX, width 50 mm: perPiece ${printed}`);
  expect(lines.includes(`  variant FLEX, width 50 mm: currency ${from} → ${to}`)).toBe(from !== to);
});

/** Drops rows and changes figures here and there, at any depth, and keeps the rest. */
function disturb(value: any, dice: Iterator<number>, name = ''): any {
  const isHit = () => dice.next().value === 0;
  if (Array.isArray(value)) {
    const isNeeded = ['families', 'profiles'].includes(name);
    return value.filter(() => isNeeded || !isHit()).map((item) => disturb(item, dice));
  }
  if (typeof value === 'number') return isHit() ? value * 0.75 : value;
  if (name === 'perPiece') return isHit() ? '7' : value;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, disturb(item, dice, key)]),
  );
}

test('undoing a difference gives what was there, in both directions', () =>
  fc.assert(
    fc.asyncProperty(anyCatalogue, fc.infiniteStream(fc.nat(4)), async (data, dice) => {
      const other = canonicalCatalogue(disturb(data, dice));
      for (const [from, to] of [
        [data, other],
        [other, data],
      ]) {
        const before = compare(from!, from!).after;
        const { after, difference } = compare(before, to!);
        const rewind = new Rewind(after);
        rewind.undo(difference.records);
        expect(await rewind.finish(1, await digestOf(before))).toEqual(before);
      }
    }),
    { seed: 1, numRuns: 100, endOnFailure: true },
  ));

describe('what was stored before the model had all its figures', () => {
  const { formatVersion, ...stored } = JSON.parse(
    fs.readFileSync('test/support/released/catalogue.json', 'utf8'),
  );

  test('has the same digest', async () => {
    expect(await digestOf(canonicalCatalogue(stored))).toBe(await digestOf(stored));
    // By openssl: the hash of "families " and the hash of (code:"A",manufacturer:"M",name:"N").
    const families = [{ name: 'N', code: 'A', manufacturer: 'M', later: null }];
    expect(await digestOf({ families } as any)).toBe('BvYQdFs9JXcDyK92z_OqmzwgPo0AwadmFY89BkTEqrI');
  });

  test('is undone, and comes back with those figures empty', async () => {
    const [gone, kept, ...others] = stored.belts;
    const rewind = new Rewind(
      canonicalCatalogue({ ...stored, belts: [{ ...kept, name: 'New' }, ...others] }),
    );
    const change = (kind, code, ...pair) => ({
      kind,
      entity: 'BELT' as const,
      code,
      figureCount: 1,
      delta: JSON.stringify(pair),
    });
    const { code, name } = kept;
    rewind.undo([
      change('REMOVED', gone.code, gone, null),
      change('CHANGED', code, { code, name }, { code, name: 'New' }),
    ]);
    expect(await rewind.finish(1, await digestOf(stored))).toEqual(canonicalCatalogue(stored));
  });
});
