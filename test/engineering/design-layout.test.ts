import fc from 'fast-check';
import { beltPath, checkDrive, designLayout } from '../../src/index.js';
import { awkward, codesOf, otherBelt, otherCatalogue, variantRow } from '../support/catalogue.js';
import { layoutQuestions, SEED, spread } from '../support/questions.js';
import { shortestPath } from '../support/reference-layout.js';
import { sum } from '../support/reference.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);
const near = (value: number) => expect.closeTo(value, 6);
const slides = (directionDeg: number, travelMm: number) => ({
  tensioner: { directionDeg, travelMm },
});
const tightSpanOf = ({ checks }) =>
  checks.find(({ subject }) => subject === 'tight span on the cords').actual;
const driver = { xMm: 0, yMm: 0, teeth: 30, isDriver: true };
const driven = { xMm: 600, yMm: 0, teeth: 30, powerKw: 1 };

/** One belt of 10 mm pitch. Its cords lie 1 mm under its back and 3.5 mm above its tooth tips. */
function layout(wheels: object[], more: object = {}, listedLengthsMm: number[] = []) {
  const belt = otherBelt({
    minPulleyTeethReverseBending: 25,
    minInsideIdlerDiameterMm: 30,
    minOutsideIdlerDiameterMm: 40,
    variants: [variantRow('FLEX', 12, { listedLengthsMm })],
  });
  const input: any = { pitchMm: 10, driverSpeedRpm: 1000, wheels, ...more };
  const { designs, rejected } = designLayout(otherCatalogue(10, [belt]), input);
  return { design: designs[0]!, reasons: rejected()[0]?.reasons ?? [] };
}

test('two wheels equal checkDrive', () => {
  let count = 0;
  const teeth = fc.integer({ min: 15, max: 70 });
  const law = (driverTeeth, drivenTeeth, xMm, powerKw, startTorqueNm, reverses) => {
    const duty = {
      driverSpeedRpm: 900,
      startTorqueNm,
      duty: { load: 'MEDIUM', driver: 'STEADY', hoursPerDay: 8 },
    } as const;
    const wheels = [
      { ...driver, teeth: driverTeeth },
      { xMm, yMm: 0, teeth: drivenTeeth, powerKw, ...slides(0, 40) },
    ];
    for (const design of designLayout(awkward, { ...duty, pitchMm: 10, wheels, reverses })
      .designs) {
      const { rating, tension, beltLengthMm } = design;
      const belt = {
        belt: rating.belt.code,
        variant: rating.variant,
        widthMm: rating.widthMm,
        beltLengthMm,
      };
      expect(
        checkDrive(awkward, { ...duty, ...belt, driverTeeth, drivenTeeth, powerKw }),
      ).toMatchObject({
        passes: true,
        orderCode: design.orderCode,
        serviceFactor: design.serviceFactor,
        utilisation: near(design.utilisation),
        geometry: { centreDistanceMm: near(design.tensioner.xMm) },
        tension: {
          spanTensionN: near(tension.spanTensionN),
          spanFrequencyHz: near(tension.spanFrequencyHz),
          runningShaftLoadN: near(tension.runningShaftLoadN),
          takeUpMm: near(tension.takeUpMm),
        },
      });
      count++;
    }
  };
  const property = fc.property(
    teeth,
    teeth,
    spread(200, 2000),
    spread(0.1, 10),
    fc.option(spread(1, 100)),
    fc.boolean(),
    law,
  );
  fc.assert(property, { seed: SEED, numRuns: Math.ceil(RUNS / 3) });
  expect(count).toBeGreaterThan(RUNS / 3);
});

