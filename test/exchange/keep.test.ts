import { AT10, BUILT_IN, EXPORTS, file, imported, refusal, sheetRow, workbook } from './support.js';

const STORED = BUILT_IN.belts.find(({ code }) => code === AT10)!;

const book = (version: number, colour: string) =>
  workbook(sheetRow('code', 'colour', 'material') + sheetRow(AT10, colour, 'PU'), {
    name: 'belts',
    others: [{ name: 'help', xml: sheetRow('formatVersion', version) }],
  });

test.each([
  [1, '(keep)', '(keep)'],
  [1, "'(keep)", "'(keep)"],
  [2, '(keep)', 'white'],
  [2, "'(keep)", '(keep)'],
])('in a workbook of version %i, the colour %s gives %s', async (version, cell, colour) => {
  expect((await imported([book(version, cell)])).belt(AT10).colour).toBe(colour);
});

test('in a CSV file, (keep) in a column of text is text, and a note says so', async () => {
  const csv = file('belts.csv', 'code,colour,material', `${AT10},(keep),PU`);
  const { belt, warnings } = await imported([csv]);
  expect(belt(AT10).colour).toBe('(keep)');
  expect(warnings).toEqual([expect.stringMatching(/colour.*\(keep\) was read as text/)]);
});

test('a table that has (keep) in place of a figure keeps its text too', async () => {
  const csv = file('belts.csv', 'code,colour,minClampTeeth', `${AT10},(keep),(keep)`);
  const { belt, warnings } = await imported([csv]);
  expect(belt(AT10)).toEqual(STORED);
  expect(warnings).toEqual([]);
});

test('replacing does not empty a cell that says (keep) in silence', async () => {
  const files = (await EXPORTS.csv(BUILT_IN)).filter(({ name }) => name !== 'fabrics.csv');
  const fabrics = file('fabrics.csv', 'belt,fabric,minLengthMm', `${AT10},(keep),(keep)`);
  expect(await refusal([...files, fabrics], { replace: true })).toEqual([
    expect.stringMatching(/fabrics.csv.*Replacing keeps nothing/),
  ]);
});

test('a listed length cannot be kept, as nothing else names its row', async () => {
  const lengths = file('lengths.csv', 'belt,variant,lengthMm', `${AT10},V,(keep)`);
  expect(await refusal([lengths])).toEqual([expect.stringMatching(/lengths.csv.*lengthMm/)]);
});
