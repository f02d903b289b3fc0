// Made-up belts, and the records that their sheets must give. No figure is a maker's.
const range = (from: number, to: number, step: number) =>
  Array.from({ length: (to - from) / step + 1 }, (_, index) => from + index * step);
const round = (value: number) => Number(value.toFixed(3));
const SPEEDS = [
  ...range(0, 80, 20),
  ...range(100, 900, 100),
  ...range(1000, 2750, 250),
  ...range(3000, 9000, 1000),
];
export const FOOTNOTED = [0, 40, 200, 800, 2000];

const force = (atRest: number, speed: number) => atRest * (1 - 0.16 * Math.log(1 + speed / 110));
const forces = (atRest: number) =>
  SPEEDS.map((speedRpm) => ({ speedRpm, specificForceNPerMm: round(force(atRest, speedRpm)) }));
const powers = (atRest: number, pitch: number) =>
  SPEEDS.map((speedRpm) => ({
    speedRpm,
    ...(FOOTNOTED.includes(speedRpm) && { specificForceNPerMm: round(force(atRest, speedRpm)) }),
    specificPowerWPerMm: round((force(atRest, speedRpm) * speedRpm * pitch) / 6e4),
  }));

function belt(code: string, title: string, family: string, profile: string) {
  const name = `optibelt ALPHA ${title}`;
  const source = `Optibelt GmbH, technical data sheet ${name}`;
  const body = { material: 'Thermoplastic polyurethane', fabricMaterial: 'Polyamide' };
  return { code, name, family, profile, source, ...body, intermediateWidths: true };
}

const width = (
  widthMm: number,
  breakingForceN: number,
  weightKgPerM: number,
  ...limits: any[][]
) => ({
  widthMm,
  breakingForceN,
  weightKgPerM,
  limits: limits.map(([variant, allowableCordForceN, minLengthMm]) => ({
    variant,
    allowableCordForceN,
    ...(minLengthMm && { minLengthMm }),
  })),
});

const variant = (
  name: string,
  line: string,
  maxLoadedTeeth: number,
  allowableForcePercent: number,
) => ({
  variant: name,
  maxLoadedTeeth,
  orderName: `optibelt ALPHA ${line}`,
  allowableForcePercent,
});

export interface MadeUp {
  family: any;
  profile: any;
  belt: any;
}

/** Open-ended and welded, with a guide and a short joint. */
export const GUIDED: MadeUp = {
  family: { code: 'ALPHA-LV', name: 'optibelt ALPHA LINEAR / V', manufacturer: 'Optibelt' },
  profile: {
    code: 'AT20K8',
    pitchMm: 20,
    toothHeightMm: 4.9,
    toothTipWidthMm: 9.8,
    flankAngleDeg: 52,
    guide: { widthMm: 8, heightMm: 5.5, angleDeg: 36 },
  },
  belt: {
    ...belt('ALPHA-LV-AT20K8-AR', 'LINEAR / V AT20K8 - AR', 'ALPHA-LV', 'AT20K8'),
    cord: 'ARAMID',
    cordDiameterMm: 1.3,
    edition: '03/2031',
    hardnessShoreA: 88,
    colour: 'black',
    fabricColour: 'blue',
    thicknessMm: 7.7,
    lengthToleranceMmPerM: 0.8,
    widthToleranceMm: 1,
    thicknessToleranceMm: 0.45,
    minPulleyTeeth: 19,
    minPitchDiameterMm: 120.96,
    minClampTeeth: 7,
    minInsideIdlerDiameterMm: 115,
    minOutsideIdlerDiameterMm: 170,
    maxBeltSpeedMPerS: 35,
    guideCarriesLoad: false,
    variants: [
      { ...variant('LINEAR', 'LINEAR', 10, 20), allowableStrainPercent: 0.85 },
      variant('V', 'V', 5, 10),
      variant('V_SHORT_JOINT', 'V', 5, 4),
    ],
    fabrics: [{ fabric: 'TOOTH_SIDE' }, { fabric: 'BACK' }, { fabric: 'BOTH_SIDES' }],
    widths: [
      width(30, 18000, 0.245, ['LINEAR', 3600], ['V', 1800, 880]),
      width(40, 24500, 0.315, ['LINEAR', 4900], ['V', 2450, 880], ['V_SHORT_JOINT', 980, 520]),
      width(60, 37500, 0.455, ['LINEAR', 7500], ['V', 3750, 880], ['V_SHORT_JOINT', 1500, 520]),
      width(90, 57000, 0.665, ['LINEAR', 11400], ['V', 5700, 1240]),
      width(120, 76500, 0.875, ['LINEAR', 15300], ['V', 7650, 1240]),
    ],
    speedRatings: forces(14.2),
  },
};

/** Endless, rated by power, with no edition and no highest speed. */
export const ENDLESS: MadeUp = {
  family: { code: 'ALPHA-FLEX', name: 'optibelt ALPHA FLEX', manufacturer: 'Optibelt' },
  profile: {
    code: 'H',
    pitchMm: 12.7,
    toothHeightMm: 2.3,
    toothTipWidthMm: 4.4,
    flankAngleDeg: 40,
  },
  belt: {
    ...belt('ALPHA-FLEX-H-ST', 'FLEX H - ST', 'ALPHA-FLEX', 'H'),
    cord: 'STEEL',
    cordDiameterMm: 0.7,
    hardnessShoreA: 90,
    colour: 'grey',
    fabricColour: 'red',
    thicknessMm: 4.2,
    lengthToleranceMmPerM: 0.6,
    widthToleranceMm: 0.4,
    thicknessToleranceMm: 0.25,
    minPulleyTeeth: 14,
    minPitchDiameterMm: 56.6,
    minInsideIdlerDiameterMm: 55,
    minOutsideIdlerDiameterMm: 85,
    variants: [variant('FLEX', 'FLEX', 11, 25)],
    fabrics: [{ fabric: 'TOOTH_SIDE', minLengthMm: 1778 }],
    widths: [
      width(12.7, 3800, 0.056, ['FLEX', 950, 1270]),
      width(19.05, 5900, 0.084, ['FLEX', 1475, 1270]),
      width(25.4, 8000, 0.112, ['FLEX', 2000, 1270]),
      width(50.8, 16400, 0.224, ['FLEX', 4100, 1270]),
      width(76.2, 24800, 0.335, ['FLEX', 6200, 1651]),
    ],
    speedRatings: powers(5.9, 12.7),
  },
};

export const fileOf = ({ family, profile, belt }: MadeUp) => ({
  formatVersion: expect.any(Number),
  families: [family],
  profiles: [profile],
  belts: [belt],
});
