import { exportJson } from '../../src/exchange/index.js';
import {
  AT10,
  BUILT_IN,
  file,
  imported,
  problemsOf,
  refusal,
  sheetRow,
  workbook,
} from './support.js';

const T5 = 'ALPHA-LV-T5K6-ST';
const T20 = 'ALPHA-FLEX-T20-HF';
const PAIR = 'speedRpm,specificForceNPerMm';
const table = (...lines: string[]) => [file('t.csv', ...lines)];
const asSheet = (...lines: string[]) => [
  workbook(
    lines
      .map((line) =>
        sheetRow(...line.split(',').map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell))),
      )
      .join(''),
  ),
];

describe.each([
  ['CSV', table],
  ['a workbook', asSheet],
])('in %s', (_, filesOf) => {
  const sideBySide = (header: string) => [
    header,
    `${T5},0,2.45,1000,1.576,3000,1.218`,
    `${T5},100,2.183,,,,`,
  ];

  test.each([
    [
      'numbered pairs',
      sideBySide(`belt,${PAIR},speedRpm 2,specificForceNPerMm 2,speedRpm 3,specificForceNPerMm 3`),
    ],
    ['identical pairs', sideBySide(`belt,${PAIR},${PAIR},${PAIR}`)],
    [
      'pairs numbered before the unit',
      sideBySide(`belt,${[1, 2, 3].map((at) => `Speed ${at} (1/min),Force ${at} (N/mm)`).join()}`),
    ],
    [
      'pairs in different units',
      [`belt,${PAIR},,rpm,F (N/cm)`, `${T5},0,2.45,,1000,15.76`, ',100,2.183,,3000,12.18'],
    ],
    [
      'speeds across, after a column of units',
      [`belt,${T5}`, 'n,1/min,0,100,1000,3000', 'F spez,N/cm,24.5,21.83,15.76,12.18'],
    ],
    [
      'the code on the first row only',
      [`belt,${PAIR}`, `${T5},0,2.45`, ',100,2.183', ',1000,1.576', ',3000,1.218'],
    ],
    [
      'the code on a row of its own',
      [`belt,${PAIR}`, `${T5},,`, ',0,2.45', ',100,2.183', ',1000,1.576', ',3000,1.218'],
    ],
    [
      'the code above the header',
      [`Belt:,${T5}`, `${PAIR},${PAIR}`, '0,2.45,1000,1.576', '100,2.183,3000,1.218'],
    ],
    [
      'speeds across',
      [`belt,${T5}`, 'n (1/min),0,100,1000,3000', 'F spez (N/cm),24.5,21.83,15.76,12.18'],
    ],
    [
      'a repeated header, a total and a footnote',
      [
        `belt,${PAIR}`,
        `${T5},0,2.45`,
        `${T5},100,2.183`,
        `belt,${PAIR}`,
        `${T5},1000,1.576`,
        `${T5},3000,1.218`,
        'Total,4100,7.427',
        '* at 20 °C',
      ],
    ],
  ])('ratings with %s', async (_, lines) => {
    const { belt } = await imported(filesOf(...lines));
    expect(belt(T5).speedRatings.map((row) => [row.speedRpm, row.specificForceNPerMm])).toEqual([
      [0, 2.45],
      [100, 2.183],
      [1000, 1.576],
      [3000, 1.218],
    ]);
  });

  const ACROSS = [
    `belt,${T20}`,
    'Width (mm),16,20,25',
    'Breaking force (N),9520,11880,16640',
    'FLEX allowable cord force (N),2380,2970,4160',
    'Weight (kg/m),0.118,0.148,0.185',
    'FLEX min length (mm),1500,1500,1600',
  ];

  test('widths across the columns', async () => {
    const { belt, warnings } = await imported(filesOf('Cords and weights', ...ACROSS));
    const width = (
      widthMm: number,
      breakingForceN: number,
      weightKgPerM: number,
      ...[allowableCordForceN, minLengthMm]: number[]
    ) => ({
      widthMm,
      breakingForceN,
      weightKgPerM,
      limits: [{ variant: 'FLEX', allowableCordForceN, minLengthMm }],
    });
    expect(belt(T20).widths).toMatchObject([
      width(16, 9520, 0.118, 2380, 1500),
      width(20, 11880, 0.148, 2970, 1500),
      width(25, 16640, 0.185, 4160, 1600),
    ]);
    expect(warnings.filter((line) => !line.includes('no such limit'))).toEqual([]);
  });

  test('two belts with widths across, one below the other', async () => {
    const second = [
      'belt,ALPHA-FLEX-T10-RF',
      'Width (mm),25,50',
      'FLEX allowable cord force (N),900,1900',
    ];
    const { belt } = await imported(filesOf(...ACROSS, ...second));
    expect(belt(T20).widths).toHaveLength(3);
    expect(
      belt('ALPHA-FLEX-T10-RF').widths.map((row) => row.limits[0]?.allowableCordForceN),
    ).toEqual([900, 1900]);
  });

  test('a problem in widths across is placed where the file has it', async () => {
    const lines = [...ACROSS.with(4, 'Weight (kg/m),0.118,heavy,0.185'), 'Stock,3,4,5'];
    expect(await problemsOf(filesOf(...lines))).toMatchObject([
      { severity: 'ERROR', row: 5, column: 'C' },
      { severity: 'SUSPICIOUS', row: 7, column: 'A' },
    ]);
  });

  test.each([
    [
      'as a column',
      ['belt,speedRpm,teeth,specificPowerWPerMm', `${AT10},100,20,0.1`, `${AT10},200,24,0.2`],
    ],
    ['as a column, in kW', ['Profile,Number of teeth,Speed (rpm),Power (kW)', 'T10,20,100,0.1']],
    ['across', ['belt,speedRpm,20,24,28', `${AT10},100,0.1,0.12,0.14`]],
    ['across, with words', ['belt,speedRpm,z = 20,z = 24', `${AT10},100,0.1,0.12`]],
    [
      'across, after a heading',
      ['belt,speedRpm,specificPowerWPerMm 20,specificPowerWPerMm 24', `${AT10},100,0.1,0.12`],
    ],
    ['across, with no heading of ours', ['rpm of small pulley,22T,24T,26T', '100,0.1,0.12,0.14']],
    [
      'across, on a row of their own',
      ['Speed,Number of teeth,,', ',22,24,26', '100,0.1,0.12,0.14'],
    ],
    [
      'down, with speeds across',
      ['teeth \\ rpm,100,200,400,1450', '22,0.1,0.2,0.3,0.9', '24,0.12,0.22,0.33,1.1'],
    ],
  ])('ratings by pulley teeth %s are refused', async (_, lines) => {
    expect(await refusal(filesOf(...lines), { force: true })).toEqual([
      expect.stringMatching(
        /^error: .*row 1: This table is rated by pulley teeth as well as speed/,
      ),
    ]);
  });
});

