import fc from 'fast-check';
import { rankBelts } from '../../src/index.js';
import { awkward } from '../support/catalogue.js';
import { rankingQuestions, SEED, spread } from '../support/questions.js';
import { allowedTeeth, offersOf, range, rankingRow } from '../support/reference.js';

const ALL = { first: 100 };
const forAll = (check: (input) => void, numRuns = 40) =>
  fc.assert(fc.property(rankingQuestions, check), { seed: SEED, numRuns });
const pairOf = ({ belt, variant }) => `${belt.code} ${variant}`;

test('no candidate exceeds a limit', () => {
  forAll((input) => {
    for (const { rating, loadForceN, utilisation } of rankBelts(awkward, input, ALL).candidates) {
      const factored = (input.serviceFactor ?? 1) * loadForceN * (1 - 1e-9);
      expect(utilisation).toBeLessThanOrEqual(1);
      expect(factored).toBeLessThanOrEqual(
        Math.min(rating.nominalForceN, rating.allowableCordForceN),
      );
      expect(rating.pulleyTeeth).toBeGreaterThanOrEqual(rating.belt.minPulleyTeeth);
      expect(rating.beltSpeedMPerS).toBeLessThanOrEqual(rating.belt.maxBeltSpeedMPerS ?? 60);
      expect(rating.widthMm).toBeLessThanOrEqual(input.maxWidthMm ?? Infinity);
      expect(rating.minLengthMm ?? 0).toBeLessThanOrEqual(input.beltLengthMm ?? Infinity);
    }
  });
});

test('every considered belt and variant is a candidate or a rejection with a reason', () => {
  forAll((input) => {
    const ranking = rankBelts(awkward, input, ALL);
    const rejected = ranking.rejected(ALL);
    const passing = new Set(ranking.candidates.map(({ rating }) => pairOf(rating)));
    expect([...passing, ...rejected.map(pairOf)].sort()).toEqual(
      offersOf(awkward.data, input).map(pairOf).sort(),
    );
    expect(rejected.filter(({ reasons }) => reasons.length === 0)).toEqual([]);
  });
});

test('more load never adds a belt and variant', () => {
  const passing = (input) =>
    rankBelts(awkward, input, ALL).candidates.map(({ rating }) => pairOf(rating));
  fc.assert(
    fc.property(rankingQuestions, spread(1.001, 3), (input, factor) => {
      const load = ['powerKw', 'torqueNm', 'forceN'].find((field) => field in input)!;
      expect(passing(input)).toEqual(
        expect.arrayContaining(passing({ ...input, [load]: factor * input[load] })),
      );
    }),
    { seed: SEED, numRuns: 40 },
  );
});

test('wouldPassWith is the passing pulley nearest to those allowed, at its narrowest width', () => {
  forAll((input) => {
    const offers = offersOf(awkward.data, input);
    for (const rejection of rankBelts(awkward, input).rejected(ALL)) {
      const offer = offers.find((each) => pairOf(each) === pairOf(rejection))!;
      const allowed = allowedTeeth(input.pulley, offer);
      if (allowed.length === 0) continue;
      const distance = (z: number) => Math.min(...allowed.map((teeth) => Math.abs(teeth - z)));
      const [expected] = range(1, 120)
        .sort((a, b) => distance(a) - distance(b))
        .flatMap((z) =>
          offer.sizes
            .filter((size) => rankingRow(input, size, z).length > 0)
            .map((size) => [z, size.b]),
        );
      const found = rejection.wouldPassWith;
      expect(found ? [found.pulleyTeeth, found.widthMm] : undefined).toEqual(expected);
    }
  }, 25);
});
