import type { Belt } from '../../catalogue/belt.js';
import { BELT, FABRIC, LIMIT, RATING, VARIANT, WIDTH } from '../../catalogue/validation/shapes.js';
import { Required } from '../decorators.js';
import { declareOutput } from './declared.js';
import { VariantEnum } from './enums.js';
import { FamilyType, ProfileType } from './profile-types.js';

declareOutput(VARIANT, 'VariantDetails', 'What holds for one variant of a belt in every width.');
declareOutput(FABRIC, 'FabricOption', 'A fabric facing that can be ordered.');
declareOutput(LIMIT, 'VariantLimit', 'The limits of one variant in one width.');
declareOutput(WIDTH, 'BeltWidth', 'One listed width of a belt.');
declareOutput(
  RATING,
  'SpeedRating',
  'A row as printed: a figure that the sheet does not print is null.',
);

export type BeltType = Omit<Belt, 'offers' | 'curve' | 'toJSON'>;
export const BeltType = declareOutput(
  BELT,
  'Belt',
  'One data sheet. A figure that it does not print is null.',
  ({ variants, fabrics, widths, speedRatings, ...figures }) => ({
    ...figures,
    family: Required(() => FamilyType, 'The product range that it belongs to.'),
    profile: Required(() => ProfileType, 'Its tooth shape and pitch.'),
    variants: Required(() => [VariantEnum], 'The variants that it is made in.'),
    variantDetails: variants,
    fabrics,
    widths,
    speedRatings,
  }),
);