test.each([
  [
    'a missing code among repeated ones',
    [`belt,${PAIR}`, `${T5},0,2.45`, `${T5},100,2.2`, ',200,2'],
    /row 4, column belt: The row has no belt/,
  ],
  [
    'a missing code of a belt itself',
    ['code,thicknessMm', `${T5},2.2`, ',2.4'],
    /row 3, column code: The row has no code/,
  ],
  [
    'a sum with no label',
    [
      'belt,widthMm,weightKgPerM,FLEX.allowableCordForceN',
      `${T20},16,0.118,2380`,
      ',20,0.148,2970',
      ',36,0.266,5350',
    ],
    /^suspicious: t.csv, row 4: Each figure of this row is the sum/,
  ],
  [
    'a limit that stops short',
    [`belt,${T20}`, 'widthMm,16,20', 'FLEX.minLengthMm,1500'],
    /^suspicious: t.csv, row 3: .* no such limit/,
  ],
  [
    'a limit with no variant',
    [`belt,${T20}`, 'widthMm,16,20', 'Min. belt length [mm],1500,1500'],
    /row 3, column A: This figure is held for each variant/,
  ],
  [
    'two forces for one speed',
    [`belt,${PAIR},specificForceNPerMm 2`, `${T5},0,2.45,2.5`],
    /stands twice/,
  ],
  [
    'a fault in the second pair',
    [`belt,${PAIR},rpm,F (N/mm)`, `${T5},0,2.45,100,-2`],
    /row 2, column F \(N\/mm\): .* greater than 0/,
  ],
])('%s is refused', async (_, lines, cause) => {
  expect(await refusal(table(...lines))).toContainEqual(expect.stringMatching(cause));
});

