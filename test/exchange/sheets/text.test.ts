import fc from 'fast-check';
import { readSheet } from '../../../src/exchange/sheets/read-sheet.js';
import { SEED } from '../../support/questions.js';
import { file } from '../support.js';
import { ENDLESS, fileOf, GUIDED, type MadeUp } from './made-up.js';
import { sheetOf, TEXTS, type Style } from './sheet.js';

const read = (text: string) => readSheet(file('sheet.txt', text));
const textOf = (made: MadeUp, style?: Style) => TEXTS.tabs(sheetOf(made, style));
const doubts = ({ problems }) =>
  problems
    .filter(({ severity }) => severity !== 'NOTE')
    .map(({ severity, message }) => `${severity} ${message}`);

async function expectRight(text: string, made: MadeUp) {
  const sheet = await read(text);
  expect(doubts(sheet)).toEqual([]);
  expect(JSON.parse(sheet.file!)).toEqual(fileOf(made));
}

describe.each([GUIDED, ENDLESS])('$belt.code', (made) => {
  test.each(Object.keys(TEXTS))('is read from text with %s, in both languages', async (form) => {
    for (const german of [false, true])
      await expectRight(TEXTS[form](sheetOf(made, { german })), made);
  });

  test('is read in any order of blocks, shape of tables and style of numbers', () => {
    const styles = fc.record({
      german: fc.boolean(),
      marks: fc.constantFrom('.', ',', '.,', ',.', ', ', ".'", ',\u202f'),
      pairs: fc.integer({ min: 0, max: 4 }),
      widthsDown: fc.boolean(),
    });
    const orders = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 });
    const property = fc.asyncProperty(styles, orders, (style, order) => {
      const blocks = sheetOf(made, style);
      return expectRight(TEXTS.tabs(order.map((index) => blocks[index]!)), made);
    });
    return fc.assert(property, { seed: SEED, numRuns: 40 });
  });

  test('each figure stands in the line that it names, and at its path in the file', async () => {
    const { figures, lines, file: json } = await read(textOf(made));
    for (const { path, value, line, row, field } of figures) {
      expect(path.match(/\w+/g)!.reduce((part, key) => part[key], JSON.parse(json!))).toBe(value);
      const isWorkedOut = row === 'V_SHORT_JOINT' && field === 'allowableForcePercent';
      if (typeof value !== 'number' || isWorkedOut) continue;
      expect(lines[line - 1]!.match(/\d+(\.\d+)?/g)!.map(Number)).toContain(value);
    }
  });

  test('with any line dropped, it reports what is missing and reads nothing wrongly', async () => {
    const lines = textOf(made).split('\n');
    const values = ({ figures }) =>
      figures.map(({ row, field, value }) => `${row} ${field} ${value}`);
    const whole = await read(lines.join('\n'));
    const unnoticed: string[] = [];
    for (const [index, line] of lines.entries()) {
      const sheet = await read(lines.toSpliced(index, 1).join('\n'));
      if (doubts(sheet).length > 0) continue;
      expect(values(whole)).toEqual(expect.arrayContaining(values(sheet)));
      const isLess = sheet.figures.length < whole.figures.length;
      if (isLess && sheet.problems.length === whole.problems.length) unnoticed.push(line);
    }
    // Many sheets rightly lack these lines.
    const optional = made === GUIDED ? [/\(b - 8\)/, /^Strain/] : [/^PAZ only from/];
    expect(unnoticed).toEqual(optional.map((line) => expect.stringMatching(line)));
  });

  test('a rating, force or weight that is 5 % off is reported', async () => {
    const spots = [
      ...made.belt.speedRatings.flatMap((row, index) =>
        ['specificForceNPerMm', 'specificPowerWPerMm']
          .filter((field) => row[field] > 0.1)
          .map((field) => (belt) => [belt.speedRatings[index], field]),
      ),
      ...made.belt.widths.flatMap((width, index) => [
        ...width.limits.map((_, place) => (belt) => [
          belt.widths[index].limits[place],
          'allowableCordForceN',
        ]),
        (belt) => [belt.widths[index], 'breakingForceN'],
        ...(width.weightKgPerM > 0.1 ? [(belt) => [belt.widths[index], 'weightKgPerM']] : []),
      ]),
    ];
    const missed: unknown[] = [];
    for (const spot of spots) {
      const belt = structuredClone(made.belt);
      const [row, field] = spot(belt);
      row[field] = row[field] > 100 ? Math.round(row[field] * 1.05) : row[field] * 1.05;
      if (doubts(await read(textOf({ ...made, belt }))).length === 0) missed.push([field, row]);
    }
    expect(missed).toEqual([]);
  });
});

test('the "par" in a transparent fabric does not put it on the back', async () => {
  const belt = { ...ENDLESS.belt, fabricColour: 'transparent' };
  await expectRight(textOf({ ...ENDLESS, belt }), { ...ENDLESS, belt });
});

