import { Args, Ctx, FieldResolver, Float, Int, InterfaceType, Resolver, Root } from 'type-graphql';
import type { Variant } from '../../catalogue/data.js';
import { Counts } from '../../engineering/selection/counts.js';
import type { Selection } from '../../engineering/selection/select.js';
import type { ServiceFactorParts } from '../../engineering/service-factor.js';
import { BeltType } from '../catalogue/belt-type.js';
import { VariantEnum } from '../catalogue/enums.js';
import { paced, type Context, type Paced } from '../context.js';
import { Optional, Output, Required } from '../decorators.js';
import { OffsetArgs } from '../page-args.js';
import { RatingType } from '../rating/rating-types.js';
import { NoticeType, ReasonType } from '../rating/verdict-types.js';

export const CATALOGUE_REVISION =
  'The revision that the figures come from. Keep it with a quotation.';
export const FACTOR_PARTS = 'How a duty adds up to the service factor; null without a duty.';

@Output('ServiceFactorParts', 'The terms whose sum is the service factor.')
export class ServiceFactorPartsType implements ServiceFactorParts {
  @Required(() => Float, 'From the load, the driver and the hours.')
  readonly base!: number;

  @Required(() => Float, 'Added for idlers.')
  readonly idlers!: number;

  @Required(() => Float, 'Added where the driven pulley turns faster than the driver.')
  readonly speedUp!: number;

  @Required(() => String, 'Where the figures come from. Show it with them.')
  readonly source!: string;
}

@Output('Rejection', 'A belt and variant that passes in no allowed size.')
export class RejectionType {
  @Required(() => BeltType, 'Its data sheet.')
  readonly belt!: BeltType;

  @Required(() => VariantEnum, 'How it is made up.')
  readonly variant!: Variant;

  @Required(() => [ReasonType], 'Every limit broken by the size that comes nearest to passing.')
  readonly reasons!: readonly ReasonType[];

  @Optional(
    () => RatingType,
    'The nearest size that passes once the limits on pulley and width are lifted. Only a ranking, an axis and a conveyor give one.',
  )
  readonly wouldPassWith!: RatingType | null;
}

@InterfaceType('Selection', {
  description: 'What every ranking and design reports beside its results.',
})
export abstract class SelectionType implements Omit<Selection, 'rejected'> {
  @Required(() => Int, CATALOGUE_REVISION)
  readonly catalogueRevision!: number;

  @Required(() => Float, 'As given, or from the duty, or 1.')
  readonly serviceFactor!: number;

  @Optional(() => ServiceFactorPartsType, FACTOR_PARTS)
  readonly serviceFactorParts!: ServiceFactorPartsType | null;

  @Required(() => Int, 'The results that pass, on all pages together.')
  readonly totalCount!: number;

  @Required(() => Int, 'The belts and variants that fail, on all pages together.')
  readonly rejectedCount!: number;

  @Required(() => [NoticeType], 'What to know about the answer as a whole.')
  readonly notices!: readonly NoticeType[];
}

@Resolver(() => SelectionType)
export class SelectionResolver {
  @FieldResolver(() => Int)
  totalCount(@Root() selection: Counts, @Ctx() context: Context): Paced<number> {
    return paced(
      context,
      Counts.before(selection, () => selection.totalCount),
    );
  }

  @FieldResolver(() => Int)
  rejectedCount(@Root() selection: Counts, @Ctx() context: Context): Paced<number> {
    return paced(
      context,
      Counts.before(selection, () => selection.rejectedCount),
    );
  }

  @FieldResolver(() => [RejectionType], {
    description: 'Those that fail and why, in order of belt code and variant.',
  })
  rejected(
    @Root() selection: Selection & Counts,
    @Args(() => OffsetArgs) page: OffsetArgs,
    @Ctx() context: Context,
  ): Paced<RejectionType[]> {
    return paced(
      context,
      Counts.before(selection, () => selection.rejected(page)),
    );
  }
}
