import { checkLengths } from '../../src/catalogue/validation/check-lengths.js';
import { wholeTeethOf } from '../../src/catalogue/whole-teeth.js';
import { isOnRequest, listAllows, madeRange } from '../../src/engineering/supply/lengths.js';
import { otherBelt, otherCatalogue, variantRow } from '../support/catalogue.js';

// 81 × 12.7 = 1028.7, 96 × 12.7 = 1219.2, 100 × 12.7 = 1270, 71 × 2.5 = 177.5, 53 × 2.032 = 107.696.
test.each([
  [1028.7, 12.7, 81],
  [1028, 12.7, 81],
  [1029, 12.7, 81],
  [1028.1, 12.7, null],
  [1219, 12.7, 96],
  [1220, 12.7, null],
  [1269, 12.7, null],
  [1271, 12.7, null],
  [177, 2.5, 71],
  [178, 2.5, 71],
  [177.2, 2.5, null],
  [108, 2.032, 53],
  [107, 2.032, null],
  [0.1, 10, null],
])('%d mm of pitch %d makes %p teeth', (lengthMm, pitchMm, teeth) => {
  expect(wholeTeethOf(lengthMm, pitchMm)).toBe(teeth);
});

const catalogueWith = (lengths: object) =>
  otherCatalogue(12.7, [otherBelt({ variants: [variantRow('FLEX', 12, lengths)] })]);

test.each([{ maxLengthMm: 1028 }, { listedLengthsMm: [1016, 1028] }])(
  'with %j, the belt of 1028.7 mm is the longest made',
  (lengths) => {
    const [offer] = catalogueWith(lengths).offers;
    expect(madeRange(offer!, offer!.sizes[0]!, null).most).toBe(81);
    expect([1028, 1028.7].map((lengthMm) => listAllows(offer!, lengthMm))).toEqual([true, true]);
  },
);

test('the longest standard belt is not on request, however its length is rounded', () => {
  const [offer] = catalogueWith({ maxStandardLengthMm: 1028 }).offers;
  const verdicts = [1028, 1028.7, 1029, 1041.4].map((lengthMm) => isOnRequest(offer!, lengthMm));
  expect(verdicts).toEqual([false, false, false, true]);
});

test('a listed length may be the maxLengthMm, printed more exactly', () => {
  const errors: string[] = [];
  const review = { isValid: () => true, error: (_row, _field, message) => errors.push(message) };
  const { data } = catalogueWith({ listedLengthsMm: [1028.7, 1041.4], maxLengthMm: 1028 });
  checkLengths(data.belts[0]!, 12.7, review as any);
  expect(errors).toEqual(['A listed length is 1041.4, above the maxLengthMm of 1028.']);
});
