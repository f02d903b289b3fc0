import fc from 'fast-check';
import type { Catalogue } from '../../src/catalogue/catalogue.js';
import { compare } from '../../src/history/difference.js';
import { isRefusal, rateBelt } from '../../src/index.js';
import { forceRows, otherBelt, otherCatalogue } from '../support/catalogue.js';
import { variantRow, widthRow } from '../support/catalogue.js';

type State = { belt?: object; profile?: object };

const catalogueOf = ({ belt, profile }: State) =>
  otherCatalogue(8, [otherBelt(belt)], false, profile);
const reasons = (before: Catalogue, after: Catalogue) =>
  compare(before.data, after.data).difference.strongerBelts.flatMap((belt) => belt.reasons);

const belt = (fields: object): State => ({ belt: fields });
const flex = (more: object) => belt({ variants: [variantRow('FLEX', 12, more)] });
const limits = (more: object) =>
  belt({
    widths: [
      {
        widthMm: 50,
        weightKgPerM: 0.3,
        limits: [{ variant: 'FLEX', allowableCordForceN: 8000, ...more }],
      },
    ],
  });
const guide = (widthMm: number) => ({ guide: { widthMm, heightMm: 4, angleDeg: 38 } });

// The plain belt: 15 teeth of 8 mm, 12 loaded, 50 mm, 8,000 N, and 8 to 2 N/mm up to 10,000 1/min.
test.each<[State, State, string]>([
  [
    {},
    belt({ speedRatings: forceRows([0, 8], [5000, 6], [10000, 2]) }),
    'The tooth force at 5000 1/min goes from 5 N/mm to 6 N/mm.',
  ],
  [
    belt({ speedRatings: forceRows([0, 8], [5000, 4], [10000, 2]) }),
    {},
    'The tooth force at 5000 1/min goes from 4 N/mm to 5 N/mm.',
  ],
  [
    {},
    belt({ speedRatings: forceRows([0, 9], [10000, 3]) }),
    'The tooth force at 10000 1/min goes from 2 N/mm to 3 N/mm (the largest of 2 such changes).',
  ],
  [
    belt({ speedRatings: forceRows([0, 8], [5000, 5]) }),
    {},
    'The highest rated speed goes from 5000 1/min to 10000 1/min.',
  ],
  [
    {},
    limits({ allowableCordForceN: 8000.5 }),
    'The allowable cord force of FLEX in 50 mm goes from 8000 N to 8001 N.',
  ],
  [
    {},
    belt({ variants: [variantRow('FLEX', 13)] }),
    'The count of loaded teeth of FLEX goes from 12 to 13.',
  ],
  [{}, belt({ maxBeltSpeedMPerS: 80 }), 'The highest belt speed goes from 60 m/s to 80 m/s.'],
  [belt({ maxBeltSpeedMPerS: 40 }), {}, 'The highest belt speed goes from 40 m/s to 60 m/s.'],
  [
    belt({ minPulleyTeethReverseBending: 20 }),
    {},
    'The smallest pulley with reverse bending goes from 20 teeth to 15 teeth.',
  ],
  // Twice 15 · 8 / π.
  [
    belt({ minInsideIdlerDiameterMm: 90 }),
    {},
    'The smallest inside idler goes from 90 mm to 76.39 mm.',
  ],
  [
    {},
    belt({ minOutsideIdlerDiameterMm: 60 }),
    'The smallest outside idler goes from 76.39 mm to 60 mm.',
  ],
  [{}, belt({ minClampTeeth: 6 }), 'The shortest clamp goes from 8 teeth to 6 teeth.'],
  [
    limits({ minLengthMm: 800 }),
    {},
    'The shortest belt of FLEX in 50 mm goes from 800 mm to none.',
  ],
  [
    limits({ maxLengthMm: 800 }),
    flex({ maxLengthMm: 880 }),
    'The longest belt of FLEX in 50 mm goes from 800 mm to 880 mm.',
  ],
  [
    flex({ maxStandardLengthMm: 800 }),
    {},
    'The longest standard belt of FLEX goes from 800 mm to none.',
  ],
  [
    flex({ listedLengthsMm: [800, 960] }),
    flex({ listedLengthsMm: [800, 880, 960] }),
    'Newly on offer: FLEX 880 mm long.',
  ],
  [
    flex({ listedLengthsMm: [800], anyLengthFromMm: 960 }),
    {},
    'The shortest unlisted length of FLEX goes from 960 mm to none.',
  ],
  [
    {},
    belt({
      widths: [50, 75].map((mm) => widthRow(mm, 0.3, { FLEX: 8000 })),
      intermediateWidths: true,
    }),
    'Newly on offer: FLEX in 75 mm and intermediate widths.',
  ],
  [
    { profile: guide(13) },
    { profile: guide(6) },
    'The loaded width of FLEX in 50 mm goes from 37 mm to 44 mm, through its profile OTHER.',
  ],
  [
    { profile: guide(6) },
    { profile: guide(6), belt: { guideCarriesLoad: true } },
    'The loaded width of FLEX in 50 mm goes from 44 mm to 50 mm.',
  ],
])('case %#: one reason', (before, after, reason) => {
  expect(reasons(catalogueOf(before), catalogueOf(after))).toEqual([reason]);
});

