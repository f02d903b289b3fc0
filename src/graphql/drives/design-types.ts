import { Float, Int } from 'type-graphql';
import type { LimitedBy, LoadCase } from '../../engineering/checks/rule.js';
import type { StockStatus } from '../../engineering/supply/stock.js';
import { Optional, Output, Required } from '../decorators.js';
import { LimitedByEnum, StockStatusEnum } from '../rating/enums.js';
import { RatingType } from '../rating/rating-types.js';
import { CheckType, NoticeType, ReasonType } from '../rating/verdict-types.js';
import { PartsListType } from '../sales/parts-types.js';
import { LoadCaseEnum } from '../selection/enums.js';
import { PulleyChoiceType, TensionType } from '../selection/fitting-types.js';
import { ProposalType, StepType } from '../selection/proposal-types.js';
import {
  CATALOGUE_REVISION,
  FACTOR_PARTS,
  SelectionType,
  ServiceFactorPartsType,
} from '../selection/selection-types.js';
import { DriveGeometryType } from './geometry-types.js';

@Output('DriveDesign', 'A two-pulley drive that can be ordered and fitted.', ProposalType)
export class DriveDesignType extends ProposalType {
  @Required(() => DriveGeometryType, 'Both pulleys, the belt length and the real centre distance.')
  readonly geometry!: DriveGeometryType;

  @Required(() => Float, 'What these pulleys really give.')
  readonly drivenSpeedRpm!: number;

  @Required(() => TensionType, 'How to fit it.')
  readonly tension!: TensionType;
}

@Output('DriveDesigns', 'The best drive for each endless belt and variant.', SelectionType)
export class DriveDesignsType extends SelectionType {
  @Required(() => [DriveDesignType], 'One page, best first.')
  readonly designs!: readonly DriveDesignType[];
}

@Output(
  'DriveCheck',
  'The verdict on an existing drive. A figure is null where a failed check leaves it without meaning.',
)
export class DriveCheckType {
  @Required(() => Boolean, 'True only if every check passes.')
  readonly passes!: boolean;

  @Required(() => [CheckType], 'Each with its figure, limit and verdict.')
  readonly checks!: readonly CheckType[];

  @Required(() => [ReasonType], 'The checks that fail.')
  readonly reasons!: readonly ReasonType[];

  @Required(() => [NoticeType], 'What to know, whatever the verdict.')
  readonly notices!: readonly NoticeType[];

  @Required(() => Int, CATALOGUE_REVISION)
  readonly catalogueRevision!: number;

  @Required(() => Float, 'As given, or from the duty, or 1.')
  readonly serviceFactor!: number;

  @Optional(() => ServiceFactorPartsType, FACTOR_PARTS)
  readonly serviceFactorParts!: ServiceFactorPartsType | null;

  @Optional(() => PartsListType, 'The belt and pulleys as they are, whatever the verdict.')
  readonly partsList!: PartsListType | null;

  @Required(() => Float, 'What these pulleys give.')
  readonly drivenSpeedRpm!: number;

  @Optional(() => DriveGeometryType, 'Null for a layout that cannot exist.')
  readonly geometry!: DriveGeometryType | null;

  @Optional(() => RatingType, 'At the pulley that carries less.')
  readonly rating!: RatingType | null;

  @Required(() => Float, 'The running load as a belt force, before the service factor.')
  readonly loadForceN!: number;

  @Optional(() => Float, 'The highest demand over capacity; above 1 the drive is overloaded.')
  readonly utilisation!: number | null;

  @Optional(() => LoadCaseEnum, 'The case that sets the utilisation.')
  readonly governingCase!: LoadCase | null;

  @Optional(() => LimitedByEnum, 'The part that sets the utilisation.')
  readonly limitedBy!: LimitedBy | null;

  @Optional(() => Float, 'The width that the teeth alone need in the worse case.')
  readonly toothRequiredWidthMm!: number | null;

  @Optional(() => StockStatusEnum, 'STOCK only if both pulleys are stock parts.')
  readonly pulleyStock!: StockStatus | null;

  @Required(() => [PulleyChoiceType], 'The driver and the driven pulley; empty without a rating.')
  readonly pulleys!: readonly PulleyChoiceType[];

  @Optional(() => TensionType, 'How to fit it.')
  readonly tension!: TensionType | null;

  @Optional(() => String, 'For a replacement belt. Null for one that is not made.')
  readonly orderCode!: string | null;

  @Required(() => [StepType], 'Each formula with its numbers; empty without a rating.')
  readonly calculation!: readonly StepType[];
}
