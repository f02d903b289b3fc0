import fc from 'fast-check';
import { exportJson } from '../../src/exchange/index.js';
import { matchHeadings } from '../../src/exchange/tables/headings.js';
import { TABLES } from '../../src/exchange/tables/layout.js';
import { convert, findUnit, unitKey } from '../../src/exchange/units.js';
import { readCatalogue, type Problem } from '../../src/index.js';
import { AT10, BUILT_IN, file, imported, problemsOf, refusal } from './support.js';

const T5 = 'ALPHA-LV-T5K6-ST';
const ratings = (heading: string, ...rows: string[]) => [
  file(
    'r.csv',
    `belt;speedRpm;${heading}`,
    ...rows.map((row) => (row[0] === ';' ? '' : `${T5};`) + row),
  ),
];
const forces = async (files: Parameters<typeof imported>[0]) =>
  (await imported(files)).belt(T5).speedRatings.map((row) => row.specificForceNPerMm);

// Factors from NIST SP 811, appendix B.
test.each<[number, string, number, string]>([
  [24.5, 'N/cm', 2.45, 'N/mm'],
  [15.76, 'N/10 mm', 1.576, 'N/mm'],
  [50, 'N/25mm', 2, 'N/mm'],
  [1, 'lbf/in', 0.175127, 'N/mm'],
  [1, 'lbs/inch', 0.175127, 'N/mm'],
  [6.85, 'W/cm', 0.685, 'W/mm'],
  [0.02, 'kW/cm', 2, 'W/mm'],
  [1.93, 'Ncm/cm', 1.93, 'Nmm/mm'],
  [1, 'Nm/cm', 100, 'Nmm/mm'],
  [8.64, 'kN', 8640, 'N'],
  [1, 'lbf', 4.44822, 'N'],
  [1, 'lb', 4.44822, 'N'],
  [1, 'lb', 0.45359237, 'kg'],
  [118, 'g/m', 0.118, 'kg/m'],
  [1, 'lb/ft', 1.48816, 'kg/m'],
  [0.375, 'in', 9.525, 'mm'],
  [2, '"', 50.8, 'mm'],
  [1.1, 'm', 1100, 'mm'],
  [1000, 'ft/min', 5.08, 'm/s'],
  [90, 'm/min', 1.5, 'm/s'],
  [7, 'min⁻¹', 7, '1/min'],
])('%s %s is %s %s', (value, typed, expected, own) => {
  expect(convert(value, findUnit(unitKey(typed), own)!)).toBe(expected);
});

test.each(['N', 'N/mm²', 'N/2.5 cm', 'W/cm', 'Nm', 'psi', 'kg/m'])('%s is not N/mm', (typed) => {
  expect(findUnit(unitKey(typed), 'N/mm')).toBeNull();
});

test('a conversion by a power of ten only moves the decimal point', () => {
  const [perCm, kilo] = [findUnit('npercm', 'N/mm')!, findUnit('kn', 'N')!];
  const property = fc.property(fc.integer({ min: 1, max: 1e9 }), (digits) => {
    expect(convert(Number(`${digits}e-4`), perCm)).toBe(Number(`${digits}e-5`));
    expect(convert(Number(`${digits}e-4`), kilo)).toBe(Number(`${digits}e-1`));
  });
  fc.assert(property, { seed: 9 });
});

test('every column is found by its own name, and in another unit of its kind', () => {
  const others: Record<string, [ending: string, factor: number]> = {
    mm: ['Mm', 25.4],
    N: ['N', 1000],
  };
  for (const [index, table] of TABLES.entries()) {
    const read = (text: string) => matchHeadings([text])[index]!.headings[0];
    for (const column of table.columns) {
      expect(read(column.heading)).toMatchObject({ column, unit: { factor: 1 } });
      const [ending, factor] = (column.field.kind === 'number' && others[column.field.unit]) || [];
      if (!ending) continue;
      const text = column.heading.replace(RegExp(`${ending}$`), ending === 'N' ? ' [kN]' : ' (in)');
      expect(read(text)).toMatchObject({ column, unit: { factor } });
    }
  }
});

describe('forces in N/cm', () => {
  const ROWS = ['0;24.5', '1000;15.76', '3000;12.18'];
  const IN_CELLS = ROWS.map((row) => `${row} N/cm`);

  test.each([
    ['Specific force (N/cm)', ROWS],
    ['specificForceNPerCm', ROWS],
    ['specificForceNPerMm (N/cm)', ROWS],
    ['Specific force in N/10 mm', ROWS],
    ['F_spez¹ [N/cm]', ROWS],
    ['F_N_per_cm', ROWS],
    ['Specific force', [';1/min;[N/cm]', ...ROWS]],
    ['specificForceNPerMm', [';rpm;N/cm', ...ROWS]],
    ['Specific force', IN_CELLS],
    ['specificForceNPerMm', IN_CELLS],
  ])('under %s, as %j', async (heading, rows) => {
    const { belt, warnings } = await imported(ratings(heading, ...rows));
    expect(belt(T5).speedRatings.map((row) => row.specificForceNPerMm)).toEqual([
      2.45, 1.576, 1.218,
    ]);
    expect(warnings).toEqual([expect.stringMatching(/Figures in N\/(cm|10 mm) were converted/)]);
  });

  test.each([
    ['Specific force', ROWS, /names no unit/],
    [
      'Specific force (N/mm)',
      [';1/min;N/cm', ...ROWS],
      /says N\/mm, but the row of units says N\/cm/,
    ],
    ['specificForceNPerMm', [';1/min;psi', ...ROWS], /"psi" is no unit for this column/],
    ['specificForceNPerMm', ['0;2.45 N'], /followed by "N", where a unit such as N\/mm/],
    ['Specfic force (N/cm)', ROWS, /Did you mean specificForce \(N\/cm\)\?/],
    ['specficForceLbfPerIn', ROWS, /Did you mean specificForce \(lbf\/inch\)\?/],
    ['Specific force 10 N/mm', ROWS, /Did you mean specificForce \(unit\), with the unit that/],
    ['Specific force (N/dm)', ROWS, /Did you mean specificForce \(unit\), with the unit that/],
    ['Specific force (N/mm²)', ROWS, /Did you mean specificForce \(unit\), with the unit that/],
  ])('under %s, as %j, are refused', async (heading, rows, cause) => {
    expect(await refusal(ratings(heading, ...rows), { force: true })).toEqual([
      expect.stringMatching(cause),
    ]);
  });

  test('in JSON are not to be renamed either', async () => {
    const json = exportJson(BUILT_IN).replace('specificForceNPerMm', 'specificForceNPerCm');
    expect(await refusal([file('c.json', json)])).toEqual([
      expect.stringContaining('only in N/mm: multiply a figure in N/cm by 0.1'),
    ]);
  });
});

