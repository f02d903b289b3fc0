import { Arg, Args, Ctx, Query, Resolver } from 'type-graphql';
import { searchBelts } from '../../engineering/ranking/rank-belts.js';
import { paced, type Context, type Paced } from '../context.js';
import { OffsetArgs } from '../page-args.js';
import { RankBeltsInputType, RankingType } from './types.js';

@Resolver()
export class RankingResolver {
  @Query(() => RankingType, {
    description: 'The belts that carry a load on a pulley, and why the others do not.',
  })
  rankBelts(
    @Arg('input', () => RankBeltsInputType, { description: 'The load, speed and limits.' })
    input: RankBeltsInputType,
    @Args(() => OffsetArgs) page: OffsetArgs,
    @Ctx() context: Context,
  ): Paced<RankingType> {
    return paced(context, searchBelts(context.catalogue, input, page));
  }
}
