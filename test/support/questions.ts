// Sound questions for property tests, spread so that most limits bind in some of them.
import fc from 'fast-check';

export const SEED = 20261220;

/** Even on a logarithmic scale. */
export const spread = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 0, max: 9973 })).map((step) => low * (high / low) ** (step / 9973));
const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const sometimes = <T>(value: fc.Arbitrary<T>, oneIn = 4) =>
  fc.oneof(
    { arbitrary: fc.constant(undefined), weight: oneIn - 1 },
    { arbitrary: value, weight: 1 },
  );
const merged = (...parts: fc.Arbitrary<object>[]): fc.Arbitrary<any> =>
  fc.tuple(...parts).map((values) => Object.assign({}, ...values));

const selection = fc.record({
  serviceFactor: sometimes(spread(1, 2.5), 2),
  variants: sometimes(fc.subarray(['LINEAR', 'V', 'V_SHORT_JOINT', 'FLEX'], { minLength: 1 })),
  maxWidthMm: sometimes(whole(10, 100)),
  insideIdlerDiameterMm: sometimes(whole(25, 110), 8),
  outsideIdlerDiameterMm: sometimes(whole(40, 130), 8),
  fabric: sometimes(fc.constantFrom('TOOTH_SIDE', 'BACK', 'BOTH_SIDES'), 6),
  stockPulleysOnly: sometimes(fc.constant(true), 6),
  orderBy: fc.oneof(
    fc.constant('RECOMMENDED'),
    fc.constantFrom('LIGHTEST', 'NARROWEST', 'SMALLEST_PULLEY', 'BEST_FIT'),
  ),
});

const shaft = sometimes(whole(5, 55), 3);
const pretensionN = sometimes(spread(10, 3000), 5);

const bounds = fc
  .tuple(sometimes(spread(20, 150)), sometimes(spread(0.5, 350), 2))
  .map(([min, more]) => ({
    minPitchDiameterMm: min,
    maxPitchDiameterMm: more && (min ?? 25) + more,
  }));

const pulley = fc.record({
  pulley: sometimes(
    fc.oneof(
      fc.record({ teeth: whole(8, 130) }),
      fc.record({ pitchDiameterMm: spread(25, 300) }),
      bounds,
    ),
    2,
  ),
});

const powerOrTorque = [
  fc.record({ powerKw: spread(0.02, 60) }),
  fc.record({ torqueNm: spread(0.2, 600) }),
];
const start = fc.record({ startTorqueNm: sometimes(spread(1, 600)) });

export const rankingQuestions = merged(
  fc.oneof(...powerOrTorque, fc.record({ forceN: spread(20, 15000) })),
  fc.record({
    speedRpm: fc.oneof(spread(5, 11000), fc.constantFrom(100, 1450, 6000, 6500, 10000)),
    wrapAngleDeg: sometimes(whole(10, 300)),
    beltLengthMm: sometimes(fc.oneof(whole(300, 1700), fc.constantFrom(600, 1200, 1524, 14000))),
    shaftMm: shaft,
    allWidths: fc.boolean(),
  }),
  start,
  pulley,
  selection,
);

export const driveQuestions = merged(
  fc.oneof(...powerOrTorque),
  fc
    .tuple(spread(100, 5000), fc.oneof(spread(0.15, 4), fc.constantFrom(1, 0.5, 0.25, 2, 1 / 3)))
    .map(([speed, gain]) => ({ driverSpeedRpm: speed, drivenSpeedRpm: speed * gain })),
  fc
    .tuple(
      spread(150, 1500),
      fc.oneof(spread(0.5, 150), spread(10, 150), spread(10, 150), fc.constant(0)),
    )
    .map(([min, more]) => ({ minCentreDistanceMm: min, maxCentreDistanceMm: min + more })),
  fc.record({
    speedTolerancePercent: sometimes(fc.constantFrom(0, 0.5, 5, 20)),
    preferStockPulleys: fc.boolean(),
    driverShaftMm: shaft,
    drivenShaftMm: shaft,
    pretensionN,
  }),
  start,
  fc.oneof(bounds, fc.constant({})),
  selection,
);

