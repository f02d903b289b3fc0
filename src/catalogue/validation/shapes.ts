import { CORDS, FABRICS, VARIANTS } from '../data.js';
import type * as Data from '../data.js';
import { choice, code, figure, flag, limit, required, teeth, text } from './fields.js';
import { SMALLEST_FIGURE, type Field, type List, type Range, type Shape } from './fields.js';

type Scalars<T> = { [K in keyof T]: Extract<T[K], object> extends never ? K : never }[keyof T];

/** The compiler holds the fields to those of the model. */
function shape<T>(
  noun: string,
  key: Scalars<T> & string,
  fields: Record<Scalars<T>, Field>,
  { parts = {}, lists = {} }: Partial<Pick<Shape, 'parts' | 'lists'>> = {},
): Shape {
  return { noun, key, fields, parts, lists };
}

const upTo = (high: number): Range => [SMALLEST_FIGURE, high];
const someOf = (row: Shape, maxRows: number): List => ({ shape: row, maxRows, isRequired: true });
const anyOf = (row: Shape, maxRows: number): List => ({ shape: row, maxRows, isRequired: false });
const tolerance = (about: string, unit: string): Field => figure(about, unit, [0, 9], [0, 1e6]);
const minLength = (about: string): Field => limit(figure(about, 'mm', [50, 40_000]));

export const FAMILY = shape<Data.FamilyData>('family', 'code', {
  code: code('Names the family, in any letter case'),
  name: required(text('The product range, as customers know it')),
  manufacturer: required(text('The maker')),
});

export const GUIDE = shape<Data.GuideData>('guide', 'widthMm', {
  widthMm: required(limit(figure('Width of the guide, which carries no load', 'mm', [1, 60]))),
  heightMm: required(figure('Height of the guide', 'mm', [0.5, 40])),
  angleDeg: required(figure('Angle of the guide', '°', [1, 180], upTo(180))),
});

export const STOCK_PULLEY = shape<Data.StockPulleyData>('stock pulley', 'teeth', {
  teeth: required(teeth('Teeth of a pulley kept in stock', null)),
  maxBeltWidthMm: limit(figure('Widest belt it is stocked for; empty for all', 'mm', [2, 1500])),
});

export const PROFILE = shape<Data.ProfileData>(
  'profile',
  'code',
  {
    code: code('Names the tooth profile, in any letter case'),
    pitchMm: required(figure('Tooth pitch', 'mm', null, [0.5, 100])),
    toothHeightMm: figure('Tooth height', 'mm', [0.1, 50]),
    toothTipWidthMm: figure('Tooth width at the tip', 'mm', [0.1, 50]),
    flankAngleDeg: figure('Angle between the flanks', '°', [1, 180], upTo(180)),
    stockPulleySource: text('Who lists the stock pulleys'),
  },
  { parts: { guide: GUIDE }, lists: { stockPulleys: anyOf(STOCK_PULLEY, 1000) } },
);

export const VARIANT = shape<Data.VariantData>('variant', 'variant', {
  variant: choice('Open-ended, welded, welded with a short joint, or made endless', VARIANTS),
  maxLoadedTeeth: required(teeth('Most teeth in mesh that count as carrying load', [1, 50])),
  orderName: text('The product line, as an order code begins'),
  allowableStrainPercent: figure('Strain at the allowable force', '%', [0.05, 5], upTo(100)),
  allowableForcePercent: figure('Allowable share of the breaking force', '%', [1, 100], upTo(100)),
});

export const FABRIC = shape<Data.FabricData>('fabric', 'fabric', {
  fabric: choice('Where the belt can be faced with fabric', FABRICS),
  minLengthMm: minLength('Shortest belt with this fabric'),
});

export const LIMIT = shape<Data.VariantLimitData>('limit', 'variant', {
  variant: choice('A variant made in this width', VARIANTS),
  allowableCordForceN: required(figure('Allowable force on the cords', 'N', null)),
  minLengthMm: minLength('Shortest belt'),
});

export const WIDTH = shape<Data.WidthData>(
  'width',
  'widthMm',
  {
    widthMm: required(figure('Belt width', 'mm', [2, 1500])),
    breakingForceN: figure('Breaking force of the cords', 'N', null),
    weightKgPerM: required(figure('Weight of one metre', 'kg/m', null)),
  },
  { lists: { limits: someOf(LIMIT, VARIANTS.length) } },
);

export const RATING = shape<Data.SpeedRatingData>('rating', 'speedRpm', {
  speedRpm: required(figure('Pulley speed', '1/min', [0, 60_000], [0, 1e9])),
  specificForceNPerMm: figure('Force for each tooth in mesh and mm of width', 'N/mm', null),
  specificPowerWPerMm: figure('Power, used where no force is given', 'W/mm', null, [0, 1e9]),
});

export const BELT = shape<Data.BeltData>(
  'belt',
  'code',
  {
    code: code('Names the belt, in any letter case'),
    name: required(text('The belt, as customers know it')),
    family: code('The code of its family'),
    profile: code('The code of its profile'),
    cord: choice('The tension cord', CORDS),
    cordDiameterMm: figure('Cord diameter', 'mm', [0.05, 10]),
    source: text('The data sheet and its publisher', 1000),
    edition: text('Edition of the data sheet, such as 07/2020'),
    material: text('Belt material'),
    hardnessShoreA: figure('Hardness', 'Shore A', [20, 100], upTo(100)),
    colour: text('Belt colour'),
    fabricMaterial: text('Fabric material'),
    fabricColour: text('Fabric colour'),
    thicknessMm: figure('Thickness without the guide', 'mm', [0.3, 60]),
    lengthToleranceMmPerM: tolerance('Length tolerance, plus or minus', 'mm/m'),
    widthToleranceMm: tolerance('Width tolerance, plus or minus', 'mm'),
    thicknessToleranceMm: tolerance('Thickness tolerance, plus or minus', 'mm'),
    minPulleyTeeth: required(teeth('Fewest teeth on a pulley', [5, 150])),
    minPitchDiameterMm: figure('Smallest pitch diameter as printed; the teeth decide', 'mm', null),
    minClampTeeth: limit(teeth('Fewest teeth in a clamp plate', [1, 50])),
    minInsideIdlerDiameterMm: limit(figure('Smallest idler on the teeth', 'mm', [3, 1500])),
    minOutsideIdlerDiameterMm: limit(figure('Smallest idler on the back', 'mm', [3, 1500])),
    maxBeltSpeedMPerS: limit(figure('Highest belt speed', 'm/s', [0.5, 200])),
    intermediateWidths: flag('Whether the maker cuts widths between the listed ones'),
  },
  {
    lists: {
      variants: someOf(VARIANT, VARIANTS.length),
      fabrics: anyOf(FABRIC, FABRICS.length),
      widths: someOf(WIDTH, 100),
      speedRatings: someOf(RATING, 500),
    },
  },
);

export const SECTIONS = ['families', 'profiles', 'belts'] as const;
export type Section = (typeof SECTIONS)[number];

export const SECTION_SHAPES: Readonly<Record<Section, Shape>> = {
  families: FAMILY,
  profiles: PROFILE,
  belts: BELT,
};
