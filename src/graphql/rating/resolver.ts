import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import type { Refusal } from '../../engineering/checks/rule.js';
import { capacityCurve } from '../../engineering/rating/capacity-curve.js';
import { rateBelt } from '../../engineering/rating/rate-belt.js';
import type { Context } from '../context.js';
import { CapacityCurveInputType, RateBeltInputType } from './inputs.js';
import { CapacityCurveType, RatingType } from './rating-types.js';
import { orRefusal } from './verdict-types.js';

const RateBeltResult = orRefusal('RateBelt', RatingType, 'Rating');
const CapacityCurveResult = orRefusal('CapacityCurve', CapacityCurveType, 'CapacityCurve');

@Resolver()
export class RatingResolver {
  @Query(() => RateBeltResult, { description: 'What one belt can carry, and what limits it.' })
  rateBelt(
    @Arg('input', () => RateBeltInputType, { description: 'The belt, pulley and speed.' })
    input: RateBeltInputType,
    @Ctx() { catalogue }: Context,
  ): RatingType | Refusal {
    return rateBelt(catalogue, input);
  }

  @Query(() => CapacityCurveResult, {
    description: 'Usable force, torque and power over speed, ready to plot.',
  })
  capacityCurve(
    @Arg('input', () => CapacityCurveInputType, { description: 'The belt and pulley.' })
    input: CapacityCurveInputType,
    @Ctx() { catalogue }: Context,
  ): CapacityCurveType | Refusal {
    return capacityCurve(catalogue, input);
  }
}