test('a smaller pitch raises the force that a table of powers stands for', () => {
  const speedRatings = [{ speedRpm: 1000, specificPowerWPerMm: 1 }];
  const [before, after] = [10, 8].map((pitchMm) =>
    otherCatalogue(pitchMm, [otherBelt({ speedRatings } as any)]),
  );
  // 1 W/mm · 60,000 / (1,000 · pitch).
  expect(reasons(before!, after!)).toContain(
    'The tooth force at 1000 1/min goes from 6 N/mm to 7.5 N/mm, through its profile OTHER.',
  );
});

test.each<[State, State]>([
  [{}, belt({ name: 'Renamed', widths: [widthRow(50, 0.2, { FLEX: 7999 })] })],
  [{}, belt({ speedRatings: forceRows([0, 8], [1000, 7.4], [10000, 2]) })],
  [belt({ maxBeltSpeedMPerS: 80 }), belt({ minPulleyTeeth: 16 })],
  [{}, { profile: guide(6) }],
  [{}, belt({ code: 'NEW', minPulleyTeeth: 10 })],
])('case %#: no stronger', (before, after) => {
  expect(reasons(catalogueOf(before), catalogueOf(after))).toEqual([]);
});

test('a belt that rates higher, or is rated where it was refused, is pointed out', () => {
  const choices = {
    loaded: [6, 12],
    cordN: [1500, 8000],
    middle: [
      [2000, 5],
      [3000, 5],
      [3000, 7],
    ],
    lastRpm: [6000, 10000],
    minPulleyTeeth: [15, 25],
    maxBeltSpeedMPerS: [null, 20, 80],
    guideMm: [6, 13],
    guideCarriesLoad: [false, true],
    pitchMm: [8, 10],
  };
  const any = fc.record(
    Object.fromEntries(
      Object.entries(choices).map(([key, all]) => [key, fc.constantFrom<any>(...all)]),
    ),
  );
  const build = ({ loaded, cordN, middle, lastRpm, guideMm, pitchMm, ...fields }: any) =>
    catalogueOf({
      profile: { pitchMm, ...guide(guideMm) },
      belt: {
        ...fields,
        variants: [variantRow('FLEX', loaded)],
        widths: [widthRow(50, 0.3, { FLEX: cordN })],
        speedRatings: forceRows([0, 8], middle, [lastRpm, 2]),
      },
    });
  const torques = (catalogue: Catalogue) =>
    [0, 2500, 5000, 9000].flatMap((speedRpm) =>
      [20, 50].map((pulleyTeeth) => {
        const input = {
          belt: 'OTHER',
          variant: 'FLEX',
          widthMm: 50,
          speedRpm,
          pulleyTeeth,
        } as const;
        const rating = rateBelt(catalogue, input);
        return isRefusal(rating) ? 0 : rating.usableTorqueNm;
      }),
    );
  let rises = 0;
  fc.assert(
    fc.property(any, any, fc.constantFrom(...Object.keys(choices)), (one, other, key) => {
      const [before, after] = [build(one), build({ ...one, [key]: other[key] })];
      const old = torques(before);
      if (!torques(after).some((torque, index) => torque > old[index]! * (1 + 1e-6))) return;
      rises++;
      expect(reasons(before, after)).not.toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(rises).toBeGreaterThan(30);
});
