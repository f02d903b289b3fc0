import fc from 'fast-check';
import { Search } from '../../src/engineering/selection/search.js';
import { designLinearAxis, rankBelts } from '../../src/index.js';
import { bundled } from '../support/bundled.js';
import { awkward } from '../support/catalogue.js';
import { driveQuestions, SEED } from '../support/questions.js';
import {
  equalsBruteForce,
  explainsItself,
  passesCheckDrive,
  SELECTIONS,
} from '../support/selections.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 36);
const smallPages = fc.record({ first: fc.integer({ min: 1, max: 3 }), offset: fc.nat(1) });

/** Adds up what the law counts, so that a test can show that it was not vacuous. */
function forAll(questions, numRuns: number, law: (input, page) => number): number {
  let count = 0;
  const property = fc.property(questions, smallPages, (input, page) => {
    count += law(input, page);
  });
  fc.assert(property, { seed: SEED, numRuns: Math.ceil(numRuns) });
  return count;
}

describe.each([
  ['awkward', awkward, RUNS],
  ['bundled', bundled, RUNS / 4],
])('on the %s belts', (_belts, catalogue, runs) => {
  describe.each(Object.entries(SELECTIONS))('%s', (_kind, selection) => {
    test('equal a brute-force search, on any page', () => {
      const law = (input, page) => equalsBruteForce(selection, catalogue, input, page);
      expect(forAll(selection.questions, runs, law)).toBeGreaterThan(runs / 4);
    });

    test('give a reason for each rejection, and a calculation that adds up', () => {
      const law = (input, page) => explainsItself(selection, catalogue, input, page);
      expect(forAll(selection.questions, runs / 2, law)).toBeGreaterThan(runs / 2);
    });
  });

  test('every designed drive passes checkDrive, with the same figures', () => {
    const law = (input) => passesCheckDrive(catalogue, input);
    expect(forAll(driveQuestions, runs, law)).toBeGreaterThan(runs);
  });
});

test.each<[string, any, object]>([
  [
    'an unlisted length',
    rankBelts,
    {
      forceN: 100,
      speedRpm: 5,
      beltLengthMm: 1396,
      shaftMm: 300,
      variants: ['FLEX'],
      filter: { belts: ['SOLD-ODDLY'] },
    },
  ],
  [
    'a table that rises',
    designLinearAxis,
    {
      massKg: 100,
      accelerationMPerS2: 12,
      frictionCoefficient: 0,
      speedMPerS: 0.05,
      travelMm: 400,
      maxWidthMm: 30,
      filter: { belts: ['RISING'] },
    },
  ],
])('with %s, a range of 2,000 pulleys is not tried one by one', (_name, select, input) => {
  const prototype: any = Search.prototype;
  const { mayPass } = prototype;
  let bounds = 0;
  prototype.mayPass = function (...range) {
    bounds++;
    return mayPass.apply(this, range);
  };
  try {
    select(awkward, { ...input, pulley: { maxPitchDiameterMm: 5000 }, orderBy: 'RECOMMENDED' });
  } finally {
    prototype.mayPass = mayPass;
  }
  expect(bounds).toBeGreaterThan(0);
  expect(bounds).toBeLessThan(300);
});
