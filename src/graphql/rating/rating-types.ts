import { Float, Int } from 'type-graphql';
import type { Variant } from '../../catalogue/data.js';
import type { LimitedBy } from '../../engineering/checks/rule.js';
import type { CurveEnd } from '../../engineering/rating/capacity-curve.js';
import type { Rating } from '../../engineering/rating/rating.js';
import type { StockStatus } from '../../engineering/supply/stock.js';
import { BeltType } from '../catalogue/belt-type.js';
import { VariantEnum } from '../catalogue/enums.js';
import { Optional, Output, Required } from '../decorators.js';
import { CurveEndEnum, LimitedByEnum, StockStatusEnum } from './enums.js';
import { NoticeType } from './verdict-types.js';

@Output('Rating', 'What one belt can carry on one pulley at one speed.')
export class RatingType implements Omit<Rating, 'belt'> {
  @Required(() => BeltType, 'Its data sheet.')
  readonly belt!: BeltType;

  @Required(() => VariantEnum, 'How it is made up.')
  readonly variant!: Variant;

  @Required(() => Float, 'Overall, guide included.')
  readonly widthMm!: number;

  @Required(() => Float, 'Mass of one metre.')
  readonly weightKgPerM!: number;

  @Optional(() => Float, 'The shortest belt made in this width and variant, without fabric.')
  readonly minLengthMm!: number | null;

  @Required(() => Int, 'Of the pulley rated.')
  readonly pulleyTeeth!: number;

  @Required(() => StockStatusEnum, 'Whether that pulley is a stock part.')
  readonly pulleyStock!: StockStatus;

  @Required(() => Float, 'Of the pulley, at the cords.')
  readonly pitchDiameterMm!: number;

  @Required(() => Float, 'Of the pulley.')
  readonly speedRpm!: number;

  @Required(() => Float, 'How far the belt goes round the pulley.')
  readonly wrapAngleDeg!: number;

  @Required(() => Float, 'Along the belt.')
  readonly beltSpeedMPerS!: number;

  @Required(() => Int, "Teeth in mesh, after the variant's cap.")
  readonly loadedTeeth!: number;

  @Required(() => Float, 'For each loaded tooth and millimetre of width, at this speed.')
  readonly specificForceNPerMm!: number;

  @Required(() => Float, 'What the teeth carry.')
  readonly nominalForceN!: number;

  @Required(() => Float, 'The nominal force as a torque on the pulley.')
  readonly nominalTorqueNm!: number;

  @Required(() => Float, 'The nominal force as a power at this speed.')
  readonly nominalPowerKw!: number;

  @Required(() => Float, 'What the cords may carry.')
  readonly allowableCordForceN!: number;

  @Required(() => Float, 'The lower of the nominal and the allowable cord force.')
  readonly usableForceN!: number;

  @Required(() => Float, 'The usable force as a torque on the pulley.')
  readonly usableTorqueNm!: number;

  @Required(() => Float, 'The usable force as a power at this speed.')
  readonly usablePowerKw!: number;

  @Required(() => LimitedByEnum, 'Which of the two sets the usable force.')
  readonly limitedBy!: LimitedBy;

  @Required(() => [NoticeType], 'What to know about this size, whatever the load.')
  readonly notices!: readonly NoticeType[];
}

@Output('CapacityCurve', 'What one belt can carry on one pulley, over speed.')
export class CapacityCurveType {
  @Required(
    () => [RatingType],
    "In order of speed: the sheet's rows, the knee between cords and teeth, and the end. Force and torque are straight lines between them.",
  )
  readonly points!: readonly RatingType[];

  @Required(() => CurveEndEnum, 'Why the curve goes no further.')
  readonly endsAt!: CurveEnd;

  @Required(() => [NoticeType], 'Those of the fastest point.')
  readonly notices!: readonly NoticeType[];
}
