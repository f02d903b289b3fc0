import { Arg, Args, Ctx, Query, Resolver } from 'type-graphql';
import { designConveyor } from '../../engineering/transport/design-conveyor.js';
import { designLinearAxis } from '../../engineering/transport/design-linear-axis.js';
import type { Context } from '../context.js';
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
    @Ctx() { catalogue }: Context,
  ): LinearAxisDesignsType {
    return designLinearAxis(catalogue, input, page);
  }

  @Query(() => ConveyorDesignsType, {
    description: 'Belts, pulleys and motor figures for a conveyor.',
  })
  designConveyor(
    @Arg('input', () => DesignConveyorInputType, { description: 'The goods and the bed.' })
    input: DesignConveyorInputType,
    @Args(() => OffsetArgs) page: OffsetArgs,
    @Ctx() { catalogue }: Context,
  ): ConveyorDesignsType {
    return designConveyor(catalogue, input, page);
  }
}
