import { Assembly, partsOf } from '../../src/exchange/jobs/parts.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';

function sent(data, shared?) {
  const parts = [...partsOf(data, shared)];
  const assembly = new Assembly(shared);
  for (const part of parts) assembly.add(part);
  return { arrived: assembly.data, json: parts.map(({ json }) => json).join('') };
}

test.each([0, 1, 50, 101])('a catalogue of %i belts arrives whole', (count) => {
  expect(sent(madeUpCatalogue(count)).arrived).toEqual(madeUpCatalogue(count));
});

test('only the records that the other side lacks travel', () => {
  const before = madeUpCatalogue(60);
  const belts = before.belts.with(55, { ...before.belts[55]!, name: 'New' }).slice(1);
  const { arrived, json } = sent({ ...before, belts }, before);
  expect(arrived).toEqual({ ...before, belts });
  expect(arrived.belts[0]).toBe(before.belts[1]);
  expect(json.match(/GENERATED-\d+/g)).toEqual(['GENERATED-00056']);
});
