import fc from 'fast-check';
import { checkDrive, designDrive } from '../../src/index.js';
import { awkward } from '../support/catalogue.js';
import { driveQuestions, SEED } from '../support/questions.js';
import { bruteForceDrives } from '../support/reference-drive.js';
import { nameOfRow } from '../support/reference.js';

const ALL = { first: 100 };
const forAll = (check: (input) => void, numRuns: number) =>
  fc.assert(fc.property(driveQuestions, check), { seed: SEED, numRuns });

test('the designs are exactly those of a brute-force search', () => {
  let found = 0;
  forAll((input) => {
    const expected = bruteForceDrives(awkward.data, input);
    const actual = designDrive(awkward, input, ALL).designs.map(
      ({ rating, geometry, utilisation }) => {
        const [z, Z] = [geometry.driver.teeth, geometry.driven.teeth].sort((a, b) => a - b);
        return [
          `${rating.belt.code} ${rating.variant} ${rating.widthMm} ${z}`,
          Z,
          geometry.beltLengthMm,
          utilisation,
        ];
      },
    );
    expect(actual).toEqual(
      expected.map((row) => [nameOfRow(row), row.Z, row.length, expect.closeTo(row.u, 9)]),
    );
    found += expected.length;
  }, 150);
  expect(found).toBeGreaterThan(150);
});

test('every design passes checkDrive, with the same figures', () => {
  forAll((input) => {
    const duty = input.serviceFactor ? null : { load: 'LIGHT', driver: 'STEADY', hoursPerDay: 8 };
    for (const design of designDrive(awkward, { ...input, duty }, ALL).designs) {
      const { rating, geometry } = design;
      const result = checkDrive(awkward, {
        ...input,
        duty,
        belt: rating.belt.code,
        variant: rating.variant,
        widthMm: rating.widthMm,
        driverTeeth: geometry.driver.teeth,
        drivenTeeth: geometry.driven.teeth,
        beltTeeth: geometry.beltTeeth,
      });
      expect(result).toMatchObject({
        passes: true,
        orderCode: design.orderCode,
        tension: design.tension,
      });
      expect(result.utilisation).toBeLessThanOrEqual(design.utilisation);
    }
  }, 400);
});

test('every rejection has a reason', () => {
  forAll((input) => {
    const rejected = designDrive(awkward, input).rejected(ALL);
    expect(rejected.filter(({ reasons }) => reasons.length === 0)).toEqual([]);
  }, 400);
});
