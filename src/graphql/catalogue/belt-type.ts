import { Float, Int } from 'type-graphql';
import type { Belt } from '../../catalogue/belt.js';
import type { Cord, Variant } from '../../catalogue/data.js';
import { Optional, Output, Required } from '../decorators.js';
import { CordEnum, VariantEnum } from './enums.js';
import { FamilyType, ProfileType } from './profile-types.js';
import {
  BeltWidthType,
  FabricOptionType,
  SpeedRatingType,
  VariantDetailsType,
} from './table-types.js';

@Output('Belt', 'One data sheet. A figure that it does not print is null.')
export class BeltType implements Omit<Belt, 'offers' | 'curve' | 'toJSON'> {
  @Required(() => String, 'For example ALPHA-LV-AT10-HF.')
  readonly code!: string;

  @Required(() => String, 'The title of the data sheet.')
  readonly name!: string;

  @Required(() => FamilyType, 'The product range that it belongs to.')
  readonly family!: FamilyType;

  @Required(() => ProfileType, 'Its tooth shape and pitch.')
  readonly profile!: ProfileType;

  @Required(() => CordEnum, 'What its cords are made of.')
  readonly cord!: Cord;

  @Optional(() => Float, 'Of one cord.')
  readonly cordDiameterMm!: number | null;

  @Optional(() => String, 'The data sheet and its publisher.')
  readonly source!: string | null;

  @Optional(() => String, "The data sheet's edition, as printed.")
  readonly edition!: string | null;

  @Optional(() => String, "Of the belt's body.")
  readonly material!: string | null;

  @Optional(() => Float, "Of the belt's body.")
  readonly hardnessShoreA!: number | null;

  @Optional(() => String, "Of the belt's body.")
  readonly colour!: string | null;

  @Optional(() => String, 'Of the optional fabric.')
  readonly fabricMaterial!: string | null;

  @Optional(() => String, 'Of the optional fabric.')
  readonly fabricColour!: string | null;

  @Optional(() => Float, 'From the back to the tooth tips, without a guide.')
  readonly thicknessMm!: number | null;

  @Optional(() => Float, 'Plus or minus.')
  readonly lengthToleranceMmPerM!: number | null;

  @Optional(() => Float, 'Plus or minus.')
  readonly widthToleranceMm!: number | null;

  @Optional(() => Float, 'Plus or minus.')
  readonly thicknessToleranceMm!: number | null;

  @Required(() => Int, 'The smallest toothed pulley allowed.')
  readonly minPulleyTeeth!: number;

  @Optional(() => Float, 'The same limit as printed. Calculations go by the teeth.')
  readonly minPitchDiameterMm!: number | null;

  @Optional(() => Int, 'The fewest teeth in a clamping plate.')
  readonly minClampTeeth!: number | null;

  @Optional(() => Float, 'The smallest plain idler on the teeth.')
  readonly minInsideIdlerDiameterMm!: number | null;

  @Optional(() => Float, 'The smallest plain idler on the back.')
  readonly minOutsideIdlerDiameterMm!: number | null;

  @Optional(() => Float, 'Where it is null, calculations assume 60 m/s.')
  readonly maxBeltSpeedMPerS!: number | null;

  @Required(() => Boolean, 'Whether the maker cuts widths between the listed ones.')
  readonly intermediateWidths!: boolean;

  @Required(() => [VariantEnum], 'The variants that it is made in.')
  readonly variants!: readonly Variant[];

  @Required(() => [VariantDetailsType], 'One for each variant.')
  readonly variantDetails!: readonly VariantDetailsType[];

  @Required(() => [FabricOptionType], 'The fabric facings on offer.')
  readonly fabrics!: readonly FabricOptionType[];

  @Required(() => [BeltWidthType], 'From narrow to wide.')
  readonly widths!: readonly BeltWidthType[];

  @Required(() => [SpeedRatingType], 'What a tooth carries, from slow to fast.')
  readonly speedRatings!: readonly SpeedRatingType[];
}
