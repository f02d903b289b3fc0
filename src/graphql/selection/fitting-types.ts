import { Float, Int } from 'type-graphql';
import type { PulleyArticleData } from '../../catalogue/data.js';
import type { Tension } from '../../engineering/fitting/tension.js';
import type { PulleyChoice } from '../../engineering/supply/pulleys.js';
import type { StockStatus } from '../../engineering/supply/stock.js';
import { PulleyArticleType } from '../catalogue/profile-types.js';
import { Optional, Output, Required } from '../decorators.js';
import { StockStatusEnum } from '../rating/enums.js';

@Output('Tension', 'The figures for fitting one belt.')
export class TensionType implements Tension {
  @Required(
    () => Float,
    'The pretension at rest. On a slope, a span that holds a mass carries its weight too.',
  )
  readonly spanTensionN!: number;

  @Optional(
    () => Float,
    "The pretension to use instead, where that one is too low for the load, or for the belt's speed or weight.",
  )
  readonly advisedTensionN!: number | null;

  @Required(
    () => Float,
    'On each shaft, at rest. In a layout, on the most loaded one; on a slope, on the top one, with the weight that hangs on the belt.',
  )
  readonly shaftLoadN!: number;

  @Required(
    () => Float,
    "The sum of the two span forces under load, without the service factor: on the drive pulley, or a layout's most loaded shaft.",
  )
  readonly runningShaftLoadN!: number;

  @Required(
    () => Float,
    'The free span that spanFrequencyHz is for. With a counterweight, the one below the heavier mass at the top of its travel.',
  )
  readonly spanMm!: number;

  @Required(() => Float, 'Of a plucked free span at that tension, as a tension meter reads it.')
  readonly spanFrequencyHz!: number;

  @Optional(
    () => Float,
    'The same for a span propped to 1 m. Given where the free span, under 10 Hz, is hard to measure.',
  )
  readonly proppedFrequencyHz!: number | null;

  @Required(() => Float, 'The travel that the tensioner needs.')
  readonly takeUpMm!: number;

  @Optional(
    () => Float,
    'How far to move the pulley from just taut. Null where the stiffness is unknown.',
  )
  readonly settingMm!: number | null;

  @Optional(() => Float, 'How far to move a clamped end instead. Null also for an endless belt.')
  readonly clampSettingMm!: number | null;
}

@Output('PulleyChoice', 'One pulley of a result, as it is ordered.')
export class PulleyChoiceType implements PulleyChoice {
  @Required(() => String, 'Its place, such as "driver pulley".')
  readonly name!: string;

  @Required(() => Int, 'The number of teeth.')
  readonly teeth!: number;

  @Required(() => Float, 'At the cords.')
  readonly pitchDiameterMm!: number;

  @Required(() => StockStatusEnum, 'Whether it is a stock part, for this belt and shaft.')
  readonly stock!: StockStatus;

  @Optional(
    () => PulleyArticleType,
    'The narrowest that suits the belt and takes the shaft. Null where no supplier lists one.',
  )
  readonly article!: PulleyArticleData | null;

  @Optional(() => Float, 'As given.')
  readonly shaftMm!: number | null;

  @Required(() => Float, 'The largest shaft that it takes.')
  readonly maxBoreMm!: number;

  @Required(() => Boolean, 'True where that is half the pitch diameter, not a listed figure.')
  readonly isBoreAssumed!: boolean;

  @Required(
    () => Boolean,
    'On both sides: the smallest pulley, or all that stand far apart. None for a guided belt.',
  )
  readonly needsFlanges!: boolean;
}
