import fc from 'fast-check';
import { driveGeometry } from '../../src/index.js';
import { SEED, spread } from '../support/questions.js';
import { lengthAt } from '../support/reference-drive.js';

const layout = (pitchMm, driverTeeth, drivenTeeth, given): any =>
  driveGeometry({ pitchMm, driverTeeth, drivenTeeth, ...given });

test("Optibelt's rubber-belt example", () => {
  expect(layout(8, 36, 56, { beltTeeth: 150 })).toMatchObject({
    centreDistanceMm: expect.closeTo(415.22, 2),
    driver: { teethInMesh: 17 },
    driven: { teethInMesh: 29 },
  });
});

test('the Roloff/Matek exercise', () => {
  expect(layout(5, 38, 114, { beltTeeth: 198 }).centreDistanceMm).toBeCloseTo(298.859, 3);
});

test("Carnegie Mellon's calculator", () => {
  const geometry = layout(2, 20, 60, { centreDistanceMm: 100 });
  expect(geometry.beltTeeth).toBeCloseTo(140.81167, 5);
  expect(geometry.shorterBelt).toEqual({
    beltTeeth: 140,
    beltLengthMm: 280,
    centreDistanceMm: expect.closeTo(99.1816, 4),
  });
  expect(geometry.longerBelt.beltTeeth).toBe(141);
});

test('the smaller pulley has the smaller wrap, whichever drives', () => {
  const mesh = ({ driver, driven }) => [driver.teethInMesh, driven.teethInMesh];
  expect(mesh(layout(5, 20, 30, { centreDistanceMm: 100 }))).toEqual([9, 15]);
  expect(mesh(layout(5, 30, 20, { centreDistanceMm: 100 }))).toEqual([15, 9]);
});

test('a T20 belt of 1500 mm has 75 teeth, and its neighbours are a whole tooth away', () => {
  const geometry = layout(20, 20, 20, { centreDistanceMm: 550 });
  expect([geometry.beltLengthMm, geometry.beltTeeth]).toEqual([1500, 75]);
  expect([geometry.shorterBelt.centreDistanceMm, geometry.longerBelt.centreDistanceMm]).toEqual([
    540, 560,
  ]);
});

test.each([{ beltTeeth: 60 }, { beltTeeth: 1 }, { centreDistanceMm: 61 }, { centreDistanceMm: 1 }])(
  'pulleys of 16 and 61 teeth overlap with %j',
  (given) => {
    expect(layout(5, 16, 61, given).reasons).toMatchObject([
      { code: 'PULLEYS_OVERLAP', unit: 'mm' },
    ]);
  },
);

test('the shortest belt that closes has no shorter one', () => {
  // Touching pulleys of 20 teeth take 20 + 40 / π = 32.7 teeth.
  expect(layout(10, 20, 20, { beltTeeth: 33 }).shorterBelt).toBeNull();
  expect(layout(10, 20, 20, { beltTeeth: 32 }).reasons).toHaveLength(1);
});

test('length and centre distance invert each other', () => {
  const teeth = fc.integer({ min: 1, max: 1000 });
  fc.assert(
    fc.property(spread(1, 30), teeth, teeth, spread(1.0001, 40), (t, z1, z2, room) => {
      const [d, D] = [Math.min(z1, z2), Math.max(z1, z2)].map((z) => (z * t) / Math.PI);
      const centreDistanceMm = (room * (d! + D!)) / 2;
      const first = layout(t, z1, z2, { centreDistanceMm });
      expect(first.beltLengthMm).toBeCloseTo(lengthAt(d!, D!, centreDistanceMm), 6);
      const { beltTeeth } = first.longerBelt;
      const second = layout(t, z1, z2, { beltTeeth });
      expect(
        layout(t, z1, z2, { centreDistanceMm: second.centreDistanceMm }).beltTeeth,
      ).toBeCloseTo(beltTeeth, 7);
    }),
    { seed: SEED, numRuns: 500 },
  );
});
