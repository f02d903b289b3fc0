import { TABLES } from '../../src/exchange/tables/layout.js';
import { readPackageFile } from '../../src/package-files.js';
import { file, imported } from './support.js';

const MANUAL = readPackageFile('docs/files.md');

test("the manual's example adds a belt", async () => {
  const tables = [...MANUAL.matchAll(/```csv\n(.*?)```/gs)].map((match) => match[1]!);
  const { belt } = await imported(tables.map((text, index) => file(`${index}.csv`, text)));
  expect(belt('MY-T10').widths[1]!.limits).toEqual([
    { variant: 'V', allowableCordForceN: 2475, minLengthMm: 700, maxLengthMm: null },
  ]);
});

test('the manual names every column', () => {
  const names = TABLES.flatMap((table) => table.columns.map((column) => column.name));
  const manuals = MANUAL + readPackageFile('docs/prices.md');
  expect(names.filter((name) => !manuals.includes(name))).toEqual([]);
});
