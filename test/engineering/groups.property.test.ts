import fc from 'fast-check';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { groupsOf } from '../../src/engineering/selection/groups.js';
import { finish } from '../../src/engineering/work.js';
import { designConveyor, designDrive, designLinearAxis, rankBelts } from '../../src/index.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { withMadeUpPrices } from '../support/made-up-prices.js';
import {
  axisQuestions,
  conveyorQuestions,
  driveQuestions,
  rankingQuestions,
  SEED,
} from '../support/questions.js';

/** Belts of one kind that differ in every figure of which a champion takes the best. */
const data = madeUpCatalogue(125);
const catalogue = new Catalogue(
  withMadeUpPrices(
    {
      ...data,
      belts: data.belts.map((belt, index) => ({
        ...belt,
        minPulleyTeeth: belt.minPulleyTeeth + (index % 7) - 3,
        minPulleyTeethReverseBending: index % 3 === 0 ? 30 + (index % 4) : null,
        minOutsideIdlerDiameterMm: index % 4 === 0 ? null : 40 + index,
        maxBeltSpeedMPerS: index % 6 === 0 ? null : 5 + index / 2,
        fabrics: belt.fabrics.slice(index % 3),
        widths: belt.widths
          .filter((_, row) => row > 3 || (row + index) % 4 > 0)
          .map((width) => ({
            ...width,
            limits: width.limits.map((limit) => ({ ...limit, minLengthMm: 600 + 11 * index })),
          })),
        variants: belt.variants.map((row) => ({
          ...row,
          maxLoadedTeeth: row.maxLoadedTeeth + (index % 3),
          maxStandardLengthMm: index % 2 === 0 ? 2000 : null,
          listedLengthsMm: index % 7 === 0 ? [1000, 1500, 2000, 4000] : [],
        })),
      })),
    },
    { isOdd: true },
  ),
);

test('the catalogue is large enough for groups within groups', () => {
  const [first] = finish(groupsOf(catalogue)) as any;
  expect(first.members[0].champion).toBeDefined();
});

test.each([
  ['rankBelts', rankBelts, rankingQuestions],
  ['designDrive', designDrive, driveQuestions],
  ['designLinearAxis', designLinearAxis, axisQuestions],
  ['designConveyor', designConveyor, conveyorQuestions],
])('%s gives the same page with groups as belt by belt', (_name, select: any, questions) => {
  let found = 0;
  const orders = fc.constantFrom('LIGHTEST', 'NARROWEST', 'RECOMMENDED', 'CHEAPEST');
  fc.assert(
    fc.property(questions, orders, (question, orderBy) => {
      // A filter, even one that excludes nothing, is searched without the groups.
      const [grouped, plain] = [null, {}].map((filter) => {
        const answer = select(catalogue, { ...question, orderBy, filter }, { first: 4 });
        return (answer.designs ?? answer.candidates).map(({ rating }) =>
          [rating.belt.code, rating.variant, rating.widthMm, rating.pulleyTeeth].join(),
        );
      });
      expect(grouped).toEqual(plain);
      found += plain.length;
    }),
    { seed: SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 40) },
  );
  expect(found).toBeGreaterThan(40);
});
