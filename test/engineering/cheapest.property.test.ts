import fc from 'fast-check';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { withoutPrices } from '../../src/index.js';
import { awkward } from '../support/catalogue.js';
import { withMadeUpPrices } from '../support/made-up-prices.js';
import { SEED } from '../support/questions.js';
import { cheapestBy } from '../support/reference-prices.js';
import { equalsBruteForce, resultsOf, SELECTIONS } from '../support/selections.js';

const priced = new Catalogue(withMadeUpPrices(awkward.data, { isOdd: true }));
const numRuns = Number(process.env.FUZZ_RUNS ?? 25);

describe.each(Object.entries(SELECTIONS))('%s', (kind, { select, questions, bruteForce }) => {
  test('CHEAPEST equals the brute-force search, with the same totals', () => {
    let totals = 0;
    fc.assert(
      fc.property(questions, fc.integer({ min: 1, max: 3 }), (question: any, first) => {
        // Few rankings have a length, and few layouts stock pulleys, so few would have a total.
        const wheels = question.wheels?.map(({ teeth, ...wheel }) =>
          teeth ? { ...wheel, teeth: teeth - (teeth % 4) } : wheel,
        );
        const length = kind === 'rankings' && first > 1 && { beltLengthMm: 800 * first };
        const input = { ...question, ...length, wheels, orderBy: 'CHEAPEST' };
        const expected = cheapestBy(bruteForce)(priced.data, input);
        equalsBruteForce({ select, bruteForce: () => expected }, priced, input, { first });
        const amounts = resultsOf(select(priced, input, { first: 100 })).map(
          ({ partsList }) => partsList.total?.amount ?? 'Infinity',
        );
        expect(amounts).toEqual(
          expected.rows.slice(0, 100).map(({ price }) => (price / 100).toFixed(2)),
        );
        totals += amounts.filter((amount) => amount !== 'Infinity').length;
      }),
      { seed: SEED, numRuns },
    );
    expect(totals).toBeGreaterThan(4);
  });

  test('with prices hidden, an answer is that of a catalogue without any', () => {
    fc.assert(
      fc.property(questions, (input) => {
        const [hidden, none] = [withoutPrices(priced), awkward].map((catalogue) =>
          JSON.stringify(select(catalogue, input, { first: 2 })),
        );
        expect(hidden).toBe(none);
      }),
      { seed: SEED, numRuns: 5 },
    );
  });
});
