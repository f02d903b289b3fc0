import { Float, Int, InterfaceType } from 'type-graphql';
import type { LimitedBy, LoadCase } from '../../engineering/checks/rule.js';
import type { Concern, ConcernCode } from '../../engineering/selection/concerns.js';
import type { RuleSource, Step } from '../../engineering/step.js';
import type { StockStatus } from '../../engineering/supply/stock.js';
import { Optional, Output, Required } from '../decorators.js';
import { LimitedByEnum, StockStatusEnum } from '../rating/enums.js';
import { RatingType } from '../rating/rating-types.js';
import { CheckType, NoticeType } from '../rating/verdict-types.js';
import { PartsListType } from '../sales/parts-types.js';
import { ConcernCodeEnum, LoadCaseEnum, RuleSourceEnum } from './enums.js';
import { PulleyChoiceType } from './fitting-types.js';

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

@Output('Concern', 'Something that would make an engineer look further.')
export class ConcernType implements Concern {
  @Required(() => ConcernCodeEnum, 'Its kind, for programs.')
  readonly code!: ConcernCode;

  @Required(() => String, 'In whole sentences.')
  readonly message!: string;
}

@InterfaceType('Proposal', {
  description: 'A belt in a size that passes: what every kind of result has.',
})
export abstract class ProposalType {
  @Required(() => Int, 'Counts from 1, across pages.')
  readonly rank!: number;

  @Required(
    () => RatingType,
    'The belt and its size, rated at the pulley whose teeth give out first.',
  )
  readonly rating!: RatingType;

  @Optional(
    () => String,
    "The maker's. Null where the catalogue holds none for the belt, or no length of whole teeth is known.",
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

  @Required(
    () => [PulleyChoiceType],
    'The toothed pulleys to order, for one belt. A ranking counts two of one size.',
  )
  readonly pulleys!: readonly PulleyChoiceType[];

  @Required(() => PartsListType, 'What to order for all belts, with prices where they are known.')
  readonly partsList!: PartsListType;

  @Required(
    () => [ConcernType],
    'What speaks against it, although it passes. RECOMMENDED counts these.',
  )
  readonly concerns!: readonly ConcernType[];

  @Required(
    () => Float,
    'An estimate for one belt and its pulleys, taken as aluminium discs. With no length, a ranking counts 1 m of belt.',
  )
  readonly driveMassKg!: number;

  @Required(() => [CheckType], 'Every limit that it was held to.')
  readonly checks!: readonly CheckType[];

  @Required(() => [StepType], 'Each formula with its numbers, in metric units.')
  readonly calculation!: readonly StepType[];

  @Required(() => [NoticeType], "The rating's notices and those that depend on the load.")
  readonly notices!: readonly NoticeType[];
}
