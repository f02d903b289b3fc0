import { designConveyor, designLinearAxis } from '../../src/index.js';
import { AT10, awkward, builtIn, codesOf, T10K13, T5K6 } from '../support/catalogue.js';

const near = (value: number) => expect.closeTo(value, 6);

describe('a linear axis', () => {
  const carriage = {
    massKg: 30,
    frictionCoefficient: 0.01,
    accelerationMPerS2: 1,
    externalForceN: 5,
    speedMPerS: 1,
    travelMm: 1500,
  };
  const axis = (more: object = {}, belt = AT10) =>
    designLinearAxis(builtIn, {
      ...carriage,
      pulley: { teeth: 25 },
      filter: { belts: [belt] },
      ...more,
    });
  const frame = { centreDistanceMm: 2000, carriageLengthMm: 300 };

  test('takes gravity into its friction', () => {
    const { forces } = axis().designs[0]!;
    expect(forces.totalN - forces.beltInertiaN).toBeCloseTo(37.94, 2);
  });

  test('gives every figure of a frame worked by hand', () => {
    // Cut: 2 · 2000 + 250 − 300 + 2 · 80 = 4110 mm, of which 3950 is free. 16 mm weighs 0.09 kg/m.
    const force = 30 + 0.3699 + 2 + 2.943 + 5;
    const shortSpan = 2000 - 125 / Math.PI - 300;
    const stiffness = (2160 / 0.005) * (1 / shortSpan + 1 / (3950 - shortSpan));
    expect(axis({ ...frame, pulleyMassKg: 2, serviceFactor: 2 }).designs[0]).toMatchObject({
      orderCode: 'optibelt ALPHA LINEAR 16 AT10/4110-HF',
      cutLengthMm: 4110,
      clampTeeth: 8,
      forces: {
        loadInertiaN: 30,
        beltInertiaN: near(0.3699),
        pulleyInertiaN: 2,
        gravityN: 0,
        totalN: near(force),
      },
      motorSpeedRpm: 240,
      motorTorqueNm: near((force * 0.125) / Math.PI),
      travelPerRevolutionMm: 250,
      pretensionN: near(force),
      utilisation: near((2 * force) / ((6.59 - 0.4 * 0.315) * 12 * 16)),
      stiffness: {
        stiffnessNPerMm: near(stiffness),
        positionErrorMm: near(force / stiffness),
        naturalFrequencyHz: near(Math.sqrt((1000 * stiffness) / 32.3699) / (2 * Math.PI)),
      },
    });
  });

  test('is widened when the cords cannot carry pretension and load together', () => {
    // The teeth of 16 mm carry 1241 N, but its cords allow only 2160 N for twice the load.
    const width = (externalForceN: number) => axis({ externalForceN }).designs[0]!.rating.widthMm;
    expect([width(1040), width(1050)]).toEqual([16, 25]);
  });

  test('lifts a vertical load, checks it at rest too, and warns', () => {
    const design = axis({ inclineDeg: 90 }).designs[0]!;
    expect(design.forces).toMatchObject({ gravityN: near(294.3), frictionN: 0 });
    expect(design.checks.map((check) => check.subject)).toContain('starting load on the teeth');
    expect(codesOf(design.notices)).toEqual(['LOAD_FALLS_IF_BELT_FAILS', 'WEIGHT_ON_BELT']);
  });

  test('counts a downward slope as the upward one', () => {
    expect(axis({ inclineDeg: -30 }).designs[0]!.forces.gravityN).toBeCloseTo(147.15, 9);
  });

  test('has no stiffness where the sheet prints no strain', () => {
    const design = axis({}, T10K13).designs[0]!;
    expect([design.stiffness, codesOf(design.notices)]).toEqual([null, ['NO_PUBLISHED_STRAIN']]);
  });

  test('never clamps fewer teeth than the sheet asks for', () => {
    expect([4, 12].map((clampTeeth) => axis({ clampTeeth }).designs[0]!.clampTeeth)).toEqual([
      8, 12,
    ]);
  });

  test('grows a short frame to the minimum belt length, unless the frame is given', () => {
    const design = axis({ travelMm: 100 }, T5K6).designs[0]!;
    expect([design.cutLengthMm, codesOf(design.notices)]).toEqual([1000, ['SPEED_NOT_REACHED']]);
    const [rejection] = axis({ travelMm: 100, centreDistanceMm: 300 }, T5K6).rejected();
    expect(codesOf(rejection!.reasons)).toEqual(['BELT_TOO_SHORT']);
  });

  test('is rejected where the travel does not fit, with a pulley that would', () => {
    const [rejection] = axis({ ...frame, travelMm: 1630 }).rejected();
    expect(rejection).toMatchObject({
      reasons: [{ code: 'TRAVEL_DOES_NOT_FIT', actual: 2000, limit: near(1930 + 250 / Math.PI) }],
      wouldPassWith: { pulleyTeeth: 21 },
    });
  });

  test('takes a stock pulley when asked to prefer one', () => {
    const teeth = (preferStockPulleys: boolean) =>
      axis({ pulley: null, preferStockPulleys }).designs[0]!.rating.pulleyTeeth;
    expect([teeth(false), teeth(true)]).toEqual([12, 15]);
  });

  test('has the take-up for a cut length that was rounded up', () => {
    // 2 · 2001 + 250 = 4252 mm is cut as 4260, and moving a pulley takes up twice its travel.
    const { tension } = axis({ centreDistanceMm: 2001 }).designs[0]!;
    expect(tension.takeUpMm).toBeCloseTo(0.004 * 2001 + 8 / 2, 9);
  });

  test('warns where so light a load leaves a long span slack', () => {
    // A level span of 6.27 m weighs 5.5 N, and needs 34.6 N to sag by 2 %. The load is 33.1 or 36.1 N.
    const notices = (externalForceN: number) =>
      codesOf(axis({ travelMm: 6000, frictionCoefficient: 0, externalForceN }).designs[0]!.notices);
    expect([notices(2), notices(5)]).toEqual([['LOW_PRETENSION'], []]);
  });

  test('checks the cords of a counterweighted lift for its heavier side', () => {
    // F_U = 90 · 2 + 10 · 9.81 = 278.1 N, but 50 kg pull with 50 · 11.81 = 590.5 N.
    const lift = { inclineDeg: 90, accelerationMPerS2: 2, externalForceN: 0 };
    for (const [massKg, counterweightKg] of [
      [50, 40],
      [40, 50],
    ]) {
      const { forces, checks, pretensionN } = axis({ ...lift, massKg, counterweightKg })
        .designs[0]!;
      expect(forces.totalN - forces.beltInertiaN).toBeCloseTo(278.1, 9);
      const cords = checks.find(({ subject }) => subject === 'tight span on the cords')!;
      expect(cords.actual! - pretensionN).toBeCloseTo(590.5, 9);
    }
  });

  describe('with weight on its belt', () => {
    const lift = (more: object) =>
      designLinearAxis(builtIn, {
        massKg: 200,
        inclineDeg: 90,
        speedMPerS: 0.5,
        accelerationMPerS2: 0.5,
        travelMm: 1500,
        frictionCoefficient: 0,
        serviceFactor: 1.5,
        orderBy: 'RECOMMENDED',
        ...more,
      }).designs[0]!;
    const adviceOf = ({ notices }) =>
      notices.find(({ code }) => code === 'WEIGHT_ON_BELT')?.message;

    test('hangs both masses on the top shaft, and is measured below them', () => {
      // 3.63 m of belt at 0.14 kg/m. Between centres of 1740 mm, 160 are carriage and 40 spare at each end.
      const tension = (400 + 3.63 * 0.14) * 0.5;
      const design = lift({ counterweightKg: 200 });
      expect(design.tension).toMatchObject({
        spanTensionN: near(tension),
        shaftLoadN: near(2 * tension + 3924),
        runningShaftLoadN: near(2 * tension + 3924),
        spanMm: 1540,
        spanFrequencyHz: near(Math.sqrt(tension / 0.14) / (2 * 1.54)),
      });
      expect(design.calculation.find(({ label }) => label === 'Static shaft load')).toMatchObject({
        formula: 'F_a = 2 · T + (m + m_c) · g · sin α / k',
        numbers: '2 · 200.25 + (200 + 200) · 9.81 · sin(90) / 1',
      });
      expect(adviceOf(design)).toMatch(
        /both masses hanging.* 1540 mm below it.* 3924 N of weight\.$/,
      );
      expect(adviceOf(lift({ counterweightKg: 150 }))).toMatch(/at the bottom, add 490.5 N\.$/);
    });

    test.each<[object, number, RegExp]>([
      [{}, 1962, /load propped/],
      [{ layout: 'OMEGA' }, 1962, /load propped/],
      [{ inclineDeg: -30, beltCount: 2 }, 490.5, /load propped/],
      [{ inclineDeg: 0, counterweightKg: 50 }, 0, /Both runs hold a mass/],
    ])('%j adds %d N to the shaft', (more, weightN, advice) => {
      const design = lift({ ...more, pretensionN: 2100 });
      expect(design.tension.shaftLoadN).toBeCloseTo(4200 + weightN, 9);
      expect(adviceOf(design)).toMatch(advice);
    });
  });

  test('says that it is soft, unless a stiffness was asked for', () => {
    const gantry = { layout: 'OMEGA', massKg: 200, travelMm: 12000, accelerationMPerS2: 3 };
    const notices = (more: object) => codesOf(axis({ ...gantry, ...more }).designs[0]!.notices);
    // 4 · 432 kN over 12.5 m is 138 N/mm, on which 200 kg swing at 4.2 Hz.
    expect(notices({})).toEqual(['SOFT_AXIS']);
    expect([{ maxPositionErrorMm: 5 }, { minNaturalFrequencyHz: 4 }].map(notices)).toEqual([
      [],
      [],
    ]);
  });

  test('is widened until it is stiff enough, and rejected where that is unknown', () => {
    const { positionErrorMm, naturalFrequencyHz } = axis().designs[0]!.stiffness!;
    const width = (limit: object) => axis(limit).designs[0]!.rating.widthMm;
    expect([1.01, 0.99].map((by) => width({ maxPositionErrorMm: by * positionErrorMm }))).toEqual([
      16, 25,
    ]);
    expect(
      [0.99, 1.01].map((by) => width({ minNaturalFrequencyHz: by * naturalFrequencyHz })),
    ).toEqual([16, 25]);
    const [rejection] = axis({ maxPositionErrorMm: 100 }, T10K13).rejected();
    expect(codesOf(rejection!.reasons)).toEqual(['NOT_STIFF_ENOUGH']);
  });

  test('as an omega drive, has one run and a loop of belt, which lies still', () => {
    // The cords lie 1 mm under the back, so the idlers measure 102 mm there. 3 · 16 mm is too short a
    // span to clear the pulley by 15 mm: that takes √(105.79² − 90.79²) = 54.3 mm.
    const design = axis({ layout: 'OMEGA', outsideIdlerDiameterMm: 100, centreDistanceMm: 2000 })
      .designs[0]!;
    const [spacing, loop] = [250 / Math.PI + 102, 2 * 55 + 125 + 51 * Math.PI];
    expect(Math.ceil((2000 - spacing + loop + 160) / 10)).toBe(238);
    expect(design).toMatchObject({
      omega: { spanMm: 55, idlerSpacingMm: near(spacing), loopLengthMm: near(loop) },
      cutLengthMm: 2380,
      forces: { beltInertiaN: 0 },
      stiffness: { stiffnessNPerMm: near((4 * 432000) / 2220) },
      pulleys: [{ teeth: 25 }],
    });
  });

  test('as an omega drive, takes the pulley for reverse bending', () => {
    const teeth = (layout) =>
      designLinearAxis(awkward, { ...carriage, layout, filter: { belts: ['SOLD-ODDLY'] } })
        .designs[0]!.rating.pulleyTeeth;
    expect(['TWO_PULLEYS', 'OMEGA'].map(teeth)).toEqual([15, 23]);
  });

  test('shows on its sheet what a listed length adds to a given frame', () => {
    const input = {
      ...carriage,
      ...frame,
      pulley: { teeth: 25 },
      filter: { belts: ['SOLD-ODDLY'] },
    };
    expect(designLinearAxis(awkward, input).designs[0]!.calculation[0]).toMatchObject({
      numbers: '2 · 2000 + 200 − 300 + 2 · 8 · 8 + 972',
      value: 5000,
    });
  });

  test('rejects an endless variant', () => {
    expect(codesOf(axis({ variants: ['V'] }).rejected()[0]!.reasons)).toEqual([
      'VARIANT_NOT_OFFERED',
    ]);
  });
});