const motion = fc.record({
  massKg: spread(1, 1500),
  speedMPerS: spread(0.05, 25),
  frictionCoefficient: spread(0.005, 0.8),
  inclineDeg: sometimes(whole(-90, 90), 3),
  externalForceN: sometimes(spread(1, 2000)),
  pulleyMassKg: sometimes(spread(0.1, 10)),
  beltCount: sometimes(whole(1, 4)),
  preferStockPulleys: sometimes(fc.constant(true)),
  shaftMm: shaft,
  pretensionN,
});

export const axisQuestions = merged(
  motion,
  fc.oneof(
    fc.constant({}),
    fc.constant({ layout: 'OMEGA' }),
    fc.record({ counterweightKg: spread(1, 500) }),
  ),
  fc.record({
    maxPositionErrorMm: sometimes(spread(0.05, 20)),
    minNaturalFrequencyHz: sometimes(spread(2, 80)),
  }),
  fc.record({ accelerationMPerS2: spread(0.1, 80), carriageLengthMm: sometimes(whole(50, 500)) }),
  fc
    .tuple(spread(50, 20000), sometimes(spread(50, 900), 2))
    .map(([travelMm, more]) => ({ travelMm, centreDistanceMm: more && travelMm + more })),
  pulley,
  selection,
);

export const conveyorQuestions = merged(
  motion,
  fc.record({
    lengthMm: spread(60, 20000),
    accelerationMPerS2: sometimes(spread(0.1, 10)),
    accumulationFrictionCoefficient: sometimes(spread(0.1, 0.8)),
  }),
  pulley,
  selection,
);

const polar = (radius: number, turns: number) => ({
  xMm: radius * Math.cos(2 * Math.PI * turns),
  yMm: radius * Math.sin(2 * Math.PI * turns),
});

const ringWheel = fc.record({
  kind: fc.constantFrom('driven', 'driven', 'toothed', 'TEETH', 'BACK', 'BACK'),
  teeth: whole(16, 48),
  diameterMm: whole(50, 150),
  outwards: spread(0.75, 1.25),
  onwards: spread(1, 1.5),
  torqueNm: spread(0.3, 60),
  shaftMm: sometimes(whole(8, 30), 8),
});

/** Wheels round a ring, those on the back nearer its middle. Most have a path. */
export const rings = fc
  .tuple(fc.array(ringWheel, { minLength: 2, maxLength: 7, size: 'max' }), spread(90, 700))
  .map(([wheels, radius]) =>
    wheels.map(({ kind, teeth, diameterMm, outwards, onwards, torqueNm, shaftMm }, at): any => {
      const role = at === 0 ? 'driver' : at === wheels.length >> 1 ? 'driven' : kind;
      const place = polar(
        radius * outwards * (role === 'BACK' ? 0.4 : 1),
        (at + onwards) / wheels.length,
      );
      if (role === 'TEETH' || role === 'BACK') return { ...place, diameterMm, side: role };
      const duty = { driver: { isDriver: true }, driven: { torqueNm } }[role];
      return { ...place, teeth, shaftMm, ...duty };
    }),
  );

export const layoutQuestions = merged(
  fc
    .tuple(rings, whole(0, 41), whole(-180, 180), spread(15, 300), fc.boolean())
    .map(([wheels, moving, directionDeg, travelMm, isBackwards]) => {
      const at = moving % wheels.length;
      const all = wheels.with(at, { ...wheels[at], tensioner: { directionDeg, travelMm } });
      return { wheels: isBackwards ? all.toReversed() : all };
    }),
  fc.record({
    pitchMm: fc.constantFrom(10, 10, 10, 5, 8),
    driverSpeedRpm: spread(50, 4000),
    reverses: fc.boolean(),
    startTorqueNm: sometimes(spread(1, 200)),
    pretensionN,
  }),
  selection.map(({ insideIdlerDiameterMm, outsideIdlerDiameterMm, ...rest }) => rest),
);