test('the belt fits where the tensioner stands, and the forces on each wheel balance', () => {
  let count = 0;
  const law = (input) => {
    for (const { wheels, spans, beltLengthMm, path, tension, checks } of designLayout(
      awkward,
      input,
      {
        first: 1,
      },
    ).designs) {
      const atCords = path.wheels.map((wheel) => ({
        ...wheel,
        teeth: null,
        diameterMm: wheel.pitchDiameterMm,
      }));
      expect(beltPath({ pitchMm: 10, wheels: atCords, direction: path.direction })).toMatchObject({
        beltLengthMm: near(beltLengthMm),
      });
      const pulls = wheels.map(
        ({ geometry: { entry, exit }, forceN, shaftLoadN, shaftLoadDirectionDeg }, at) => {
          const [arriving, leaving] = [spans.at(at - 1)!, spans[at]!];
          const [before, after] = [
            path.wheels.at(at - 1)!.exit,
            path.wheels[(at + 1) % wheels.length]!.entry,
          ];
          const along = (axis: string) =>
            (arriving.tensionN * (before[axis] - entry[axis])) / arriving.lengthMm +
            (leaving.tensionN * (after[axis] - exit[axis])) / leaving.lengthMm;
          const angle = (shaftLoadDirectionDeg * Math.PI) / 180;
          expect([
            shaftLoadN * Math.cos(angle),
            shaftLoadN * Math.sin(angle),
            input.wheels[at].isDriver ? -forceN : forceN,
          ]).toEqual([along('xMm'), along('yMm'), leaving.tensionN - arriving.tensionN].map(near));
          return [along('xMm'), along('yMm')];
        },
      );
      expect([0, 1].map((axis) => sum(pulls.map((pull) => pull[axis]!)))).toEqual([
        near(0),
        near(0),
      ]);
      const slackest = Math.min(
        ...spans.flatMap((span) => [span.tensionN, span.reverseTensionN ?? Infinity]),
      );
      const forces = spans.flatMap((span) => [span.tensionN, span.reverseTensionN ?? 0]);
      expect(tightSpanOf({ checks })).toBeGreaterThan(Math.max(...forces) - 1e-6);
      if (!input.pretensionN) expect(slackest).toBeGreaterThan(0.09 * tension.spanTensionN);
      count++;
    }
  };
  fc.assert(fc.property(layoutQuestions, law), { seed: SEED, numRuns: RUNS });
  expect(count).toBeGreaterThan(RUNS / 5);
});

describe('three equal pulleys on a triangle of 300, 400 and 500 mm', () => {
  // At 5 m/s they take 200 and 600 N. The wraps are 90°, 143.13° and 126.87°, of 300 mm in all.
  const wheels = [
    driver,
    { xMm: 400, yMm: 0, teeth: 30, powerKw: 1, ...slides(0, 4) },
    { xMm: 0, yMm: 300, teeth: 30, powerKw: 3 },
  ];
  const [first, second, third] = [
    90,
    180 - (Math.atan(3 / 4) * 180) / Math.PI,
    90 + (Math.atan(3 / 4) * 180) / Math.PI,
  ].map((wrap) => (300 * wrap) / 360);
  const mean = (200 * (500 + (second! + third!) / 2) + 800 * (300 + (third! + first!) / 2)) / 1500;

  test('each is rated at its own force and mesh', () => {
    const { design } = layout(wheels, { serviceFactor: 2 });
    expect(design.beltLengthMm).toBe(1500);
    // 7.4 N/mm on 50 mm.
    expect(design.wheels.map(({ utilisation }) => utilisation)).toEqual(
      [1600 / 7, 400 / 11, 1200 / 10].map((force) => near(force / 370)),
    );
    expect(design.spans.map(({ tensionN }) => tensionN)).toEqual(
      [0, 200, 800].map((rise) => near(440 - mean + rise)),
    );
    expect(tightSpanOf(design)).toBeCloseTo(440 + 2 * (800 - mean), 6);
  });

  test('with too little pretension, the tight span carries the whole load', () => {
    const { design } = layout(wheels, { pretensionN: 10 });
    expect(design.spans.map(({ tensionN }) => tensionN)).toEqual([0, 200, 800].map(near));
    expect(tightSpanOf(design)).toBeCloseTo(800, 6);
    expect(design.calculation.find(({ label }) => label === 'Tight span')!.formula).toBe(
      'F_T = max(T + c_s · F_U · q_rise, F_U)',
    );
  });

  test('a drive that reverses takes the worse direction', () => {
    const { design } = layout(wheels, { serviceFactor: 2, reverses: true });
    expect(design.tension.spanTensionN).toBeCloseTo(1.1 * (800 - mean), 6);
    expect(tightSpanOf(design)).toBeCloseTo(3.1 * (800 - mean), 6);
  });
});

