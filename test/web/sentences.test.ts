import fc from 'fast-check';
import * as pitchline from '../../src/index.js';
import { inUnits, withUnitsTied } from '../../src/web/configurator/sentences.js';
import { Units } from '../../src/web/configurator/units.js';
import * as questions from '../support/questions.js';

const US = new Units('us');
const plain = (text: string) => text.replaceAll('\u00a0', ' ');
const us = (sentence: string, names?: string[]) => plain(inUnits(sentence, US, names));

describe('a sentence in US units', () => {
  // 1 in = 25.4 mm, 1 lbf = 4.448222 N, 1 m/s = 196.8504 ft/min.
  test.each([
    ['It is listed as V in 10, 16 or 25 mm.', 'It is listed as V in 0.3937, 0.6299 or 0.9843 in.'],
    ['Take 30000 mm or 30010 mm.', 'Take 1181.1 in or 1181.5 in.'],
    ['Pulleys of 20 and 40 teeth need 76.2 mm.', 'Pulleys of 20 and 40 teeth need 3 in.'],
    ['It turns at 580 1/min and 4 m/s.', 'It turns at 580 rpm and 787.4 ft/min.'],
    // 55 N is 12.3645 lbf, and 100.02 N is 22.4854 lbf.
    ['Use at least 55 N.', 'Use at least 12.37 lbf.'],
    ['The load is 55 N.', 'The load is 12.36 lbf.'],
    ['The cords allow 100.02 N.', 'The cords allow 22.48 lbf.'],
    ['The load is 100.02 N.', 'The load is 22.49 lbf.'],
    [
      'The load is 500.01 N, but the teeth carry 500 N.',
      'The load is 112.41 lbf, but the teeth carry 112.4 lbf.',
    ],
    [
      'Idler: 60 mm, against a minimum of 60 mm.',
      'Idler: 2.363 in, against a minimum of 2.363 in.',
    ],
    [
      'Load: 100.019 N, against a maximum of 100.02 N.',
      'Load: 22.4852 lbf, against a maximum of 22.4853 lbf.',
    ],
  ])('%s', (metric, expected) => expect(us(metric)).toBe(expected));

  test.each([
    'optibelt ALPHA V 32 AT10K13/3200-ST-PAZ',
    '750 H 200',
    '10 AT3/450 GEN III',
    'ALPHA-LV-AT10 N',
    'Use T2.5 mm or 50 T10/1250 N or X-25 N.',
    'It names "25 mm", which is not in the catalogue.',
    'The 2nd wheel has 5 Notches.',
  ])('%s is left alone', (text) => expect(us(text)).toBe(text));

  test('a code that reads like a figure is left alone', () => {
    expect(us('T10 (+) 25 mm starts at 25.4 mm.', ['T10 (+) 25 mm', '25'])).toBe(
      'T10 (+) 25 mm starts at 1 in.',
    );
  });
});

test.each([
  ['It goes from 7500 N to 8000 N.', 'It goes from 7500~N to 8000~N.'],
  ['width 25 mm, 7,5 N/mm at 580 1/min', 'width 25~mm, 7,5~N/mm at 580~1/min'],
  ['92 Shore A, 20 % of 8 kN, 32 MiB', '92~Shore~A, 20~% of 8~kN, 32~MiB'],
  ['Row 2 must name 5 Notches of 750 H 200.', 'Row 2 must name 5 Notches of 750 H 200.'],
])('only the spaces of units are tied in "%s"', (text, tied) => {
  expect(withUnitsTied(text)).toBe(tied.replaceAll('~', '\u00a0'));
});

interface Said {
  message: string;
  limit?: number | null;
  unit?: string | null;
  bound?: string | null;
}

const MOST_OF_A_KIND = 25;
const kindOf = (message: string) => message.replace(/\S*\d\S*/g, '#');