test.each(['high-strength', 'highly flexible'])('a cord of %s aramid is no steel', (words) =>
  expectRight(textOf(GUIDED).replace('aramid', `${words} aramid`), GUIDED),
);

test.each<[MadeUp, string | RegExp, string, string]>([
  [
    GUIDED,
    '\t10.308',
    '\t10.337',
    'SUSPICIOUS 10.337 N/mm at 500 1/min is off the curve: its neighbours make it about 10.31.',
  ],
  [
    GUIDED,
    '\t4900',
    '\t4990',
    'SUSPICIOUS 4990 N is not 20 % (line 49) of the breaking force of 24500 N (line 45), which is 4900 N.',
  ],
  [
    GUIDED,
    '= 19',
    '= 16',
    'SUSPICIOUS 16 teeth (line 55) make a pitch diameter of 101.9 mm, not 120.96.',
  ],
  [GUIDED, '\t20 mm', '\t10 mm', 'ERROR The pitch is 10 mm, but AT20K8 has 20 mm.'],
  [
    GUIDED,
    '(b - 8)',
    '(b - 6)',
    "ERROR The sheet gives the guide's width as 6 here, but as 8 in line 10.",
  ],
  [GUIDED, '(b - 8)', 'b', "SUSPICIOUS The formula does not take the guide off the belt's width."],
  [
    GUIDED,
    'aramid',
    'steel',
    'ERROR The sheet gives the cord as ARAMID here, but as STEEL in line 16.',
  ],
  [GUIDED, '\t-\t980', '\t\t980', 'ERROR There are 4 allowable cord forces for 5 widths'],
  [GUIDED, 'V: 5, LINEAR: 10', '10', 'ERROR Not found: the most teeth in mesh of V (z eB max).'],
  [GUIDED, 'V: 5, LINEAR: 10', 'V: 10, LINEAR: 5', 'SUSPICIOUS A welded belt would load 10 teeth'],
  [GUIDED, '</sub> V [N]', '</sub> [N]', 'ERROR Not found: the allowable cord forces of V.'],
  [GUIDED, /N\/mm/g, 'N/cm', 'ERROR The unit [N/cm] is not that of an ALPHA sheet.'],
  [GUIDED, 'force [N]', 'force [kN]', 'SUSPICIOUS Not found: the breaking forces.'],
  [GUIDED, '170 mm', '6.7 in', 'SUSPICIOUS Not understood: 6.7 in "Smallest outside idler:'],
  [
    GUIDED,
    /$/,
    '\nMax. length [mm]\t9000\t9000',
    'SUSPICIOUS Not understood: 9000; 9000 in "Max. length',
  ],
  [
    GUIDED,
    /$/,
    '\nWith back bending: z min = 25',
    'ERROR The sheet gives the fewest teeth of a pulley as 25 here, but as 19',
  ],
  [GUIDED, '\t10.308', '\t1O.308', 'SUSPICIOUS The speeds step unevenly: 400, 600, 700 1/min.'],
  [
    ENDLESS,
    '</sup> 4.922',
    '</sup> 4.952',
    'SUSPICIOUS 4.952 N/mm at 200 1/min does not fit the 0.208 W/mm',
  ],
  [
    ENDLESS,
    '800<sup>4</sup>',
    '800',
    'SUSPICIOUS Not found: the speed to which footnote 4 belongs.',
  ],
  [
    ENDLESS,
    '\t1651',
    '\t1151',
    'SUSPICIOUS The minimum lengths should grow, but 1270 is followed by 1151.',
  ],
  [ENDLESS, 'H - ST', 'H - DL', 'SUSPICIOUS The letters DL in the title name no known cord.'],
  [
    ENDLESS,
    '0.7 mm',
    '70 mm',
    'SUSPICIOUS ALPHA-FLEX-H-ST: cordDiameterMm is 70, but belts have 0.05 to 10 mm.',
  ],
])('case %#: a changed sheet is reported', async (made, before, after, doubt) => {
  const sheet = await read(textOf(made).replace(before, after));
  expect(doubts(sheet)).toContainEqual(expect.stringContaining(doubt));
  expect(sheet.file === null).toBe(doubt.startsWith('ERROR'));
});

test.each([
  ' (with back bending: 24)',
  ', 24 with reverse bending',
  '\nWith back bending 24 teeth',
  ' without back bending; with back bending z min = 24',
  '\n(mit Gegenbiegung: 24)',
])('z min = 19%j gives the fewest teeth with back bending', (more) =>
  expectRight(textOf(GUIDED).replace('= 19', `= 19${more}`), {
    ...GUIDED,
    belt: { ...GUIDED.belt, minPulleyTeethReverseBending: 24 },
  }),
);

const BETWEEN = 'Ask us: intermediate widths are available.';

test.each([
  'No intermediate widths',
  'No smaller or intermediate widths possible',
  'Intermediate widths are not available',
  'Intermediate widths possible: no',
  'Keine Zwischenbreiten',
  'Zwischenbreiten nicht möglich',
])('"%s" is read', (line) =>
  expectRight(textOf(GUIDED).replace(BETWEEN, line), {
    ...GUIDED,
    belt: { ...GUIDED.belt, intermediateWidths: false },
  }),
);

