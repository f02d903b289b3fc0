// The shape of the JSON format, so that what `belt` returns can be sent back changed.
import * as shapes from '../../catalogue/validation/shapes.js';
import { declareInput } from '../catalogue/declared.js';

const PATCH = 'A field left out keeps its stored value, and null clears it.';

export const FamilyInput = declareInput(
  shapes.FAMILY,
  'BeltFamilyInput',
  "One maker's product range.",
  { code: 'A known code changes that family; a new one adds a family.' },
);

declareInput(shapes.GUIDE, 'GuideInput', 'A V-shaped rib along the teeth.', {
  widthMm: 'At its base.',
});
declareInput(
  shapes.STOCK_PULLEY,
  'StockPulleyInput',
  'A tooth count that can be bought off the shelf.',
);
declareInput(shapes.PULLEY_ARTICLE, 'PulleyArticleInput', 'A pulley as one supplier sells it.');

export const ProfileInput = declareInput(
  shapes.PROFILE,
  'ProfileInput',
  `A tooth shape and pitch. ${PATCH}`,
  {
    code: 'A known code changes that profile, for all its belts; a new one adds a profile.',
    pulleyArticles:
      'Replaces the stored articles of the suppliers that it names. Null clears those of all.',
  },
);

declareInput(shapes.VARIANT, 'VariantDetailsInput', 'What holds for one variant in every width.');
declareInput(shapes.FABRIC, 'FabricOptionInput', 'A fabric facing that can be ordered.', {
  minLengthMm: 'The shortest belt made with it.',
});
declareInput(shapes.LIMIT, 'VariantLimitInput', 'The limits of one variant in one width.', {
  variant: "One of the belt's variants.",
  allowableCordForceN: 'At most the breaking force.',
});
declareInput(shapes.WIDTH, 'BeltWidthInput', 'One listed width.', {
  widthMm: "Overall; more than the guide's width.",
  breakingForceN: 'Of the cords.',
  limits: shapes.WIDTH.members.limits.about,
});
declareInput(
  shapes.RATING,
  'SpeedRatingInput',
  'A row as printed: a force, a power or both, and a force at speed 0.',
);

export const BeltInput = declareInput(shapes.BELT, 'BeltInput', `One data sheet. ${PATCH}`, {
  code: 'A known code changes that belt; a new one adds a belt.',
  minPitchDiameterMm: 'The same limit as printed.',
  maxBeltSpeedMPerS: 'The printed limit.',
});
