// Every stored figure is declared here, once. A new one also needs its column in Prisma.
import { CORDS, FABRICS, VARIANTS } from '../data.js';
import { choice, code, decimal, figure, flag, limit, list, part, required } from './fields.js';
import { series, shape, since, SMALLEST_FIGURE, teeth, text } from './fields.js';
import type { NumberField, Range, Shape } from './fields.js';

const upTo = (high: number): Range => [SMALLEST_FIGURE, high];
const tolerance = (unit: string): NumberField => figure('Plus or minus.', unit, [0, 9], [0, 1e6]);
const minLength = (about: string): NumberField => limit(figure(about, 'mm', [50, 40_000]));
const longLength = (about: string): NumberField => limit(figure(about, 'mm', [300, 290_000]));
const idler = (about: string): NumberField => limit(figure(about, 'mm', [3, 1500]));
const angle = (about: string): NumberField => figure(about, '°', [1, 180], upTo(180));
const percent = (about: string, usual: Range): NumberField => figure(about, '%', usual, upTo(100));

export const FAMILY = shape('family', 'code', {
  code: code('For example ALPHA-LV.'),
  name: required(text('The name that the maker uses.')),
  manufacturer: required(text('Who makes it.')),
});

export const GUIDE = shape('guide', 'widthMm', {
  widthMm: required(
    limit(
      figure(
        "At its base. Unless it carries load, the teeth are rated on the belt's width less this.",
        'mm',
        [1, 60],
      ),
    ),
  ),
  heightMm: required(figure('From its base to its tip.', 'mm', [0.5, 40])),
  angleDeg: required(angle('Between its flanks.')),
});

export const STOCK_PULLEY = shape('stock pulley', 'teeth', {
  teeth: required(teeth('The number of teeth.', null)),
  maxBeltWidthMm: limit(
    figure('The widest belt that it is stocked for; null for every width.', 'mm', [2, 1500]),
  ),
});

export const PULLEY_ARTICLE = shape(
  'pulley article',
  'designation',
  {
    supplier: required(text('Who sells it.')),
    designation: required(text("The supplier's name for it, by which it is ordered.")),
    teeth: required(teeth('The number of teeth.', null)),
    beltWidthMm: required(figure('The widest belt that it suits.', 'mm', [2, 1500])),
    pilotBoreMm: figure('The bore that it comes with.', 'mm', [0.5, 400]),
    maxBoreMm: figure('The largest bore that it can be given.', 'mm', [0.5, 400]),
    outsideDiameterMm: figure('Over the tooth tips, without flanges.', 'mm', null),
    weightKg: figure('Mass of one pulley, as sold.', 'kg', null),
    source: text('The list that it is taken from, and its edition.', 1000),
  },
  { scope: 'supplier', order: ['teeth', 'beltWidthMm', 'supplier', 'designation'] },
);

export const PROFILE = shape('profile', 'code', {
  code: code('For example AT10.'),
  pitchMm: required(figure('From one tooth to the next.', 'mm', null, [0.5, 100])),
  toothHeightMm: figure('From root to tip.', 'mm', [0.1, 50]),
  toothTipWidthMm: figure('Along the belt, at the tip.', 'mm', [0.1, 50]),
  flankAngleDeg: angle('Between the two flanks of a tooth.'),
  guide: part('Null for a belt with no guide.', GUIDE),
  stockPulleySource: text('Who lists the stock pulleys.'),
  stockPulleys: list(
    'Tooth counts in stock, from small to large. See also pulleyArticles.',
    STOCK_PULLEY,
    1000,
  ),
  ...since(2, {
    pulleyArticles: list(
      'The pulleys of all suppliers, by teeth and then belt width.',
      PULLEY_ARTICLE,
      2000,
    ),
  }),
});