test.each([
  ['= 19', '= 19 (with fabric: 24)', 'Not understood: 24 in'],
  ['= 19', '= 19\n(with fabric: 24)', 'Not understood: 24 in'],
  [BETWEEN, 'With back bending 24 teeth', 'Not understood: 24 in'],
  ['= 19', '= 19, not for back bending', 'Not understood: not in'],
  ['Smallest pulley:\t', 'Minimum number of teeth without idlers:\n', 'Not understood: without in'],
  ['170 mm', '170 mm (with back bending: 200 mm)', 'Not understood: 200 in'],
  ['LINEAR: 10', 'LINEAR: 10 (aramid 8)', 'Not understood: 8 in'],
  ['LINEAR: 10', 'LINEAR: 10 / 8', 'Not understood: 8 in'],
  ['teeth or back', 'teeth, not back', 'Not understood: not in'],
  ['aramid', 'aramid, not for V', 'The cord "aramid, not for V" has a negation'],
  [BETWEEN, 'Intermediate widths possible from 50 mm', 'Not understood: 50 in'],
  [BETWEEN, 'Intermediate widths possible, except welded', 'Not understood: except in'],
  [BETWEEN, 'Intermediate widths on request', 'Not understood: whether intermediate widths'],
])('%j as %j is suspicious', async (before, after, doubt) => {
  const sheet = await read(textOf(GUIDED).replace(before, after));
  expect(doubts(sheet)).toContainEqual(expect.stringContaining(`SUSPICIOUS ${doubt}`));
});

test('the small print beside the edition is no limit', () =>
  expectRight(
    textOf(GUIDED).replace(/Edition \S+/, '© Acme GmbH, $& 12345 Town, not binding'),
    GUIDED,
  ));

test('a variant may open its row, and the profile may be spaced', () => {
  const text = textOf(GUIDED)
    .replace(/^(F<sub>zul<\/sub>) (.*) \[N\]/gm, 'ALPHA $2 $1<sup>2</sup> [N]')
    .replaceAll('AT20K8', 'AT 20K8');
  return expectRight(text.replace(/<sup>2<\/sup>/g, '2'), GUIDED);
});

test('a run of lone digits is passed over', () =>
  expectRight(`${textOf(GUIDED)}\n${'1 '.repeat(200)}`, GUIDED));

test('one wrong rating is named alone, with its line', async () => {
  const { problems, lines } = await read(textOf(GUIDED).replace('\t10.308', '\t10.337'));
  expect(problems.map(({ row }) => lines[row! - 1])).toEqual([expect.stringContaining('10.337')]);
});

test('a sheet for one variant, with no letters for its cord, gets a code of its own', async () => {
  const sheet = await read(textOf(ENDLESS).replace('FLEX H - ST', 'V H'));
  expect(doubts(sheet)).toEqual([]);
  expect(JSON.parse(sheet.file!).belts[0]).toMatchObject({
    code: 'ALPHA-V-H-ST',
    family: 'ALPHA-LV',
    variants: [{ variant: 'V', maxLoadedTeeth: 11 }],
  });
});

test.each([
  [
    "another maker's sheet",
    textOf(GUIDED).replace('optibelt ALPHA', 'Acme'),
    'This is no data sheet of an Optibelt ALPHA',
  ],
  [
    'two sheets in one',
    textOf(GUIDED) + '\n' + textOf(ENDLESS),
    'The file describes several belts.',
  ],
  ['a letter', 'Please quote optibelt ALPHA FLEX T5 - ST.', 'has neither table'],
  ['a long text', textOf(GUIDED).repeat(30), 'more than 40,000 characters'],
  ['nothing', ' \n', 'The file holds no text.'],
])('%s is refused, and pointed to the spreadsheet', async (_, text, cause) => {
  const { problems, ...sheet } = await read(text);
  expect(sheet).toMatchObject({ code: null, file: null, figures: [] });
  expect(problems).toMatchObject([{ severity: 'ERROR', message: expect.stringContaining(cause) }]);
  expect(problems[0]!.message).toContain('spreadsheet');
});

test('no damage to a text makes the reader throw, or word a problem badly', () => {
  const text = textOf(GUIDED) + '\n';
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(12),
    fc.string({ unit: fc.constantFrom(...'019.,/- \t\n\0²%[V'), maxLength: 4 }),
  );
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    async (edits) => {
      const sheet = await read(
        edits.reduce(
          (all, [at, cut, added]) => all.slice(0, at) + added + all.slice(at + cut),
          text,
        ),
      );
      expect(sheet.file === null).toBe(sheet.problems.some(({ severity }) => severity === 'ERROR'));
      expect(JSON.stringify(sheet.problems)).not.toMatch(/NaN|undefined|Infinity/);
    },
  );
  return fc.assert(property, { seed: SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 100) });
});