/** What the calculation says to some 240 questions of every kind, on all bundled belts. */
async function realSentences(): Promise<Said[]> {
  const catalogue = await pitchline.bundledCatalogue();
  const said = new Map<string, Said>();
  const note = (...lists: (readonly Said[] | undefined)[]) => {
    for (const each of lists.flatMap((list) => list ?? [])) {
      said.set(each.message, { ...said.get(each.message), ...each });
    }
  };
  const sample = (arbitrary, numRuns: number): any[] =>
    fc.sample(arbitrary, { seed: questions.SEED, numRuns });
  const select = (query, input) => {
    const selection = query(catalogue, input, { first: 3 });
    note(selection.notices, ...selection.rejected({ first: 15 }).map(({ reasons }) => reasons));
    for (const each of selection.designs ?? selection.candidates) {
      note(each.notices, each.concerns, each.checks);
    }
  };
  const cycle = (index: number, ...values) => values[index % values.length];

  sample(questions.rankingQuestions, 12).forEach((input, index) =>
    select(pitchline.rankBelts, { ...input, shaftMm: cycle(index, null, 19, 42) }),
  );
  sample(questions.driveQuestions, 4).forEach((input, index) =>
    select(pitchline.designDrive, { ...input, pretensionN: cycle(index, null, 40) }),
  );
  sample(questions.axisQuestions, 10).forEach((input, index) =>
    select(pitchline.designLinearAxis, {
      ...input,
      ...cycle(index, {}, { layout: 'OMEGA', counterweightKg: 0 }),
      maxPositionErrorMm: cycle(index, null, null, 0.07),
      minNaturalFrequencyHz: cycle(index, null, null, null, null, 40),
    }),
  );
  for (const input of sample(questions.conveyorQuestions, 6)) {
    select(pitchline.designConveyor, input);
  }
  sample(questions.spread(30, 900), 6).forEach((xMm, index) =>
    select(pitchline.designLayout, {
      pitchMm: 10,
      driverSpeedRpm: 1000,
      wheels: [
        { xMm: 0, yMm: 0, teeth: 25, isDriver: true },
        { xMm, yMm: 0, teeth: 30, powerKw: 3 },
        {
          xMm: xMm / 2,
          yMm: 200,
          diameterMm: 70,
          tensioner: { directionDeg: 90, travelMm: cycle(index, 0.5, 3, 40) },
        },
      ],
    }),
  );
  const offers = catalogue.belts.flatMap((belt) => belt.offers);
  sample(questions.spread(60, 90_000), 200).forEach((lengthMm, index) => {
    const { belt, variant, sizes } = cycle(index, ...offers);
    const check = pitchline.checkDrive(catalogue, {
      belt: belt.code,
      variant,
      widthMm: cycle(index, ...sizes).widthMm + cycle(index, 0, 0, 0, 0, 0, 0, 1.5),
      driverTeeth: cycle(index, 12, 20, 32),
      drivenTeeth: 40,
      [cycle(index, 'beltLengthMm', 'centreDistanceMm')]: Math.round(lengthMm),
      driverSpeedRpm: cycle(index, 300, 1450, 2900, 9000, 25_000),
      torqueNm: 8,
      driverShaftMm: 24,
    });
    note(check.checks, check.notices);
  });
  const counts = new Map<string, number>();
  return [...said.values()].filter(({ message }) => {
    const count = counts.get(kindOf(message)) ?? 0;
    counts.set(kindOf(message), count + 1);
    return count < MOST_OF_A_KIND;
  });
}