export const VARIANT = shape('variant', 'variant', {
  variant: choice('The variant described.', VARIANTS),
  maxLoadedTeeth: required(teeth('The most teeth in mesh that count as carrying load.', [1, 50])),
  orderName: text('The product line, as an order code begins.'),
  allowableStrainPercent: percent('The stretch at the allowable cord force.', [0.05, 5]),
  allowableForcePercent: percent(
    'The allowable cord force as a share of the breaking force.',
    [1, 100],
  ),
  ...since(2, {
    listedLengthsMm: series(
      'From short to long. Empty where every length of whole teeth is made.',
      required(figure('A length that is made.', 'mm', [40, 39_000])),
      2000,
    ),
    anyLengthFromMm: figure(
      'From here on, every length of whole teeth is made besides the listed ones.',
      'mm',
      [50, 40_000],
    ),
    maxStandardLengthMm: longLength('A longer belt is made on request.'),
    maxLengthMm: longLength('The longest belt made.'),
    orderCodeFormat: text(
      'How the maker writes an order code, such as "{name} {width} {profile}/{length}[ {fabric}]".',
    ),
  }),
});

export const FABRIC = shape('fabric', 'fabric', {
  fabric: choice('Where the fabric is.', FABRICS),
  minLengthMm: minLength('The shortest belt made with it, if the fabric sets a limit.'),
  ...since(2, { orderCode: text("The maker's letters for it, if not PAZ, PAR or PAZ/PAR.") }),
});

export const LIMIT = shape('limit', 'variant', {
  variant: choice('The variant that they bind.', VARIANTS),
  allowableCordForceN: required(figure('The most that the cords may carry.', 'N', null)),
  minLengthMm: minLength('The shortest belt made.'),
  ...since(2, { maxLengthMm: longLength('The longest belt made, if this width sets a limit.') }),
});

export const WIDTH = shape('width', 'widthMm', {
  widthMm: required(figure('Overall, guide included.', 'mm', [2, 1500])),
  breakingForceN: figure('Of the cords. Never a working load.', 'N', null),
  weightKgPerM: required(figure('Mass of one metre.', 'kg/m', null)),
  ...since(2, {
    specificStiffnessN: figure('The spring rate c_spez: force over strain.', 'N', null),
  }),
  limits: required(list('One for each variant made in this width.', LIMIT, VARIANTS.length)),
});

/** At least one of force and power is given, and the force at speed 0. */
export const RATING = shape('rating', 'speedRpm', {
  speedRpm: required(figure('Of the smaller pulley.', '1/min', [0, 60_000], [0, 1e9])),
  specificForceNPerMm: figure('For each tooth in mesh and each millimetre of width.', 'N/mm', null),
  specificPowerWPerMm: figure(
    'For each tooth in mesh, pulley tooth and millimetre of width.',
    'W/mm',
    null,
    [0, 1e9],
  ),
});

export const BELT = shape('belt', 'code', {
  code: code('For example ALPHA-LV-AT10-HF.'),
  name: required(text('The title of the data sheet.')),
  family: code('The code of a known family, or of the one saved with it.'),
  profile: code('The code of a known profile, or of the one saved with it.'),
  cord: choice('What its cords are made of.', CORDS),
  cordDiameterMm: figure('Of one cord.', 'mm', [0.05, 10]),
  source: text('The data sheet and its publisher.', 1000),
  edition: text("The data sheet's edition, as printed."),
  material: text("Of the belt's body."),
  hardnessShoreA: figure("Of the belt's body.", 'Shore A', [20, 100], upTo(100)),
  colour: text("Of the belt's body."),
  fabricMaterial: text('Of the optional fabric.'),
  fabricColour: text('Of the optional fabric.'),
  thicknessMm: figure('From the back to the tooth tips, without a guide.', 'mm', [0.3, 60]),
  lengthToleranceMmPerM: tolerance('mm/m'),
  widthToleranceMm: tolerance('mm'),
  thicknessToleranceMm: tolerance('mm'),
  minPulleyTeeth: required(teeth('The smallest toothed pulley allowed.', [5, 150])),
  minPitchDiameterMm: figure(
    'The same limit as printed. Calculations go by the teeth.',
    'mm',
    null,
  ),
  minClampTeeth: limit(teeth('The fewest teeth in a clamping plate.', [1, 50])),
  minInsideIdlerDiameterMm: idler('The smallest plain idler on the teeth.'),
  minOutsideIdlerDiameterMm: idler('The smallest plain idler on the back.'),
  maxBeltSpeedMPerS: limit(
    figure('Where it is null, calculations assume 60 m/s.', 'm/s', [0.5, 200]),
  ),
  intermediateWidths: flag('Whether the maker cuts widths between the listed ones.'),
  ...since(2, {
    minPulleyTeethReverseBending: limit(
      teeth(
        "The smallest toothed pulley where an idler or pulley runs on the belt's back. Where it is null, minPulleyTeeth holds.",
        [5, 150],
      ),
    ),
    guideCarriesLoad: flag('False unless the maker rates the full width of a guided belt.'),
  }),
  variants: required(list('One for each variant.', VARIANT, VARIANTS.length)),
  fabrics: list('The fabric facings on offer.', FABRIC, FABRICS.length),
  widths: required(list('From narrow to wide.', WIDTH, 100)),
  speedRatings: required(list('What a tooth carries, from slow to fast.', RATING, 500)),
});

