import { Arg, Args, Ctx, Query, Resolver } from 'type-graphql';
import type { Refusal } from '../../engineering/checks/rule.js';
import { beltPath } from '../../engineering/layout/belt-path.js';
import { searchLayouts } from '../../engineering/layout/design-layout.js';
import { paced, type Context, type Paced } from '../context.js';
import { OffsetArgs } from '../page-args.js';
import { orRefusal } from '../rating/verdict-types.js';
import { LayoutDesignsType } from './design-types.js';
import { BeltPathInputType, DesignLayoutInputType } from './inputs.js';
import { BeltPathType } from './path-types.js';

const BeltPathResult = orRefusal('BeltPath', BeltPathType, 'BeltPath');

@Resolver()
export class LayoutResolver {
  @Query(() => BeltPathResult, {
    description: 'The length, wraps and spans of a belt round pulleys and idlers.',
  })
  beltPath(
    @Arg('input', () => BeltPathInputType, { description: 'The wheels.' })
    input: BeltPathInputType,
  ): BeltPathType | Refusal {
    return beltPath(input);
  }

  @Query(() => LayoutDesignsType, {
    description: 'The belts for a drive with several shafts, idlers and a tensioner.',
  })
  designLayout(
    @Arg('input', () => DesignLayoutInputType, { description: 'The wheels and their loads.' })
    input: DesignLayoutInputType,
    @Args(() => OffsetArgs) page: OffsetArgs,
    @Ctx() context: Context,
  ): Paced<LayoutDesignsType> {
    return paced(context, searchLayouts(context.catalogue, input, page));
  }
}