describe("the calculation's own sentences", () => {
  const NUMBERS = /(?<![\w.-])\d+(?:\.\d+)?(?:e-\d+)?/g;
  const SIZES = { mm: 25.4, N: 4.4482216152605, 'm/s': 0.00508 };
  const NAMES = { mm: 'in', N: 'lbf', 'm/s': 'ft/min' };
  /** The numbers, each with the word that follows it or its list. */
  const numbersIn = (text: string) =>
    [...text.matchAll(NUMBERS)].map(({ 0: digits, index }) => ({
      value: Number(digits),
      word: /^[\d.e-]+(?:(?:,| or| and) [\d.]+)* ?([\w/%°]*)/.exec(text.slice(index))![1]!,
    }));
  let sentences: (Said & { figures: { word; value; shown; shownWord }[] })[];

  beforeAll(async () => {
    sentences = (await realSentences()).map((said) => {
      const after = numbersIn(us(said.message));
      const figures = numbersIn(said.message.replaceAll('1/min', 'rpm')).map((figure, index) => ({
        ...figure,
        shown: after[index]?.value,
        shownWord: after[index]?.word,
      }));
      return { ...said, figures };
    });
  });
  const failing = (isRight: (said: (typeof sentences)[number]) => boolean) =>
    sentences
      .filter((said) => !isRight(said))
      .slice(0, 8)
      .map(({ message }) => [message, us(message)]);

  test('are many, and of many kinds', () => {
    const kinds = new Set(sentences.map(({ message }) => kindOf(message)));
    expect(sentences.length).toBeGreaterThan(600);
    expect(kinds.size).toBeGreaterThan(80);
  });

  test('keep no metric unit', () => {
    const metric = /(?<![\w'-])(mm|cm|m|m\/s|k?N|Nm|k?W|kg|1\/min)(?![\w-])/;
    expect(failing(({ message }) => !metric.test(us(message)))).toEqual([]);
  });

  test('have every figure converted, and every other number and word kept', () => {
    const isRight = ({ word, value, shown, shownWord }) =>
      word in SIZES
        ? shownWord === NAMES[word] && Math.abs(shown * SIZES[word] - value) <= value / 1000
        : shown === value;
    const words = (text: string) =>
      text.replace(/ (mm|N|m\/s|1\/min|in|lbf|ft\/min|rpm)\b/g, '').replace(NUMBERS, '#');
    expect(failing(({ figures }) => figures.every(isRight))).toEqual([]);
    expect(failing(({ message }) => words(message) === words(us(message)))).toEqual([]);
  });

  test('give the limit of a length as it is ordered, so that 42 in does not become 42.01', () => {
    const limits = sentences.filter(({ message }) => /made (from|up to)/.test(message));
    expect(limits.filter(({ limit }) => limit! > 1000 && limit! % 1 > 0)).not.toEqual([]);
    for (const { message, limit } of limits) {
      expect(message).toContain(` ${Number(limit!.toFixed(2))} mm.`);
    }
  });

  test('keep their figures in order, and apart', () => {
    const inOrder = ({ figures }) =>
      figures.every((a) =>
        figures.every(
          (b) => a.word !== b.word || Math.sign(a.value - b.value) === Math.sign(a.shown - b.shown),
        ),
      );
    expect(failing(inOrder)).toEqual([]);
  });

  test('never round a limit to its unsafe side', () => {
    let limits = 0;
    const isSafe = ({ limit, unit, bound, figures, code, actual }: any) => {
      if (!limit || !(unit in SIZES) || (code === 'WIDTH_NOT_OFFERED' && !bound)) return true;
      const isLower = bound ? bound === 'AT_LEAST' : actual < limit;
      const [nearest] = figures
        .filter(({ word }) => word === unit)
        .sort((a, b) => Math.abs(a.value - limit) - Math.abs(b.value - limit));
      if (!nearest) return true;
      limits++;
      const excess = (nearest.shown * SIZES[unit]) / nearest.value - 1;
      return isLower ? excess > -1e-12 : excess < 1e-12;
    };
    expect(failing(isSafe)).toEqual([]);
    expect(limits).toBeGreaterThan(300);
  });

  test('tie each unit to its figure, and are otherwise unchanged in metric units', () => {
    const metric = (message: string) => inUnits(message, new Units('metric'));
    const loose = /\d (mm|N|m\/s|rpm|Hz|%|teeth|lbf|ft\/min)(?!\w)/;
    expect(failing(({ message }) => !loose.test(metric(message) + inUnits(message, US)))).toEqual(
      [],
    );
    expect(
      failing(({ message }) => plain(metric(message)) === message.replaceAll('1/min', 'rpm')),
    ).toEqual([]);
  });
});