describe('a conveyor', () => {
  const goods = {
    massKg: 200,
    speedMPerS: 0.5,
    lengthMm: 3001,
    frictionCoefficient: 0.3,
    pulley: { teeth: 30 },
  };
  const conveyor = (more: object) =>
    designConveyor(builtIn, { ...goods, filter: { belts: [AT10] }, variants: ['V'], ...more });

  test('shares slope, bed friction and accumulation between its belts', () => {
    const [sin, cos] = [Math.sin(Math.PI / 18), Math.cos(Math.PI / 18)];
    const beltsOnBedKg = 2 * 0.09 * 3.005;
    const total = 9.81 * (200 * sin + (200 + beltsOnBedKg) * 0.3 * cos + 80 * 0.4 * cos);
    const accumulation = { accumulationFrictionCoefficient: 0.4, accumulatedMassKg: 80 };
    expect(conveyor({ inclineDeg: 10, beltCount: 2, ...accumulation }).designs[0]).toMatchObject({
      orderCode: 'optibelt ALPHA V 16 AT10/6310-HF',
      centreDistanceMm: 3005,
      forces: { accumulationN: near(9.81 * 32 * cos), totalN: near(total) },
      loadForceN: near(total / 2),
      pretensionN: near(total / 4),
      tension: { shaftLoadN: near(total / 2 + 100 * 9.81 * sin) },
      motorSpeedRpm: 100,
      motorPowerKw: near(total * 0.0005),
      utilisation: near(total / 2 / (6.982 * 6 * 16)),
    });
  });

  test.each<[string[], object]>([
    [['VARIANT_NOT_OFFERED'], { variants: ['LINEAR'] }],
    [['PULLEYS_OVERLAP'], { lengthMm: 200, pulley: { teeth: 60 } }],
    [['BELT_TOO_SHORT'], { lengthMm: 150 }],
    // The teeth of 50 mm fail on a small pulley, but not on the best one.
    [
      ['CORD_CAPACITY_EXCEEDED', 'CORD_CAPACITY_EXCEEDED'],
      { massKg: 450, serviceFactor: 1.5, pulley: null, variants: ['V_SHORT_JOINT'] },
    ],
  ])('is rejected with %j: %j', (codes, input) => {
    expect(codesOf(conveyor(input).rejected()[0]!.reasons)).toEqual(codes);
  });
});
