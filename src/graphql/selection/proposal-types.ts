import { Float, Int, InterfaceType } from 'type-graphql';
import type { LimitedBy, LoadCase } from '../../engineering/checks/rule.js';
import type { RuleSource, Step } from '../../engineering/step.js';
import type { StockStatus } from '../../engineering/stock.js';
import type { Tension } from '../../engineering/tension.js';
import { Optional, Output, Required } from '../decorators.js';
import { LimitedByEnum, StockStatusEnum } from '../rating/enums.js';
import { RatingType } from '../rating/rating-types.js';
import { CheckType, NoticeType } from '../rating/verdict-types.js';
import { LoadCaseEnum, RuleSourceEnum } from './enums.js';

@Output('CalculationStep', 'One line of a calculation sheet.')
export class StepType implements Step {
  @Required(() => String, 'What is worked out.')
  readonly label!: string;

  @Required(() => String, 'In symbols; an underscore starts a subscript. Angles are in degrees.')
  readonly formula!: string;

  @Required(() => String, "The formula's right side with its numbers put in, rounded for reading.")
  readonly numbers!: string;

  @Required(() => Float, 'The result.')
  readonly value!: number;

  @Optional(() => String, 'Of the result; null for a count or a ratio.')
  readonly unit!: string | null;

  @Required(() => RuleSourceEnum, 'Where the formula comes from.')
  readonly source!: RuleSource;
}

@Output('Tension', 'The figures for fitting one belt.')
export class TensionType implements Tension {
  @Required(() => Float, 'The pretension in each span, at rest.')
  readonly spanTensionN!: number;

  @Required(() => Float, 'On each shaft, at rest.')
  readonly shaftLoadN!: number;

  @Required(() => Float, 'Of a plucked free span at that tension, as a tension meter reads it.')
  readonly spanFrequencyHz!: number;

  @Required(() => Float, 'The travel that the tensioner needs.')
  readonly takeUpMm!: number;
}

@InterfaceType('Proposal', {
  description: 'A belt in a size that passes: what every kind of result has.',
})
export abstract class ProposalType {
  @Required(() => Int, 'Counts from 1, across pages.')
  readonly rank!: number;

  @Required(() => RatingType, 'The belt and its size, rated at the pulley that carries less.')
  readonly rating!: RatingType;

  @Optional(
    () => String,
    'Null where the catalogue holds no order name for the belt, or no length of whole teeth is known.',
  )
  readonly orderCode!: string | null;

  @Required(() => Float, 'The running load as a force on one belt, before the service factor.')
  readonly loadForceN!: number;

  @Required(
    () => Float,
    "The selection's, or higher where a duty's speed-up ratio came out higher than asked.",
  )
  readonly serviceFactor!: number;

  @Required(
    () => Float,
    'The running load times the service factor: the duty point on a capacity curve.',
  )
  readonly designForceN!: number;

  @Optional(() => Float, 'The load that is checked at 0 1/min, if there is one.')
  readonly startForceN!: number | null;

  @Required(() => Float, 'The highest demand over capacity of all checks; at most 1.')
  readonly utilisation!: number;

  @Required(() => LoadCaseEnum, 'The case that sets the utilisation.')
  readonly governingCase!: LoadCase;

  @Required(() => LimitedByEnum, 'The part that sets the utilisation.')
  readonly limitedBy!: LimitedBy;

  @Required(
    () => Float,
    'The width that the teeth alone need in the worse case, service factor and guide included.',
  )
  readonly toothRequiredWidthMm!: number;

  @Required(() => StockStatusEnum, 'STOCK only if every pulley is a stock part.')
  readonly pulleyStock!: StockStatus;

  @Required(() => [CheckType], 'Every limit that it was held to.')
  readonly checks!: readonly CheckType[];

  @Required(() => [StepType], 'Each formula with its numbers, in metric units.')
  readonly calculation!: readonly StepType[];

  @Required(() => [NoticeType], "The rating's notices and those that depend on the load.")
  readonly notices!: readonly NoticeType[];
}
