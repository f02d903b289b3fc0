import { Float, Int } from 'type-graphql';
import type { DesignConveyorInput } from '../../engineering/transport/design-conveyor.js';
import type { DesignLinearAxisInput } from '../../engineering/transport/design-linear-axis.js';
import type { MotionInput } from '../../engineering/transport/motion.js';
import type { AxisLayout } from '../../engineering/transport/axis-track.js';
import { Input, Optional, Required } from '../decorators.js';
import { PREFER_STOCK, PRETENSION, PulleyInputType, SelectionFields } from '../selection/inputs.js';
import { AxisLayoutEnum } from './types.js';

@Input('MotionFields', 'Shared fields.')
abstract class MotionFields extends SelectionFields implements MotionInput {
  @Required(
    () => Float,
    'All that is moved: the carriage and its load, or all goods on the conveyor.',
  )
  readonly massKg!: number;

  @Required(() => Float, 'The highest speed of the belt.')
  readonly speedMPerS!: number;

  @Required(() => Float, "Of the axis's guides, or of the belt on the conveyor's bed.")
  readonly frictionCoefficient!: number;

  @Required(
    () => Float,
    'From the horizontal; 90 is vertical. A downward slope counts as the same upward one.',
    0,
  )
  readonly inclineDeg!: number;

  @Required(() => Float, 'Any other force against the motion, such as a cutting force.', 0)
  readonly externalForceN!: number;

  @Required(() => Float, 'The inertia of all pulleys, as a mass at the pitch circle.', 0)
  readonly pulleyMassKg!: number;

  @Required(() => Int, 'Belts side by side, which share the load equally.', 1)
  readonly beltCount!: number;

  @Optional(
    () => PulleyInputType,
    "Both pulleys are of this size. By default, from each belt's minimum up to 60 teeth.",
  )
  readonly pulley?: PulleyInputType | null;

  @Required(() => Boolean, PREFER_STOCK, false)
  readonly preferStockPulleys!: boolean;

  @Optional(() => Float, "The diameter of the pulleys' shafts, which they must take.")
  readonly shaftMm?: number | null;

  @Optional(() => Float, PRETENSION)
  readonly pretensionN?: number | null;
}

@Input('DesignLinearAxisInput', 'A carriage moved to and fro by an open belt.')
export class DesignLinearAxisInputType extends MotionFields implements DesignLinearAxisInput {
  @Required(() => Float, 'The highest, whether starting or braking.')
  readonly accelerationMPerS2!: number;

  @Required(() => Float, 'The stroke of the carriage.')
  readonly travelMm!: number;

  @Optional(
    () => Float,
    'By default, and at least, the two clamps end to end; with OMEGA, the pulley and both idlers.',
  )
  readonly carriageLengthMm?: number | null;

  @Optional(
    () => Float,
    'Between the pulleys; with OMEGA, between the clamps. By default, the shortest that gives the travel.',
  )
  readonly centreDistanceMm?: number | null;

  @Optional(() => Int, "Clamped at each end. By default, and at least, the sheet's minimum.")
  readonly clampTeeth?: number | null;

  @Required(() => AxisLayoutEnum, 'How the belt is laid.', 'TWO_PULLEYS')
  readonly layout!: AxisLayout;

  @Required(
    () => Float,
    'Hangs on the other span, on the same slope and with the same friction. Not with OMEGA.',
    0,
  )
  readonly counterweightKg!: number;

  @Optional(
    () => Float,
    'How far the carriage may yield under the total force, at the softest point of its travel.',
  )
  readonly maxPositionErrorMm?: number | null;

  @Optional(() => Float, 'The lowest at which the mass may swing on its belts.')
  readonly minNaturalFrequencyHz?: number | null;
}

@Input('DesignConveyorInput', 'Goods carried on endless belts that slide over a bed.')
export class DesignConveyorInputType extends MotionFields implements DesignConveyorInput {
  @Required(
    () => Float,
    "Between the pulleys' centres. It is rounded up to the next belt that is made.",
  )
  readonly lengthMm!: number;

  @Required(() => Float, 'Give it for a conveyor that starts under load or indexes.', 0)
  readonly accelerationMPerS2!: number;

  @Optional(
    () => Float,
    'Of the goods on the belt. Giving it makes the conveyor an accumulating one.',
  )
  readonly accumulationFrictionCoefficient?: number | null;

  @Optional(() => Float, 'The goods held back while the belt runs on. By default, all.')
  readonly accumulatedMassKg?: number | null;
}
