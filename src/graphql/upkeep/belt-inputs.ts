// The shape of the JSON format, so that what `belt` returns can be sent back changed.
import { Float, Int } from 'type-graphql';
import type { Cord, Fabric, Variant } from '../../catalogue/data.js';
import { CordEnum, FabricEnum, VariantEnum } from '../catalogue/enums.js';
import { Input, Optional, Required } from '../decorators.js';

@Input('VariantDetailsInput', 'What holds for one variant in every width.')
class VariantDetailsInput {
  @Required(() => VariantEnum, 'The variant described.')
  readonly variant!: Variant;

  @Required(() => Int, 'The most teeth in mesh that count as carrying load.')
  readonly maxLoadedTeeth!: number;

  @Optional(() => String, 'The product line, as an order code begins.')
  readonly orderName?: string | null;

  @Optional(() => Float, 'The stretch at the allowable cord force.')
  readonly allowableStrainPercent?: number | null;

  @Optional(() => Float, 'The allowable cord force as a share of the breaking force.')
  readonly allowableForcePercent?: number | null;
}

@Input('FabricOptionInput', 'A fabric facing that can be ordered.')
class FabricOptionInput {
  @Required(() => FabricEnum, 'Where the fabric is.')
  readonly fabric!: Fabric;

  @Optional(() => Float, 'The shortest belt made with it.')
  readonly minLengthMm?: number | null;
}

@Input('VariantLimitInput', 'The limits of one variant in one width.')
class VariantLimitInput {
  @Required(() => VariantEnum, "One of the belt's variants.")
  readonly variant!: Variant;

  @Required(() => Float, 'At most the breaking force.')
  readonly allowableCordForceN!: number;

  @Optional(() => Float, 'The shortest belt made.')
  readonly minLengthMm?: number | null;
}

@Input('BeltWidthInput', 'One listed width.')
class BeltWidthInput {
  @Required(() => Float, "Overall; more than the guide's width.")
  readonly widthMm!: number;

  @Optional(() => Float, 'Of the cords.')
  readonly breakingForceN?: number | null;

  @Required(() => Float, 'Mass of one metre.')
  readonly weightKgPerM!: number;

  @Required(() => [VariantLimitInput], 'One for each variant made in this width.')
  readonly limits!: readonly VariantLimitInput[];
}

@Input('SpeedRatingInput', 'A row as printed: a force, a power or both, and a force at speed 0.')
class SpeedRatingInput {
  @Required(() => Float, 'Of the smaller pulley.')
  readonly speedRpm!: number;

  @Optional(() => Float, 'For each tooth in mesh and each millimetre of width.')
  readonly specificForceNPerMm?: number | null;

  @Optional(() => Float, 'For each tooth in mesh, pulley tooth and millimetre of width.')
  readonly specificPowerWPerMm?: number | null;
}

@Input('BeltInput', 'One data sheet. A field left out keeps its stored value, and null clears it.')
export class BeltInput {
  @Required(() => String, 'A known code changes that belt; a new one adds a belt.')
  readonly code!: string;

  @Required(() => String, 'The title of the data sheet.')
  readonly name!: string;

  @Required(() => String, 'The code of a known family, or of the one saved with it.')
  readonly family!: string;

  @Required(() => String, 'The code of a known profile, or of the one saved with it.')
  readonly profile!: string;

  @Required(() => CordEnum, 'What its cords are made of.')
  readonly cord!: Cord;

  @Optional(() => Float, 'Of one cord.')
  readonly cordDiameterMm?: number | null;

  @Optional(() => String, 'The data sheet and its publisher.')
  readonly source?: string | null;

  @Optional(() => String, "The data sheet's edition, as printed.")
  readonly edition?: string | null;

  @Optional(() => String, "Of the belt's body.")
  readonly material?: string | null;

  @Optional(() => Float, "Of the belt's body.")
  readonly hardnessShoreA?: number | null;

  @Optional(() => String, "Of the belt's body.")
  readonly colour?: string | null;

  @Optional(() => String, 'Of the optional fabric.')
  readonly fabricMaterial?: string | null;

  @Optional(() => String, 'Of the optional fabric.')
  readonly fabricColour?: string | null;

  @Optional(() => Float, 'From the back to the tooth tips, without a guide.')
  readonly thicknessMm?: number | null;

  @Optional(() => Float, 'Plus or minus.')
  readonly lengthToleranceMmPerM?: number | null;

  @Optional(() => Float, 'Plus or minus.')
  readonly widthToleranceMm?: number | null;

  @Optional(() => Float, 'Plus or minus.')
  readonly thicknessToleranceMm?: number | null;

  @Required(() => Int, 'The smallest toothed pulley allowed.')
  readonly minPulleyTeeth!: number;

  @Optional(() => Float, 'The same limit as printed.')
  readonly minPitchDiameterMm?: number | null;

  @Optional(() => Int, 'The fewest teeth in a clamping plate.')
  readonly minClampTeeth?: number | null;

  @Optional(() => Float, 'The smallest plain idler on the teeth.')
  readonly minInsideIdlerDiameterMm?: number | null;

  @Optional(() => Float, 'The smallest plain idler on the back.')
  readonly minOutsideIdlerDiameterMm?: number | null;

  @Optional(() => Float, 'The printed limit.')
  readonly maxBeltSpeedMPerS?: number | null;

  @Optional(() => Boolean, 'Whether the maker cuts widths between the listed ones.')
  readonly intermediateWidths?: boolean | null;

  @Required(() => [VariantDetailsInput], 'Replaces the stored list.')
  readonly variants!: readonly VariantDetailsInput[];

  @Optional(() => [FabricOptionInput], 'Replaces the stored list.')
  readonly fabrics?: readonly FabricOptionInput[] | null;

  @Required(() => [BeltWidthInput], 'Replaces the stored list.')
  readonly widths!: readonly BeltWidthInput[];

  @Required(() => [SpeedRatingInput], 'Replaces the stored list.')
  readonly speedRatings!: readonly SpeedRatingInput[];
}