describe('the tensioner', () => {
  // The upper run lies at y = 47.75 mm, and the belt is 1500 mm long without the idler.
  const idler = (yMm: number, directionDeg: number, travelMm: number, xMm = 300) => ({
    xMm,
    yMm,
    diameterMm: 60,
    side: 'BACK',
    ...slides(directionDeg, travelMm),
  });
  const pressed = (wheel: object, lengths?: number[]) =>
    layout([driver, wheel, driven], { direction: 'CLOCKWISE' }, lengths);

  test('takes the length nearest its middle that leaves room for the take-up', () => {
    // L = 2 · a + 300, and the take-up is 2.4 mm.
    const lengthOf = (travelMm: number, lengths?: number[]) =>
      layout([driver, { ...driven, ...slides(0, travelMm) }], {}, lengths).design?.beltLengthMm;
    expect([lengthOf(40), lengthOf(43, [1400, 1580]), lengthOf(42, [1400, 1580])]).toEqual([
      1540,
      1580,
      undefined,
    ]);
  });

  test('stands in the same place if its travel is given from the other end', () => {
    const [forth, back] = [pressed(idler(70, -90, 70)), pressed(idler(0, 90, 70))].map(
      ({ design }) => design.tensioner,
    );
    expect([back!.yMm, back!.movedMm]).toEqual([near(forth!.yMm), near(70 - forth!.movedMm)]);
  });

  test('may be clear of the belt for most of its travel', () => {
    expect(pressed(idler(400, -90, 395)).design.beltLengthMm).toBe(1510);
  });

  test('is named where it never meets the belt', () => {
    expect(pressed(idler(400, -90, 100)).reasons).toMatchObject([
      { code: 'BELT_PATH_IMPOSSIBLE', wheels: [1] },
    ]);
  });

  test('takes the side of a dead point that is nearer to its middle', () => {
    // Moving across, the pulley gives a = 615 mm at y = ±135 mm.
    const standOf = (yMm: number) =>
      layout([driver, { ...driven, yMm, ...slides(90, 400) }], {}, [1400, 1530, 1900]).design
        .tensioner.yMm;
    expect([-190, -200.5, -210].map(standOf)).toEqual([135, -135, -135].map(near));
  });

  test('stops short of a pulley in its way', () => {
    // The middle of its travel is inside the driver. The flanges need 95.5 + 15 mm.
    const { design } = layout([driver, { ...driven, xMm: 200, ...slides(180, 250) }]);
    expect(design.tensioner.xMm).toBeCloseTo(115, 6);
  });

  test('finds a place that lies between two of its probes', () => {
    // At the start the driver has no travel left for the take-up, and one step on it strikes the idler.
    const wheels = [
      { xMm: 121, yMm: 52, teeth: 37, torqueNm: 5 },
      { xMm: 58, yMm: -152, teeth: 43, torqueNm: 8 },
      { xMm: -46, yMm: -18, diameterMm: 102, side: 'BACK' },
      { xMm: -27, yMm: 110, teeth: 44, isDriver: true, ...slides(-84, 204) },
    ];
    const { beltLengthMm, tensioner } = layout(wheels).design;
    expect(tensioner.movedMm).toBeLessThan(204 / 22);
    const circles = wheels
      .with(3, { ...wheels[3]!, ...tensioner })
      .map(({ xMm, yMm, teeth, side }) => ({
        x: xMm,
        y: yMm,
        r: teeth ? (5 * teeth) / Math.PI : 52,
        side,
      }));
    expect(shortestPath(circles)!.length).toBeCloseTo(beltLengthMm, 6);
  });

  test('is refused where it never leaves room for the flanges', () => {
    const { reasons } = layout([driver, { ...driven, xMm: 98, ...slides(0, 10) }]);
    expect(reasons).toMatchObject([{ code: 'PULLEYS_OVERLAP', wheels: [0, 1] }]);
  });

  test('does not press the teeth of one run into those of the other', () => {
    // The cords of the two runs are 2.7 mm apart, but each has 3.5 mm of tooth.
    const wheels = [
      driver,
      { xMm: 300, yMm: -14, diameterMm: 60, side: 'BACK' },
      { ...driven, ...slides(0, 20) },
    ];
    expect(layout(wheels, { direction: 'CLOCKWISE' }).reasons).toMatchObject([
      { message: expect.stringMatching(/catches the teeth/), wheels: [0, 1, 2] },
    ]);
  });

  test('says so where its travel takes up no belt', () => {
    expect(pressed(idler(40, 0, 10, 295)).reasons).toMatchObject([
      {
        code: 'NO_BELT_LENGTH_IN_RANGE',
        message: expect.stringMatching(/takes up no belt/),
        wheels: [1],
      },
    ]);
  });

  test.each<[string, object, object, number[]]>([
    ['PULLEY_TOO_SMALL', {}, { teeth: 24 }, [2]],
    ['IDLER_TOO_SMALL', { diameterMm: 39 }, {}, [1]],
    ['BELT_PATH_IMPOSSIBLE', { diameterMm: null, teeth: 30 }, {}, [1]],
    ['SHAFT_TOO_LARGE', {}, { shaftMm: 50 }, [2]],
    ['TOOTH_CAPACITY_EXCEEDED', {}, { powerKw: 23 }, [0, 2]],
  ])('on the back, leaves the belt to be refused as %s', (code, ownChanges, changes, named) => {
    const { reasons } = layout([
      driver,
      { ...idler(70, -90, 70), ...ownChanges },
      { ...driven, ...changes },
    ]);
    expect([codesOf(reasons), reasons.flatMap(({ wheels }) => wheels)]).toEqual([
      named.map(() => code),
      named,
    ]);
  });
});
