import { Arg, Args, Ctx, Query, Resolver } from 'type-graphql';
import { searchConveyors } from '../../engineering/transport/design-conveyor.js';
import { searchAxes } from '../../engineering/transport/design-linear-axis.js';
import { paced, type Context, type Paced } from '../context.js';
import { OffsetArgs } from '../page-args.js';
import { DesignConveyorInputType, DesignLinearAxisInputType } from './inputs.js';
import { ConveyorDesignsType, LinearAxisDesignsType } from './types.js';

@Resolver()
export class TransportResolver {
  @Query(() => LinearAxisDesignsType, {
    description: 'Belt, pulleys and motor figures for a carriage that moves to and fro.',
  })
  designLinearAxis(
    @Arg('input', () => DesignLinearAxisInputType, { description: 'The mass and its motion.' })
    input: DesignLinearAxisInputType,
    @Args(() => OffsetArgs) page: OffsetArgs,
    @Ctx() context: Context,
  ): Paced<LinearAxisDesignsType> {
    return paced(context, searchAxes(context.catalogue, input, page));
  }

  @Query(() => ConveyorDesignsType, {
    description: 'Belts, pulleys and motor figures for a conveyor.',
  })
  designConveyor(
    @Arg('input', () => DesignConveyorInputType, { description: 'The goods and the bed.' })
    input: DesignConveyorInputType,
    @Args(() => OffsetArgs) page: OffsetArgs,
    @Ctx() context: Context,
  ): Paced<ConveyorDesignsType> {
    return paced(context, searchConveyors(context.catalogue, input, page));
  }
}
