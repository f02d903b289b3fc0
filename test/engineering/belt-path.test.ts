import fc from 'fast-check';
import { beltPath, driveGeometry, isRefusal } from '../../src/index.js';
import { rings, SEED, spread } from '../support/questions.js';
import { shortestPath } from '../support/reference-layout.js';
import { diameter, sum } from '../support/reference.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 200);
const pathOf = (wheels, direction?): any => beltPath({ pitchMm: 10, wheels, direction });
const wheel = (xMm: number, yMm: number, diameterMm: number, side = 'TEETH') => ({
  xMm,
  yMm,
  diameterMm,
  side,
});
const wrapsOf = ({ wheels }) => wheels.map(({ wrapAngleDeg }) => wrapAngleDeg);
const circlesOf = (wheels) =>
  wheels.map(({ xMm, yMm, teeth, diameterMm, side }) => ({
    x: xMm,
    y: yMm,
    r: (diameterMm ?? diameter(teeth, 10)) / 2,
    side,
  }));

test('five wheels, as a separate script lays them', () => {
  const path = pathOf([
    wheel(100, 100, 20),
    wheel(-100, 100, 20),
    wheel(-100, -100, 86),
    wheel(100, -100, 28),
    wheel(0, 0, 28, 'BACK'),
  ]);
  expect(path.beltLengthMm).toBeCloseTo(1054.292, 3);
  expect(wrapsOf(path)).toEqual(
    [144.77, 80.5, 107.83, 138.08, 111.19].map((wrap) => expect.closeTo(wrap, 2)),
  );
});

test('two wheels equal driveGeometry', () => {
  const teeth = fc.integer({ min: 1, max: 200 });
  const law = (driverTeeth: number, drivenTeeth: number, centreDistanceMm: number) => {
    const geometry = driveGeometry({ pitchMm: 10, driverTeeth, drivenTeeth, centreDistanceMm });
    const path = pathOf([
      { xMm: 0, yMm: 0, teeth: driverTeeth },
      { xMm: 0.6 * centreDistanceMm, yMm: -0.8 * centreDistanceMm, teeth: drivenTeeth },
    ]);
    expect(isRefusal(path)).toBe(isRefusal(geometry));
    if (isRefusal(geometry)) return;
    expect(path).toMatchObject({
      beltLengthMm: expect.closeTo(geometry.beltLengthMm, 6),
      wheels: [geometry.driver, geometry.driven].map(({ wrapAngleDeg, teethInMesh }) => ({
        wrapAngleDeg: expect.closeTo(wrapAngleDeg, 6),
        teethInMesh,
        spanMm: expect.closeTo(geometry.spanMm, 6),
      })),
    });
  };
  fc.assert(fc.property(teeth, teeth, spread(50, 5000), law), {
    seed: SEED,
    numRuns: Math.ceil(RUNS / 2),
  });
});

/** On a coarse grid, wheels often touch, coincide or lie in a line. */
const onGrid = fc.array(
  fc.record({
    xMm: fc.constantFrom(0, 50, 100, 200, 300),
    yMm: fc.constantFrom(0, 50, 100, 200),
    diameterMm: fc.constantFrom(20, 50, 50, 100),
    side: fc.constantFrom('TEETH', 'TEETH', 'TEETH', 'BACK'),
  }),
  { minLength: 2, maxLength: 5 },
);

