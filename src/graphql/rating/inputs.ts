import { Float, Int } from 'type-graphql';
import type { Variant } from '../../catalogue/data.js';
import type { CapacityCurveInput } from '../../engineering/rating/capacity-curve.js';
import type { NamedBeltInput } from '../../engineering/rating/named-belt.js';
import type { RateBeltInput } from '../../engineering/rating/rate-belt.js';
import { VariantEnum } from '../catalogue/enums.js';
import { Input, Optional, Required } from '../decorators.js';

export const WRAP_ANGLE = 'How far the belt goes round the pulley: above 0 and below 360.';

@Input('NamedBeltFields', 'Shared fields.')
export abstract class NamedBeltFields implements NamedBeltInput {
  @Required(() => String, "A belt's code, in any letter case.")
  readonly belt!: string;

  @Required(() => VariantEnum, 'How it is made up.')
  readonly variant!: Variant;

  @Required(() => Float, 'A listed width, or one between two where the maker cuts those.')
  readonly widthMm!: number;
}

@Input('BeltOnPulleyFields', 'Shared fields.')
abstract class BeltOnPulleyFields extends NamedBeltFields {
  @Required(() => Int, 'Of the smaller pulley.')
  readonly pulleyTeeth!: number;

  @Required(() => Float, WRAP_ANGLE, 180)
  readonly wrapAngleDeg!: number;
}

@Input('RateBeltInput', 'One belt on one pulley at one speed.')
export class RateBeltInputType extends BeltOnPulleyFields implements RateBeltInput {
  @Required(() => Float, 'Of the pulley; 0 for a holding load.')
  readonly speedRpm!: number;
}

@Input('CapacityCurveInput', 'One belt on one pulley.')
export class CapacityCurveInputType extends BeltOnPulleyFields implements CapacityCurveInput {
  @Optional(() => Float, 'Ends the curve here, unless a limit ends it sooner.')
  readonly maxSpeedRpm?: number | null;
}
