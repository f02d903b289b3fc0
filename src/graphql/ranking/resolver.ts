import { Arg, Args, Ctx, Query, Resolver } from 'type-graphql';
import { rankBelts } from '../../engineering/ranking/rank-belts.js';
import type { Context } from '../context.js';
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
    @Ctx() { catalogue }: Context,
  ): RankingType {
    return rankBelts(catalogue, input, page);
  }
}