const currency = required(text('An ISO 4217 code, such as EUR. A catalogue has one.', 20));

/** A row with neither amount says that there is no price. */
export const BELT_PRICE = shape(
  'price',
  'widthMm',
  {
    variant: choice('The variant priced.', VARIANTS),
    widthMm: required(figure('One of its listed widths.', 'mm', null)),
    lengthMm: figure('The one length priced; empty for all that have no row.', 'mm', null),
    currency,
    perMetre: decimal('The price of each metre.'),
    perPiece: decimal('The price of each belt, added to that of its metres.'),
  },
  { subkey: 'lengthMm', scope: 'variant', order: ['variant', 'widthMm', 'lengthMm'] },
);

export const SURCHARGE = shape('surcharge', 'fabric', {
  fabric: choice('Where the fabric is.', FABRICS),
  percent: decimal("What it adds to the belt's price; 0 if it is included.", '%'),
});

export const ARTICLE_PRICE = shape(
  'pulley price',
  'designation',
  {
    supplier: PULLEY_ARTICLE.members.supplier,
    designation: required(text("Of one of the profile's articles.")),
    currency,
    perPiece: decimal('The price of one pulley.'),
  },
  { scope: 'supplier', order: ['supplier', 'designation'] },
);

// Prices are private, so they stand apart from the belts and profiles that they are of.
export const BELT_PRICES = shape('belt price list', 'code', {
  code: code('The code of the belt.'),
  prices: list('Replaces the stored prices of the variants that it names.', BELT_PRICE, 10_000),
  surcharges: list('A fabric with none has no price.', SURCHARGE, FABRICS.length),
});

export const PULLEY_PRICES = shape('pulley price list', 'code', {
  code: code('The code of the profile.'),
  articlePrices: list(
    'Replaces the stored prices of the suppliers that it names.',
    ARTICLE_PRICE,
    2000,
  ),
});

export const PRICE_SECTIONS = ['beltPrices', 'pulleyPrices'] as const;
export type PriceSection = (typeof PRICE_SECTIONS)[number];

export const SECTIONS = ['families', 'profiles', 'belts', ...PRICE_SECTIONS] as const;
export type Section = (typeof SECTIONS)[number];

export const SECTION_SHAPES: Readonly<Record<Section, Shape>> = {
  families: FAMILY,
  profiles: PROFILE,
  belts: BELT,
  beltPrices: BELT_PRICES,
  pulleyPrices: PULLEY_PRICES,
};

/** The section whose codes the records of each section go by. */
export const OWNER_SECTIONS: Readonly<Record<Section, Exclude<Section, PriceSection>>> = {
  families: 'families',
  profiles: 'profiles',
  belts: 'belts',
  beltPrices: 'belts',
  pulleyPrices: 'profiles',
};