test.each([
  ['in a ring', rings],
  ['on a grid', onGrid],
])(
  'a path round wheels %s keeps its length when moved, turned, mirrored or listed backwards',
  (_name, layouts) => {
    const seen = { paths: 0, refusals: 0 };
    const law = (wheels: any[], angle: number, shift: number) => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const paths = [
        wheels,
        wheels.toReversed(),
        [...wheels.slice(1), wheels[0]],
        wheels.map((each) => ({ ...each, xMm: -each.xMm })),
        wheels.map((each) => ({
          ...each,
          xMm: shift + cos * each.xMm - sin * each.yMm,
          yMm: sin * each.xMm + cos * each.yMm,
        })),
      ].map((each) => pathOf(each));
      const [path] = paths;
      expect(
        JSON.stringify(paths, (_key, value) => (Number.isNaN(value) ? 'NaN' : value)),
      ).not.toMatch(/NaN|Infinity/);
      if (isRefusal(path)) {
        seen.refusals++;
        expect(paths.every(isRefusal)).toBe(true);
        expect(path.reasons.filter((reason) => !reason.wheels?.length)).toEqual([]);
      } else {
        seen.paths++;
        expect(paths.map((each) => each.beltLengthMm)).toEqual(
          paths.map(() => expect.closeTo(path.beltLengthMm, 5)),
        );
        const signed = wrapsOf(path).map((wrap, at) => (wheels[at].side === 'BACK' ? -wrap : wrap));
        expect(sum(signed)).toBeCloseTo(360, 4);
      }
    };
    fc.assert(fc.property(layouts, spread(0.01, 6.2), spread(1, 1e5), law), {
      seed: SEED,
      numRuns: RUNS,
    });
    expect(Math.min(seen.paths, seen.refusals)).toBeGreaterThan(RUNS / 10);
  },
);

test('wheels in any order have the path of the reference, or none', () => {
  const shuffled = rings.chain((all) =>
    fc.oneof(fc.shuffledSubarray(all, { minLength: 2 }), fc.subarray(all, { minLength: 2 })),
  );
  const law = (wheels) => {
    const expected = shortestPath(circlesOf(wheels));
    expect(pathOf(wheels).beltLengthMm ?? 0).toBeCloseTo(expected?.length ?? 0, 6);
  };
  fc.assert(fc.property(shuffled, law), { seed: SEED, numRuns: 2 * RUNS });
});

describe('between two wheels of 100 mm, 600 mm apart', () => {
  const [left, right] = [wheel(0, 0, 100), wheel(600, 0, 100)];

  test('a wheel in line that just touches takes no belt', () => {
    for (const third of [wheel(300, 0, 100), wheel(300, 70, 40, 'BACK'), wheel(300, 30, 40)]) {
      const path = pathOf([left, third, right]);
      expect([path.beltLengthMm, wrapsOf(path)[1]]).toEqual([
        expect.closeTo(1200 + 100 * Math.PI, 6),
        expect.closeTo(0, 6),
      ]);
    }
  });

  test('a back idler presses the nearer run, unless a direction is given', () => {
    const wheels = [left, wheel(300, 15, 40, 'BACK'), right];
    const [usual, other] = [pathOf(wheels), pathOf(wheels, 'COUNTERCLOCKWISE')];
    expect([usual.direction, other.direction]).toEqual(['CLOCKWISE', 'COUNTERCLOCKWISE']);
    expect(usual.beltLengthMm).toBeLessThan(other.beltLengthMm);
  });

  test.each<[string, object[], RegExp, number[]]>([
    ['coincides', [left, right, left], /1st and 3rd wheels overlap/, [0, 2]],
    ['touches another', [left, wheel(100, 0, 100), right], /overlap/, [0, 1]],
    ['is missed inside', [left, wheel(300, 20, 40), right], /teeth would not touch the 2nd/, [1]],
    [
      'is missed outside',
      [left, wheel(300, 90, 40, 'BACK'), right],
      /back would not touch the 2nd/,
      [1],
    ],
    [
      'is missed by a hair',
      [left, wheel(300, 70.001, 40, 'BACK'), right],
      /back would not touch the 2nd/,
      [1],
    ],
    ['lies in both runs', [left, wheel(300, 0, 140), right], /cuts through the 2nd/, [0, 1, 2]],
    [
      'crosses the belt',
      [left, right, wheel(0, 400, 100), wheel(600, 400, 100)],
      /crosses itself/,
      [0, 1, 2, 3],
    ],
    ['leaves one inside', [left, { ...right, side: 'BACK' }], /fewer than two/, [1]],
  ])('a wheel that %s is named', (_name, wheels, words, named) => {
    expect(pathOf(wheels).reasons).toContainEqual(
      expect.objectContaining({
        code: 'BELT_PATH_IMPOSSIBLE',
        message: expect.stringMatching(words),
        wheels: named,
      }),
    );
  });
});