test('listed lengths in columns side by side, with belt and variant named once', async () => {
  const lines = ['belt,variant,Length (m),Length (m)', `${T20},FLEX,1.5,2.5`, ',,2,'];
  const { belt } = await imported(table(...lines));
  expect(belt(T20).variants[0]?.listedLengthsMm).toEqual([1500, 2000, 2500]);
});

test.each([
  [[`belt,${T5}`, 'fabric,minLengthMm', 'BACK,-', 'BOTH_SIDES,1500']],
  [[`belt,${T5}`, 'fabric,BACK,BOTH_SIDES', 'minLengthMm,-,1500']],
])('a dash does not make a row of units of the first fabric in %j', async (lines) => {
  expect((await imported(table(...lines))).belt(T5).fabrics).toMatchObject([
    { fabric: 'BACK', minLengthMm: null },
    { fabric: 'BOTH_SIDES', minLengthMm: 1500 },
  ]);
});

describe('a row called Total', () => {
  const profiles = async (last: string) => {
    const lines = ['code,pitchMm,toothHeightMm', 'T2.5,2.5,0.7', 'AT5,5,1.2', last];
    const { data, warnings } = await imported(table(...lines));
    const added = data.profiles.filter((row) => !BUILT_IN.profiles.includes(row));
    return [added.map((row) => row.code), warnings];
  };

  test.each(['Total,7.5,1.9', 'Summe:,,1.9', ',Total,1.9'])('%s is skipped', async (last) => {
    expect(await profiles(last)).toEqual([
      ['AT5', 'T2.5'],
      ['note: t.csv, row 4: This is a totals row, and was skipped.'],
    ]);
  });

  test('is a profile if it holds no sum', async () => {
    expect(await profiles('Total,8,3')).toEqual([
      ['AT5', 'T2.5', 'Total'],
      [expect.stringContaining('This was read as a profile.')],
    ]);
  });
});

describe('cells as printed', () => {
  const belts = (heading: string, cell: string) => table(`code;${heading}`, `${AT10};${cell}`);

  test.each(['55*', '55 **', '55¹', '55²⁾', '55 1)', '55 (1)', '55[1]', '55 m/s*', '55* m/s'])(
    '%s is 55, with a note',
    async (cell) => {
      const { belt, warnings } = await imported(belts('maxBeltSpeedMPerS', cell));
      expect(belt(AT10).maxBeltSpeedMPerS).toBe(55);
      expect(warnings).toEqual([expect.stringContaining('without its footnote mark')]);
    },
  );

  test.each([
    ['maxBeltSpeedMPerS', 'n/a', null],
    ['maxBeltSpeedMPerS', 'N.A.', null],
    ['widthToleranceMm', '±0.7 mm', 0.7],
    ['cordDiameterMm', 'Ø 0,8', 0.8],
    ['thicknessMm', '3/16"', 4.7625],
    ['colour', 'n/a', 'n/a'],
  ])('%s of %s is %s', async (heading, cell, value) => {
    expect((await imported(belts(heading, cell))).belt(AT10)).toHaveProperty(heading, value);
  });

  test.each(['551)', '5*5', '5¹5', '40-55', '< 55', 'on request', '55 m/s²', '55 N'])(
    '%s is refused',
    async (cell) => {
      expect(await problemsOf(belts('maxBeltSpeedMPerS', cell))).toMatchObject([
        { severity: 'ERROR', row: 2, column: 'maxBeltSpeedMPerS' },
      ]);
    },
  );
});

test('a choice may have any letter case in JSON too', async () => {
  const json = exportJson(BUILT_IN).replace(/"(FLEX|STEEL|TOOTH_SIDE)"/g, (word) =>
    word.toLowerCase(),
  );
  expect(json).toContain('"flex"');
  expect((await imported([file('c.json', json)], { replace: true })).data).toEqual(BUILT_IN);
});