describe('a force that does not fit the pitch', () => {
  test.each([
    [
      ['0;24.5', '1000;15.76'],
      /is 24.5 at 0 1\/min.* 1.6 to 6.75 N\/mm at rest. It looks like N\/cm/,
    ],
    [['0;14', '1000;9'], /It looks like lbf\/in \(5.71 times too large\)\./],
    [['100;21.83', '1000;15.76'], /It looks like N\/cm/],
    [['0;0.245', '1000;0.1576'], /Check the unit/],
    [['0;8.51'], /It looks like/],
    [['0;0.74'], /Check the unit/],
  ])('%j is suspicious', async (rows, cause) => {
    expect(await problemsOf(ratings('specificForceNPerMm', ...rows))).toMatchObject([
      { severity: 'SUSPICIOUS', row: 2, message: expect.stringMatching(cause) },
    ]);
  });

  test.each(['0;8.5', '0;0.75', '9000;0.5'])('%s is not', async (row) => {
    expect((await imported(ratings('specificForceNPerMm', row))).warnings).toEqual([]);
  });

  test('is named once, also where it is beyond any belt', async () => {
    const rows = ['0;75', '20;73.82', '1000;49.71'].map((row) => `${AT10};${row}`);
    expect(await refusal([file('r.csv', 'belt;speedRpm;specificForceNPerMm', ...rows)])).toEqual([
      expect.stringContaining('It looks like N/cm'),
    ]);
  });

  test('is found in a power too', async () => {
    // 1.576 N/mm · 1000 · 5 / 60000 is 0.131 W/mm.
    expect(await refusal(ratings('specificPowerWPerMm', '1000;1.31'))).toContainEqual(
      expect.stringContaining('It looks like W/cm'),
    );
  });
});

describe('a torque per width', () => {
  // M = F · t / 2π: 24.5 N/cm at 0.5 cm pitch make 1.950 Ncm/cm, and 15.76 make 1.254.
  test('gives the force, by the pitch', async () => {
    const [atRest, running] = await forces(ratings('M spez (Ncm/cm)', '0;1.95', '1000;1.254'));
    expect(atRest).toBe(2.45);
    expect(running).toBe(1.576);
  });

  test('is where a fault in that force is placed', async () => {
    expect(await problemsOf(ratings('M spez (Ncm/cm)', '0;1.95', '100;2.1'))).toMatchObject([
      { severity: 'SUSPICIOUS', row: 3, column: 'M spez (Ncm/cm)' },
    ]);
  });

  test('checks a force beside it', async () => {
    const heading = 'F spez (N/cm);M spez (Ncm/cm);P spez (W/cm)';
    expect(await forces(ratings(heading, '0;24.5;1.95;0', '1000;15.76;1.25;1.31'))).toEqual([
      2.45, 1.576,
    ]);
    expect(await refusal(ratings(heading, '0;24.5;1.59;0'))).toContainEqual(
      expect.stringMatching(/^suspicious: .*column M spez.* makes 1.998 N\/mm, not 2.45/),
    );
  });
});

test('an imperial table of widths', async () => {
  const header = 'belt;Width (");Breaking force (kN);Weight (g/m);Allowable cord force (lbf) FLEX';
  const rows = ['1;16.64;185;935', '1 1/2 in;25;280;1400'].map((row) => `ALPHA-FLEX-T20-HF;${row}`);
  const { belt } = await imported([file('w.csv', header, ...rows)]);
  expect(belt('ALPHA-FLEX-T20-HF').widths).toMatchObject([
    {
      widthMm: 25.4,
      breakingForceN: 16640,
      weightKgPerM: 0.185,
      limits: [{ allowableCordForceN: 4159.09 }],
    },
    {
      widthMm: 38.1,
      breakingForceN: 25000,
      weightKgPerM: 0.28,
      limits: [{ allowableCordForceN: 6227.51 }],
    },
  ]);
});

test('the library hands its caller the notes', async () => {
  const warnings: Problem[] = [];
  const files = [file('p.csv', 'code,Pitch (in)', 'H,0.5')];
  const catalogue = await readCatalogue(files, { onWarning: (note) => warnings.push(note) });
  expect(catalogue.profile('H')?.pitchMm).toBe(12.7);
  expect(warnings).toContainEqual(
    expect.objectContaining({
      column: 'Pitch (in)',
      message: 'Figures in inch were converted to mm.',
    }),
  );
});
