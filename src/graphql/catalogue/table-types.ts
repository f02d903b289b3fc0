import { Float, Int } from 'type-graphql';
import type {
  Fabric,
  FabricData,
  SpeedRatingData,
  Variant,
  VariantData,
  VariantLimitData,
  WidthData,
} from '../../catalogue/data.js';
import { Optional, Output, Required } from '../decorators.js';
import { FabricEnum, VariantEnum } from './enums.js';

@Output('VariantDetails', 'What holds for one variant of a belt in every width.')
export class VariantDetailsType implements VariantData {
  @Required(() => VariantEnum, 'The variant described.')
  readonly variant!: Variant;

  @Required(() => Int, 'The most teeth in mesh that count as carrying load.')
  readonly maxLoadedTeeth!: number;

  @Optional(() => String, 'The product line, as an order code begins.')
  readonly orderName!: string | null;

  @Optional(() => Float, 'The stretch at the allowable cord force.')
  readonly allowableStrainPercent!: number | null;

  @Optional(() => Float, 'The allowable cord force as a share of the breaking force.')
  readonly allowableForcePercent!: number | null;
}

@Output('FabricOption', 'A fabric facing that can be ordered.')
export class FabricOptionType implements FabricData {
  @Required(() => FabricEnum, 'Where the fabric is.')
  readonly fabric!: Fabric;

  @Optional(() => Float, 'The shortest belt made with it, if the fabric sets a limit.')
  readonly minLengthMm!: number | null;
}

@Output('VariantLimit', 'The limits of one variant in one width.')
export class VariantLimitType implements VariantLimitData {
  @Required(() => VariantEnum, 'The variant that they bind.')
  readonly variant!: Variant;

  @Required(() => Float, 'The most that the cords may carry.')
  readonly allowableCordForceN!: number;

  @Optional(() => Float, 'The shortest belt made.')
  readonly minLengthMm!: number | null;
}

@Output('BeltWidth', 'One listed width of a belt.')
export class BeltWidthType implements WidthData {
  @Required(() => Float, 'Overall, guide included.')
  readonly widthMm!: number;

  @Optional(() => Float, 'Of the cords. Never a working load.')
  readonly breakingForceN!: number | null;

  @Required(() => Float, 'Mass of one metre.')
  readonly weightKgPerM!: number;

  @Required(() => [VariantLimitType], 'One for each variant made in this width.')
  readonly limits!: readonly VariantLimitType[];
}

@Output('SpeedRating', 'A row as printed: a figure that the sheet does not print is null.')
export class SpeedRatingType implements SpeedRatingData {
  @Required(() => Float, 'Of the smaller pulley.')
  readonly speedRpm!: number;

  @Optional(() => Float, 'For each tooth in mesh and each millimetre of width.')
  readonly specificForceNPerMm!: number | null;

  @Optional(() => Float, 'For each tooth in mesh, pulley tooth and millimetre of width.')
  readonly specificPowerWPerMm!: number | null;
}
