import { Float, Int } from 'type-graphql';
import type { BeltPathInput } from '../../engineering/layout/belt-path.js';
import type {
  DesignLayoutInput,
  LayoutWheelInput,
  TensionerInput,
} from '../../engineering/layout/layout-request.js';
import type { BeltSide, Direction, WheelInput } from '../../engineering/layout/wheels.js';
import { Input, Optional, Required } from '../decorators.js';
import { PRETENSION, ScopeFields } from '../selection/inputs.js';
import { BeltSideEnum, DirectionEnum } from './enums.js';

const WHEELS = '2 to 20, in the order in which the belt travels, clockwise or not.';
const DIRECTION =
  'The way that the belt goes round. By default whichever is possible, or gives the shorter belt.';

@Input('WheelInput', 'A pulley or a plain idler.')
export class WheelInputType implements WheelInput {
  @Required(() => Float, 'Of its centre, to the right.')
  readonly xMm!: number;

  @Required(() => Float, 'Of its centre, upwards.')
  readonly yMm!: number;

  @Optional(() => Int, 'Give teeth for a pulley, or diameterMm for a plain idler.')
  readonly teeth?: number | null;

  @Optional(
    () => Float,
    "beltPath knows no belt, so it takes this at the pitch line. designLayout takes the idler's own.",
  )
  readonly diameterMm?: number | null;

  @Required(() => BeltSideEnum, 'Where it touches the belt.', 'TEETH')
  readonly side!: BeltSide;
}

@Input('BeltPathInput', 'Wheels at given coordinates.')
export class BeltPathInputType implements BeltPathInput {
  @Required(() => Float, 'Of belt and pulleys.')
  readonly pitchMm!: number;

  @Required(() => [WheelInputType], WHEELS)
  readonly wheels!: readonly WheelInputType[];

  @Optional(() => DirectionEnum, DIRECTION)
  readonly direction?: Direction | null;
}

@Input('TensionerInput', "A straight slide. The wheel's coordinates are the start of its travel.")
export class TensionerInputType implements TensionerInput {
  @Required(() => Float, 'In which it moves, counterclockwise from the x axis.')
  readonly directionDeg!: number;

  @Required(() => Float, 'How far it can move, at most 10000.')
  readonly travelMm!: number;
}

@Input(
  'LayoutWheelInput',
  'A wheel and its part in the drive. A pulley with no load is a toothed idler.',
)
export class LayoutWheelInputType extends WheelInputType implements LayoutWheelInput {
  @Required(
    () => Boolean,
    'True for the one pulley that drives. It carries the sum of the loads.',
    false,
  )
  readonly isDriver!: boolean;

  @Optional(() => Float, 'The power that a driven pulley takes.')
  readonly powerKw?: number | null;

  @Optional(() => Float, 'Or the torque at its own shaft.')
  readonly torqueNm?: number | null;

  @Optional(() => Float, 'The diameter of its shaft, which a pulley must take.')
  readonly shaftMm?: number | null;

  @Optional(() => TensionerInputType, 'For the one wheel that moves to tension the belt.')
  readonly tensioner?: TensionerInputType | null;
}

@Input(
  'DesignLayoutInput',
  'A drive with one driver, one tensioner and a load on each driven pulley.',
)
export class DesignLayoutInputType extends ScopeFields implements DesignLayoutInput {
  @Required(() => Float, 'Of the pulleys. Only belts of this pitch are considered.')
  readonly pitchMm!: number;

  @Required(() => [LayoutWheelInputType], WHEELS)
  readonly wheels!: readonly LayoutWheelInputType[];

  @Optional(() => DirectionEnum, DIRECTION)
  readonly direction?: Direction | null;

  @Required(() => Float, 'Of the driver; 0 for holding torques.')
  readonly driverSpeedRpm!: number;

  @Optional(
    () => Float,
    "The driver's peak at the start. The driven pulleys share it as they share the running load.",
  )
  readonly startTorqueNm?: number | null;

  @Required(
    () => Boolean,
    'Whether it also runs backwards under load. The worse direction then counts.',
    false,
  )
  readonly reverses!: boolean;

  @Optional(() => Float, PRETENSION)
  readonly pretensionN?: number | null;
}
